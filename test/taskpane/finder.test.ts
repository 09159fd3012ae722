import { catalogue, evaluateNow } from "../../src/functions";
import { argumentOf, callOf, exampleSheet, literal } from "../../src/taskpane/finder/formulas";
import { findFunctions } from "../../src/taskpane/finder/search";
import { explainCall } from "../../src/taskpane/explain/explain-cell";
import { callsIn } from "../../src/taskpane/explain/formula-calls";
import { writeNewSheet } from "../../src/taskpane/new-sheet";
import { MemoryWorkbook } from "../support/memory-workbook";

const ids = (query: string) => findFunctions(query).map(({ id }) => id);

test("a function is found first by its own name, and by words of either language without accents", () => {
  for (const { id } of catalogue) expect(ids(`res.${id.toLowerCase()}`)[0]).toBe(id);
  expect(ids("metodo escalera")).toContain("CHAINLADDER");
  expect(ids("chain ladder")[0]).toBe("CHAINLADDER");
  expect(ids("")).toHaveLength(catalogue.length);
  expect(ids("zzz")).toEqual([]);
});

test.each([
  ["tes_2025", "tes_2025"],
  ["'Mi hoja'!A2:B9", "'Mi hoja'!A2:B9"],
  ["E5#", "E5#"],
  ["Tabla1[monto]", "Tabla1[monto]"],
  ["9,25%", "0.0925"],
  ["0%", '"0%"'],
  ["CO_LIFE_2024", '"CO_LIFE_2024"'],
  ['a"b', '"a""b"'],
])("the argument %s goes into the formula as %s", (typed, written) =>
  expect(argumentOf(typed, ["TES_2025"])).toBe(written),
);

test("a number with two readings is refused", () => expect(() => argumentOf("1.250", [])).toThrow("two readings"));

test("a formula is shown as Spanish Excel writes it", () => {
  expect(callOf("X", [literal(1.5, "es"), literal(true, "es")], "es")).toBe("=RES.X(1,5; VERDADERO)");
});

test.each(catalogue.map((definition) => [definition.id, definition] as const))(
  "the sheet of %s's example gives the example's result",
  async (id, definition) => {
    const book = new MemoryWorkbook();
    const content = exampleSheet(definition, "es");
    const cell = { sheet: await writeNewSheet(book, content), row: content.cells.length - 1, column: 0 };
    const formula = book.formulaAt(cell)!;
    const work = { signal: new AbortController().signal, progress() {} };
    const explained = await explainCall(book, { cell, formula, call: callsIn(formula)[0] }, work);
    expect(explained).toMatchObject({ outcome: { cells: evaluateNow(id, definition.example).cells } });
  },
);
