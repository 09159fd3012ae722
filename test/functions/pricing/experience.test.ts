import { cells, columnOf, expectClose, notes, number, refusal, testEveryOption } from "../../support/call";

const CLAIMS = [[10], [40], [30]];
const EXPOSED = [[1000], [2000], [1000]];
const LABELLED = [
  ["año", "siniestros"],
  [2019, 10],
  [2020, 40],
  [2021, 30],
];
const TRIANGLE = [
  ["origin", 1, 2, 3],
  [2019, 5, 8, 10],
  [2020, 20, 32, null],
  [2021, 15, null, null],
];

describe("INCIDENCE", () => {
  test("gives the disability incidence of Tarifación Seguro Previsional 2024", () => {
    const exposed = columnOf([2_236_297, 2_257_517, 2_253_114, 2_273_738, 2_412_411, 2_403_624]);
    expect(number("INCIDENCE", columnOf([1802, 1833, 1389, 1570, 1378, 1015]), exposed)).toBeCloseTo(0.000653, 7);
  });

  test("averages simply or by volume", () => {
    expectClose(
      [number("INCIDENCE", CLAIMS, EXPOSED), number("INCIDENCE", CLAIMS, EXPOSED, "average", "volume")],
      [0.02, 80 / 4000],
    );
    expectClose(number("INCIDENCE", CLAIMS, EXPOSED, "average", "volume", "last", 2), 70 / 3000);
  });

  test("excludes years by position or label before it takes the last, and adjusts others", () => {
    expectClose(number("INCIDENCE", CLAIMS, EXPOSED, "exclude", 3, "last", 2), 0.015);
    expectClose(number("INCIDENCE", LABELLED, EXPOSED, "exclude", [[2020, 2021]]), 0.01);
    expectClose(number("INCIDENCE", LABELLED, EXPOSED, "adjust", [[2020, 0.5]]), 0.05 / 3);
  });

  test("matches labelled exposure by year, in any order", () => {
    expectClose(
      number("INCIDENCE", LABELLED, [
        [2021, 1000],
        [2019, 1000],
        [2020, 2000],
      ]),
      0.02,
    );
  });

  test("develops a triangle of counts to ultimate, or takes CHAINLADDER's table", () => {
    expectClose(number("INCIDENCE", TRIANGLE, EXPOSED), 0.02);
    expectClose(number("INCIDENCE", cells("CHAINLADDER", TRIANGLE, "tail", 1.1, "lang", "es"), EXPOSED), 0.022);
  });

  test("counts a last year with no claims, and says so", () => {
    expectClose(number("INCIDENCE", [[10], [40], [null]], EXPOSED), 0.01);
    expect(notes("INCIDENCE", [[10], [40], [null]], EXPOSED)).toHaveLength(1);
  });

  test.each([
    ["columns of different lengths", [CLAIMS, EXPOSED.slice(1)], /2 years.*3/],
    ["swapped arguments", [EXPOSED, CLAIMS], /more claims than/],
    ["a year that is not there", [CLAIMS, EXPOSED, "exclude", 2020], /2020/],
    ["excluding every year", [CLAIMS, EXPOSED, "exclude", [[1], [2], [3]]], /no year/],
  ])("refuses %s", (_, args, message) => expect(refusal("INCIDENCE", ...args)).toMatch(message));

  testEveryOption("INCIDENCE", [TRIANGLE, [[1000], [3000], [1000]]], {
    average: "volume",
    last: 2,
    exclude: 2020,
    adjust: [[2020, 0.5]],
    incremental: true,
    labels: {
      value: false,
      args: [
        [
          [12, 24, 36],
          [20, 32, null],
          [15, null, null],
        ],
        EXPOSED,
      ],
    },
    step: { value: 1, get: "trace" },
  });
});

describe("PAYMENTDELAY", () => {
  test("gives each cover's statistics, and 365 days is not over a year", () => {
    const claims = [
      ["cover", "days", "litigation"],
      ["A", 100, false],
      ["B", 50, false],
      ["a", 365, false],
      ["A", 935, true],
      ["A", 600, true],
    ];
    expect(cells("PAYMENTDELAY", claims).slice(1)).toEqual([
      ["A", 4, 500, 482.5, 935, 0.5, 0.5, 767.5],
      ["B", 1, 50, 50, 50, 0, 0, ""],
    ]);
  });

  test("counts the days between two dates, and refuses them in the wrong order", () => {
    const dated = (paid) => [
      ["cover", "occurrence_date", "payment_date"],
      ["A", "2024-01-01", paid],
    ];
    expect(number("PAYMENTDELAY", dated("2025-01-01"), "get", "mean")).toBe(366);
    expect(refusal("PAYMENTDELAY", dated("2023-01-01"))).toMatch(/before the occurrence/);
  });
});

test("last takes the latest years, even where the newest comes first", () => {
  const newestFirst = [LABELLED[0], ...LABELLED.slice(1).reverse()];
  expect(number("INCIDENCE", newestFirst, EXPOSED, "last", 1)).toBe(30 / 1000);
});
