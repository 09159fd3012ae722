import type { Discounting } from "../curves/curve";
import { PERIODS_EARLY, type Timing } from "../curves/flows";
import { MONTHS_IN_YEAR } from "../dates";
import { Sum } from "../numerics/sum";
import { CASH_KINDS } from "./close";

export const PROJECTED = [...CASH_KINDS, "units"] as const;
export type Projected = (typeof PROJECTED)[number];

/** Expected amounts period by period. Period 0 is the first that is being closed. */
export type Projection = Readonly<Partial<Record<Projected, ArrayLike<number>>>>;

/** The flows of contracts added at the start of period `issued`, or of the whole group as seen at the close `revised`. */
export interface Estimate {
  /** The period of its first amounts. */
  readonly from: number;
  readonly amounts: Projection;
  /** −Infinity for contracts that were in force at the opening. */
  readonly issued: number;
  readonly revised?: number;
}

/** Estimates added period by period, from period 0. */
export function combine(all: readonly Pick<Estimate, "from" | "amounts">[]): Projection {
  const estimates = all.filter(({ amounts }) => Object.keys(amounts).length > 0);
  if (estimates.length === 0) return {};
  if (estimates.length === 1 && estimates[0].from === 0) return estimates[0].amounts;
  const total: Partial<Record<Projected, Float64Array>> = {};
  for (const kind of PROJECTED) {
    const length = estimates.reduce(
      (most, { from, amounts }) => Math.max(most, from + (amounts[kind]?.length ?? -from)),
      0,
    );
    const sums = (total[kind] = new Float64Array(length));
    for (const { from, amounts } of estimates) {
      const values = amounts[kind] ?? [];
      for (let i = Math.max(0, -from); i < values.length; i++) sums[from + i] += values[i];
    }
  }
  return total;
}

/** The estimates that a revision at the close of `period` replaces: the last one before it, and contracts added since. */
export function standingBefore(estimates: readonly Estimate[], period: number): Estimate[] {
  const last = estimates.reduce(
    (latest, { revised = period }) => (revised < period ? Math.max(latest, revised) : latest),
    -Infinity,
  );
  return estimates.filter(({ issued, revised }) =>
    revised === undefined ? issued <= period && (issued > last || last === -Infinity) : revised === last,
  );
}

export function standingAtOpening(estimates: readonly Estimate[]): Estimate[] {
  return standingBefore(estimates, 0).filter(({ issued, revised }) => revised !== undefined || issued < 0);
}

/** A curve read at whole and half months, each once. */
export class MonthlyCurve {
  private factors = new Float64Array(0);

  constructor(private readonly curve: Discounting) {}

  discount(months: number): number {
    const at = 2 * months;
    if (at >= this.factors.length) {
      const longer = new Float64Array(2 * at + 1);
      longer.set(this.factors);
      this.factors = longer;
    }
    return (this.factors[at] ||= this.curve.discount(months / MONTHS_IN_YEAR));
  }
}

export interface Schedule {
  /** Months in a period. */
  readonly months: number;
  readonly premiumTiming: Timing;
  readonly timing: Timing;
}

/** The value, at some date, of 1 paid a number of months later. */
export type Discount = (months: number) => number;

/** Months from the start of a period to a flow of the period that comes `ahead` of it. */
export function monthsTo(kind: Projected, ahead: number, schedule: Schedule): number {
  const timing = kind === "premium" || kind === "acquisition" ? schedule.premiumTiming : schedule.timing;
  return (ahead + 1 - PERIODS_EARLY[timing]) * schedule.months;
}

/** The value, at the start of `period`, of one kind of flow from that period on. */
export function valueOf(
  projection: Projection,
  kind: Projected,
  period: number,
  schedule: Schedule,
  discount: Discount,
): number {
  const amounts = projection[kind] ?? [];
  const first = monthsTo(kind, 0, schedule);
  const total = new Sum();
  for (let at = period; at < amounts.length; at++)
    if (amounts[at] !== 0) total.add(amounts[at] * discount(first + (at - period) * schedule.months));
  return total.value;
}

export interface Valuation {
  /** Claims and expenses. */
  readonly service: number;
  /** Those and investment components. */
  readonly outflows: number;
  /** Those and acquisition flows, less premiums. */
  readonly net: number;
}

export function valuation(projection: Projection, period: number, schedule: Schedule, discount: Discount): Valuation {
  const value = (kind: Projected): number => valueOf(projection, kind, period, schedule, discount);
  const service = value("claims") + value("expenses");
  const outflows = service + value("investment_component");
  return { service, outflows, net: outflows + value("acquisition") - value("premium") };
}
