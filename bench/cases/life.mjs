import { curveTo, rows, spread } from "../made-up.mjs";

const MINIMUM_WAGE = 1_750_905;

/** @param {number} count @returns {unknown[][]} Pensioners of 50 to 90 with spouses, all at exact fractional ages. */
function pensions(count) {
  const header = ["id", "sex", "age", "disabled", "pension", "payments", "spouse_sex", "spouse_age"];
  return [header].concat(
    rows(count, (i) => {
      const [sex, spouse] = spread(i) < 0.55 ? ["male", "female"] : ["female", "male"];
      const age = 50 + 40 * spread(i, 1);
      const pension = Math.round(MINIMUM_WAGE * (1 + 8 * spread(i, 3) ** 4));
      return [`P-${i}`, sex, age, spread(i, 2) < 0.15, pension, 13 + (i % 2), spouse, age - 10 + 15 * spread(i, 4)];
    }),
  );
}

/** @param {number} count @returns {unknown[][]} Made up in the ranges of lifelib's BasicTerm model points. */
function termPolicies(count) {
  return [["id", "age", "term", "sum_assured"]].concat(
    rows(count, (i) => [
      i + 1,
      20 + Math.floor(40 * spread(i)),
      10 + 5 * Math.floor(3 * spread(i, 1)),
      1000 * (10 + Math.floor(990 * spread(i, 2))),
    ]),
  );
}

/** @type {import("../measure.mjs").Case[]} */
export default [
  {
    name: "100,000 pensions with spouses",
    targetMs: 500,
    prepare(call, scale) {
      const policies = pensions(100_000 * scale);
      const basis = [
        "valuation_date",
        "2026-12-31",
        "inflation",
        0.03,
        "minimum_wage",
        MINIMUM_WAGE,
        "wage_growth",
        0.045,
      ];
      return () => call("PENSION", policies, curveTo(150), ...basis);
    },
  },
  {
    name: "10,000 term policies, priced and projected as BasicTerm does",
    targetMs: 25,
    prepare(call, scale) {
      const policies = termPolicies(10_000 * scale);
      const select = rows(103, (i) => [18 + i, ...rows(6, (year) => Math.min(1, 2e-4 * 1.08 ** i * 1.1 ** year))]);
      const table = [["age", 0, 1, 2, 3, 4, 5], ...select];
      const curve = rows(240, (k) => [(k + 1) / 12, 0.005 + 0.0006 * Math.floor((k + 1) / 12)]);
      const options = Object.entries({
        age_basis: "last",
        lapse: [[0.1], [0.08], [0.06], [0.04], [0.02]],
        tariff: "level",
        premium_loading: 1 / 3,
        decimals: 2,
        first_commission_rate: 1,
        initial_expense: 300,
        yearly_expense: 60,
        inflation: 0.01,
      }).flat();
      return () => call("TERMLIFE", policies, table, curve, ...options);
    },
  },
];
