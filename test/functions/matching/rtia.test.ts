import fc from "fast-check";
import { cells, columnOf, expectClose, list, notes, number, refusal, SEED, testEveryOption } from "../../support/call";

const flat = (rate, publicRate = rate, privateRate = rate) => [
  ["tenor", "rate", "public", "private"],
  [100, rate, publicRate, privateRate],
];
const TMR = flat(0.04, 0.03, 0.05);
const ZERO = flat("0%");
const assets = (...rows) => [["days", "amount", "rating"], ...rows];
const liabilities = (...rows) => [["days", "amount"], ...rows];
const [ASSETS, LIABILITIES] = [assets([365, 500, "BB"]), liabilities([730, 400], [10_950, 3000])];
const rtia = (own, owed, tmr, get, ...options) => list("RTIA", own, owed, tmr, "llp", 20, "get", get, ...options);

test("a shortfall is discounted at the public rate and a surplus at the private one, from their nodes", () => {
  const [own, owed] = [assets([365, 104, "GOV"]), liabilities([1460, 1000])];
  const shortfall = (1000 / 1.04 ** 4) * (1.04 / 1.03) ** 3;
  expectClose(rtia(own, owed, TMR, "value").slice(0, 3), [104 / 1.05, 0, -shortfall]);
  expectClose(rtia(own, owed, TMR, "reserve"), shortfall - 104 / 1.05);
});

test("a surplus gives no reserve", () => {
  expect(rtia(assets([365, 5000, "GOV"]), LIABILITIES, TMR, "reserve")).toEqual([0]);
});

test.each([
  [0, 1],
  [365, 1],
  [366, 2],
  [730, 2],
  [731, 3],
  [1460, 3],
  [1461, 4],
  [5110, 8],
  [5111, 9],
  [5840, 9],
  [5841, 10],
  [7299, 10],
  [7300, 11],
])("day %d is in tranche %d", (day, tranche) => {
  expect(rtia(ASSETS, liabilities([day, 1]), ZERO, "liabilities").indexOf(1) + 1).toBe(tranche);
});

test("nodes are the years nearest the middles, halves up, and the last follows the last flow", () => {
  expect(rtia(ASSETS, LIABILITIES, TMR, "node")).toEqual([1, 2, 3, 5, 7, 9, 11, 13, 15, 18, 25]);
  expect(list("RTIA", ASSETS, liabilities([10, 1]), TMR, "llp", 19, "get", "node").slice(9)).toEqual([18, 19]);
});

// SFC paper, table 7.
test.each([
  ["GOV", 3650, 0],
  ["Nación", 3650, 0],
  ["AAA", 3650, 0],
  ["BBB", 0, 0.0019],
  ["bbb-", 365, 0.0019],
  ["BBB+", 366, 0.0053 - 0.0003],
  ["AA", 1825, 0],
  ["B", 20_000, 0.288 - 0.0096],
  ["CC", 1, 0.2636],
  ["C", 1, 0.2636],
  ["CCC/C", 1, 0.2636],
])("%s at day %d loses %d", (rating, day, haircut) => {
  expectClose(rtia(assets([day, 1, rating]), LIABILITIES, ZERO, "total.assets"), 1 - haircut);
});

test("an unknown rating is refused by name, and a blank one passes only at day 0, with a note", () => {
  expect(refusal("RTIA", assets([9, 1, "D"]), LIABILITIES, TMR, "llp", 20)).toMatch(/row 2.*"D".*no known rating/);
  expect(refusal("RTIA", assets([9, 1, null]), LIABILITIES, TMR, "llp", 20)).toMatch(/no known rating/);
  expect(notes("RTIA", assets([0, 1, null]), LIABILITIES, TMR, "llp", 20)).toEqual([
    expect.stringMatching(/no haircut/),
  ]);
});

test("the built-in default table, spilled in Spanish, is a valid table of one's own", () => {
  const own = cells("RTIA", ASSETS, LIABILITIES, TMR, "llp", 20, "get", "default_table", "lang", "es");
  expect(own).toHaveLength(8);
  expect(rtia(ASSETS, LIABILITIES, TMR, "assets", "default_table", own)).toEqual(
    rtia(ASSETS, LIABILITIES, TMR, "assets"),
  );
});

test.each([
  [
    [
      ["rating", 1, 3],
      ["AAA", 0, 0.01],
    ],
    /years 1, 2, 3/,
  ],
  [
    [
      ["rating", 1],
      ["BB", 0.01],
    ],
    /row for AAA/,
  ],
  [
    [
      ["rating", 1],
      ["AAA", 0.01],
      ["BB", 0.02],
      ["BB+", 0.01],
    ],
    /one row a rating/,
  ],
  [
    [
      ["rating", 1, 2],
      ["AAA", 0.01, null],
    ],
    /blank or 0 after/,
  ],
])("a default table that is laid out wrong is refused: %j", (own, message) => {
  expect(refusal("RTIA", ASSETS, LIABILITIES, TMR, "llp", 20, "default_table", own)).toMatch(message);
});

const NOMINAL = [
  ["time", "amount", "nominal"],
  [2, 121, true],
  [2, 50, false],
];

test("inflation deflates the rows marked nominal, and each is refused without the other", () => {
  expectClose(rtia(ASSETS, NOMINAL, ZERO, "total.liabilities", "inflation", 0.1), 150);
  expect(refusal("RTIA", ASSETS, NOMINAL, TMR, "llp", 20)).toMatch(/^liabilities.*"inflation"/);
  expect(refusal("RTIA", ASSETS, LIABILITIES, TMR, "llp", 20, "inflation", 0.03)).toMatch(/^inflation.*nominal/);
});

test("llp must pass 16 years, nodes must be eleven, and the TMR needs its components", () => {
  expect(refusal("RTIA", ASSETS, LIABILITIES, TMR, "llp", 16)).toMatch(/^llp.*more than 16/);
  expect(refusal("RTIA", ASSETS, LIABILITIES, TMR, "llp", 20, "nodes", [[1], [2]])).toMatch(/eleven/);
  expect(
    refusal(
      "RTIA",
      ASSETS,
      LIABILITIES,
      [
        ["tenor", "rate"],
        [50, 0.04],
      ],
      "llp",
      20,
    ),
  ).toMatch(/^tmr.*public/);
});

test("liabilities typed with the wrong sign are noted", () => {
  expect(notes("RTIA", ASSETS, liabilities([9, -5]), TMR, "llp", 20)).toEqual([expect.stringMatching(/negative/)]);
});

describe("by line of business", () => {
  const own = [
    ["ramo", "days", "amount", "rating"],
    ["Pensión", 10, 100, "GOV"],
    ["Vida", 10, 900, "GOV"],
  ];
  const owed = [
    ["line", "days", "amount"],
    ["pension", 10, 400],
    ["VIDA", 10, 200],
  ];

  test("one line's surplus never covers another's shortfall", () => {
    expect(rtia(own, owed, ZERO, "reserve")).toEqual([300]);
    expect(cells("RTIA", own, owed, ZERO, "llp", 20, "get", "by_line")).toEqual([
      ["line", "assets", "liabilities", "value", "reserve"],
      ["Pensión", 100, 400, -300, 300],
      ["Vida", 900, 200, 700, 0],
      ["total", 1000, 600, "", 300],
    ]);
    expect(cells("RTIA", own, owed, ZERO, "llp", 20)).toHaveLength(24);
  });

  test("a line column on one side or a blank line is refused, and a line on one side is noted", () => {
    expect(refusal("RTIA", own, LIABILITIES, TMR, "llp", 20)).toMatch(/^liabilities.*no line column/);
    expect(refusal("RTIA", own, [...owed, [null, 5, 5]], TMR, "llp", 20)).toMatch(/row 4.*blank/);
    expect(notes("RTIA", own, [...owed, ["Salud", 5, 5]], TMR, "llp", 20)).toEqual([
      'assets: no row is of the line "Salud".',
    ]);
  });

  test("the reserve is the sum of those of the lines, each valued alone", () => {
    const flow = fc.tuple(fc.integer({ min: 1, max: 30_000 }), fc.integer({ min: 1, max: 1000 }));
    const side = fc.array(flow, { minLength: 1, maxLength: 8 });
    const property = fc.property(fc.array(fc.tuple(side, side), { minLength: 1, maxLength: 3 }), (lines) => {
      const rated = (rows) => rows.map((row) => [...row, "BB"]);
      const alone = lines.map(([a, b]) =>
        number("RTIA", assets(...rated(a)), liabilities(...b), TMR, "llp", 20, "get", "reserve"),
      );
      const stacked = (rowsOf) => lines.flatMap((line, k) => rowsOf(line).map((row) => [`L${k}`, ...row]));
      const together = rtia(
        [own[0], ...stacked(([a]) => rated(a))],
        [owed[0], ...stacked(([, b]) => b)],
        TMR,
        "reserve",
      );
      expectClose(
        together,
        alone.reduce((a, b) => a + b),
      );
    });
    fc.assert(property, { seed: SEED, numRuns: 30 });
  });
});

const LONE = [ASSETS, [[100], [900]], TMR, "llp", 20];
testEveryOption("RTIA", [ASSETS, LIABILITIES, TMR, "llp", 20], {
  llp: 40,
  nodes: columnOf([1, 1.5, 3, 5, 7, 9, 11, 13, 15, 18, 30]),
  default_table: [
    ["rating", 1],
    ["AAA", 0.01],
    ["BB", 0.2],
  ],
  inflation: { value: 0.03, args: [ASSETS, NOMINAL, TMR, "llp", 20] },
  frequency: { value: 2, args: LONE },
  timing: { value: "start", args: LONE },
  valuation_date: {
    value: "2025-12-31",
    args: [
      ASSETS,
      [
        ["date", "amount"],
        ["2030-01-01", 5],
      ],
      TMR,
      "llp",
      20,
    ],
  },
  shift: 0.01,
  extrapolate: {
    value: "flat",
    args: [
      ASSETS,
      [
        [120, 1],
        [130, 1],
      ],
      TMR,
      "llp",
      20,
    ],
  },
});
