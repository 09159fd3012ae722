import { text, type Text } from "../cells/text";
import { FileError } from "./file-error";
import { findTop, topUnder, type Line, type Top } from "./header-rows";
import { bareHeader, keyOf } from "./headers";
import { cite, columnLetters, filledOf, fold, isEmpty, isMissing, isValue, textOf } from "./raw-cell";
import type { RawCell, RawRow, Sheet } from "./types";

export interface GridColumn {
  readonly index: number;
  /** The cell of the main header row. */
  readonly header: RawCell;
  /** Every heading of the column, from top to bottom, on one line. */
  readonly label: string;
  readonly key?: string;
  /** Whether a workbook shows it as a percentage. */
  readonly shownAsPercent: boolean;
}

/** A sheet's table, without what stands around it. */
export interface Grid {
  readonly header?: Line;
  readonly columns: readonly GridColumn[];
  readonly body: readonly Line[];
  /** The titles above the table. */
  readonly title: string;
  readonly notes: readonly Text[];
}

const TOTAL = /^((sub|gran |grand )?total(es)?( general)?|suma?):?$/;
const FOOTER = /^(#|\*|(fuente|source|notas?|notes?|descargad[oa]|downloaded|generad[oa]|generated|exported|total)\b)/;
const RULE = /^[-=_*`~]{3,}$/;
const SAMPLED_LINES = 200;
const LISTED_ROWS = 8;

export function linesOf(rows: readonly RawRow[], firstRow = 1): Line[] {
  const lines: Line[] = [];
  rows.forEach((cells, at) => {
    if (!cells.every(isEmpty)) lines.push({ row: firstRow + at, cells });
  });
  return lines;
}

/** Finds the table of a sheet. `headerRow` is the user's word on where its header is: from 1, or 0 for none. */
export function gridOf(sheet: Sheet, headerRow?: number): Grid {
  const lines = linesOf(sheet.rows);
  const top = topOf(lines, headerRow);
  const header = top.header === undefined ? undefined : lines[top.header];
  const above = lines.slice(0, top.header ?? top.data);
  const group =
    header && above.at(-1)?.row === header.row - 1 && isGroupRow(above.at(-1), header) ? above.pop() : undefined;
  const headings = header ? lines.slice(top.header, top.data) : [];
  const { body, skipped } = bodyOf(lines.slice(top.data), header);
  return {
    header,
    columns: columnsOf(sheet, group, headings, body),
    body,
    title: above.map(({ cells }) => filledOf(cells).map(textOf).join(" ")).join("\n"),
    notes: skippedNotes([...above, ...headings.slice(1), ...skipped].map(({ row }) => row)),
  };
}

function topOf(lines: readonly Line[], headerRow: number | undefined): Top {
  if (headerRow === undefined) return findTop(lines);
  if (headerRow === 0) {
    return {
      data: Math.max(
        lines.findIndex(({ cells }) => cells.some(isValue) || filledOf(cells).length > 1),
        0,
      ),
    };
  }
  const header = lines.findIndex(({ row }) => row === headerRow);
  if (header >= 0) return topUnder(lines, header);
  throw new FileError(
    "content",
    `Row ${headerRow} is blank, so it cannot be the header. Choose another row.`,
    `La fila ${headerRow} está vacía y no puede ser el encabezado. Elija otra fila.`,
  );
}

/** A row of headings over groups of columns, as opposed to a title, which starts where the table does. */
function isGroupRow(line: Line | undefined, header: Line): boolean {
  const start = header.cells.findIndex((cell) => !isEmpty(cell));
  return line !== undefined && line.cells.slice(start + 1).some((cell) => !isEmpty(cell)) && !line.cells.some(isValue);
}

/** Parts the data from totals, repeated headers and, if these are the file's last lines, the footer. */
export function bodyOf(
  lines: readonly Line[],
  header: Line | undefined,
  last = true,
): { body: Line[]; skipped: Line[] } {
  let end = lines.length;
  if (last) while (end > 1 && isFooter(lines[end - 1], lines[end - 2], lines[0])) end--;
  const [body, skipped]: Line[][] = [[], []];
  lines.forEach((line, at) => (at >= end || isTotal(line) || repeats(line, header) ? skipped : body).push(line));
  return { body, skipped };
}

function isTotal({ cells }: Line): boolean {
  const first = cells.find((cell) => !isEmpty(cell));
  return typeof first === "string" && /total|sum/i.test(first) && TOTAL.test(fold(first));
}

function repeats({ cells }: Line, header: Line | undefined): boolean {
  return header !== undefined && header.cells.every((cell, at) => cell === cells[at]);
}

/** Prose under the table. A last row of data that is short or mistyped is not a footer, and is left to be refused. */
function isFooter(line: Line, previous: Line, model: Line): boolean {
  const filled = filledOf(line.cells);
  if (isValue(filled[0])) return false;
  if (filled.every((cell) => RULE.test(textOf(cell)))) return true;
  const narrower = filled.length < filledOf(model.cells).length;
  const outOfPlace = isValue(model.cells[line.cells.indexOf(filled[0])]);
  if (FOOTER.test(fold(filled[0])) && (narrower || outOfPlace || !filled.some(isValue))) return true;
  if (keyOf(filled[0])) return false;
  if (filled.some(isValue)) return textOf(filled[0]).endsWith(":");
  const apart = line.row > previous.row + 1 || (filled.length === 1 && /\S \S+ \S/.test(textOf(filled[0])));
  return model.cells.some(isValue) && (apart || (outOfPlace && /\p{L}\s+\p{L}/u.test(textOf(filled[0]))));
}

function columnsOf(
  sheet: Sheet,
  group: Line | undefined,
  headings: readonly Line[],
  body: readonly Line[],
): GridColumn[] {
  const used = new Set<number>();
  for (const { cells } of [...headings, ...body]) {
    for (let at = 0; at < cells.length; at++) if (!used.has(at) && !isEmpty(cells[at])) used.add(at);
  }
  // Without a header a column's place is its meaning, so an empty one in the middle stays.
  const [from, to] = [body.length === 1 ? 0 : Math.min(...used), Math.max(...used)];
  let groupHeading = "";
  return Array.from({ length: to + 1 }, (_, index) => {
    groupHeading = textOf(group?.cells[index]) || groupHeading;
    const own = filledOf(headings.map(({ cells }) => cells[index] ?? null));
    const header = own[0] ?? group?.cells[index] ?? null;
    const label = [groupHeading, ...own.map(textOf)].join(" ").replace(/\s+/g, " ").trim();
    return { index, header, label, key: keyOf(header), shownAsPercent: sheet.percentColumns?.has(index) ?? false };
  }).filter(({ index }) => (headings.length > 0 ? used.has(index) : index >= from));
}

/** In a CSV, a row with more cells than the header has had a number or a text split in two. */
export function checkWidths(body: readonly Line[], header: Line): void {
  const width = header.cells.length;
  const line = body.find(({ cells }) => cells.length > width && !cells.slice(width).every(isEmpty));
  if (!line) return;
  const cell = cite(line.row, width, line.cells[width]);
  throw new FileError(
    "content",
    `Row ${line.row} has more cells than the header, from ${cell} on. A decimal comma may have split a number: put such cells in quotes, or part the cells with semicolons.`,
    `La fila ${line.row} tiene más celdas que el encabezado, desde ${cell}. Una coma decimal pudo partir un número: ponga esas celdas entre comillas, o separe las celdas con punto y coma.`,
  );
}

export function skippedNotes(rows: readonly number[]): Text[] {
  if (rows.length === 0) return [];
  const list = rows.slice(0, LISTED_ROWS).join(", ") + (rows.length > LISTED_ROWS ? `… (${rows.length})` : "");
  return [
    text(
      `Rows left out as titles, totals or footers: ${list}.`,
      `Filas omitidas por ser títulos, totales o pies: ${list}.`,
    ),
  ];
}

/** Whether most of the cells that a column fills pass a test, judged on a sample from both of its ends. */
export function mostly(grid: Grid, { index }: GridColumn, test: (cell: RawCell) => boolean): boolean {
  const { body } = grid;
  const sample =
    body.length > 2 * SAMPLED_LINES ? [...body.slice(0, SAMPLED_LINES), ...body.slice(-SAMPLED_LINES)] : body;
  const cells = sample.map(({ cells }) => cells[index]).filter((cell) => !isMissing(cell));
  return cells.filter((cell) => test(cell)).length > cells.length / 2;
}

export function nameOf(column: GridColumn): string {
  return bareHeader(column.label) || columnLetters(column.index);
}
