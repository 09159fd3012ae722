import { columnOf, list, number, refusal, testEveryOption } from "../../support/call";
import { named, records, tableOf } from "../../support/records";

describe("GROUPS", () => {
  const contract = (portfolio, date, outflows) => ({ portfolio, date, inflows: 1000, outflows, risk_adjustment: 20 });
  const contracts = tableOf([
    contract("Life", "2027-01-01", 700),
    contract("life", "2027-12-31", 800),
    contract("Life", "2027-06-01", 980),
    contract("Life", "2027-06-01", 1030),
    contract("Life", "2028-01-01", 700),
  ]);

  test("keeps cohorts and classes apart, so that no loss nets against a margin", () => {
    expect(records("GROUPS", contracts, 0.1, "get", "group_totals")).toEqual([
      { group: "Life 2027 resilient", count: 2, csm: 460, loss: 0 },
      { group: "Life 2027 remaining", count: 1, csm: 0, loss: 0 },
      { group: "Life 2027 onerous", count: 1, csm: 0, loss: 50 },
      { group: "Life 2028 resilient", count: 1, csm: 280, loss: 0 },
    ]);
  });

  test("refuses a contract with no portfolio", () =>
    expect(refusal("GROUPS", tableOf([contract("", "2027-01-01", 1)]), 0.1)).toMatch(/portfolio/));
  testEveryOption("GROUPS", [contracts, 0.1], { headroom: 0.3, cohort_month: 7 });
});

describe("PAATEST", () => {
  const row = (group, coverage_months, paa_liability?, general_liability?) => ({
    group,
    coverage_months,
    paa_liability,
    general_liability,
  });
  const groups = tableOf([row("A", 12, 50, 100), row("B", 24, 105, 100), row("C", 24, 101, 100), row("C", 24, 40, 50)]);

  test("allows a year's cover, or longer cover that is close in every scenario", () => {
    expect(list("PAATEST", groups, "materiality", 0.05, "get", "paa_allowed")).toEqual([true, true, false]);
  });

  test("refuses longer cover with nothing to compare", () => {
    expect(refusal("PAATEST", tableOf([row("A", 13)]), "materiality", 0.05)).toMatch(/longer than a year/);
  });
  testEveryOption("PAATEST", [groups], { materiality: 0.05 });
});

describe("ESTIMATECHANGE", () => {
  const args = [
    columnOf([100, 110]),
    0.1,
    [
      [1, 132],
      [2, 0],
    ],
    0.2,
    1,
  ];

  test("splits the change into time, flows due, curve and flows", () => {
    expect(named("ESTIMATECHANGE", ...args)).toEqual({
      opening: 181.82,
      interest_expense: 18.18,
      flows_due: -100,
      rate_effect: -8.33,
      estimate_change: 18.33,
      closing: 110,
    });
    expect(named("ESTIMATECHANGE", ...args, "flows_first", true)).toMatchObject({
      estimate_change: 20,
      rate_effect: -10,
    });
  });

  test("times dated flows from the second close", () => {
    const dated = tableOf([{ date: "2027-12-31", amount: 121 }]);
    const result = named("ESTIMATECHANGE", dated, 0.1, dated, 0.1, 1, "valuation_date", "2025-12-31");
    expect(result).toMatchObject({ opening: 100, closing: 110, estimate_change: 0 });
  });

  test("leaves a payment in advance to the period that it opens", () => {
    expect(number("ESTIMATECHANGE", ...args, "timing", "start", "get", "flows_due")).toBe(-100);
  });

  testEveryOption("ESTIMATECHANGE", args, {
    flows_first: true,
    frequency: 2,
    timing: "middle",
    illiquidity: 0.004,
    shift: 0.01,
    decimals: 0,
    valuation_date: { value: "2025-12-31", args: [tableOf([{ date: "2027-12-31", amount: 121 }]), ...args.slice(1)] },
    extrapolate: { value: "flat", args: [columnOf([1, 1, 1]), columnOf([0.1, 0.1]), ...args.slice(2)] },
  });
});
