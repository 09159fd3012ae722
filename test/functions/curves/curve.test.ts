import fc from "fast-check";
import { PERIODS } from "../../../src/core/curves/compounding";
import { cells, expectClose, list, notes, number, refusal, SEED, testEveryOption } from "../../support/call";
import { curveProbes } from "../../support/flow-probes";

const CURVE = [
  [1, 0.08],
  [3, 0.1],
];

describe("CURVE", () => {
  test("reads rates, discount factors and forwards between tenors", () => {
    const discount = Math.sqrt(1.08 ** -1 * 1.1 ** -3);
    const forward = Math.sqrt(1.1 ** 3 / 1.08) - 1;
    expectClose(cells("CURVE", CURVE, "tenors", [[2], [3]]).slice(1), [
      [2, discount ** -0.5 - 1, discount, discount ** -0.5 - 1],
      [3, 0.1, 1.1 ** -3, forward],
    ]);
  });

  test("spills the curve with its illiquidity premium, which discounts as the option does", () => {
    const spilled = cells("CURVE", CURVE, "CO_PENSIONS_2024");
    expectClose(spilled[1][1], 1.08 * 1.0039 - 1);
    expectClose(
      number("DISCOUNT", [[5], [7], [9]], spilled),
      number("DISCOUNT", [[5], [7], [9]], CURVE, "CO_PENSIONS_2024"),
    );
  });

  test("turns continuous rates into annual ones", () => {
    expectClose(list("CURVE", CURVE, "compounding", "continuous", "get", "discount"), [
      Math.exp(-0.08),
      Math.exp(-0.3),
    ]);
  });

  test("converts between real and nominal with a vector of inflation", () => {
    const inflation = [[0.05], [0.04], [0.03]];
    const nominal = cells("CURVE", CURVE, "convert", "nominal", "inflation", inflation);
    expectClose(nominal[2][1], 1.1 * Math.cbrt(1.05 * 1.04 * 1.03) - 1);
    expectClose(list("CURVE", nominal, "convert", "real", "inflation", inflation, "get", "rate"), [0.08, 0.1]);
  });

  test("convert and inflation need each other", () => {
    expect(refusal("CURVE", CURVE, "convert", "real")).toMatch(/^inflation/);
    expect(refusal("CURVE", CURVE, "inflation", 0.03)).toMatch(/^convert/);
  });

  testEveryOption("CURVE", [CURVE], {
    tenors: 2,
    compounding: "monthly",
    convert: { value: "real", with: ["inflation", 0.03] },
    inflation: { value: 0.03, with: ["convert", "real"] },
    valuation_date: {
      value: "2025-12-31",
      with: [
        "convert",
        "real",
        "inflation",
        [
          [2026, 0.03],
          [2027, 0.04],
        ],
      ],
    },
    ...curveProbes((curve) => [curve, "tenors", 5]),
  });
});

describe("CONVERTRATE", () => {
  test.each([
    [0.12, "monthly", "annual", 1.01 ** 12 - 1],
    [0.2, "NATA", "EA", 0.95 ** -4 - 1],
    [0.1, "annual", "continuous", Math.log(1.1)],
    [0.25, "annual", "annual_advance", 0.2],
    [0.21, "annual", "semiannual", 0.2],
  ])("%d %s is, as %s, %d", (rate, from, to, expected) => expectClose(number("CONVERTRATE", rate, from, to), expected));

  test("there and back gives the same rate", () => {
    const word = fc.constantFrom(...Object.keys(PERIODS));
    const property = fc.property(fc.double({ min: 0.001, max: 0.4, noNaN: true }), word, word, (rate, from, to) =>
      expectClose(number("CONVERTRATE", number("CONVERTRATE", rate, from, to), to, from), rate),
    );
    fc.assert(property, { seed: SEED });
  });

  test("keeps a true zero, and refuses 100% in advance", () => {
    expect(cells("CONVERTRATE", [["0%"], [0.1]], "annual", "annual")).toEqual([["0%"], [0.1]]);
    expect(refusal("CONVERTRATE", 1, "annual_advance", "annual")).toMatch(/no equivalent/);
  });
});

describe("IMPLIEDINFLATION", () => {
  const [PESOS, UVR] = [
    [[0.09], [0.1], [0.105], [0.11]],
    [[0.04], [0.045], [0.05]],
  ];

  test("spot is Fisher's ratio, or the paper's difference, to the end of the shorter curve", () => {
    expectClose(list("IMPLIEDINFLATION", PESOS, UVR, "get", "spot.rate"), [
      1.09 / 1.04 - 1,
      1.1 / 1.045 - 1,
      1.105 / 1.05 - 1,
    ]);
    const yearly = list("IMPLIEDINFLATION", PESOS, UVR, "deflation", "difference", "get", "inflation");
    expectClose(yearly, [0.05, 1.055 ** 2 / 1.05 - 1, 0.055]);
  });

  test.each(["en", "es"])(
    "real flows indexed by it, in %s, are worth on the peso curve what they are on the UVR's",
    (lang) => {
      const args = [[[10], [20], [30]], PESOS, "inflation", cells("IMPLIEDINFLATION", PESOS, UVR, "lang", lang)];
      expectClose(number("DISCOUNT", ...args), number("DISCOUNT", args[0], UVR));
      expect(notes("DISCOUNT", ...args)).toEqual([]);
    },
  );

  test("a flat curve takes the other's length, and one under a year is refused", () => {
    expect(list("IMPLIEDINFLATION", 0.09, UVR, "get", "year")).toEqual([1, 2, 3]);
    expect(list("IMPLIEDINFLATION", PESOS, 0.04, "get", "year")).toEqual([1, 2, 3, 4]);
    expect(
      refusal("IMPLIEDINFLATION", PESOS, [
        [0.25, 0.03],
        [0.5, 0.03],
      ]),
    ).toMatch(/^real_curve/);
  });

  testEveryOption("IMPLIEDINFLATION", [PESOS, UVR], { deflation: "difference" });
});
