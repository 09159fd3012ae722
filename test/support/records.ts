import { cells } from "./call";

/** A table with headers, from records. A field that a record lacks is a blank cell. */
export function tableOf(records) {
  const headers = [...new Set(records.flatMap((record) => Object.keys(record)))] as string[];
  return [headers, ...records.map((record) => headers.map((header) => record[header] ?? null))];
}

/** A spilled table as records, without its total row. */
export function recordsIn([headers, ...rows]) {
  return rows
    .filter(([first]) => first !== "total")
    .map((row) => Object.fromEntries(headers.map((header, at) => [header, row[at]])));
}

export const records = (id, ...args) => recordsIn(cells(id, ...args) as never);

/** A result of named figures, as one record. */
export const named = (id, ...args) => Object.fromEntries(cells(id, ...args).slice(1));
