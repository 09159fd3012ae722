import { isWords } from "../../cells/number-text";
import { text, type Language, type Text } from "../../cells/text";
import {
  areaOfBlock,
  fullAddress,
  isValidName,
  overlap,
  sameName,
  SHEET_COLUMNS,
  SHEET_ROWS,
} from "../../workbook/address";
import { fingerprintOf, type Load, type RegisterEntry } from "../../workbook/register";
import type { Area, DefinedName, Workbook } from "../../workbook/workbook";
import { Problem } from "../problem";
import { hasLabel, LABEL_HEIGHT, type Cells } from "./block";
import { readNamed, readRegister, type NamedCells } from "./records";

/** What a name holds today. */
export interface Occupant extends NamedCells {
  readonly load: Load;
  readonly edited: boolean;
  /**
   * `fits`: the new block goes where this one is. Otherwise it goes to a new sheet and these cells stay, because it
   * would cover other cells (`crowded`) or because the pane did not put these here (`foreign`).
   */
  readonly room: "fits" | "crowded" | "foreign";
}

/** What loading under a name would replace. */
export interface Destination {
  /** In the letter case that the workbook already has. */
  readonly name: string;
  readonly taken: boolean;
  readonly entry?: RegisterEntry;
  readonly occupant?: Occupant;
}

export function nameProblem(name: string): Text | undefined {
  if (isValidName(name)) return undefined;
  return text(
    "Start with a letter and use only letters, digits and _. It cannot look like a cell: write TES_2025, not TES2025.",
    "Empiece con una letra y use solo letras, dígitos y _. No puede parecer una celda: escriba TES_2025, no TES2025.",
  );
}

function checkSize(cells: Cells): void {
  const most = SHEET_ROWS - LABEL_HEIGHT;
  if (cells.length <= most) return;
  throw new Problem(
    text(
      `The table has ${cells.length} rows and a sheet takes ${most}. Split it, or use "res call" on the file.`,
      `La tabla tiene ${cells.length} filas y en una hoja caben ${most}. Divídala, o use «res call» con el archivo.`,
    ),
  );
}

/** Whether all that `wanted` takes beyond `own` is empty, and belongs to no other name. */
async function isFree(workbook: Workbook, wanted: Area, own: Area, names: readonly DefinedName[]): Promise<boolean> {
  if (wanted.row + wanted.rows > SHEET_ROWS || wanted.column + wanted.columns > SHEET_COLUMNS) return false;
  if (names.some(({ area }) => area && overlap(area, wanted) && !overlap(area, own))) return false;
  const below = { ...wanted, row: own.row + own.rows, rows: wanted.rows - own.rows };
  const beside = { ...wanted, column: own.column + own.columns, columns: wanted.columns - own.columns };
  for (const strip of [below, beside].filter(({ rows, columns }) => rows > 0 && columns > 0)) {
    if ((await workbook.read(strip)).some((row) => row.some((value) => value !== null))) return false;
  }
  return true;
}

function unregistered({ area, cells }: NamedCells, fingerprint: string, language: Language): Load {
  const source = text(`Cells ${fullAddress(area)}`, `Celdas ${fullAddress(area)}`)[language];
  return { kind: "table", source, hasHeader: cells[0].some(isWords), formats: [], fingerprint };
}

/** Looks, and writes nothing. */
export async function inspect(
  workbook: Workbook,
  wanted: string,
  cells: Cells,
  language: Language,
): Promise<Destination> {
  const problem = nameProblem(wanted);
  if (problem) throw new Problem(problem);
  checkSize(cells);
  const entry = (await readRegister(workbook)).find(({ name }) => sameName(name, wanted));
  const names = await workbook.names();
  const defined = names.find(({ name }) => sameName(name, wanted));
  const name = defined?.name ?? wanted;
  if (!defined?.area) return { name, taken: defined !== undefined, entry };

  const held = await readNamed(workbook, defined.area);
  const fingerprint = await fingerprintOf(held.cells);
  const load = entry?.current ?? unregistered(held, fingerprint, language);
  const isOurs = entry !== undefined && (await hasLabel(workbook, name, held.area));
  const fits = isOurs && (await isFree(workbook, areaOfBlock(held.area, cells), held.area, names));
  const room = fits ? "fits" : isOurs ? "crowded" : "foreign";
  return { name, taken: true, entry, occupant: { ...held, load, edited: fingerprint !== load.fingerprint, room } };
}
