import type { Money } from "../numerics/money";

// Every amount has the sign of a liability, so those of reinsurance held are mostly negative. Fields carry the names of
// the columns that show them.

export type Model = "general" | "paa" | "vfa" | "reinsurance" | "reinsurance_paa";

/** What one close hands to the next. The loss component is a part of `remaining_coverage`, not an addition to it. */
// prettier-ignore
export const BALANCES = [
  "best_estimate", "risk_adjustment", "csm", "loss_component", "remaining_coverage", "incurred_claims", "incurred_risk",
  "locked_estimate", "impairment", "deferred_acquisition", "group_age",
] as const;

// prettier-ignore
export const MOVEMENTS = [
  "new_estimate", "new_risk", "new_csm", "new_loss",
  "premium", "acquisition", "prior_acquisition", "investment_component",
  "interest_expense", "rate_effect", "csm_interest", "loss_finance", "non_performance",
  "estimate_change", "risk_change", "csm_change", "loss_change",
  "expected_claims", "premium_experience", "risk_release", "csm_release", "loss_release", "amortisation",
  "claims", "expenses", "claims_risk", "claims_finance", "past_service", "past_risk", "claims_paid",
] as const;

export const RESULTS = ["revenue", "service_expenses", "finance_expense", "oci", "profit"] as const;

/** The figures of a close, in the order in which they are shown. */
export const CLOSE_FIELDS = ["opening", "closing", ...RESULTS, ...BALANCES, ...MOVEMENTS] as const;

export type CloseField = (typeof CLOSE_FIELDS)[number];
export type Balances = Readonly<Record<(typeof BALANCES)[number], number>>;
/** One period of one group, in rounded money. */
export type Close = Readonly<Record<CloseField, number>>;

export const EMPTY_CLOSE = Object.fromEntries(CLOSE_FIELDS.map((field) => [field, 0])) as Close;

/** What happened in a period. Claims are those incurred, without investment components. */
export const CASH_KINDS = ["premium", "acquisition", "claims", "expenses", "investment_component"] as const;
export type Cash = Readonly<Record<(typeof CASH_KINDS)[number], number>>;

/** The liability for incurred claims, measured elsewhere. With none of these, claims are paid as they occur. */
export const INCURRED_INPUTS = [
  "claims_paid",
  "incurred_claims",
  "incurred_risk",
  "claims_risk",
  "claims_finance",
] as const;
export type Incurred = Readonly<Partial<Record<(typeof INCURRED_INPUTS)[number], number>>>;

export const isHeld = (model: Model): boolean => model === "reinsurance" || model === "reinsurance_paa";
export const isPremiumAllocation = (model: Model): boolean => model === "paa" || model === "reinsurance_paa";

/** The part of what is left that a period's coverage units release (IFRS 17.B119). With none left, all of it. */
export function releasedShare(units: number, remainingUnits: number): number {
  return remainingUnits > 0 ? units / (units + remainingUnits) : 1;
}

export function roundedCash(cash: Partial<Cash>, money: Money): Cash {
  return Object.fromEntries(CASH_KINDS.map((kind) => [kind, money.round(cash[kind] ?? 0)])) as Cash;
}

/** Completes a period of remaining coverage with its incurred claims (IFRS 17.42) and its results (17.80). */
export function completeClose(opening: Balances, coverage: Partial<Close>, incurred: Incurred, money: Money): Close {
  const c = { ...EMPTY_CLOSE, ...coverage };
  c.claims_paid = money.round(incurred.claims_paid ?? c.claims);
  c.claims_risk = money.round(incurred.claims_risk ?? 0);
  c.claims_finance = money.round(incurred.claims_finance ?? 0);
  const carried = money.add(opening.incurred_claims, c.claims, c.claims_finance, -c.claims_paid);
  const carriedRisk = money.add(opening.incurred_risk, c.claims_risk);
  c.incurred_claims = money.round(incurred.incurred_claims ?? carried);
  c.incurred_risk = money.round(incurred.incurred_risk ?? carriedRisk);
  c.past_service = money.add(c.incurred_claims, -carried);
  c.past_risk = money.add(c.incurred_risk, -carriedRisk);

  c.service_expenses = money.sum([
    ...[c.claims, c.expenses, c.claims_risk, c.amortisation, c.past_service, c.past_risk],
    ...[c.new_loss, c.loss_change, -c.loss_release, c.non_performance],
  ]);
  c.finance_expense = money.add(c.interest_expense, c.rate_effect, c.csm_interest, c.claims_finance, -c.oci);
  c.profit = money.add(c.revenue, -c.service_expenses, -c.finance_expense);
  c.opening = money.add(opening.remaining_coverage, opening.incurred_claims, opening.incurred_risk);
  c.closing = money.add(c.remaining_coverage, c.incurred_claims, c.incurred_risk);
  return c;
}
