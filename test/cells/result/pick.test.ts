import { column, grid, table } from "../../../src/cells/result/output";
import { render } from "../../../src/cells/result/render";
import { cells, list, refusal } from "../../support/call";

// prettier-ignore
const PAID = [[100, 150], [200, null]];

test("a table has a header, its rows and a total, in either language", () => {
  expect(cells("CHAINLADDER", PAID)).toEqual([
    ["origin", "latest", "cdf", "ultimate", "ibnr", "note"],
    [1, 150, 1, 150, 0, ""],
    [2, 200, 1.5, 300, 100, ""],
    ["total", 350, "", 450, 100, ""],
  ]);
  expect(cells("CHAINLADDER", PAID, "idioma", "español")[0]).toEqual([
    "origen",
    "actual",
    "factor_acumulado",
    "costo_final",
    "ibnr",
    "nota",
  ]);
});

test("get names a column, a total or an item, in either language", () => {
  const got = (part) => list("CHAINLADDER", PAID, "get", part);
  expect([got("ibnr"), got("Total.Costo final"), got("factores"), got("notes")]).toEqual([
    [0, 100],
    [450],
    [1.5],
    [""],
  ]);
});

test("an unknown part is refused with the list of those that exist", () => {
  expect(refusal("CHAINLADDER", PAID, "get", "reserve")).toMatch(/^get: .*"reserve".*ibnr.*factors.*trace/);
  expect(refusal("CHAINLADDER", PAID, "get", "total.cdf")).toMatch(/Give one of: latest, ultimate, ibnr\./);
});

test.each([NaN, Infinity])("%d never reaches a cell", (value) => {
  for (const output of [column([1, value]), grid([[value]]), table({ amount: [1], value: [2] }, { value })])
    expect(() => render(output, "en")).toThrow(/not a finite number/);
  expect(refusal("DISCOUNT", [[1e308], [1e308]], "0%")).toMatch(/not a finite number/);
});

test("a rate of exactly zero is spilled as 0%, and short rows are padded", () => {
  expect(render(table({ tenor: [1], rate: [0], amount: [-0] }), "en")[1]).toEqual([1, "0%", 0]);
  expect(render(grid([[1, 2], [3]]), "en")[1]).toEqual([3, ""]);
});

test("a result past the limit of cells is refused before it is built", () => {
  expect(() => render(column({ length: 10_000_001 }), "en")).toThrow(/the limit is 10000000/);
});
