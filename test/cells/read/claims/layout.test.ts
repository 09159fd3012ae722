import { expectClose, notes, number, refusal } from "../../../support/call";

const ROWS = [
  [100, 150, 180],
  [110, 165, null],
  [120, null, null],
];
const INCREMENTS = [
  [100, 50, 30],
  [110, 55, null],
  [120, null, null],
];
/** The factors are 1.5 and 1.2. */
const IBNR = 165 * 0.2 + 120 * 0.8;
const YEARS = [2023, 2024, 2025];
const framed = (head, origins, rows = ROWS) => [head, ...rows.map((row, i) => [origins[i], ...row])];
const ibnr = (...args) => number("CHAINLADDER", ...args, "get", "total.ibnr");

test.each([
  ["a pivot table's captions", ["Suma de valor", "Etiquetas de columna", null, null], "Etiquetas de fila"],
  ["a header of two rows", ["Año", "Desarrollo", 0, 0], 0],
  ["a title with its date", ["Corte", 46022, "", ""], "Año"],
])("the ages are found under %s", (_, caption, corner) => {
  expectClose(ibnr([caption, ...framed([corner, 1, 2, 3], YEARS)]), IBNR);
});

test.each([null, "", 0])("ages after a corner of %p never count as amounts", (corner) => {
  const triangle = framed([corner, 12, 24, 36], [23, 24, 25]);
  expect(refusal("CHAINLADDER", triangle)).toMatch(/looks like ages.*"labels", TRUE/);
  expectClose(ibnr(triangle, "labels", true), IBNR);
});

test.each([
  ["transposed", framed([null, ...YEARS], [1, 2, 3]), /looks like calendar periods/],
  ["with a premium column", framed(["Año", "Prima", "D1", "D2"], YEARS), /"Prima" breaks the sequence/],
  [
    "by calendar period",
    [
      [100, 150, 180],
      [null, 110, 165],
      [null, null, 120],
    ],
    /starts one column later/,
  ],
])("a triangle %s is a slip", (_, triangle, message) => {
  expect(refusal("CHAINLADDER", triangle)).toMatch(message);
});

test.each([
  ["a row of totals", [...INCREMENTS, [330, 105, 30]], /row 4: it is the sum of the rows above/],
  ["the newest origin first", [...INCREMENTS].reverse(), /oldest origin first/],
])("increments with %s are a slip, not a reserve of zero", (_, triangle, message) => {
  expect(refusal("CHAINLADDER", triangle, "incremental", true)).toMatch(message);
});

test("a factor typed as an increase, or a tail as a percentage, is a slip", () => {
  expect(refusal("CHAINLADDER", ROWS, "factors", [[1.5, 0.2]])).toMatch(/type 1.2/);
  expect(refusal("CHAINLADDER", ROWS, "tail", 105)).toMatch(/105% or 1.05/);
});

test("exclusions may be headed Año and Edad", () => {
  const triangle = framed(["Año", 1, 2, 3], YEARS, [[100, 900, 1080], ROWS[1], ROWS[2]]);
  expectClose(
    ibnr(triangle, "exclude", [
      ["Año", "Edad"],
      [2023, 1],
    ]),
    IBNR,
  );
});

test.each(["origen", "Año"])("loss ratios headed %s are read by origin, not as a parameter set", (header) => {
  const ratios = [
    [header, "siniestralidad"],
    [2025, 0.9],
    [2024, 0.6],
    [2023, 0.5],
  ];
  const args = [framed(["Año", 1, 2, 3], YEARS), [[200, 200, 200]], ratios, "get", "total.ibnr"];
  expectClose(number("BORNHUETTER", ...args), 120 * (1 - 1 / 1.2) + 180 * (1 - 1 / 1.8));
});

describe("four origins", () => {
  const CUMULATIVE = [[100, 150, 180, 180], ...ROWS.map((row) => [...row, null])];

  test("numbered 1, 2, 3, 4 with no ages never count as amounts", () => {
    const numbered = CUMULATIVE.map((row, i) => [i + 1, ...row]);
    expect(refusal("CHAINLADDER", numbered)).toMatch(/counts 1, 2, 3.*"labels", TRUE/);
    expectClose(ibnr(numbered, "labels", true), IBNR);
  });

  test("that never fall are noted when they are said to be increments", () => {
    expect(notes("CHAINLADDER", CUMULATIVE, "incremental", true)).toEqual([
      expect.stringMatching(/cumulative triangle/),
    ]);
    const increments = [[100, 50, 30, 5], ...INCREMENTS.map((row) => [...row, null])];
    expect(notes("CHAINLADDER", increments, "incremental", true)).toEqual([]);
  });
});
