import type { Columns, Shown } from "./output";

/** Rows that are records, as the columns of a table. */
export function columnsOf<K extends string>(rows: readonly Readonly<Record<K, Shown>>[], keys: readonly K[]): Columns {
  return Object.fromEntries(keys.map((key) => [key, rows.map((row) => row[key])]));
}
