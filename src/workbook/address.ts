import type { Area, Position } from "./workbook";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;
const LONGEST_SHEET_NAME = 31;
const LONGEST_NAME = 255;
const LETTERS = 26;
const CODE_OF_A = 65;

export function columnLetters(column: number): string {
  const last = String.fromCharCode(CODE_OF_A + (column % LETTERS));
  return column < LETTERS ? last : columnLetters(Math.floor(column / LETTERS) - 1) + last;
}

function columnOf(letters: string): number {
  return (
    [...letters.toUpperCase()].reduce((sum, letter) => sum * LETTERS + letter.charCodeAt(0) - CODE_OF_A + 1, 0) - 1
  );
}

export function areaAt({ sheet, row, column }: Position, rows = 1, columns = 1): Area {
  return { sheet, row, column, rows, columns };
}

/** The area that a block takes when written at `corner`. */
export function areaOfBlock(corner: Position, block: readonly (readonly unknown[])[]): Area {
  return areaAt(
    corner,
    block.length,
    block.reduce((widest, row) => Math.max(widest, row.length), 0),
  );
}

export function sameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

export function overlap(one: Area, other: Area): boolean {
  return (
    sameName(one.sheet, other.sheet) &&
    one.row < other.row + other.rows &&
    other.row < one.row + one.rows &&
    one.column < other.column + other.columns &&
    other.column < one.column + one.columns
  );
}

/** `B2:C9`, or `$B$2:$C$9` with the mark `$`. */
export function localAddress(place: Position | Area, mark: "" | "$" = ""): string {
  const { row, column, rows, columns } = { rows: 1, columns: 1, ...place };
  const cell = (down: number, across: number): string => `${mark}${columnLetters(across)}${mark}${down + 1}`;
  return rows * columns === 1
    ? cell(row, column)
    : `${cell(row, column)}:${cell(row + rows - 1, column + columns - 1)}`;
}

/** `Curva!B2:C9`, with the sheet's name in quotes where a formula needs them. */
export function fullAddress(place: Position | Area, mark: "" | "$" = ""): string {
  const isPlain = /^[A-Za-z_]\w*$/.test(place.sheet) && isValidName(place.sheet);
  return `${isPlain ? place.sheet : `'${place.sheet.replaceAll("'", "''")}'`}!${localAddress(place, mark)}`;
}

/** Reads `B2`, `$B$2:$C$9`, `A:B` or `2:3`, with or without a sheet. Undefined for anything else. */
export function parseAddress(address: string, defaultSheet: string): Area | undefined {
  const match = /^(?:'((?:[^']|'')+)'!|([^'!]+)!)?([$A-Z\d]+)(?::([$A-Z\d]+))?$/i.exec(address.trim());
  if (!match) return undefined;
  const [first, last] = [match[3], match[4] ?? match[3]].map((end) => /^(?:\$?([A-Z]{1,3}))?(?:\$?(\d+))?$/i.exec(end));
  if (!first || !last || !first[1] !== !last[1] || !first[2] !== !last[2]) return undefined;
  if (!match[4] && !(first[1] && first[2])) return undefined;
  const columns = first[1] ? [columnOf(first[1]), columnOf(last[1])] : [0, SHEET_COLUMNS - 1];
  const rows = first[2] ? [Number(first[2]) - 1, Number(last[2]) - 1] : [0, SHEET_ROWS - 1];
  const [row, column] = [Math.min(...rows), Math.min(...columns)];
  if (row < 0 || Math.max(...rows) >= SHEET_ROWS || Math.max(...columns) >= SHEET_COLUMNS) return undefined;
  const sheet = match[1]?.replaceAll("''", "'") ?? match[2] ?? defaultSheet;
  return { sheet, row, column, rows: Math.max(...rows) - row + 1, columns: Math.max(...columns) - column + 1 };
}

/** Cuts whole columns and whole rows at the last cell in use. */
export function withinUse(area: Area, used: Area | undefined): Area {
  const rows = area.rows === SHEET_ROWS ? (used ? used.row + used.rows : 1) : area.rows;
  const columns = area.columns === SHEET_COLUMNS ? (used ? used.column + used.columns : 1) : area.columns;
  return { ...area, rows, columns };
}

/** Excel's rules for a defined name. `TES2025` and `R1C1` are cell addresses, not names; `TES_2025` is a name. */
export function isValidName(name: string): boolean {
  return (
    name.length <= LONGEST_NAME &&
    /^[\p{L}_][\p{L}\d_.]*$/u.test(name) &&
    !/^(R\d*|C\d*|R\d*C\d*|TRUE|FALSE)$/i.test(name) &&
    !parseAddress(name, "")
  );
}

export function assertValidName(name: string): void {
  if (!isValidName(name)) throw new Error(`"${name}" is not a valid name.`);
}

/** `wanted` within Excel's rules for a sheet's name, and numbered if another sheet has it. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const base = wanted.replace(/[\\/?*:[\]]/g, " ").replace(/^['\s]+/, "") || "RES";
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const name = base.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/['\s]+$/, "") + suffix;
    if (!taken.some((other) => sameName(other, name))) return name;
  }
}
