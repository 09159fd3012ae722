import type { IWorkbookData } from "@univerjs/core";
import { text, type Text } from "../cells/text";
import { SHEET_COLUMNS, SHEET_ROWS } from "../workbook/address";

const FORMAT = "res-sheet";
const VERSION = 1;
const MEGABYTE = 2 ** 20;
export const LARGEST_FILE = 250 * MEGABYTE;
export const EXTENSION = ".res.json";

export class UnreadableWork extends Error {
  constructor(readonly text: Text) {
    super(text.en);
  }
}

export const TOO_LARGE = text(
  `The file is above the limit of ${LARGEST_FILE / MEGABYTE} MB.`,
  `El archivo supera el límite de ${LARGEST_FILE / MEGABYTE} MB.`,
);
const NOT_OURS = text(
  `The file is damaged, or is not a workbook saved from this sheet (${EXTENSION}). To load data, use the pane.`,
  `El archivo está dañado o no es un libro guardado desde esta hoja (${EXTENSION}). Para cargar datos, use el panel.`,
);
const NEWER = text(
  "The workbook was saved by a newer version of RES. Update RES to open it.",
  "El libro se guardó con una versión más reciente de RES. Actualice RES para abrirlo.",
);

/** The file is JSON: the format's name and version, and Univer's snapshot with its names and records. */
export function serialiseWork(workbook: IWorkbookData): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, workbook });
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function isCount(value: unknown, most: number): boolean {
  return typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= most;
}

function isSheet(sheet: unknown): boolean {
  return (
    isObject(sheet) &&
    typeof sheet.name === "string" &&
    isCount(sheet.rowCount, SHEET_ROWS) &&
    isCount(sheet.columnCount, SHEET_COLUMNS) &&
    isObject(sheet.cellData) &&
    Object.values(sheet.cellData).every(isObject)
  );
}

function isWorkbook(workbook: unknown): workbook is IWorkbookData {
  if (!isObject(workbook)) return false;
  const { sheetOrder, sheets } = workbook;
  return (
    Array.isArray(sheetOrder) &&
    sheetOrder.length > 0 &&
    isObject(sheets) &&
    sheetOrder.every((id) => isSheet(sheets[id]))
  );
}

export function parseWork(saved: string): IWorkbookData {
  let file: unknown;
  try {
    file = JSON.parse(saved);
  } catch {
    throw new UnreadableWork(NOT_OURS);
  }
  if (!isObject(file) || file.format !== FORMAT) throw new UnreadableWork(NOT_OURS);
  if (Number(file.version) > VERSION) throw new UnreadableWork(NEWER);
  if (file.version !== VERSION || !isWorkbook(file.workbook)) throw new UnreadableWork(NOT_OURS);
  return file.workbook;
}
