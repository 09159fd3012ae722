import { text } from "../cells/text";
import { FileError } from "./file-error";

const MEGABYTE = 1024 * 1024;

/** The largest file that is read whole. Policy files that `res call` streams are not bound by these. */
export const FILE_LIMITS = {
  fileBytes: 100 * MEGABYTE,
  unzippedBytes: 300 * MEGABYTE,
  zipEntries: 10_000,
  rows: 1_048_576,
  columns: 16_384,
  cells: 20_000_000,
} as const;

type Limit = keyof typeof FILE_LIMITS;

const MEASURES = {
  fileBytes: text("MB for a file", "MB por archivo"),
  unzippedBytes: text("MB for an unzipped workbook", "MB por libro descomprimido"),
  zipEntries: text("parts in a workbook", "partes por libro"),
  rows: text("rows", "filas"),
  columns: text("columns", "columnas"),
  cells: text("cells", "celdas"),
};

/** Refuses a size past its limit, by name. Call it with a file's size before reading the file. */
export function checkLimit(limit: Limit, size: number): void {
  if (size <= FILE_LIMITS[limit]) return;
  const most = FILE_LIMITS[limit] / (limit.endsWith("Bytes") ? MEGABYTE : 1);
  throw new FileError(
    "oversized",
    `The file is too large: the limit is ${most} ${MEASURES[limit].en}. Keep only the data that you need, or split it.`,
    `El archivo es demasiado grande: el límite es de ${most} ${MEASURES[limit].es}. Deje solo los datos que necesita, o divídalo.`,
  );
}
