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
  let [narrowest, width] = [Infinity, 0];
  for (let at = 0; at < value.length; at++) {
    const row: unknown = value[at];
    if (!Array.isArray(row)) return value.map((cell: unknown) => [cell]);
    if (row.length > width) width = row.length;
    if (row.length < narrowest) narrowest = row.length;
  }
  if (width === 0) return [[null]];
  if (narrowest === width) return value;
  return value.map((row: unknown[]) => Array.from({ length: width }, (_, column) => row[column] ?? null));
}
