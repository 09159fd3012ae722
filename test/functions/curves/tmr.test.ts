import { serialOf } from "../../../src/core/dates";
import { solveInPlace } from "../../../src/core/numerics/linear-system";
import { cells, columnOf, expectClose, list, notes, number, refusal, testEveryOption } from "../../support/call";
import { curveProbes, flowProbes } from "../../support/flow-probes";

const PUBLIC = [
  [1, 0.025],
  [5, 0.033],
  [20, 0.037],
];
const EXCESS = [
  [1, -0.004],
  [5, 0.005],
  [20, 0.009],
];
const ARGS = [PUBLIC, EXCESS, "SFC_TMR_2017"];

describe("TMR", () => {
  test("follows the paper's formula at each liquid tenor", () => {
    const rows = cells("TMR", ...ARGS, "tenors", [[1], [20]]).slice(1);
    expectClose(rows, [
      [1, 0.025 - 0.6 * 0.45 * 0.004, 0.025, 0.025 - 0.45 * 0.004],
      [20, 0.037 + 0.6 * 0.45 * 0.009, 0.037, 0.037 + 0.45 * 0.009],
    ]);
  });

  test("extends each column as SMITHWILSON does, or blends the two components", () => {
    const liquid = PUBLIC.map(([tenor, rate], i) => [tenor, rate + 0.27 * EXCESS[i][1]]);
    expectClose(list("TMR", ...ARGS, "get", "rate"), list("SMITHWILSON", liquid, "SFC_TMR_2017", "get", "rate"));
    const [, rate, publicRate, privateRate] = cells("TMR", ...ARGS, "extension", "blended")[80] as number[];
    expectClose(rate, 0.4 * publicRate + 0.6 * privateRate);
  });

  test("the paper's table 6 for 2016 Q4 is carried from year 20 to its printed years 21 to 30", () => {
    const printed = [
      244, 284, 309, 326, 339, 348, 356, 362, 367, 370, 374, 376, 379, 380, 382, 383, 385, 386, 387, 387, 387, 387, 386,
      385, 383, 382, 380, 378, 376, 374,
    ];
    const rates = list(
      "TMR",
      columnOf(printed.slice(0, 20).map((points) => points / 1e4)),
      "0%",
      "SFC_TMR_2017",
      "get",
      "rate",
    );
    // Rounding years 19 and 20 to a basis point moves their forward by up to 20, and year 30 by about a quarter of that.
    printed.forEach((points, i) => expect(Math.abs(1e4 * rates[i] - points)).toBeLessThan(5));
  });

  test.each(["en", "es"])("its table, in %s, is any function's curve, without a note", (lang) => {
    const tmr = cells("TMR", ...ARGS, "lang", lang);
    expect([...notes("DISCOUNT", 100, tmr), ...notes("COCRA", [[2], [1]], tmr, 0.06), ...notes("CURVE", tmr)]).toEqual(
      [],
    );
    expectClose(number("DISCOUNT", 100, tmr), 100 / ((tmr[1][1] as number) + 1));
  });

  test("inputs past llp are noted, and a short excess curve or a missing share is refused", () => {
    expect(notes("TMR", ...ARGS, "llp", 5)).toEqual([expect.stringMatching(/past llp/)]);
    expect(refusal("TMR", PUBLIC, EXCESS.slice(0, 2), "SFC_TMR_2017")).toMatch(/^excess: it ends at 5 years/);
    expect(refusal("TMR", PUBLIC, EXCESS, "ufr", 0.0225)).toMatch(/^public_share/);
  });

  const calibrated = ["alpha", "calibrate"];
  testEveryOption("TMR", ARGS, {
    public_share: 0.5,
    credit_share: 0.5,
    ufr: 0.03,
    alpha: 0.2,
    llp: 5,
    coupons: 1,
    cra: 0.001,
    va: 0.002,
    extension: "blended",
    tenors: 7,
    convergence_period: { value: 100, with: calibrated },
    convergence_min: { value: 120, with: calibrated },
    extrapolate: { value: "flat", args: ARGS.with(1, EXCESS.slice(0, 2)) },
  });
});

describe("MEANCURVE", () => {
  test("gives one mean for curves in rows, in columns, or one to a row", () => {
    const layouts = [
      [
        ["plazo", "tasa"],
        [5, 0.04],
        [1, 0.02],
        [1, 0.03],
        [5, 0.06],
      ],
      [
        ["tenor", "Vendor A", 46000],
        [1, 0.02, 0.03],
        [5, 0.04, 0.06],
      ],
      [
        ["fecha", 1, 5],
        [46000, 0.02, 0.04],
        [46001, 0.03, 0.06],
      ],
    ];
    for (const quotes of layouts) {
      expectClose(cells("MEANCURVE", quotes).slice(1), [1, 0.025, 5, 0.05]);
      expect(notes("MEANCURVE", quotes)).toEqual([]);
    }
  });

  test("a vendor weighs the same however many days and segments it has", () => {
    const quotes = [
      ["vendor", "segment", 1],
      ["A", "banks", 0.01],
      ["a", "Banks", 0.03],
      ["A", "real", 0.04],
      ["B", null, 0.07],
    ];
    expectClose(list("MEANCURVE", quotes, "get", "rate"), ((0.02 + 0.04) / 2 + 0.07) / 2);
  });

  test("notes a missing quote, and refuses a blank rate, tenors in days and a range with no curve", () => {
    expect(
      notes("MEANCURVE", [
        [1, 0.02],
        [5, 0.04],
        [1, 0.03],
      ]),
    ).toEqual([expect.stringMatching(/tenor 5 has more or fewer/)]);
    expect(
      refusal("MEANCURVE", [
        ["date", 1, 5],
        [46000, 0.02, null],
      ]),
    ).toMatch(/blank/);
    expect(
      refusal("MEANCURVE", [
        ["date", 365],
        [46000, 0.02],
      ]),
    ).toMatch(/looks like days/);
    expect(
      refusal("MEANCURVE", [
        [1, 0.02, 0.03],
        [2, 0.02, 0.03],
      ]),
    ).toMatch(/no curve was found/);
  });
});

describe("EXCESSRETURN", () => {
  const CORPORATE = [
    ["segment", 1, 20],
    ["banks", 0.07, 0.09],
    ["real", 0.08, 0.11],
  ];
  const MONTHLY = [
    ["inflation", 1],
    [0.04, 0.07],
    [0.06, 0.1],
  ];

  test("deflates the corporate curve, weighs the segments alike and subtracts the public curve", () => {
    expectClose(list("EXCESSRETURN", CORPORATE, PUBLIC, "inflation", 0.05, "get", "rate"), [
      1.075 / 1.05 - 1.025,
      1.1 / 1.05 - 1.037,
    ]);
  });

  test("takes each row's own inflation from a column, and needs it given exactly once", () => {
    expectClose(list("EXCESSRETURN", MONTHLY, PUBLIC, "deflation", "difference", "get", "rate"), 0.035 - 0.025);
    expect(refusal("EXCESSRETURN", MONTHLY, PUBLIC, "inflation", 0.05)).toMatch(/Keep one/);
    expect(refusal("EXCESSRETURN", CORPORATE, PUBLIC)).toMatch(/^inflation/);
  });

  testEveryOption("EXCESSRETURN", [CORPORATE, PUBLIC, "inflation", 0.05], {
    inflation: 0.04,
    deflation: "difference",
    extrapolate: { value: "flat", args: [CORPORATE, PUBLIC.slice(0, 2), "inflation", 0.05] },
  });
});

describe("UFRESTIMATE", () => {
  const series = Array.from({ length: 72 }, (_, month) => 0.03 + 0.01 * Math.sin(month / 7) - month / 1e4);

  test("is the five-year mean of the trend that a dense solution of the filter gives", () => {
    const n = series.length;
    const matrix = Float64Array.from({ length: n * n }, (_, at) => (at % (n + 1) === 0 ? 1 : 0));
    for (let t = 0; t < n - 2; t++)
      [1, -2, 1].forEach((a, i) => [1, -2, 1].forEach((b, j) => (matrix[(t + i) * n + t + j] += 129_600 * a * b)));
    const trend = [...solveInPlace(matrix, Float64Array.from(series))];
    expectClose(list("UFRESTIMATE", columnOf(series), "get", "rate_trend.rate_trend"), trend, 1e-10);
    expectClose(number("UFRESTIMATE", columnOf(series)), trend.slice(12).reduce((a, b) => a + b) / 60, 1e-10);
  });

  test("averages days and tenors into months, and refuses a missing month or a short history", () => {
    const days = series.flatMap((rate, month) =>
      [5, 20].map((day) => [serialOf(2010, month + 1, day), rate - day / 1e4, rate + day / 1e4]),
    );
    const dated = [["date", 1, 3], ...days.reverse()];
    expectClose(number("UFRESTIMATE", dated), number("UFRESTIMATE", columnOf(series)), 1e-10);
    expect(refusal("UFRESTIMATE", dated.toSpliced(3, 2))).toMatch(/month 11 of 2015/);
    expect(refusal("UFRESTIMATE", columnOf(series.slice(13)))).toMatch(/59 months/);
  });

  testEveryOption("UFRESTIMATE", [columnOf(series)], { smoothing: 14_400, window_months: 12 });
});

describe("TECHNICALRATE", () => {
  const FLOWS = [
    [1, 100],
    [20, 100],
  ];

  test("is the lesser of the two rates at each tenor", () => {
    expect(list("TECHNICALRATE", 0.035, PUBLIC, "get", "rate")).toEqual([0.025, 0.033, 0.035]);
  });

  test("with flows, is the lesser of the pricing rate and their equivalent rate", () => {
    expect(number("TECHNICALRATE", 0.03, PUBLIC, "flows", FLOWS)).toBe(0.03);
    expect(number("TECHNICALRATE", 0.04, PUBLIC, "flows", FLOWS)).toBe(number("EQUIVALENTRATE", FLOWS, PUBLIC));
  });

  testEveryOption("TECHNICALRATE", [0.04, PUBLIC], {
    flows: FLOWS,
    tenors: 3,
    ...flowProbes((flows) => [0.04, PUBLIC, "flows", flows]),
    inflation: {
      value: 0.03,
      with: [
        "flows",
        [
          ["time", "amount", "nominal"],
          [5, 1, true],
        ],
      ],
    },
    ...curveProbes((curve) => [0.04, curve, "tenors", 3]),
  });
});

describe("RATEVECTOR", () => {
  const COLOMBIAN = [PUBLIC, 0.015, "resolution_3099", "public_share", 0.5, "credit_share", 0.5, "long_rate", 0.04];
  const CHILEAN = [PUBLIC, 0.015, "ncg_374", "prudence", 0.8];

  test("Resolución 3099 follows the market to year 15, and one rate to year 30", () => {
    const rates = list("RATEVECTOR", ...COLOMBIAN, "get", "rate");
    expectClose(rates[4], 0.5 * 0.033 + 0.5 * (1.033 * 1.0075 - 1));
    expect([rates.indexOf(0.04), rates.length]).toEqual([15, 30]);
  });

  test("NCG 374 compounds the safe share of the excess return", () => {
    expectClose(
      list("RATEVECTOR", ...CHILEAN, "get", "rate"),
      PUBLIC.map(([, rate]) => (1 + rate) * 1.012 - 1),
    );
  });

  test("no figure of either has a default", () => {
    expect(refusal("RATEVECTOR", ...COLOMBIAN.slice(0, -2))).toMatch(/^long_rate/);
    expect(refusal("RATEVECTOR", ...CHILEAN.slice(0, -2))).toMatch(/^prudence/);
  });

  testEveryOption("RATEVECTOR", COLOMBIAN, {
    public_share: 0.4,
    credit_share: 0.55,
    long_rate: 0.03,
    prudence: { value: 0.7, args: CHILEAN },
    extrapolate: { value: "flat", args: COLOMBIAN.with(0, PUBLIC.slice(0, 2)) },
  });
});
