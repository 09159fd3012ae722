import type { Money } from "../numerics/money";
import { type Balances, type Cash, type Close, type Incurred, releasedShare, roundedCash } from "./close";
import { cashEffect, type RiskInputs, rollForward, rollRisk } from "./roll-forward";

export const VARIABLE_FEE_INPUTS = [
  "best_estimate",
  "underlying_return",
  "units",
  "remaining_units",
  "new_estimate",
  "prior_acquisition",
  "expected_claims",
  "financial_change",
] as const;

export type VariableFeeFacts = Partial<Cash & Record<(typeof VARIABLE_FEE_INPUTS)[number], number>> &
  Incurred &
  RiskInputs;

/**
 * One close of a group with direct participation features (IFRS 17.45, B110–B115). The return on the underlying items
 * is its finance expense, and the CSM takes whatever else moved the estimate, but for mitigated risk.
 */
export function variableFee(opening: Balances, facts: VariableFeeFacts, money: Money): Close {
  const actual = roundedCash(facts, money);
  const share = releasedShare(facts.units ?? 0, facts.remaining_units ?? 0);
  const prior_acquisition = money.round(facts.prior_acquisition ?? 0);
  const new_estimate = money.add(facts.new_estimate ?? 0, prior_acquisition);
  const expected_claims = money.round(facts.expected_claims ?? money.add(actual.claims, actual.expenses));
  const best_estimate = money.round(facts.best_estimate ?? 0);
  const rate_effect = money.round(facts.financial_change ?? 0);
  const cash = cashEffect(actual, prior_acquisition, expected_claims, money);
  const carried = money.add(opening.best_estimate, new_estimate, cash, facts.underlying_return ?? 0, rate_effect);
  const estimate_change = money.add(best_estimate, -carried);
  const estimate = { new_estimate, prior_acquisition, expected_claims, estimate_change, rate_effect, best_estimate };
  const drivers = { share, csmRate: 0, lossRate: 0, lossShare: share, futureAcquisition: 0 };
  const risk = rollRisk(opening, facts, share, money);
  return rollForward(opening, { actual, estimate, risk, incurred: facts, ...drivers }, money);
}
