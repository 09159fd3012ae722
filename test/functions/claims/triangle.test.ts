import fc from "fast-check";
import { serialOf } from "../../../src/core/dates";
import { cells, expectClose, notes, refusal, SEED, testEveryOption } from "../../support/call";
import { bare, increments, labelled, PAID, part, SMALL, triangleProbes } from "../../support/triangles";

const HEADER = ["claim", "segment", "occurrence_date", "transaction_date", "amount"];
/** Made up. Nothing occurs in 2025. */
const LIST = [
  HEADER,
  ["A", "Autos", "2024-03-10", "2025-02-01", 40],
  ["A", "Autos", "2024-03-10", "2024-12-31", 100],
  ["B", "Hogar", "2024-12-31", "2026-01-01", 7],
  ["C", "autos", serialOf(2026, 5, 20), serialOf(2026, 6, 30) + 0.5, "120,5"],
  ["C", "Autos", "2026-05-20", "2027-01-01", 999],
];
const AT_YEAR_END = [LIST, "valuation_date", "2026-12-31"];
const amountsOf = (rows) => rows.slice(1).map((row) => row.slice(1).filter((cell) => cell !== ""));

describe("TRIANGLE", () => {
  test("adds up amounts to the valuation date, and keeps an empty year", () => {
    expect(cells("TRIANGLE", ...AT_YEAR_END)).toEqual([
      ["origin", 12, 24, 36],
      [2024, 100, 140, 147],
      [2025, 0, 0, ""],
      [2026, 120.5, "", ""],
    ]);
    expect(notes("TRIANGLE", ...AT_YEAR_END)).toEqual(["Rows left out as after the valuation date: 1"]);
  });

  test("counts each claim once, at its first transaction; with no claim column, each row", () => {
    expect(amountsOf(cells("TRIANGLE", ...AT_YEAR_END, "tally", "count"))).toEqual([[1, 1, 2], [0, 0], [1]]);
    const rows = [LIST.map((row) => row.slice(2, 4)), ...AT_YEAR_END.slice(1), "tally", "count"];
    expect(part("TRIANGLE", rows, "latest")).toEqual([3, 0, 1]);
  });

  test("takes one segment, whatever its case, and refuses one that is not there", () => {
    expect(part("TRIANGLE", [...AT_YEAR_END, "segment", "AUTOS"], "latest")).toEqual([140, 0, 120.5]);
    expect(refusal("TRIANGLE", ...AT_YEAR_END, "segment", "Vida")).toMatch(/no row has the segment "Vida"/);
  });

  test("cut inside a year, its ages end at the cut, so that the last diagonal is whole", () => {
    const rows = cells("TRIANGLE", LIST, "valuation_date", "2026-06-30");
    expect(rows.slice(0, 2)).toEqual([
      ["origin", 6, 18, 30],
      [2024, 0, 140, 147],
    ]);
    expect(notes("TRIANGLE", LIST, "valuation_date", "2026-06-29").join()).toMatch(/not a month's end.*incomplete/);
  });

  test("names quarters and months", () => {
    expect(part("TRIANGLE", [...AT_YEAR_END, "grain", "trimestre", "lang", "es"], "origin")[11]).toBe("2026-T4");
    expect(part("TRIANGLE", [...AT_YEAR_END, "grain", "month"], "origin")[0]).toBe("2024-03");
  });

  test("its trace reconciles the triangle to the whole list", () => {
    const trace = cells("TRIANGLE", ...AT_YEAR_END, "get", "trace").map((row) => row.slice(1, 4));
    expect(trace).toContainEqual(["Rows used", 4, 267.5]);
    expect(trace).toContainEqual(["total", 5, 1266.5]);
  });

  test.each([
    [["D", "Autos", "2026-05-20", "2026-05-19", 1], /row 7, column 4 .* before the occurrence/, 121.5],
    [["D", "Autos", null, "2026-05-19", 1], /row 7, column 3 .* date is blank/, 120.5],
  ])("refuses the row %j unless strict is FALSE", (row, message, latest) => {
    const args = [[...LIST, row], ...AT_YEAR_END.slice(1)];
    expect(refusal("TRIANGLE", ...args)).toMatch(message);
    expect(part("TRIANGLE", [...args, "strict", false], "latest")[2]).toBe(latest);
  });

  test("refuses dates that leave no period, or too many", () => {
    expect(refusal("TRIANGLE", LIST, "valuation_date", "2020-12-31")).toMatch(/^valuation_date: the first origin/);
    expect(refusal("TRIANGLE", LIST, "valuation_date", "2226-12-31", "grain", "month")).toMatch(/over 1200 periods/);
  });

  testEveryOption("TRIANGLE", AT_YEAR_END, {
    valuation_date: "2025-12-31",
    grain: "quarter",
    age_grain: "quarter",
    tally: "count",
    segment: "Hogar",
    first_origin: "2025-01-01",
    form: "incremental",
  });
});

describe("TRIANGLECONVERT", () => {
  const MONTHS = ["2025-10", "2025-11", "2025-12", "2026-01", "2026-02"];

  test("goes to increments and back", () => {
    const steps = cells("TRIANGLECONVERT", labelled(PAID), "form", "incremental");
    expect(amountsOf(steps)).toEqual(increments(PAID));
    expect(amountsOf(cells("TRIANGLECONVERT", steps, "incremental", true))).toEqual(PAID);
  });

  test("a monthly triangle made coarser is the one built at that grain", () => {
    const START = serialOf(2023, 2, 1);
    const row = fc.tuple(fc.nat(1100), fc.nat(500), fc.integer({ min: 1, max: 99 }));
    const grains = fc.constantFrom(["year", "year"], ["year", "quarter"], ["quarter", "quarter"], ["year", "month"]);
    const agrees = fc.property(fc.array(row), fc.nat(11), grains, (rows, month, [grain, ageGrain]) => {
      const dated = [[0, 0, 1], ...rows].map(([day, lag, amount]) => [START + day, START + day + lag, amount]);
      const args = [[HEADER.slice(2), ...dated], "valuation_date", serialOf(2025, month + 2, 0)];
      const coarse = ["grain", grain, "age_grain", ageGrain];
      const converted = cells("TRIANGLECONVERT", cells("TRIANGLE", ...args, "grain", "month"), ...coarse);
      const built = cells("TRIANGLE", ...args, ...coarse);
      // A first origin that starts mid-period has seen fewer ages than its period has.
      expect(converted).toEqual(built.map((cellsOfRow) => cellsOfRow.slice(0, converted[0].length)));
      expect(part("CHAINLADDER", [converted], "latest")).toEqual(part("TRIANGLE", [...args, ...coarse], "latest"));
    });
    fc.assert(agrees, { seed: SEED, numRuns: 40 });
  });

  test("without dates it needs the frequency, and merges from the first origin", () => {
    expect(refusal("TRIANGLECONVERT", bare(SMALL), "grain", "quarter")).toMatch(/"frequency"/);
    expect(cells("TRIANGLECONVERT", bare(SMALL), "grain", "quarter", "frequency", 12)).toEqual([
      ["origin", 3],
      [1, 585],
    ]);
    expect(refusal("TRIANGLECONVERT", labelled(SMALL), "grain", "month")).toMatch(/coarser/);
  });

  test("restates each increment at the last diagonal's prices", () => {
    const restated = [[200, 280, 295], [320, 420], [120]];
    const monthly = [
      ["2001-06-30", 90],
      ["2001-12-31", 110],
      ["2002-07-15", 125],
      ["2003-01-01", 200],
      ["2004-01-01", 9],
    ];
    for (const index of [
      [[100], [125], [200]],
      [
        [2000, 1],
        [2001, 100],
        [2002, 125],
        [2003, 200],
      ],
      monthly,
    ])
      expectClose(amountsOf(cells("TRIANGLECONVERT", labelled(SMALL), "index", index)), restated);
  });

  test("refuses an index that misses a diagonal", () => {
    expect(refusal("TRIANGLECONVERT", labelled(SMALL), "index", [[100], [125]])).toMatch(/2 values for 3 diagonals/);
    expect(
      refusal("TRIANGLECONVERT", labelled(SMALL), "index", [
        [2001, 100],
        [2003, 200],
      ]),
    ).toMatch(/no value for 2002/);
  });

  testEveryOption("TRIANGLECONVERT", [labelled(PAID, MONTHS)], {
    ...triangleProbes(),
    form: "incremental",
    grain: "quarter",
    age_grain: { value: "month", with: ["grain", "quarter"] },
    frequency: { value: 12, args: [bare(PAID), "grain", "quarter"] },
    index: [[100, 101, 102, 103, 104]],
  });
});
