/** A value that a function may return to a cell. */
export type Cell = number | string | boolean;

/** A range as the host passes it: rows of anything, not yet checked. */
export type Range = readonly (readonly unknown[])[];

/** Excel passes a blank cell as `null`, `""` or `0`, by version, so a zero cannot be told from a blank. */
export function isBlank(cell: unknown): boolean {
  if (typeof cell === "number") return cell === 0;
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

export function isBlankRow(row: readonly unknown[]): boolean {
  for (let column = 0; column < row.length; column++) if (!isBlank(row[column])) return false;
  return true;
}

/** A lone value as a range of one cell; a range as it is, with any short row padded. */
export function toRange(value: unknown): Range {
  if (!Array.isArray(value)) return [[value]];
  if (!value.every(Array.isArray)) return value.map((cell: unknown) => [cell]);
  const rows = value as unknown[][];
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width === 0) return [[null]];
  if (rows.every((row) => row.length === width)) return rows;
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? null));
}
