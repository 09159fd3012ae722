import fc from "fast-check";
import { cells, SEED } from "../../support/call";
import { named, records, recordsIn, tableOf } from "../../support/records";

const amount = (most) => fc.integer({ min: 0, max: most * 1000 }).map((mills) => mills / 1000);
const rate = fc.integer({ min: 1, max: 150 }).map((mills) => mills / 1000);
const flow = fc.record({
  premium: amount(9e6),
  acquisition: amount(1e6),
  claims: amount(8e6),
  expenses: amount(5e5),
  investment_component: amount(1e6),
  units: fc.integer({ min: 1, max: 9 }),
});
const PERIODS = 4;
const each = (arbitrary) => fc.array(arbitrary, { minLength: PERIODS, maxLength: PERIODS });
const maybe = (arbitrary) => fc.option(each(arbitrary), { freq: 2 });

/** A group's whole life: contracts join, estimates and rates move, nothing happens as expected, and all is paid. */
const life = fc.record({
  first: each(flow),
  periods: each(
    fc.record({
      added: maybe(flow),
      revised: maybe(flow),
      actual: flow,
      rate,
      risk: amount(4e5),
      unpaid: amount(2e6),
      other: amount(2e5),
    }),
  ),
  options: fc.record({
    frequency: fc.constantFrom(1, 4, 12),
    use_oci: fc.boolean(),
    discount_units: fc.boolean(),
    experience: fc.constantFrom("future", "current"),
    timing: fc.constantFrom("end", "middle", "start"),
  }),
});

/** Each model as a function of the periods to close and their opening. */
function modelsOf({ first, periods, options }) {
  const from = (rows, start, mark) => (rows ?? []).map((row, at) => ({ period: at + 1, ...row, ...mark })).slice(start);
  const flows = tableOf([
    ...from(first, 0, {}),
    ...periods.flatMap(({ added, revised }, at) => [
      ...from(added, at, { issued: at + 1 }),
      ...from(revised, at + 1, { revised: at + 1 }),
    ]),
  ]);
  const curve = [[0.03], [0.05], [0.06], [0.065]];
  const projected = [
    flows,
    curve,
    ...Object.entries(options).flat(),
    "current_curve",
    tableOf(periods.map(({ rate }, at) => ({ period: at + 1, rate }))),
  ];
  const model =
    (id, own, ...args) =>
    (start, end, ...more) => {
      const rows = periods.map((period, at) => {
        const open = at < PERIODS - 1 ? 1 : 0;
        const incurred = {
          claims_paid: period.unpaid,
          incurred_claims: open * period.unpaid,
          incurred_risk: open * period.other,
          claims_finance: period.other,
        };
        return {
          period: at + 1,
          ...period.actual,
          prior_acquisition: at ? 0 : period.other,
          ...incurred,
          ...own(period, open, at),
        };
      });
      return cells(id, tableOf(rows.slice(start, end)), ...args, ...more);
    };
  const risk = (period, open, at) => ({
    new_risk: at ? 0 : period.risk,
    risk_adjustment: open * period.risk,
    financial_change: period.other,
  });
  const ceded = (period, open, at) => ({
    ...risk(period, open, at),
    reinsurer_pd: period.rate,
    ceded_share: 0.3,
    underlying_loss: at ? 0 : period.risk,
    underlying_change: period.risk - period.other,
  });
  const fee = (period, open, at) => ({
    ...risk(period, open, at),
    new_estimate: at ? 0 : -period.unpaid,
    best_estimate: open * period.unpaid,
    underlying_return: period.risk,
    remaining_units: open * 5,
  });
  return {
    GMM: model("GMM", risk, ...projected),
    REINSURANCE: model("REINSURANCE", ceded, ...projected, "recovery", 0.4),
    VFA: model("VFA", fee),
    PAA: model(
      "PAA",
      (period, open) => ({ remaining_units: open * 5, fulfilment: open * period.unpaid }),
      "rate",
      0.07,
      "frequency",
      options.frequency,
      // Investment components drawn at random can pass the premium, which is a slip. The identities hold even then.
      "strict",
      false,
    ),
  };
}

const cents = (value) => Math.round(value * 100);
const centsOf = (values) => values.reduce((total, value) => total + cents(value), 0);
/** Halves away from zero, on the thousandths that the generators give. */
const bookedCents = (value) => Math.floor((Math.round(value * 1000) + 5) / 10);

const ACCOUNTS =
  "remaining_coverage loss_component incurred_claims ceded_coverage ceded_claims revenue service_expenses finance_expense oci cash acquisition_asset reinsurance_premium reinsurance_recovery reinsurance_finance".split(
    " ",
  );
const accounts = [["item", "account"], ...ACCOUNTS.map((item, at) => [item, 100 + at])];
const BALANCE_SHEET = 105;

describe.each(["GMM", "REINSURANCE", "VFA", "PAA"])("%s, whatever the changes of estimate", (id) => {
  const holds = (check) =>
    fc.assert(
      fc.property(life, (group) => void check(modelsOf(group)[id], group)),
      { seed: SEED, numRuns: 30 },
    );

  test("makes a profit over its life equal to its net cash flow, and leaves nothing behind", () =>
    holds((close, { periods }) => {
      const closes = recordsIn(close(0, PERIODS));
      const received = periods.reduce((total, { actual, unpaid }) => {
        const paid = [actual.acquisition, actual.expenses, actual.investment_component, unpaid];
        return total + bookedCents(actual.premium) - paid.reduce((sum, value) => sum + bookedCents(value), 0);
      }, -bookedCents(periods[0].other));
      expect(centsOf(closes.map(({ profit }) => profit))).toBe(id === "REINSURANCE" ? -received : received);
      expect(closes[PERIODS - 1]).toMatchObject({ closing: 0, loss_component: 0, deferred_acquisition: 0 });
      if (id !== "REINSURANCE")
        for (const { csm = 0, loss_component } of closes) expect(Math.min(csm, loss_component)).toBe(0);
    }));

  test("gives the same closes one at a time as in one call", () =>
    holds((close) => {
      const together = recordsIn(close(0, PERIODS));
      let opening = close(0, 1, "lang", "es");
      for (let at = 1; at < PERIODS; at++) {
        opening = close(at, at + 1, "opening", opening);
        expect(recordsIn(opening)).toEqual([together[at]]);
      }
    }));

  test("reconciles, to the cent, from the balances of the close before", () =>
    holds((close) => {
      const table = close(0, PERIODS);
      for (const paragraph of id === "PAA" ? [100] : [100, 101]) {
        let before = new Array(paragraph === 100 ? 5 : 4).fill(0);
        for (let period = 1; period <= PERIODS; period++) {
          const lines = cells("RECONCILE", table, paragraph, "period", period)
            .slice(1)
            .map((line) => line.slice(1));
          const closing = lines.pop()!;
          expect(lines[0]).toEqual(before);
          expect(closing.map((_, part) => centsOf(lines.map((line) => line[part])))).toEqual(closing.map(cents));
          before = closing;
        }
      }
    }));

  test("books debits equal to credits, which make the liability and the statement's result", () =>
    holds((close) => {
      const table = close(0, 2);
      const closes = recordsIn(table);
      const lines = records("JOURNAL", table, accounts);
      const netCredit = (some) => centsOf(some.map(({ credit }) => credit)) - centsOf(some.map(({ debit }) => debit));
      expect(netCredit(lines)).toBe(0);
      expect(netCredit(lines.filter(({ account }) => account < BALANCE_SHEET))).toBe(cents(closes[1].closing));
      expect(cents(named("STATEMENT", table).profit)).toBe(centsOf(closes.map(({ profit }) => profit)));
    }));
});
