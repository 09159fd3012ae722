import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { serialOf } from "../../src/core/dates";
import { openFile, recognise } from "../../src/files";
import { evaluateNow } from "../../src/functions";

const SHARED = join(__dirname, "../../../shared");
const open = (path) => openFile(readFileSync(join(SHARED, path)), path.split("/").pop());
const pointOf = ({ cells }, year, month, day) => cells.find(([date]) => date === serialOf(year, month, day))?.[1];

describe("EIOPA's term structures of December 2024", () => {
  let source;
  beforeAll(async () => (source = await open("samples/EIOPA_RFR_20241231_Term_Structures.xlsx")));

  test("the sheets that hold no saved curves are not offered", () => {
    const { sheets, questions } = recognise(source);
    expect(sheets.filter(({ candidate }) => candidate).map(({ name }) => name)).toEqual([
      "RFR_spot_no_VA",
      "RFR_spot_with_VA",
      "Shocks",
    ]);
    expect(questions[0].key).toBe("sheet");
    expect(recognise(source, { sheet: "Spot_NO_VA_shock_UP" }).table).toBeUndefined();
  });

  test("the Colombian curve comes with its date and parameters", () => {
    const { table, notes } = recognise(source, { sheet: "RFR_spot_no_VA", series: "Colombia" });
    expect(table.cells).toHaveLength(151);
    expect([table.cells[1], table.cells[150]]).toEqual([
      [1, 0.08468],
      [150, 0.05425],
    ]);
    expect(table.dataDate).toBe("2024-12-31");
    expect(Object.fromEntries(table.parameters.slice(1))).toEqual({
      llp: 10,
      convergence_period: 50,
      ufr: 0.0435,
      alpha: 0.151598,
    });
    expect(notes[0].en).toContain("cra 0.0035");
  });

  test("its parameters extend its first ten years to the published 150", () => {
    const { table } = recognise(source, { sheet: "RFR_spot_no_VA", series: "Colombia" });
    const { cells } = evaluateNow("SMITHWILSON", [table.cells, table.parameters, "get", "rate"]);
    // The inputs are published to 0.1 basis points, and extrapolation magnifies that rounding.
    cells.forEach(([rate], at) => expect(Math.abs(rate - table.cells[at + 1][1])).toBeLessThan(1e-4));
  });
});

describe("Banco de la República's downloads", () => {
  test("the zero-coupon history gives either curve on any day", async () => {
    const source = await open("samples/banrep_tes_cero_cupon_suameca_2026-08.xlsx");
    expect(recognise(source)).toMatchObject({ kind: "curve_history", sheet: "Datos" });
    const curveOf = (choices) => recognise(source, choices).table.cells.slice(1);
    expect(curveOf({ series: "pesos", date: "last" })).toEqual([
      [1, 0.1243],
      [5, 0.1229],
      [10, 0.1224],
    ]);
    expect(curveOf({ series: "UVR", date: "2003-01-02" })).toEqual([
      [1, 0.0277],
      [5, 0.0693],
      [10, 0.0768],
    ]);
    expect(curveOf({ series: "UVR", from: "2026-07-29", to: "2026-07-31" })[0][1]).toBeCloseTo(
      (5.65 + 5.63 + 5.7) / 300,
      14,
    );
    expect(recognise(source, { series: "UVR", date: "2003-01-03" }).problem.en).toContain("2003-01-02");
  });

  test("the one-year UVR rate is a series of fractions", async () => {
    const { kind, table } = recognise(await open("samples/banrep_tes_UVR_1y_2021.csv"));
    expect([kind, table.dataDate]).toEqual(["series", "2021-08-27"]);
    expect(pointOf(table, 2003, 1, 2)).toBe(0.0277294827107732);
    expect(pointOf(table, 2021, 8, 27)).toBe(0.00585242723863002);
  });

  test("the UVR has every day from 1993", async () => {
    const { kind, table } = recognise(await open("samples/banrep_uvr_2024-02.xlsx"));
    expect([kind, table.dataDate, table.cells.length]).toEqual(["uvr", "2024-01-15", 11338]);
    expect([pointOf(table, 1993, 1, 1), pointOf(table, 2024, 1, 15)]).toEqual([31.3774, 358.6449]);
  });

  test("the CPI gives the index, and the 13.12% that DANE reported for 2022", async () => {
    const source = await open("samples/banrep_ipc_2024-02.xlsx");
    const { kind, table } = recognise(source);
    expect([kind, table.cells.length, pointOf(table, 2023, 11, 30)]).toEqual(["cpi", 834, 137.09]);
    expect(recognise(source, { kind: "inflation" }).table.cells.at(-1)).toEqual([2022, expect.closeTo(0.1312, 4)]);
  });

  test("the minimum wage is one of four series, without its missing years", async () => {
    const source = await open("samples/banrep_salario_minimo_2024-02.xlsx");
    expect(recognise(source).questions[0].options).toHaveLength(4);
    const series = "Salario mínimo mensual";
    const { kind, table } = recognise(source, { series });
    expect([kind, table.cells[1][0], pointOf(table, 2023, 12, 31)]).toEqual([
      "minimum_wage",
      serialOf(1984, 12, 31),
      1160000,
    ]);
    expect(recognise(source, { series, kind: "wage_growth" }).table.cells.at(-1)).toEqual([
      2023,
      expect.closeTo(0.16, 12),
    ]);
  });
});

test.each(readdirSync(join(SHARED, "reference/triangles")))("%s is a triangle with its own figures", async (name) => {
  const path = `reference/triangles/${name}`;
  const { kind, table } = recognise(await open(path), { decimal: "." });
  const lines = readFileSync(join(SHARED, path), "utf8").trim().split(/\r?\n/).slice(1);
  expect(kind).toBe("triangle");
  expect(table.cells.slice(1)).toEqual(
    lines.map((line) => line.split(",").map((cell) => (cell === "" ? "" : Number(cell)))),
  );
});

test.each([
  ["reference/life/illustrative.csv", undefined, ["age", "lx"], [0, 100000]],
  ["tables/rv08.csv", "female", ["age", "qx"], [15, 0.000272]],
])("%s is a life table", async (path, series, header, first) => {
  expect(recognise(await open(path), { series }).table.cells.slice(0, 2)).toEqual([header, first]);
});
