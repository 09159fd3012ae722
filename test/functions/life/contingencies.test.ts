import fc from "fast-check";
import { cells, expectClose, list, notes, number, refusal, SEED, testEveryOption } from "../../support/call";

/** De Moivre's law: one in ten dies each year. */
const UNIFORM = [["age", "lx"], ...Array.from({ length: 10 }, (_, age) => [age, 100 - 10 * age])];
const CURVE = [
  [1, 0.03],
  [10, 0.05],
  [120, 0.06],
];
const TABLES = ["RV08_MALE", "RV08_FEMALE", "DISABLED_MALE", "DISABLED_FEMALE"];
const anyLife = [fc.constantFrom(...TABLES), fc.double({ min: 15, max: 110.9, noNaN: true })] as const;

describe("life tables", () => {
  test("under de Moivre's law, survival is linear and half the remaining years are expected", () => {
    expectClose(number("SURVIVAL", UNIFORM, 2.5, 3), 4.5 / 7.5);
    expectClose(number("LIFEEXPECTANCY", UNIFORM, 2.5), 3.75);
    expect(number("SURVIVAL", UNIFORM, 0, 10)).toBe(0);
  });

  test("a constant force takes the root of the year's survival", () => {
    expectClose(number("SURVIVAL", UNIFORM, 0, 0.5, "fractional", "constant"), Math.sqrt(0.9));
  });

  test.each(["en", "es"])("a table spilled in %s is the same table", (lang) => {
    const spilled = cells("LIFETABLE", "RV08_MALE", "lang", lang);
    expect(number("ANNUITY", spilled, 62.3, 0.04)).toBe(number("ANNUITY", "RV08_MALE", 62.3, 0.04));
    expect(notes("ANNUITY", spilled, 62.3, 0.04)).toEqual([]);
  });

  test("two columns without headers are told to be qx or lx", () => {
    expectClose(list("LIFETABLE", UNIFORM.slice(1), "get", "qx").slice(0, 2), [0.1, 1 / 9]);
    expect(
      list(
        "LIFETABLE",
        [
          [60, 0.1],
          [61, 1],
        ],
        "get",
        "qx",
      ),
    ).toEqual([0.1, 1]);
  });

  test("a built-in table says where it comes from and how sure that is", () => {
    expect(cells("LIFETABLE", "rv08 female", "get", "source")[0][0]).toMatch(/1555 de 2010.*not seen/);
    expect(cells("LIFETABLE", "DISABLED_MALE", "get", "source")[0][0]).toMatch(/confirm/);
  });

  test("factors hold from their age on, the shock multiplies them, and death stays certain at the end", () => {
    const own = [
      [60, 0.1],
      [61, 0.2],
      [62, 0.3],
      [63, 1],
    ];
    const qx = list(
      "LIFETABLE",
      own,
      "mortality_factor",
      [
        [61, 2],
        [70, 1],
      ],
      "longevity",
      0.2,
      "get",
      "qx",
    );
    expectClose(qx, [0.08, 0.32, 0.48, 1]);
  });

  test("factors by sex follow a built-in table's sex", () => {
    const bySex = [
      ["age", "male", "female"],
      [0, 1.1, 0.9],
    ];
    const value = (factor) => number("LIFEEXPECTANCY", "RV08_FEMALE", 60, "mortality_factor", factor);
    expect(value(bySex)).toBe(value(0.9));
  });

  test("a table that stops short is closed, with a note", () => {
    expect(
      notes("LIFETABLE", [
        [60, 0.1],
        [61, 0.2],
      ]),
    ).toEqual([expect.stringContaining("ends at 61")]);
  });

  test.each([
    ["an unknown name", "RV09", /RV08_MALE/],
    [
      "a gap in the ages",
      [
        [60, 0.1],
        [62, 1],
      ],
      /row 2.*61/,
    ],
    [
      "a blank qx",
      [
        ["age", "qx"],
        [60, null],
        [61, 1],
      ],
      /row 2.*blank/,
    ],
    [
      "rates per thousand",
      [
        [60, 8.1],
        [61, 9.2],
      ],
      /per thousand/,
    ],
  ])("%s is refused", (_, table, message) => expect(refusal("LIFETABLE", table)).toMatch(message));
});

describe("annuities and insurances", () => {
  test("whole life at 4% gives the factors of Decreto 1296 de 2022", () => {
    expectClose(number("INSURANCE", "RV08_MALE", 62, 0.04), 0.456646, 1e-6);
    expectClose(number("INSURANCE", "RV08_FEMALE", 55, 0.04), 0.311687, 1e-6);
  });

  test("A = 1 − d·ä at any age and frequency, on one life or two", () => {
    const second = fc.constantFrom(
      [],
      ...["joint", "last"].map((status) => ["table2", "RV08_FEMALE", "age2", 48.4, "status", status]),
    );
    fc.assert(
      fc.property(...anyLife, fc.constantFrom(1, 4, 12), second, (table, age, m, more) => {
        const args = [table, age, 0.05, "frequency", m, ...more];
        expectClose(number("INSURANCE", ...args), 1 - m * (1 - 1.05 ** (-1 / m)) * number("ANNUITY", ...args), 1e-11);
      }),
      { seed: SEED, numRuns: 40 },
    );
  });

  test("a temporary and a deferred annuity make one for life", () => {
    const annuity = (...options) =>
      number("ANNUITY", "RV08_MALE", 50.3, CURVE, "frequency", 12, "timing", "end", ...options);
    expectClose(annuity("term", 15) + annuity("deferral", 15), annuity());
  });

  test("growth steps up after each whole year of payment, not of deferral", () => {
    const value = number("ANNUITY", UNIFORM, 0, "0%", "deferral", 1.5, "term", 2, "frequency", 2, "growth", 0.1);
    expectClose(value, (0.85 + 0.8 + 1.1 * (0.75 + 0.7)) / 2);
  });

  test("the curve need only reach the last payment", () => {
    expect(number("ANNUITY", "RV08_MALE", 40, [[0.04], [0.04], [0.04]], "term", 4)).toBeCloseTo(3.77, 2);
  });

  test("half-given options and ages outside the table are refused", () => {
    expect(refusal("ANNUITY", "RV08_MALE", 111, 0.04)).toMatch(/111.*15/);
    expect(refusal("ANNUITY", "RV08_MALE", 60, 0.04, "age2", 55)).toMatch(/table2/);
    expect(refusal("INSURANCE", "RV08_MALE", 60, 0.04, "endowment", true)).toMatch(/term/);
    expect(refusal("LEVELPREMIUM", "RV08_MALE", 60, 0.04, "term", 5, "premium_term", 6)).toMatch(/longer/);
  });
});

describe("premiums and reserves", () => {
  test.each([
    ["term", ["term", 20], 20, 0],
    ["endowment", ["term", 20, "endowment", true], 20, 1000],
    ["whole life with ten premiums", ["premium_term", 10], 10, undefined],
  ])("the reserve of a %s policy obeys Fackler's recursion", (_, options, premiumYears, last) => {
    const args = ["RV08_MALE", 40, 0.04, "sum_assured", 1000, ...options];
    const [premium, reserve] = [number("LEVELPREMIUM", ...args), list("LIFERESERVE", ...args, "get", "reserve")];
    const qx = list("LIFETABLE", "RV08_MALE", "get", "qx").slice(25);
    const opening = reserve.slice(0, -1).map((value, t) => (value + (t < premiumYears ? premium : 0)) * 1.04);
    expectClose(
      opening,
      reserve.slice(1).map((value, t) => 1000 * qx[t] + (1 - qx[t]) * value),
      1e-10,
    );
    if (last !== undefined) expect(reserve.at(-1)).toBe(last);
  });
});

const adjustments = { mortality_factor: 1.2, longevity: 0.2 };
const oneLife = { ...adjustments, fractional: "constant" };
const twoLives = {
  ...oneLife,
  table2: { value: "RV08_FEMALE", with: ["age2", 55] },
  age2: { value: 55, with: ["table2", "RV08_FEMALE"] },
  status: { value: "last", with: ["table2", "RV08_FEMALE", "age2", 55] },
};
const curve = {
  illiquidity: 0.004,
  shift: 0.01,
  extrapolate: { value: "flat", args: ["RV08_MALE", 60, CURVE.slice(0, 2)] },
};
const cover = { frequency: 12, term: 10, endowment: { value: true, with: ["term", 10] }, ...curve };
const life = ["RV08_MALE", 60.5, 0.04];
testEveryOption("LIFETABLE", ["RV08_MALE"], adjustments);
testEveryOption("LIFEEXPECTANCY", ["RV08_MALE", 60], adjustments);
testEveryOption("SURVIVAL", ["RV08_MALE", 60.5, 10], twoLives);
testEveryOption("ANNUITY", life, { ...cover, ...twoLives, timing: "end", deferral: 5, growth: 0.02 });
testEveryOption("INSURANCE", life, { ...cover, ...twoLives });
for (const id of ["LEVELPREMIUM", "LIFERESERVE"])
  testEveryOption(id, life, { ...cover, ...oneLife, premium_term: 5, sum_assured: 100 });
