import { bothNames, type Key } from "../../keys";
import type { NumberRule } from "../../keys/spec";
import { rangeMessages } from "../../wording/ranges";
import type { InputTable } from "../table";

/** Refuses a table that has one column without another that it needs. */
export function requireTogether(table: InputTable, given: Key, needed: Key): void {
  if (table.has(given) && !table.has(needed)) throw table.input.refusal(rangeMessages.missingColumn(bothNames(needed)));
}

/** Some columns of numbers, a row at a time. A row has no entry for a column that the table lacks. */
export function readRecords<K extends Key>(
  table: InputTable,
  keys: readonly K[],
  rule?: NumberRule,
): Partial<Record<K, number>>[] {
  const records = Array.from({ length: table.length }, (): Partial<Record<K, number>> => ({}));
  for (const key of keys)
    if (table.has(key)) table.numbers(key, { rule }).forEach((value, row) => (records[row][key] = value));
  return records;
}

export function limitRows(table: InputTable, most: number): InputTable {
  if (table.length > most) throw table.input.refusal(rangeMessages.tooMany(table.length, most, rangeMessages.rows));
  return table;
}
