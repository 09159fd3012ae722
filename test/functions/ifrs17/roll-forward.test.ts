import { cells, expectClose, list, notes, number, refusal, testEveryOption } from "../../support/call";
import { named, records, tableOf } from "../../support/records";

const YEARLY = ["frequency", 1];
const periods = (...names) => tableOf(names.map((period) => ({ period })));
const FLOWS = [
  { period: 1, premium: 1000, claims: 300, units: 1 },
  { period: 2, claims: 300, units: 1 },
  { period: 3, claims: 300, units: 2 },
];
const flows = tableOf(FLOWS);
const CURVE = [[0.04], [0.05], [0.06]];

describe("CSM", () => {
  test("gives the thesis's examples 1 and 2", () => {
    expect(named("CSM", 1000, 800, 16)).toEqual({ fulfilment: -184, csm: 184, loss: 0, liability: 0 });
    expect(named("CSM", 1000, 1000, 20)).toEqual({ fulfilment: 20, csm: 0, loss: 20, liability: 20 });
  });
  test("refuses outflows typed as a negative", () => expect(refusal("CSM", 1000, -800, 16)).toMatch(/outflows.*-800/));
  testEveryOption("CSM", [1000, 800, 16], { acquisition: 50 });
});

describe("GMM", () => {
  test("accretes the CSM at the locked-in curve's forward rates, and releases it by units", () => {
    const closes = records("GMM", periods(1, 2, 3), flows, CURVE, ...YEARLY, "decimals", 8);
    const csm = 1000 - 300 * (1.04 ** -1 + 1.05 ** -2 + 1.06 ** -3);
    expectClose(
      closes.map((close) => close.csm_release),
      [(csm * 1.04) / 4, (csm * 1.05 ** 2) / 4, (csm * 1.06 ** 3) / 2],
      1e-8,
    );
  });

  test("accretes a twelfth of a year in a month", () => {
    const monthly = tableOf([
      { period: "2027-12", premium: 100, units: 1 },
      { period: "2028-01-31", units: 1 },
    ]);
    const [close] = records("GMM", periods(202712), monthly, 0.1, "frequency", 12, "decimals", 8);
    expectClose(close.csm_interest, 100 * (1.1 ** (1 / 12) - 1), 1e-8);
  });

  test("keeps a move of the curve out of the CSM, and takes it to OCI when asked", () => {
    const args = [periods(1), flows, 0.05, ...YEARLY];
    const [still] = records("GMM", ...args);
    const [moved] = records("GMM", ...args, "current_curve", 0.05, "shift", -0.02, "use_oci", true);
    expect(moved).toMatchObject({ csm: still.csm, profit: still.profit });
    expect(moved.oci).toBeCloseTo(300 * (1.03 ** -1 + 1.03 ** -2 - 1.05 ** -1 - 1.05 ** -2), 1);
  });

  test("adds new contracts at the start of their period", () => {
    const added = [{ period: 2, issued: 2, premium: 500, claims: 210, units: 1 }];
    const [, close] = records("GMM", periods(1, 2), tableOf([...FLOWS, ...added]), 0.05, ...YEARLY);
    expect(close).toMatchObject({ new_estimate: -300, new_csm: 300, estimate_change: 0, expected_claims: 510 });
  });

  test("takes a premium variance to the CSM, or to revenue", () => {
    const args = [tableOf([{ period: 1, premium: 1040 }]), flows, "0%", ...YEARLY];
    expect(records("GMM", ...args)[0]).toMatchObject({ csm_change: 40, revenue: 335 });
    expect(records("GMM", ...args, "experience", "current")[0]).toMatchObject({ csm_change: 0, revenue: 365 });
  });

  test("takes acquisition flows paid earlier out of the CSM, as CSM does, and recovers them in revenue", () => {
    const [close] = records("GMM", tableOf([{ period: 1, prior_acquisition: 60 }]), flows, "0%", ...YEARLY);
    expect(close).toMatchObject({
      new_csm: named("CSM", 1000, 900, 0, "acquisition", 60).csm,
      amortisation: 15,
      revenue: 325,
    });
  });

  test("never nets one group's loss against another's margin, and gives each its own curve", () => {
    const both = [
      ...FLOWS.map((row) => ({ ...row, group: "A" })),
      { group: "B", period: 1, premium: 100, claims: 165, units: 1 },
    ];
    const curves = tableOf([
      { group: "a", rate: "0%" },
      { group: "B", rate: 0.1 },
    ]);
    const closes = records(
      "GMM",
      tableOf([
        { group: "A", period: 1 },
        { group: "B", period: 1 },
      ]),
      tableOf(both),
      curves,
      ...YEARLY,
    );
    expect(closes).toMatchObject([
      { new_csm: 100, new_loss: 0 },
      { new_csm: 0, new_loss: 50 },
    ]);
  });

  test("needs only this period's row and the new estimate, given the opening", () => {
    const revised = [{ period: 3, claims: 350, units: 2 }];
    const whole = records("GMM", periods(1, 2), tableOf([...FLOWS, { ...revised[0], revised: 2 }]), 0.05, ...YEARLY);
    const opening = cells("GMM", periods(1), flows, 0.05, ...YEARLY, "lang", "es");
    const [close] = records("GMM", periods(2), tableOf([FLOWS[1], ...revised]), 0.05, ...YEARLY, "opening", opening);
    for (const field of ["closing", "csm", "estimate_change", "profit"])
      expect(close[field]).toBeCloseTo(whole[1][field], 1);
  });

  test("traces the flows from which the closing estimate is added up", () => {
    const trace = cells("GMM", periods(1), flows, 0.05, ...YEARLY, "get", "trace").flat();
    expect(trace).toContainEqual(expect.closeTo(300 / 1.05 ** 2, 9));
  });

  const opening = cells("GMM", periods(1), flows, 0.05, ...YEARLY);
  const grouped = (group) => tableOf(FLOWS.map((row) => ({ ...row, group })));
  test.each([
    [/period 2 is missing/, periods(1, 3), flows],
    [/period 1 is repeated/, periods(1, 1), flows],
    [/period 3 is out of order/, periods(1, 3, 2), flows],
    [/flows.*period 2 is missing/, periods(1), tableOf([FLOWS[0], FLOWS[2]])],
    [/flows.*period 2 is repeated/, periods(1), tableOf([FLOWS[0], FLOWS[1], FLOWS[1]])],
    [/period 2 is missing/, periods(3), flows, "opening", opening],
    [/period 1 is out of order/, periods(1), flows, "opening", opening],
    [/period 2028-01 is missing/, periods(202712, 202802), flows, "frequency", 12],
    [/mixed/, periods(202712), flows],
    [/not a period/, periods(202713), flows],
    [/previous close as "opening"/, periods(2), flows],
    [/no flows expected for 2/, periods(2), tableOf([{ ...FLOWS[2], revised: 2 }]), "opening", opening],
    [/"A" has no rows in movements/, tableOf([{ group: "B", period: 1 }]), grouped("A")],
    [/opening.*no rows in movements/, tableOf([{ group: "B", period: 2 }]), grouped("B"), "opening", opening],
    [/no coverage units/, periods(1), tableOf([{ ...FLOWS[0], units: 0 }])],
    [/no flows are issued/, tableOf([{ period: 1 }, { period: 2, new_risk: 5 }]), flows],
    [/claims_paid/, tableOf([{ period: 1, incurred_claims: 5 }]), flows],
    [/whole months/, periods(1), flows, "frequency", 5],
  ])("refuses by name: %s", (message, movements, expected, ...options) => {
    expect(refusal("GMM", movements, expected, 0.05, ...YEARLY, ...options)).toMatch(message);
  });

  const probes = {
    opening: { value: opening, args: [periods(2), flows, 0.05, ...YEARLY] },
    frequency: 2,
    decimals: 0,
    current_curve: 0.03,
    use_oci: { value: true, with: ["current_curve", 0.03] },
    discount_units: true,
    experience: "current",
    premium_timing: "end",
    timing: "middle",
    illiquidity: 0.004,
    shift: 0.01,
    extrapolate: { value: "flat", args: [periods(1), flows, [[0.04], [0.05]], ...YEARLY] },
  };
  const args = [tableOf([{ period: 1, premium: 990 }]), flows, 0.05, ...YEARLY];
  testEveryOption("GMM", args, probes);
  testEveryOption("REINSURANCE", args, {
    ...probes,
    opening: { ...probes.opening, value: cells("REINSURANCE", ...args) },
    recovery: { value: 0.4, args: [tableOf([{ period: 1, reinsurer_pd: 0.01 }]), ...args.slice(1)] },
  });
});

describe("REINSURANCE", () => {
  test("puts the first non-performance risk in the CSM, and its later changes in profit", () => {
    const movements = tableOf([
      { period: 1, reinsurer_pd: 0.1 },
      { period: 2, reinsurer_pd: 0.5 },
    ]);
    const [first, second] = records("REINSURANCE", movements, flows, "0%", ...YEARLY, "recovery", 0.4);
    expect(first.new_csm).toBeCloseTo(-100 - 300 * 0.6 * (0.1 + 0.19 + 0.271), 9);
    expect(second).toMatchObject({ impairment: 90, non_performance: 37.8, csm_change: 0, best_estimate: -210 });
  });

  test("expenses at once the net cost of cover for past events", () => {
    const [close] = records("REINSURANCE", tableOf([{ period: 1, retroactive: true }]), flows, "0%", ...YEARLY);
    expect(close).toMatchObject({ csm: 0, profit: -100 });
  });

  test("takes an opening asset typed as positive for a slip", () => {
    const opening = tableOf([{ best_estimate: 550, risk_adjustment: 20, csm: 5, group_age: 12 }]);
    expect(refusal("REINSURANCE", periods(2), flows, 0.05, ...YEARLY, "opening", opening)).toMatch(/as a negative/);
  });

  test("refuses the opening of contracts issued", () => {
    const opening = cells("GMM", periods(1), flows, 0.05, ...YEARLY);
    expect(refusal("REINSURANCE", periods(2), flows, 0.05, ...YEARLY, "opening", opening)).toMatch(/another model/);
  });
});

describe("PAA", () => {
  const first = { period: 202701, premium: 1200, acquisition: 120, units: 1, remaining_units: 11 };

  test("earns the premium, with instalments to come, and defers acquisition flows", () => {
    expect(records("PAA", tableOf([first]))[0]).toMatchObject({
      revenue: 100,
      amortisation: 10,
      remaining_coverage: 990,
    });
    expect(records("PAA", tableOf([{ ...first, premium: 300, future_premium: 900 }]))[0]).toMatchObject({
      revenue: 100,
      remaining_coverage: 90,
    });
  });

  test("tops the liability up to the fulfilment cash flows, and will not drop the loss untested", () => {
    const opening = cells("PAA", tableOf([{ ...first, fulfilment: 1050 }]));
    expect(opening[1][opening[0].indexOf("loss_component")]).toBe(60);
    const next = tableOf([{ period: 202702, units: 1, remaining_units: 10 }]);
    expect(refusal("PAA", next, "opening", opening)).toMatch(/opens with a loss component/);
  });

  test("accretes interest only with a frequency", () => {
    expect(refusal("PAA", tableOf([first]), "rate", 0.1)).toMatch(/frequency/);
    expect(list("PAA", tableOf([first]), "rate", 0.1, "frequency", 1, "get", "interest_expense")).toEqual([108]);
  });

  test("shows reinsurance held as an asset", () => {
    expect(
      number(
        "PAA",
        tableOf([{ period: 1, premium: 400, revenue: 100, loss_component: 20 }]),
        "held",
        true,
        "get",
        "total.closing",
      ),
    ).toBe(-320);
  });

  test("notes claims paid beyond those incurred", () => {
    expect(notes("PAA", tableOf([{ ...first, claims: 10, claims_paid: 15 }])).join()).toMatch(/More was paid/);
  });

  const quarterly = [tableOf([first, { ...first, period: 202704 }])];
  testEveryOption("PAA", [tableOf([{ ...first, premium: 1000 }])], {
    opening: [["remaining_coverage"], [50]],
    frequency: { value: 4, args: quarterly },
    decimals: 0,
    rate: { value: 0.1, with: ["frequency", 12] },
    expense_acquisition: true,
    held: true,
  });
});

describe("VFA", () => {
  const year = {
    period: 202712,
    new_estimate: -60,
    premium: 1000,
    underlying_return: 90,
    best_estimate: 1026,
    units: 1,
    remaining_units: 2,
  };

  test("adjusts the CSM for the entity's share of the return, and a fall beyond it is a loss", () => {
    expect(records("VFA", tableOf([year]))[0]).toMatchObject({ csm_change: 4, finance_expense: 90 });
    expect(records("VFA", tableOf([{ ...year, underlying_return: -200, best_estimate: 830 }]))[0]).toMatchObject({
      csm: 0,
      loss_component: 30,
    });
  });

  testEveryOption("VFA", [tableOf([year])], {
    opening: tableOf([{ best_estimate: 10, risk_adjustment: 1, csm: 5 }]),
    frequency: { value: 1, args: [tableOf([year, { ...year, period: 202812 }])] },
    decimals: 0,
  });
});
