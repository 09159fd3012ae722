import { SSF, utils, type CellObject, type WorkSheet } from "@e965/xlsx";
import { DAYS_FROM_1900_TO_1904, isoOf, LAST_SERIAL } from "../core/dates";
import { damagedFile } from "./file-error";
import { checkLimit } from "./limits";
import { openWorkbook } from "./open-workbook";
import { checkpoint } from "./progress";
import type { Control, RawCell, Sheet } from "./types";

const PARSING = { dense: true, cellNF: true, cellText: false, cellHTML: false, sheetStubs: true };

/** The saved values of every sheet, one sheet at a time so that the work can be followed and cancelled. */
export async function readWorkbook(bytes: Uint8Array, control: Control): Promise<Sheet[]> {
  const workbook = openWorkbook(bytes);
  const names = workbook.parse({ bookSheets: true }).SheetNames;
  const sheets: Sheet[] = [];
  let cells = 0;
  for (const [at, name] of names.entries()) {
    await checkpoint(control, (at + 1) / (names.length + 1));
    const book = workbook.parse({ ...PARSING, sheets: at });
    if (!book.Sheets[name]) throw damagedFile();
    const sheet = sheetOf(name, book.Sheets[name], book.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0);
    cells += sheet.rows.length * sheet.rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    checkLimit("cells", cells);
    sheets.push(sheet);
  }
  return sheets;
}

const hasValue = ({ t, v }: CellObject): boolean => t !== "z" && v !== undefined;

function sheetOf(name: string, sheet: WorkSheet, dateOffset: number): Sheet {
  const data: CellObject[][] = sheet["!data"] ?? [];
  checkLimit("rows", data.length);
  const percentColumns = new Set<number>();
  const dateFormats = new Map<unknown, boolean>();
  const valueOf = (cell: CellObject, column: number): RawCell => {
    // A formula saved without its value is shown as typed, so that it is refused and not taken for a blank.
    if (!hasValue(cell)) return `=${cell.f}`;
    if (cell.t === "e") return utils.format_cell(cell) || "#VALUE!";
    if (typeof cell.v !== "number") return cell.v as RawCell;
    const format = String(cell.z ?? "");
    if (!dateFormats.has(format)) dateFormats.set(format, SSF.is_date(format));
    if (dateFormats.get(format) && cell.v >= 1 && cell.v <= LAST_SERIAL) return isoOf(Math.floor(cell.v) + dateOffset);
    if (format.includes("%") && format.replace(/"[^"]*"|\\./g, "").includes("%")) percentColumns.add(column);
    return cell.v;
  };
  const rows: RawCell[][] = [];
  let filled = 0;
  data.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      if (hasValue(cell) ? cell.v === "" : !cell.f) return;
      checkLimit("columns", column + 1);
      while (rows.length <= row) rows.push([]);
      checkLimit("cells", (filled += column + 1 - rows[row].length));
      while (rows[row].length < column) rows[row].push(null);
      rows[row].push(valueOf(cell, column));
    }),
  );
  return { name, rows, percentColumns };
}
