import { parseNumber } from "../cells/number-text";
import { IGNORE, type Choices, type Reading, type Source } from "./types";

/** Works out what a source holds under the choices so far. Call it again whenever a choice changes. */
export function recognise(source: Source, choices: Choices = {}): Reading {
  const sheet = source.sheets.find(({ name }) => name === choices.sheet) ?? source.sheets[0];
  const [header, ...body] = sheet.rows;
  const cells = sheet.rows.map((row) =>
    header.map((_, index) => {
      const value = parseNumber(String(row[index] ?? ""), () => choices.decimal);
      return typeof value === "number" ? value : (row[index] ?? "");
    }),
  );
  return {
    kind: choices.kind ?? "table",
    sheet: sheet.name,
    sheets: source.sheets.map(({ name }) => ({ name, candidate: true })),
    headerRow: 1,
    columns: header.map((cell, index) => ({
      index,
      header: String(cell ?? ""),
      role: "value",
      sample: body.slice(0, 5).map((row) => row[index] ?? null),
    })),
    roles: ["value", IGNORE],
    settings: [],
    questions: [],
    notes: [],
    table: { cells, hasHeader: true, formats: header.map(() => "general") },
  };
}
