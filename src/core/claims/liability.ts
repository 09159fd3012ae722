import type { Discounting } from "../curves/curve";
import { type Flows, indexed, presentValue } from "../curves/flows";
import type { RateVector } from "../curves/rate-vector";
import { sum } from "../numerics/sum";

export interface ValuationBasis {
  readonly curve: Discounting;
  readonly inflation: RateVector;
  /** Handling costs, as shares of the payments. */
  readonly directCosts: number;
  readonly indirectCosts: number;
}

/** From unpaid claims to their best estimate: the five steps add up to it. */
export interface ClaimsValuation {
  readonly unpaid: number;
  readonly inflation: number;
  readonly directCosts: number;
  readonly indirectCosts: number;
  readonly discounting: number;
  readonly bestEstimate: number;
  /** The payments with inflation, and the same with handling costs. */
  readonly inflated: Flows;
  readonly flows: Flows;
}

/**
 * Best estimate of incurred claims, gross of recoveries, with direct and indirect handling costs (Decreto 2555, arts.
 * 2.31.4.4.1 and 2.31.4.4.7, April 2024 draft): Σ payment × index(t) × (1 + direct + indirect) × P(t).
 */
export function valueClaims(payments: Flows, basis: ValuationBasis): ClaimsValuation {
  const inflated = indexed(payments, basis.inflation);
  const loading = 1 + basis.directCosts + basis.indirectCosts;
  const flows = { times: payments.times, amounts: Array.from(inflated.amounts, (amount) => amount * loading) };
  const [unpaid, nominal] = [sum(payments.amounts), sum(inflated.amounts)];
  const bestEstimate = presentValue(flows, basis.curve);
  return {
    unpaid,
    inflation: nominal - unpaid,
    directCosts: nominal * basis.directCosts,
    indirectCosts: nominal * basis.indirectCosts,
    discounting: bestEstimate - sum(flows.amounts),
    bestEstimate,
    inflated,
    flows,
  };
}

/** The reported claims' share of the risk adjustment: that of the best estimate, held between 0 and 1. */
export function reportedShare(reported: ClaimsValuation, all: ClaimsValuation): number {
  return all.bestEstimate > 0 ? Math.min(1, Math.max(0, reported.bestEstimate / all.bestEstimate)) : 0;
}
