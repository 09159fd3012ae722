import type { Area, Content, Format, Position, Workbook } from "../workbook/workbook";
import { areaAt, areaOfBlock } from "../workbook/address";
import { breathe, type Work } from "./work";

const CELLS_A_WRITE = 20_000;

/** A format for the sheet that is being written, whose name is not known yet. */
export type LocalFormat = Omit<Format, "area"> & { readonly area: Omit<Area, "sheet"> };

export interface SheetContent {
  readonly name: string;
  /** From A1. */
  readonly cells: readonly (readonly Content[])[];
  readonly formats: readonly LocalFormat[];
}

export function cellsAt(row: number, column: number, rows = 1, columns = 1): LocalFormat["area"] {
  return { row, column, rows, columns };
}

/** Writes in slices, so that a long block shows progress and can be cancelled. */
export async function writeInSlices(
  workbook: Workbook,
  corner: Position,
  cells: SheetContent["cells"],
  work?: Work,
): Promise<void> {
  const step = Math.ceil(CELLS_A_WRITE / (areaOfBlock(corner, cells).columns || 1));
  for (let row = 0; row < cells.length; row += step) {
    work?.progress(row / cells.length);
    await breathe(work);
    await workbook.write({ ...corner, row: corner.row + row }, cells.slice(row, row + step));
  }
}

/** Adds a sheet, fills it and shows it. If that fails or is cancelled, the sheet is taken out again. Returns its name. */
export async function writeNewSheet(
  workbook: Workbook,
  { name, cells, formats }: SheetContent,
  work?: Work,
): Promise<string> {
  const sheet = await workbook.addSheet(name);
  const corner = { sheet, row: 0, column: 0 };
  try {
    await writeInSlices(workbook, corner, cells, work);
    await workbook.format(formats.map((format) => ({ ...format, area: { ...format.area, sheet } })));
  } catch (error) {
    await workbook.deleteSheet(sheet);
    throw error;
  }
  await workbook.select(areaAt(corner));
  return sheet;
}
