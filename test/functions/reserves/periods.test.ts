import { cells, number, refusal } from "../../support/call";
import { named, tableOf } from "../../support/records";

describe("the periods of a report", () => {
  test("names a missing close even where the balances join", () => {
    const months = [202701, 202702, 202703, 202704].map((period) => ({ period, premium: 100, revenue: 100 }));
    const gapped = cells("PAA", tableOf(months)).filter((row) => row[1] !== 202703);
    expect(refusal("STATEMENT", gapped)).toMatch(/period 2027-03 is missing/);
  });

  test("refuses a reinsurance asset that does not open where it closed", () => {
    const row = { reserve_type: "reported_claims", opening: 50, closing: 50, opening_asset: 10, reinsurance_asset: 20 };
    const rows = [1, 2].map((period) => ({ period, ...row }));
    expect(refusal("STATEMENT", tableOf(rows))).toMatch(/opening_asset.*opens at 10.*closed at 20/);
  });

  const quarter = tableOf([{ period: 202703, reserve_type: "deviation", opening: 100, closing: 600 }]);
  const month = (period) => [
    tableOf([{ period, reserve_type: "disease", opening: 10, closing: 40 }]),
    "close2",
    quarter,
  ];
  const gross = (...args) => number("SUMMARY", ...args, "get", "total.gross_reserve");

  test("lets the quarterly deviation reserve stand in the months between, and books it once", () => {
    expect([gross(...month(202704)), gross(...month(202705), "period", 202705)]).toEqual([640, 640]);
    expect(named("STATEMENT", ...month(202704), "period", 202704).reserve_expense).toBe(30);
    expect(refusal("STATEMENT", ...month(202704))).toMatch(/2027-04 is missing/);
    expect(refusal("SUMMARY", ...month(202706))).toMatch(/2027-06 is missing/);
  });

  test("keeps an old balance in the summary when strict is off", () => {
    expect(gross(...month(202706), "period", 202706, "strict", false)).toBe(640);
  });
});

test.each([
  ["2026-12-31", "2027-01-31", "2027-02-01"],
  ["2027-01-31", "2027-02-28", "2027-03-01"],
])("ESTIMATECHANGE runs a month from %s by the calendar when flows are dated", (firstClose, due, next) => {
  const flows = (...dates) => tableOf(dates.map((date) => ({ date, amount: 100 })));
  expect(
    named("ESTIMATECHANGE", flows(due, next), 0.1, flows(next), 0.1, 1 / 12, "valuation_date", firstClose),
  ).toMatchObject({ flows_due: -100, rate_effect: 0, estimate_change: 0 });
});
