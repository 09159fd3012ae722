import { evaluateNow } from "../../../src/functions";
import { expectClose, notes, number, refusal } from "../../support/call";

const total = (flows, ...options) => number("DISCOUNT", flows, "0%", ...options);
const refused = (flows, ...options) => refusal("DISCOUNT", flows, "0%", ...options);
const HEADER = ["time", "amount"];

// prettier-ignore
describe("a table", () => {
  test.each([null, "", 0])("passes over a title, blank rows of %j and a closing total", (blank) => {
    const flows = [["Flujos", blank], [blank, blank], [" Tiempo", "MONTO"], [1, 5], [blank, blank], [2, 7], ["Total", 12]];
    expect([total(flows), notes("DISCOUNT", flows, "0%")]).toEqual([12, []]);
  });

  test("reads numbers typed as text where their column leaves one reading", () => {
    expect(total([HEADER, [1, "1.234"], [2, "$ 10,5"]])).toBe(1244.5);
    expect(refused([HEADER, [1, "1.234"], [2, 7]])).toMatch(/^flows, row 2, column 2 \(amount\): the text "1.234" has two readings/);
  });

  test("refuses its first bad row, and counts the others", () => {
    const flows = [HEADER, [1, 5], [2, "x"], ["y", true], [-1, 5]];
    expect(refused(flows)).toMatch(/^flows, row 3, column 2 \(amount\): found "x".* Other rows with problems: 2\.$/);
  });

  test("takes a header one letter from a column that it lacks for a slip, and notes any other", () => {
    const flows = (header) => [[...HEADER, header], [1, 5, true]];
    expect(refused(flows("nominl"))).toMatch(/"nominl" is unknown, and looks like nominal/);
    expect(refused(flows("nomianl"))).toMatch(/looks like nominal/);
    expect(total(flows("nominl"), "strict", false)).toBe(5);
    expect(notes("DISCOUNT", flows("rate"), "0%")).toEqual(['flows: the column "rate" was not used.']);
  });

  test("may not have two time columns, or lack its amounts", () => {
    expect(refused([["time", "days", "amount"], [1, 365, 5]])).toMatch(/"days" gives the same thing as "time"/);
    expect(refused([["time", "importes netos"], [1, 5]])).toMatch(/no column is headed amount/);
  });

  test("with no headers is two columns, also at 2 × 2, and never one row of two", () => {
    expectClose(number("DISCOUNT", [[1, 110], [2, 121]], 0.1), 200);
    expect(refused([[1, 110]])).toMatch(/two readings/);
  });
});

// prettier-ignore
describe("a lone column", () => {
  test("may have a title and a known header, and no other text", () => {
    expectClose(number("DISCOUNT", [["Proyección"], ["monto"], [110], [121]], 0.1), 200);
    expect(refused([["pendiente"], [110]])).toMatch(/row 1, column 1: found "pendiente"/);
  });

  test("keeps the period of an inner blank", () => {
    expectClose(number("DISCOUNT", [[null], [121]], 0.1), 100);
  });
});

test("a refusal is worded in both languages, each with its decimal mark", () => {
  expect(() => evaluateNow("DISCOUNT", [100, 9.25])).toThrow(
    expect.objectContaining({
      text: {
        en: expect.stringMatching(/^curve: 9\.25 looks like a percentage/),
        es: expect.stringMatching(/^curve \(curva\): 9,25 parece un porcentaje/),
      },
    }),
  );
});
