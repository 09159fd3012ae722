import { cells, notes, number, refusal } from "../../support/call";
import { records, tableOf } from "../../support/records";

const YEARLY = ["frequency", 1];
const periods = (...names) => tableOf(names.map((period) => ({ period })));
const FLOWS = [
  { period: 1, premium: 1000, claims: 200, units: 1 },
  { period: 2, claims: 200, units: 1 },
  { period: 3, claims: 200, units: 2 },
];
const flows = tableOf(FLOWS);

describe("a close on projected flows", () => {
  test("refuses a revision, or contracts added, whose units were left blank", () => {
    const revised = tableOf([...FLOWS, { period: 3, revised: 2, claims: 210 }]);
    expect(refusal("GMM", periods(1, 2), revised, 0.05, ...YEARLY)).toMatch(/row 5.*revision has flows but no cov/);
    const added = tableOf([...FLOWS, { period: 2, issued: 2, premium: 90, claims: 50 }]);
    expect(refusal("GMM", periods(1, 2), added, 0.05, ...YEARLY)).toMatch(/row 5.*no coverage units/);
  });

  test("takes a revision without units once the cover has ended", () => {
    const late = tableOf([...FLOWS, { period: 4, revised: 3, claims: 21 }]);
    expect(records("GMM", periods(1, 2, 3), late, 0.05, ...YEARLY)[2]).toMatchObject({ best_estimate: 20 });
  });

  test("needs no close of a group that starts later or has run off", () => {
    const later = { group: "B", period: 4, issued: 4, premium: 70, units: 1 };
    const both = tableOf([...FLOWS.map((row) => ({ ...row, group: "A" })), later]);
    const premiumOf = (row) => number("GMM", tableOf([row]), both, 0.05, ...YEARLY, "get", "total.premium");
    expect([premiumOf({ group: "A", period: 1 }), premiumOf({ group: "B", period: 4 })]).toEqual([1000, 70]);
  });

  test("starts the locked-in curve with the first contracts, however early the group is listed", () => {
    const late = tableOf([{ period: 2, issued: 2, premium: 1000, claims: 520, units: 1 }]);
    const [, close] = records("GMM", periods(1, 2), late, [[0.04], [0.1]], ...YEARLY);
    expect(close).toMatchObject({ new_csm: 500, csm_interest: 20, group_age: 12 });
  });

  test("notes an opening that the flows and the curve do not reproduce", () => {
    const opening = cells("GMM", periods(1), flows, "0%", ...YEARLY);
    const notesAt = (rate) => notes("GMM", periods(2), flows, rate, ...YEARLY, "opening", opening);
    expect(notesAt("0%")).toEqual([]);
    expect(notesAt(0.25).join()).toMatch(/differ from the opening estimate by -112/);
  });

  test("will not drop the current curve or the non-performance risk of the opening", () => {
    const next = (id, opening) => refusal(id, periods(2), flows, 0.05, ...YEARLY, "opening", opening);
    expect(next("GMM", cells("GMM", periods(1), flows, 0.05, ...YEARLY, "current_curve", 0.03))).toMatch(
      /current_curve/,
    );
    const risky = tableOf([{ period: 1, reinsurer_pd: 0.1 }]);
    expect(next("REINSURANCE", cells("REINSURANCE", risky, flows, 0.05, ...YEARLY, "recovery", 0.4))).toMatch(
      /reinsurer_pd/,
    );
  });

  test("asks a typed opening for its locked-in estimate when the curve moves", () => {
    const opening = tableOf([{ best_estimate: 382.69, risk_adjustment: 10, csm: 300, group_age: 12 }]);
    const args = [periods(2), flows, 0.05, ...YEARLY, "opening", opening, "current_curve", 0.03];
    expect(refusal("GMM", ...args)).toMatch(/without locked_estimate/);
  });

  test("refuses outflows typed as negatives, but not a lone recovery", () => {
    const turned = tableOf(FLOWS.map((row) => ({ ...row, claims: -row.claims })));
    expect(refusal("GMM", periods(1), turned, 0.05, ...YEARLY)).toMatch(
      /claims.*every amount in this column is negative/,
    );
    const salvage = tableOf([...FLOWS, { period: 4, claims: -30 }]);
    expect(number("GMM", periods(1), salvage, "0%", ...YEARLY, "get", "total.new_csm")).toBe(430);
  });

  test("refuses years closed as months", () => {
    const yearly = tableOf([{ ...FLOWS[0], period: 2027 }]);
    expect(refusal("GMM", periods(2027), yearly, 0.05, "frequency", 12)).toMatch(/look like years/);
  });
});

describe("a close on given balances", () => {
  const first = { period: 1, premium: 1200, units: 1, remaining_units: 11 };

  test("refuses instalments whose future premium was left blank", () => {
    const instalment = { period: 1, premium: 50, future_premium: 1150 };
    const byUnits = [
      { ...first, ...instalment },
      { period: 2, units: 1, remaining_units: 10 },
    ];
    const byRevenue = [
      { ...instalment, acquisition: 120, revenue: 100 },
      { period: 2, revenue: 100 },
    ];
    for (const rows of [byUnits, byRevenue])
      for (const held of [false, true])
        expect(refusal("PAA", tableOf(rows), "held", held)).toMatch(/row 3.*future_premium/);
  });

  test("takes revenue ahead of the premium where nothing is amortised", () => {
    expect(number("PAA", tableOf([{ period: 1, revenue: 100 }]), "get", "total.closing")).toBe(-100);
  });

  test("takes revenue whose rounding passes the premium by a cent", () => {
    const rows = [{ period: 1, premium: 200, acquisition: 30 }, { period: 2 }, { period: 3 }];
    const earned = tableOf(rows.map((row) => ({ ...row, revenue: 66.67 })));
    expect(number("PAA", earned, "get", "total.amortisation")).toBe(30);
  });

  test("keeps a loss from vanishing in a row with no test, until the cover ends", () => {
    const rows = (remaining_units) =>
      tableOf([
        { ...first, fulfilment: 1300 },
        { period: 2, units: 1, remaining_units },
      ]);
    expect(refusal("PAA", rows(10))).toMatch(/row 3.*opens with a loss component/);
    expect(number("PAA", rows(0), "get", "total.closing")).toBe(0);
  });

  test("refuses a row with no units at all while a balance is left", () => {
    expect(refusal("PAA", tableOf([first, { period: 2 }]))).toMatch(/row 3.*both blank/);
    const fee = { ...first, new_estimate: -60, underlying_return: 90, best_estimate: 1230 };
    expect(refusal("VFA", tableOf([fee, { period: 2, best_estimate: 1230 }]))).toMatch(/row 3.*both blank/);
    const late = [
      { ...first, remaining_units: 0 },
      { period: 2, premium: 30 },
    ];
    expect(number("PAA", tableOf(late), "get", "total.revenue")).toBe(1230);
  });
});
