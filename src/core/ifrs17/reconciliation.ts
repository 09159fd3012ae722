import type { Money } from "../numerics/money";
import type { Work } from "../work";
import { BALANCES, type Close, CLOSE_FIELDS, type CloseField } from "./close";
import { LIABILITY_PARTS, netCredit, postingsOf } from "./postings";

export const COMPONENTS = ["best_estimate", "risk_adjustment", "csm"] as const;

/** A named line, with one amount for each part of the liability. */
export type Line = readonly [name: string, amounts: readonly number[]];

/** Groups' closes as one: the first opening of each, all their movements, and the last balances of each. */
export function* totalOf(groups: readonly (readonly Close[])[], money: Money): Work<Close> {
  const [first, all, last] = [
    groups.map((closes) => closes[0]),
    groups.flat(),
    groups.map((closes) => closes[closes.length - 1]),
  ];
  const atEnd = new Set<CloseField>(["closing", ...BALANCES]);
  const total = {} as Record<CloseField, number>;
  for (const field of CLOSE_FIELDS) {
    total[field] = money.sum(
      (field === "opening" ? first : atEnd.has(field) ? last : all).map((close) => close[field]),
    );
    yield;
  }
  return total;
}

/** IFRS 17.100 and 103, by `LIABILITY_PARTS`. */
export function byCoverage(c: Close, money: Money): Line[] {
  const postings = postingsOf(c, money);
  const lines = [...new Set(postings.map(({ entry }) => entry))].map((name): Line => {
    const own = postings.filter(({ entry }) => entry === name);
    return [name, LIABILITY_PARTS.map((part) => netCredit(own, part, money))];
  });
  const coverage = money.add(c.remaining_coverage, -c.loss_component);
  return framed(lines, [coverage, c.loss_component, c.incurred_claims, c.incurred_risk], money);
}

/** IFRS 17.101 and 104, by `COMPONENTS`. A loss is shared by the changes in estimate and risk that caused it. */
export function byComponent(c: Close, money: Money): Line[] {
  const causes = [c.estimate_change, c.risk_change].map((change) => Math.max(0, change * Math.sign(c.loss_change)));
  const [, riskLoss] = money.allocate(c.loss_change, causes);
  const estimateLoss = money.add(c.loss_change, -riskLoss);
  const lines: Line[] = [
    ["csm_release", [0, 0, -c.csm_release]],
    ["risk_release", [0, -c.risk_release, 0]],
    ["experience", [money.add(c.claims, c.expenses, -c.expected_claims, -c.premium_experience), c.claims_risk, 0]],
    ["new_contracts", [c.new_estimate, c.new_risk, c.new_csm]],
    ["csm_change", [money.add(c.estimate_change, -estimateLoss), money.add(c.risk_change, -riskLoss), c.csm_change]],
    ["loss_change", [estimateLoss, riskLoss, 0]],
    ["past_service", [c.past_service, c.past_risk, 0]],
    ["non_performance", [c.non_performance, 0, 0]],
    ["finance_expense", [money.add(c.finance_expense, -c.csm_interest), 0, c.csm_interest]],
    ["oci", [c.oci, 0, 0]],
    ["premium", [c.premium, 0, 0]],
    ["acquisition", [-c.acquisition, 0, 0]],
    ["prior_acquisition", [-c.prior_acquisition, 0, 0]],
    ["claims_paid", [-money.add(c.claims_paid, c.expenses, c.investment_component), 0, 0]],
  ];
  const closing = [money.add(c.best_estimate, c.incurred_claims), money.add(c.risk_adjustment, c.incurred_risk), c.csm];
  return framed(lines, closing, money);
}

/** A close shows only the total of its opening balance, so each part's is worked back from its closing one. */
function framed(lines: readonly Line[], closing: readonly number[], money: Money): Line[] {
  const opening = closing.map((balance, part) => money.add(balance, ...lines.map(([, amounts]) => -amounts[part])));
  return [["opening", opening], ...lines, ["closing", closing]];
}
