import type { Cell } from "../cells/cell";

/** Where a spreadsheet would start a formula: at the start, or after a mark that its locale takes for a delimiter. */
const FORMULA_START = /(^|[;\t\n\r])(?=[\s"]*[=+\-@])/g;
const NEEDS_CARE = /[",;\t\n\r]|^\s*[=+\-@]/;

/** A cell with a decimal point and full precision. Text that would run as a formula gets a leading apostrophe. */
export function csvCell(cell: Cell): string {
  if (typeof cell === "number") return String(cell);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (!NEEDS_CARE.test(cell)) return cell;
  const inert = cell.replace(FORMULA_START, "$1'");
  return /[",;\t\n\r]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function csvOf(rows: readonly (readonly Cell[])[]): string {
  let csv = "";
  for (const row of rows) {
    for (let at = 0; at < row.length; at++) csv += csvCell(row[at]) + (at < row.length - 1 ? "," : "\n");
  }
  return csv;
}
