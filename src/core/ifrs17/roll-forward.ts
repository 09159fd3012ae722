import type { Money } from "../numerics/money";
import { type Balances, type Cash, type Close, completeClose, type Incurred } from "./close";
import { type MarginDrivers, rollMargin } from "./margin";

export const RISK_INPUTS = ["new_risk", "risk_release", "risk_adjustment"] as const;
/** The risk adjustment of new contracts, its release for the period's service, and its closing value. */
export type RiskInputs = Readonly<Partial<Record<(typeof RISK_INPUTS)[number], number>>>;
export type RiskMovement = Pick<Close, keyof RiskInputs | "risk_change">;

/** Unless told otherwise, it is released by coverage units. What is left of its change is future service (17.B96(d)). */
export function rollRisk(opening: Balances, given: RiskInputs, share: number, money: Money): RiskMovement {
  const new_risk = money.round(given.new_risk ?? 0);
  const atStart = money.add(opening.risk_adjustment, new_risk);
  const risk_release = money.round(given.risk_release ?? atStart * share);
  const carried = money.add(atStart, -risk_release);
  const risk_adjustment = money.round(given.risk_adjustment ?? carried);
  return { new_risk, risk_release, risk_adjustment, risk_change: money.add(risk_adjustment, -carried) };
}

/** What a model found of the estimate of future flows over one period, in rounded money. */
type EstimateMovement = Pick<
  Close,
  "new_estimate" | "prior_acquisition" | "expected_claims" | "estimate_change" | "best_estimate"
> &
  Partial<
    Pick<
      Close,
      "premium_experience" | "rate_effect" | "oci" | "non_performance" | "impairment" | "locked_estimate" | "group_age"
    >
  >;

export interface Measurement extends Omit<MarginDrivers, "newFulfilment" | "futureService"> {
  readonly actual: Cash;
  readonly estimate: EstimateMovement;
  readonly risk: RiskMovement;
  readonly incurred: Incurred;
  /** Acquisition flows still to be paid, which are amortised together with those already paid. */
  readonly futureAcquisition: number;
}

/** What the period's cash and expected claims add to the estimate. */
export function cashEffect(actual: Cash, priorAcquisition: number, expectedClaims: number, money: Money): number {
  return money.add(
    actual.premium,
    -actual.acquisition,
    -priorAcquisition,
    -actual.investment_component,
    -expectedClaims,
  );
}

/**
 * One close of a group that has a CSM (IFRS 17.40–52), with its revenue (B123–B125). Interest on the estimate is what its
 * other movements leave, and so takes up their rounding.
 */
export function rollForward(opening: Balances, measured: Measurement, money: Money): Close {
  const { actual, estimate, risk, share } = measured;
  const { premium_experience = 0, rate_effect = 0, non_performance = 0 } = estimate;
  const newFulfilment = money.add(estimate.new_estimate, risk.new_risk);
  const futureService = money.add(estimate.estimate_change, risk.risk_change);
  const margin = rollMargin(opening, { ...measured, newFulfilment, futureService }, money);

  const deferred = money.add(opening.deferred_acquisition, actual.acquisition, estimate.prior_acquisition);
  const amortisation = money.round((deferred + measured.futureAcquisition) * share);
  const cash = cashEffect(actual, estimate.prior_acquisition, estimate.expected_claims, money);
  const explained = [
    estimate.new_estimate,
    cash,
    -premium_experience,
    estimate.estimate_change,
    rate_effect,
    non_performance,
  ];
  const services = [estimate.expected_claims, premium_experience, risk.risk_release, margin.csm_release, amortisation];
  const coverage = {
    ...actual,
    ...estimate,
    ...risk,
    ...margin,
    amortisation,
    deferred_acquisition: money.add(deferred, -amortisation),
    interest_expense: money.add(estimate.best_estimate, -opening.best_estimate, -money.sum(explained)),
    revenue: money.add(...services, -margin.loss_release),
    remaining_coverage: money.add(estimate.best_estimate, risk.risk_adjustment, margin.csm),
  };
  return completeClose(opening, coverage, measured.incurred, money);
}
