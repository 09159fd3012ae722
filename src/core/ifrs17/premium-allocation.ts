import type { Money } from "../numerics/money";
import {
  type Balances,
  type Cash,
  type Close,
  completeClose,
  type Incurred,
  releasedShare,
  roundedCash,
} from "./close";

export const ALLOCATION_INPUTS = [
  "units",
  "remaining_units",
  "revenue",
  "future_premium",
  "prior_acquisition",
  "fulfilment",
  "loss_component",
] as const;

export type AllocationFacts = Partial<Cash & Record<(typeof ALLOCATION_INPUTS)[number], number>> & Incurred;

export interface AllocationPolicy {
  readonly money: Money;
  /** A period's interest on the liability (IFRS 17.56). */
  readonly rate: number;
  /** IFRS 17.59(a). */
  readonly expensesAcquisition: boolean;
}

/** One close under the premium allocation approach (IFRS 17.55–58, B126). Premiums come at the period's start. */
export function premiumAllocation(opening: Balances, facts: AllocationFacts, policy: AllocationPolicy): Close {
  const { money } = policy;
  const actual = roundedCash(facts, money);
  const prior_acquisition = money.round(facts.prior_acquisition ?? 0);
  const acquired = money.add(actual.acquisition, prior_acquisition);
  const expensed = policy.expensesAcquisition ? acquired : 0;
  const deferred = money.add(opening.deferred_acquisition, acquired, -expensed);
  const received = money.add(
    opening.remaining_coverage,
    -opening.loss_component,
    opening.deferred_acquisition,
    actual.premium,
  );
  const interest_expense = money.round((received - deferred) * policy.rate);

  const unearned = money.add(received, interest_expense, -actual.investment_component);
  const toEarn = money.add(unearned, facts.future_premium ?? 0);
  const byUnits = releasedShare(facts.units ?? 0, facts.remaining_units ?? 0);
  const revenue = money.round(facts.revenue ?? toEarn * byUnits);
  const share = facts.revenue === undefined ? byUnits : toEarn === 0 ? 1 : Math.min(1, revenue / toEarn);
  const amortised = money.round(deferred * share);
  const deferred_acquisition = money.add(deferred, -amortised);

  const beforeLoss = money.add(unearned, -revenue, -deferred_acquisition);
  // A blank cell cannot be told from 0, so fulfilment cash flows of 0 mean that the group was not tested.
  const tested = facts.fulfilment ? Math.max(0, money.add(facts.fulfilment, -beforeLoss)) : 0;
  const loss_component = money.round(facts.loss_component ?? tested);
  const coverage = {
    ...actual,
    prior_acquisition,
    interest_expense,
    revenue,
    amortisation: money.add(amortised, expensed),
    deferred_acquisition,
    loss_change: money.add(loss_component, -opening.loss_component),
    loss_component,
    remaining_coverage: money.add(beforeLoss, loss_component),
  };
  return completeClose(opening, coverage, facts, money);
}
