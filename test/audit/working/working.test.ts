import { addWorking, WORKING_FUNCTIONS, workingOf } from "../../../src/audit/working";
import { workingFile } from "../../../src/audit/working/file";
import { readSavedBook } from "../../../src/audit/xlsx/read";
import { writeXlsx } from "../../../src/audit/xlsx/write";
import { evaluateNow, findFunction } from "../../../src/functions";
import { areaAt } from "../../../src/workbook/address";
import { isError } from "../../../src/workbook/workbook";
import { describeWithCalc, recalculated } from "../../support/calc";
import { openHeadlessSheet } from "../../support/headless-sheet";

// All of this data is made up.
const column = (...values) => values.map((value) => [value]);
// prettier-ignore
const CURVE = [["Curva", null], ["plazo", "tasa"], [5, 0.034], [0.5, 0.02], [null, null], [1, "2,5%"], [10, 0.037], [20, 0.039]];
// prettier-ignore
const PAR = [[1, 0.02], [2, 0.024], [5, 0.03], [10, 0.033]];
// prettier-ignore
const DATED = [["date", "amount", "nominal"], [46022, 50, false], [46200, 100, false], ["2027-08-15", -30, true], [48000, 900, false]];
// prettier-ignore
const TRIANGLE = [["origen", 12, 24, 36, 48, 60], [2021, 100, 180, 200, 212, 215], [2022, 0, 150, 190, 195, null], [2023, 120, 216, 230, null, null], [2024, 90, 200, null, null, null], [2025, 130, null, null, null, null]];
// prettier-ignore
const STEPPED = [[10, 8, 6, 4, 2, 1], [12, 9, 5, 3, null, null], [11, 10, null, null, null, null]];
// prettier-ignore
const [QX, LX] = [[["age", "qx"], [60, 0.1], [61, 0.2], [62, 0.4], [63, 0.7]], [[58, 1000], [59, 900], [60, 700], [61, 300], [62, 0]]];

// prettier-ignore
const CASES = [
  ["DISCOUNT", column("amount", 100, null, 1100, null), 0.08],
  ["DISCOUNT", [[100, 200, 300]], CURVE, "frequency", 4, "timing", "middle", "shift", 0.01, "CO_PENSIONS_2024"],
  ["DISCOUNT", column(100, 200, 300), column(0.03, "0%", 0.05), "timing", "start", "inflation", column(0.05, 0.03), "get", "runoff"],
  ["DISCOUNT", [[0.25, 10], [7.5, 20], [20, 5], [33, 40]], CURVE, "extrapolate", "flat", "inflation", 0.03, [["key", "value"], ["illiquidity", 0.004]]],
  ["DISCOUNT", [["mes", "monto"], [1, 10], [18, 20]], CURVE],
  ["DISCOUNT", [["days", "amount"], [45, 10], [800, 20]], CURVE],
  ["DISCOUNT", DATED, CURVE, "valuation_date", 46022, "inflation", [[2024, 0.09], [2025, 0.07], [2026, 0.05], [2027, 0.03]]],
  ["DISCOUNT", DATED.slice(0, 1).concat(DATED.slice(2)), 0.1, "valuation_date", "2026-03-31", "inflation", [["year", "inflation"], [2026, 0.05], [2027, 0.03]]],
  ["COCRA", column(1000, 700, 400, 100), CURVE, "CO_LIFE_2024"],
  ["COCRA", 1000, CURVE, [["coc", 0.05], ["shift", -0.005]], "driver", column(50, 40, 20, 5), "taper", 0.8, "taper_floor", 0.6],
  ["COCRA", 1000, 0.07, 0.06, "duration", 3.5, "illiquidity", 0.0039, "extrapolate", "flat"],
  ["CHAINLADDER", TRIANGLE, "tail", 1.02, "get", "completed"],
  ["CHAINLADDER", TRIANGLE, "average", "simple", "tail", "exponential"],
  ["CHAINLADDER", TRIANGLE, "exclude", [[2023, 24]], "last", 2, "factors", [[null, null, 1.1, null]]],
  ["CHAINLADDER", TRIANGLE, "drop_high", true],
  ["CHAINLADDER", TRIANGLE, "drop_high", true, "drop_low", true, "average", "simple"],
  ["CHAINLADDER", TRIANGLE, "drop_low", true, "exclude", [[2021, 48]]],
  ["CHAINLADDER", STEPPED, "incremental", true, "labels", false, "step", 2],
  ["CHAINLADDER", TRIANGLE, "tail", "inverse_power", "tail_periods", 20],
  ["ANNUITY", "RV08_MALE", 62, 0.04, "frequency", 12, "timing", "end"],
  ["ANNUITY", "RV08_FEMALE", 57.3, CURVE, "term", 10.6, "deferral", 2.5, "growth", 0.03, "frequency", 4, "timing", "middle", "shift", 0.01, "illiquidity", 0.004],
  ["ANNUITY", "RV08_MALE", 70, CURVE, "extrapolate", "flat", "table2", "RV08_FEMALE", "age2", 64.5, "status", "last", "longevity", 0.2, "mortality_factor", [["age", "male", "female"], [72, 1.2, 0.9], [90, 3, 1.1]]],
  ["ANNUITY", QX, 60.25, 0.05, "frequency", 4, "fractional", "constant", "table2", LX, "age2", 58, "mortality_factor", 1.1],
  ["ANNUITY", LX, 58, 0.05, "frequency", 12, "fractional", "constant"],
  ["SMITHWILSON", CURVE, 0.045],
  ["SMITHWILSON", CURVE, "SFC_TMR_2017", "llp", 10, "tenors", column(0.25, 3, 75.5)],
  ["SMITHWILSON", PAR, 0.042, "coupons", 2, "cra", 0.001, "va", 0.002, "convergence_period", 30, "convergence_min", 50],
  ["SMITHWILSON", 0.06, 0.04, "llp", 20, "alpha", 0.1],
];

const lastFigure = (sheet) => sheet.values.at(-1)[1];

test("the cases use every option of every function that has a working", () => {
  for (const id of WORKING_FUNCTIONS) {
    const words = CASES.filter(([name]) => name === id).flat(3);
    expect([id, Object.keys(findFunction(id).options).filter((key) => !words.includes(key))]).toEqual([id, []]);
  }
});

describeWithCalc("recalculated by LibreOffice Calc", () => {
  let sheets;
  let withDoubledFlow;

  beforeAll(async () => {
    const files = CASES.map(([id, ...args], index) => workingFile(id, args, index % 2 ? "es" : "en"));
    const altered = await readSavedBook(workingFile("DISCOUNT", [column(110, 121, 133.1), 0.1], "en"));
    altered.sheets[1].setValue(1, 0, 220);
    const books = await Promise.all(recalculated([...files, writeXlsx(altered)]).map((bytes) => readSavedBook(bytes)));
    withDoubledFlow = books.pop().sheets[0];
    sheets = books.map((book) => book.sheets[0]);
  }, 300_000);

  test.each(CASES.map(([id], index) => [id, index]))("%s, case %i, ends in no difference", (_, index) => {
    expect(sheets[index].values.flat().filter(isError)).toEqual([]);
    expect(lastFigure(sheets[index])).toBeLessThan(1e-9);
    expect(sheets[index].formulas.filter(({ source }) => /RES[._]/.test(source))).toEqual([]);
  });

  test("the sheet follows its inputs: a flow worth 100 more ends in a difference of 100", () => {
    expect(lastFigure(withDoubledFlow)).toBeCloseTo(100, 9);
    expect(withDoubledFlow.values[4]).toEqual(["Difference from RES", lastFigure(withDoubledFlow)]);
  });
});

test.each(CASES.map((call, index) => [call[0], index]).filter(([, index]) => [6, 9, 12, 15, 22, 25].includes(index)))(
  "%s, case %i, calculates in the embedded sheet",
  async (id, index) => {
    const { workbook, close } = openHeadlessSheet(new Map());
    const { difference } = await addWorking(
      workbook,
      id,
      CASES[index].slice(1).map((value) => ({ value })),
      "es",
    );
    await workbook.calculated();
    const [[gap]] = await workbook.read(areaAt(difference));
    close();
    expect(gap).toBeLessThan(1e-7);
  },
);

test("each number of an input is referred to where it stands, past titles, blanks and sorting", () => {
  const at = (column) => ({ sheet: "My data", row: 10, column });
  const args = [
    { value: column("amount", 100, 200), at: at(0) },
    { value: CURVE, at: at(2) },
    {
      value: [
        ["key", "value"],
        ["shift", 0.01],
      ],
      at: at(5),
    },
  ];
  const { cells } = workingOf("DISCOUNT", args, "en");
  const links = cells.flat().flatMap((cell) => cell?.formula?.match(/^='My data'!(\w+)$/)?.[1] ?? []);
  expect(links.join(" ")).toBe("G12 C14 D14 C16 C13 D13 C17 D17 C18 D18 A12 A13");
  expect(cells.flat()).toContainEqual(expect.stringContaining("hold as text were copied"));
});

test("RES's result stands in the sheet as a number", () => {
  const args = ["RV08_MALE", 62, 0.04];
  expect(
    workingOf(
      "ANNUITY",
      args.map((value) => ({ value })),
      "en",
    ).cells.flat(),
  ).toContain(evaluateNow("ANNUITY", args).cells[0][0]);
});

test("another function, bad input and a working past the limit are refused by name", () => {
  expect(() => workingFile("MACK", [TRIANGLE], "en")).toThrow(/MACK has no working.*CHAINLADDER/);
  expect(() => workingFile("DISCOUNT", [column(1, 2), 9], "en")).toThrow(/^curve/);
  expect(() => workingFile("DISCOUNT", [Array(200_000).fill([1, 1]), 0.1], "en")).toThrow(/limit of 1000000 cells/);
});
