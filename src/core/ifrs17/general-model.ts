import { MONTHS_IN_YEAR } from "../dates";
import type { Money } from "../numerics/money";
import { type Balances, type Cash, CASH_KINDS, type Close, type Incurred, releasedShare, roundedCash } from "./close";
import type { LossRecovery } from "./margin";
import {
  combine,
  type Discount,
  type Estimate,
  type MonthlyCurve,
  type Projection,
  type Schedule,
  standingAtOpening,
  type Valuation,
  valuation,
  valueOf,
} from "./projection";
import { type RiskInputs, type RiskMovement, rollForward, rollRisk } from "./roll-forward";

export interface AccountingPolicy extends Schedule {
  readonly money: Money;
  readonly discountsUnits: boolean;
  /** Whether the effect of the curve goes to OCI (IFRS 17.88(b)). */
  readonly usesOci: boolean;
  /** Whether variances in premiums and acquisition flows adjust the CSM (17.B96(a)) or are revenue (B124(d)). */
  readonly experienceIsFuture: boolean;
}

/** What is known at one close. A flow that is left out was as expected. */
export interface PeriodFacts extends Partial<Cash>, Incurred, RiskInputs {
  readonly units?: number;
  readonly prior_acquisition?: number;
  /** The part of the change in flows, on the locked-in curve, that financial assumptions caused (17.B97(a)). */
  readonly financial_change?: number;
  readonly csm_rate?: number;
  /** The curve at the close; without it, the locked-in curve is taken to hold still. */
  readonly currentCurve?: MonthlyCurve;
  readonly recovery?: LossRecovery;
  /** The share of a recovery that is lost, in expectation, when it is due in so many years (17.63). */
  readonly defaultLoss?: (years: number) => number;
}

export interface Group {
  readonly opening: Balances;
  readonly estimates: readonly Estimate[];
  readonly lockedCurve: MonthlyCurve;
  readonly periods: readonly PeriodFacts[];
}

/** A close, with the figures from which it can be redone. */
export interface WorkedClose {
  readonly close: Close;
  readonly units: number;
  readonly remainingUnits: number;
  readonly csmRate: number;
  readonly lossRate: number;
  readonly lossShare: number;
  /** The locked-in value at the close of the flows that were expected before it. */
  readonly unrevised: number;
  /** The locked-in value at the start of the flows then in force, less the opening estimate. */
  readonly openingGap: number;
  readonly projection: Projection;
  readonly locked: Discount;
  readonly current: Discount;
}

/** The flows as they stood at the start of a period, those added then, the two together, and as seen at its close. */
type Views = Readonly<Record<"opening" | "added" | "expected" | "revised", Projection>>;

const UNDISCOUNTED: Discount = () => 1;

/** The general model, for contracts issued or reinsurance held: a group's closes, one after another. */
export function* generalModel(group: Group, policy: AccountingPolicy): Generator<WorkedClose, void, void> {
  let balances = group.opening;
  let opening = combine(standingAtOpening(group.estimates));
  for (let period = 0; period < group.periods.length; period++) {
    const added = combine(group.estimates.filter(({ issued, revised }) => issued === period && revised === undefined));
    const expected = combine([opening, added].map((amounts) => ({ from: 0, amounts })));
    const revisions = group.estimates.filter(({ revised }) => revised === period);
    const revised = revisions.length > 0 ? combine(revisions) : expected;
    const worked = closePeriod(balances, { opening, added, expected, revised }, period, group, policy);
    [balances, opening] = [worked.close, revised];
    yield worked;
  }
}

function closePeriod(
  opening: Balances,
  views: Views,
  period: number,
  group: Group,
  policy: AccountingPolicy,
): WorkedClose {
  const { money, months } = policy;
  const facts = group.periods[period];
  const { currentCurve } = facts;
  // The locked-in curve runs from the first contracts, however early the group is listed.
  const isRecognised = opening.group_age > 0 || group.estimates.some(({ issued }) => issued <= period);
  const group_age = isRecognised ? opening.group_age + months : 0;
  const [atStart, locked] = [opening.group_age, group_age].map((age) => lockedIn(group.lockedCurve, age));
  const current: Discount = currentCurve ? (later) => currentCurve.discount(later) : locked;
  const [inForce, added] = [views.opening, views.added].map((flows) => valuation(flows, period, policy, atStart));
  const unrevised = valuation(views.expected, period + 1, policy, locked);
  const revised = views.revised === views.expected ? unrevised : valuation(views.revised, period + 1, policy, locked);
  const closing = currentCurve ? valuation(views.revised, period + 1, policy, current) : revised;

  const due = Object.fromEntries(CASH_KINDS.map((kind) => [kind, views.expected[kind]?.[period] ?? 0])) as Cash;
  const expected = roundedCash(due, money);
  const actual = roundedCash({ ...expected, ...facts }, money);
  const units = facts.units ?? views.expected.units?.[period] ?? 0;
  const remainingUnits = valueOf(
    views.revised,
    "units",
    period + 1,
    { ...policy, timing: "end" },
    policy.discountsUnits ? locked : UNDISCOUNTED,
  );
  const share = releasedShare(units, remainingUnits);
  const risk = rollRisk(opening, facts, share, money);
  const lockedRate = 1 / atStart(months) - 1;
  const csmRate = facts.csm_rate === undefined ? lockedRate : (1 + facts.csm_rate) ** (months / MONTHS_IN_YEAR) - 1;
  const loss = lossAllocation(inForce.outflows + added.outflows, due, unrevised, opening.risk_adjustment, risk, share);

  // An opening that these flows do not reproduce was measured on other flows: the gap is a change of estimate.
  const openingGap = money.add(inForce.net, -opening.locked_estimate) * (1 + lockedRate);
  const premiumVariance = money.add(actual.premium, -expected.premium, expected.acquisition, -actual.acquisition);
  const premium_experience = policy.experienceIsFuture ? 0 : premiumVariance;
  const variances = [premium_experience, -premiumVariance, actual.investment_component, -expected.investment_component];
  const financial = money.round(facts.financial_change ?? 0);

  const newImpairment = money.round(impairmentOf(views.added, period, policy, atStart, facts));
  const impairment = money.round(impairmentOf(views.revised, period + 1, policy, current, facts));
  const curveEffect = money.add(
    closing.net,
    -revised.net,
    opening.locked_estimate,
    opening.impairment,
    -opening.best_estimate,
  );
  const prior_acquisition = money.round(facts.prior_acquisition ?? 0);
  const estimate = {
    new_estimate: money.add(added.net, newImpairment, prior_acquisition),
    prior_acquisition,
    expected_claims: money.add(expected.claims, expected.expenses),
    premium_experience,
    estimate_change: money.add(revised.net - unrevised.net + openingGap, ...variances, -financial),
    rate_effect: money.add(curveEffect, financial),
    oci: policy.usesOci ? curveEffect : 0,
    non_performance: money.add(impairment, -opening.impairment, -newImpairment),
    impairment,
    locked_estimate: money.round(revised.net),
    best_estimate: money.add(closing.net, impairment),
    group_age,
  };
  const futureAcquisition = valueOf(views.revised, "acquisition", period + 1, policy, UNDISCOUNTED);
  const drivers = { share, csmRate, ...loss, recovery: facts.recovery, futureAcquisition };
  const close = rollForward(opening, { actual, estimate, risk, incurred: facts, ...drivers }, money);
  return {
    close,
    units,
    remainingUnits,
    csmRate,
    ...loss,
    unrevised: unrevised.net,
    openingGap: money.round(inForce.net - opening.locked_estimate),
    projection: views.revised,
    locked,
    current,
  };
}

/** The curve of the day of recognition, as seen `age` months later (IFRS 17.B72(b), (c)). */
function lockedIn(curve: MonthlyCurve, age: number): Discount {
  let toAge = 0;
  return (months) => curve.discount(age + months) / (toAge ||= curve.discount(age));
}

/**
 * The systematic allocation of IFRS 17.50(a), as in the IASB's examples 2B and 8: the loss component earns interest, and
 * is used up, in step with the outflows and risk adjustment expected. Investment components do not use it up.
 */
function lossAllocation(
  outflowsAtStart: number,
  due: Cash,
  left: Valuation,
  openingRisk: number,
  risk: RiskMovement,
  share: number,
): { lossRate: number; lossShare: number } {
  const riskAtStart = openingRisk + risk.new_risk;
  const service = due.claims + due.expenses;
  const interest = left.outflows + service + due.investment_component - outflowsAtStart;
  const [earning, usable] = [outflowsAtStart + riskAtStart, left.service + service + riskAtStart];
  return {
    lossRate: earning === 0 ? 0 : interest / earning,
    lossShare: usable === 0 ? share : Math.min(1, Math.max(0, (service + risk.risk_release) / usable)),
  };
}

function impairmentOf(
  flows: Projection,
  period: number,
  schedule: Schedule,
  discount: Discount,
  { defaultLoss }: PeriodFacts,
): number {
  if (!defaultLoss) return 0;
  const lost: Discount = (months) => discount(months) * defaultLoss(months / MONTHS_IN_YEAR);
  return (
    -valueOf(flows, "claims", period, schedule, lost) - valueOf(flows, "investment_component", period, schedule, lost)
  );
}
