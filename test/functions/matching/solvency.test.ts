import { cells, expectClose, list, notes, number, refusal, testEveryOption } from "../../support/call";
import { curveProbes, flowProbes } from "../../support/flow-probes";

const ASSETS = [
  ["time", "amount", "pd"],
  [10, 1000, 0.0384],
];
const OWED = [
  ["time", "amount"],
  [10, 1000],
];

describe("MATCHINGADJ", () => {
  const ARGS = [ASSETS, 660.9, OWED, 0.0333, "SOLVENCY_II_2016"];

  test("gives the thesis's example 8: 4.23% − 3.33% − 0.28%, which is 0.615% unrounded", () => {
    const found = list("MATCHINGADJ", ...ARGS).filter((cell) => typeof cell === "number");
    const [gross, derisked] = [1000, 973.12].map((amount) => (amount / 660.9) ** 0.1 - 1);
    expectClose(found, [gross, 0.0333, gross - derisked, derisked - 0.0333]);
    expect(found.map((rate) => (100 * rate).toFixed(3))).toEqual(["4.228", "3.330", "0.284", "0.615"]);
  });

  test("is 0 for assets without risk that cost the best estimate", () => {
    const [owed, curve] = [
      [
        [2, 500],
        [7, 800],
      ],
      [
        [1, 0.02],
        [10, 0.05],
      ],
    ];
    const safe = [ASSETS[0], [5, 1400, 0]];
    expectClose(
      number("MATCHINGADJ", safe, number("DISCOUNT", owed, curve), owed, curve, "recovery", 0.3, "get", "adjustment"),
      0,
    );
  });

  test("refuses a blank value, a missing recovery and a pd over 1", () => {
    expect(refusal("MATCHINGADJ", ASSETS, 0, ...ARGS.slice(2))).toMatch(/^asset_value/);
    expect(refusal("MATCHINGADJ", ...ARGS.slice(0, 4))).toMatch(/^recovery/);
    expect(refusal("MATCHINGADJ", [ASSETS[0], [10, 1000, 3.84]], ...ARGS.slice(1))).toMatch(/pd.*limit is 1/);
  });

  testEveryOption("MATCHINGADJ", ARGS, {
    recovery: 0.5,
    ...flowProbes((owed) => ARGS.with(2, owed)),
    ...curveProbes((curve) => ARGS.with(3, curve)),
  });
});

describe("TOPDOWN", () => {
  test("gives the thesis's illustration 10: 4% less 1% of credit risk", () => {
    expectClose(number("TOPDOWN", [[4], [4], [104]], 100, "credit_spread", 0.01), 0.03);
  });

  test("with pd, is the yield of the de-risked flows: 3.95% in example 8, from rounded steps", () => {
    expectClose(number("TOPDOWN", ASSETS, 660.9, "recovery", 0.3), (973.12 / 660.9) ** 0.1 - 1);
  });

  test("is refused when nothing gives the credit risk", () => {
    expect(refusal("TOPDOWN", OWED, 660.9)).toMatch(/pd column, or "credit_spread"/);
  });

  testEveryOption("TOPDOWN", [ASSETS, 660.9, "recovery", 0.3], {
    recovery: 0.5,
    credit_spread: 0.002,
    ...flowProbes((flows) => [flows, 1000, "credit_spread", 0.01]),
  });
});

describe("ILLIQUIDRATIO", () => {
  // The thesis's table 9. Its stresses are the base scaled: these are the multiples of its table 10.
  const RATES = [-54, -52, -51, -49, -48, -46, -44, -43, -41, -40, -38, -37];
  const BASE = [
    -111089, -110010, -119253, -107835, -174625, 404241, -197508, -42713, -109736, -108230, -137984, 386358,
  ];
  const MULTIPLES = [1, 599946 / 428678, 568429 / 428678, 430017 / 428678];
  const EXAMPLE = [
    [
      ["month", "base", "mass", "lapse", "mortality"],
      ...BASE.map((amount, i) => [i + 1, ...MULTIPLES.map((m) => m * amount)]),
    ],
    RATES.map((points, i) => [(i + 1) / 12, points / 1e4]),
  ];
  const SMALL = [
    ["time", "base", "lapse"],
    [1, 100, 600],
    [2, 900, 400],
  ];

  test("gives the thesis's example 7, as corrected: −2.03 and a ratio of 100%", () => {
    const [base, illiquid, ratio] = list("ILLIQUIDRATIO", ...EXAMPLE).filter((cell) => typeof cell === "number");
    expect([base.toFixed(2), illiquid.toFixed(1), ratio]).toEqual(["-2.03", "-4.8", 1]);
    // Table 12's least funds. Its rates are printed to a basis point, and half of one is 50 on a million for a year.
    const printed = [
      -428678, -444204, -290054, -123040, 19952, 194570, -293527, -17024, 30553, 140281, 248482, 386419, 0,
    ];
    const trace = cells("ILLIQUIDRATIO", ...EXAMPLE, "get", "trace");
    const first = trace.findIndex((row) => row[3] === "least_fund") + 1;
    printed.forEach((fund, i) => expect(Math.abs((trace[first + i][3] as number) - fund)).toBeLessThan(50));
  });

  test("money that a stress calls early is not illiquid", () => {
    expectClose(list("ILLIQUIDRATIO", SMALL, 0.1, "get", "flows.amount"), [100 + 500 / 1.1, 400]);
    const pvbp = (first, second) => first * (1 / 1.1 - 1 / 1.1001) + second * (1 / 1.1 ** 2 - 1 / 1.1001 ** 2);
    expectClose(
      number("ILLIQUIDRATIO", SMALL, 0.1, "get", "ratio"),
      pvbp(100 + 500 / 1.1, 400) / pvbp(100, 900),
      1e-10,
    );
  });

  test("rows may come in any order, and share a time", () => {
    const split = [SMALL[0], [2, 500, 100], [1, 100, 600], [2, 400, 300]];
    expectClose(
      list("ILLIQUIDRATIO", split, 0.1, "get", "ratio"),
      list("ILLIQUIDRATIO", SMALL, 0.1, "get", "ratio"),
      1e-10,
    );
  });

  test("needs a stress, and a base that rates can move", () => {
    expect(
      refusal(
        "ILLIQUIDRATIO",
        SMALL.map((row) => row.slice(0, 2)),
        0.1,
      ),
    ).toMatch(/no stress/);
    expect(refusal("ILLIQUIDRATIO", [SMALL[0], [1, 0, 5]], 0.1)).toMatch(/no ratio/);
  });

  testEveryOption("ILLIQUIDRATIO", [SMALL, 0.1], {
    valuation_date: {
      value: "2025-12-31",
      args: [
        [
          ["date", "base", "lapse"],
          ["2027-01-01", 5, 4],
        ],
        0.1,
      ],
    },
    ...curveProbes((curve) => [SMALL, curve]),
  });
});

describe("VOLATILITYADJ", () => {
  const SET = "SOLVENCY_II_VA_2016";
  const PORTFOLIO = [
    ["issuer", "share", "spread", "average_spread", "default_spread", "downgrade_spread"],
    ["eea_government", 0.4, 0.006, 0.005, null, null],
    ["government", 0.1, 0.02, 0.01, 0.009, null],
    ["other", 0.3, 0.015, 0.01, 0.003, 0.002],
    ["other", 0.2, 0.012, 0.02, 0.001, 0.001],
  ];

  test.each([
    [0.004, 0.01, 0.004],
    [0.004, 0.015, 0.011],
    [0.008, 0.015, 0.008],
    [-0.001, 0.002, -0.001],
  ])("a currency spread of %d and a country's of %d give 65%% of %d", (currency, country, spread) => {
    expectClose(number("VOLATILITYADJ", currency, SET, "country_spread", country), 0.65 * spread);
  });

  test("a portfolio's spreads are net of the correction of each kind of issuer", () => {
    const spread = 0.4 * (0.006 - 0.0015) + 0.1 * (0.02 - 0.0035) + 0.3 * (0.015 - 0.005) + 0.2 * (0.012 - 0.007);
    expectClose(cells("VOLATILITYADJ", PORTFOLIO, SET), 0.65 * spread);
  });

  test("shares under 1 are noted, and over 1 refused", () => {
    expect(notes("VOLATILITYADJ", PORTFOLIO.slice(0, 3), SET)).toEqual([expect.stringMatching(/add up to 0.5/)]);
    expect(refusal("VOLATILITYADJ", [...PORTFOLIO, PORTFOLIO[1]], SET)).toMatch(/add up to 1.4/);
  });

  testEveryOption("VOLATILITYADJ", [PORTFOLIO, SET, "country_spread", 0.03], {
    application_ratio: 0.85,
    country_spread: 0.04,
    country_threshold: 0.05,
    eea_correction: 0.4,
    other_correction: 0.5,
  });
});
