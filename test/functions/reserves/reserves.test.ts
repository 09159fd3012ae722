import { cells, list, number, refusal, testEveryOption } from "../../support/call";
import { records, tableOf } from "../../support/records";

const SET = "CO_OCCUPATIONAL_2024";

describe("MATHRESERVE", () => {
  const policies = [{ best_estimate: 600 }, { best_estimate: 300 }];
  const args = [tableOf(policies), "risk_adjustment", 30];

  test("equals the premium at recognition, and keeps each group's margin or loss to itself", () => {
    const rows = [
      ["A", 700],
      ["A", 590],
      ["B", 580],
    ].map(([group, premium]) => ({ group, premium, best_estimate: 600, risk_adjustment: 10 }));
    expect(records("MATHRESERVE", tableOf(rows))).toMatchObject([
      { csm: 70, loss: 0, reserve: 680 },
      { csm: 0, loss: 0, reserve: 610 },
      { csm: 0, loss: 30, reserve: 610 },
    ]);
  });

  test("gives pensions of riesgos laborales no CSM, and classes them as incurred claims", () => {
    const mixed = tableOf([policies[0], { ...policies[1], occupational: true }]);
    expect(records("MATHRESERVE", mixed, "risk_adjustment", 30, "csm", 50)).toMatchObject([
      { csm: 50, remaining_coverage: 670, incurred_claims: 0 },
      { csm: 0, remaining_coverage: 0, incurred_claims: 310 },
    ]);
    expect(refusal("MATHRESERVE", ...args, "occupational", true, "csm", 50)).toMatch(/no CSM/);
  });

  test("shares the CSM of a roll-forward's last close", () => {
    const flows = tableOf([1, 2, 3].map((period) => ({ period, premium: period === 1 ? 90 : 0, units: 1 })));
    const close = cells("GMM", [["period"], [1], [2]], flows, "0%", "frequency", 1);
    expect(list("MATHRESERVE", ...args, "close", close, "get", "csm")).toEqual([20, 10]);
  });

  test("will not leave out the CSM or the risk adjustment in silence", () => {
    expect(refusal("MATHRESERVE", ...args)).toMatch(/CSM needs/);
    expect(refusal("MATHRESERVE", tableOf(policies), "csm", 5)).toMatch(/risk_adjustment/);
  });

  testEveryOption("MATHRESERVE", args, {
    risk_adjustment: { value: 40, with: ["csm", 5] },
    premium: 1000,
    csm: 5,
    close: [["csm"], [5]],
    occupational: true,
    decimals: { value: 0, with: ["csm", 5] },
  });
});

describe("the cumulative reserves", () => {
  const quake = tableOf(
    [1000, 1000, 500].map((retained_portfolio, at) => ({
      period: 202701 + at,
      released_premium: 30.5,
      retained_portfolio,
    })),
  );
  const factors = [[0.08], [0.09], [0.1], [0.11], [0.12]];
  const months = tableOf([
    { period: 202712, earned_contributions: 1010 },
    { period: 202801, earned_contributions: 2000, drawn: 15, release: 5 },
  ]);
  const quarters = tableOf(
    [202703, 202706].map((period) => ({
      period,
      earned_contributions: 1010,
      annual_contributions: 4000,
      catastrophe_cover: 1900,
    })),
  );

  test("catastrophe stops at the five-year mean loss, and releases an excess only when asked", () => {
    expect(list("CATRESERVE", quake, factors, "opening", 50, "get", "closing")).toEqual([80.5, 100, 100]);
    expect(list("CATRESERVE", quake, factors, "opening", 50, "release_excess", true, "get", "release")).toEqual([
      0, 0, 50,
    ]);
    expect(refusal("CATRESERVE", quake, factors.slice(1))).toMatch(/five factors/);
  });

  test("occupational disease adds 2% a month, less recoveries, and carries on from its own table", () => {
    expect(list("DISEASERESERVE", months, SET, "get", "closing")).toEqual([20.2, 40.2]);
    const opening = cells("DISEASERESERVE", months.slice(0, 2), SET, "lang", "es");
    expect(number("DISEASERESERVE", [months[0], months[2]], SET, "opening", opening, "get", "total.closing")).toBe(
      40.2,
    );
    expect(refusal("DISEASERESERVE", [months[0], months[1]], SET, "opening", opening)).toMatch(
      /2027-12 is out of order/,
    );
    expect(refusal("DISEASERESERVE", months, 0.001)).toMatch(/no more than it holds/);
  });

  test("deviation adds 4% a quarter, up to 25% of a year's contributions less half the cover", () => {
    expect(list("DEVIATIONRESERVE", quarters, SET, "get", "closing")).toEqual([40.4, 50]);
    expect(cells("DEVIATIONRESERVE", quarters, SET, "get", "trace").join()).toMatch(/second-hand/);
  });

  const shared = { opening: 7, decimals: 0, release_excess: { value: true, with: ["opening", 500] } };
  const bimonthly = ([headers, first], ...more) => ({
    value: 6,
    args: [[headers, first, [first[0] + 2, ...first.slice(1)]], ...more],
  });
  testEveryOption("CATRESERVE", [quake, 0.1], { ...shared, frequency: bimonthly(quake as never, 0.1) });
  testEveryOption("DISEASERESERVE", [months, SET], {
    ...shared,
    disease_share: 0.03,
    frequency: bimonthly([months[0], months[2]], SET),
  });
  testEveryOption("DEVIATIONRESERVE", [quarters, SET], {
    ...shared,
    deviation_share: 0.01,
    ceiling_share: 0.3,
    cover_share: 0.4,
    frequency: bimonthly(quarters as never, SET),
  });
});

describe("REINSURANCEASSET", () => {
  const ceded = tableOf([{ best_estimate: 950, risk_adjustment: 55, reinsurer_pd: 0.1, duration: 2 }]);

  test("is the ceded estimate and risk adjustment, less the expected loss or a given impairment", () => {
    expect(number("REINSURANCEASSET", ceded, "recovery", 0.4, "get", "total.reinsurance_asset")).toBeCloseTo(
      1005 * (1 - 0.19 * 0.6),
      9,
    );
    expect(
      number(
        "REINSURANCEASSET",
        tableOf([{ best_estimate: 950, risk_adjustment: 50, impairment: 30 }]),
        "get",
        "total.reinsurance_asset",
      ),
    ).toBe(970);
  });
  testEveryOption("REINSURANCEASSET", [ceded], { recovery: 0.4, decimals: { value: 0, with: ["recovery", 0.4] } });
});

describe("TRANSITION", () => {
  const lines = tableOf(
    ["ley_100", "otro"].map((transition_line) => ({
      line: transition_line,
      transition_line,
      former_reserve: 900,
      reserve: 1000,
    })),
  );

  test("defers only the listed lines, and recognises the whole difference to the cent", () => {
    expect(list("TRANSITION", lines, 1, 3, "get", "closing")).toEqual([-66.67, 0]);
    expect(list("TRANSITION", lines, 1, 3, "get", "transition_schedule.change")).toEqual([33.33, 33.34, 33.33]);
    expect(list("TRANSITION", lines, 4, 3, "get", "change")).toEqual([0, 0]);
  });
  testEveryOption("TRANSITION", [lines, 1, 3], { transition_periods: 4, decimals: 0 });
});
