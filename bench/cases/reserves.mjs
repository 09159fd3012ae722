import { curveTo, rows, spread } from "../made-up.mjs";

/** 31 December 2026. */
const VALUATION_DATE = 46387;
const MONTHS = 600;

/** @type {import("../measure.mjs").Case[]} */
export default [
  {
    name: "UPR on 500,000 policies, with the loss component of 200 groups",
    targetMs: 1000,
    prepare(call, scale) {
      const policies = rows(500_000 * scale, (i) => {
        const start = VALUATION_DATE - 350 + Math.floor(400 * spread(i));
        const premium = Math.round(5e5 + 4e6 * spread(i, 1));
        return [`P-${i}`, start, start + 365, premium, Math.round(0.2 * premium * spread(i, 2)), `G-${i % 200}`];
      });
      policies.unshift(["id", "start", "end", "premium", "expenses", "group"]);
      // Ten times the policies are more cells than a result may hold.
      const part = scale > 1 ? ["get", "loss"] : [];
      return () => call("UPR", policies, VALUATION_DATE, "loss_ratio", 0.8, "expense_ratio", 0.12, ...part);
    },
  },
  {
    name: "One close of 1,000 groups with 600 monthly flows each",
    targetMs: 1000,
    prepare(call, scale) {
      const groups = rows(Math.min(1000 * scale, 9999), (i) => `G-${i}`);
      const movements = [
        ["group", "period", "new_risk", "claims"],
        ...groups.map((name, i) => [name, 1, 2e6, 1e6 * spread(i)]),
      ];
      const flows = rows(groups.length * MONTHS, (i) => {
        const [month, left] = [1 + (i % MONTHS), 1 - (i % MONTHS) / MONTHS];
        return [groups[Math.floor(i / MONTHS)], month, 1.2e6 * left, 2e6 * left * spread(i), 5e4 * left, left];
      });
      flows.unshift(["group", "period", "premium", "claims", "expenses", "units"]);
      const [locked, current] = [curveTo(60), curveTo(60).map(([tenor, rate]) => [tenor, rate - 0.004])];
      return () => call("GMM", movements, flows, locked, "frequency", 12, "current_curve", current);
    },
  },
];
