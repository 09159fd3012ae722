import type { Money } from "../numerics/money";

export interface Accrual {
  /** What the rule adds in the period, before any ceiling. */
  readonly due: number;
  readonly drawn: number;
  /** A release that the supervisor allowed. */
  readonly release: number;
  readonly ceiling?: number;
}

export type Accumulation = Readonly<Record<"opening" | "addition" | "drawn" | "release" | "closing", number>>;

/**
 * One period of a cumulative reserve. The addition stops at the ceiling, after what was drawn and released. A balance
 * already above the ceiling stays, unless it `releasesExcess`.
 */
export function accumulate(opening: number, accrual: Accrual, releasesExcess: boolean, money: Money): Accumulation {
  const drawn = money.round(accrual.drawn);
  const left = money.add(opening, -drawn, -accrual.release);
  const room = accrual.ceiling === undefined ? Infinity : money.add(accrual.ceiling, -left);
  const addition = Math.min(money.round(accrual.due), Math.max(0, room));
  const excess = releasesExcess ? Math.max(0, money.add(addition, -Math.min(room, addition))) : 0;
  return {
    opening,
    addition,
    drawn,
    release: money.add(accrual.release, excess),
    closing: money.add(left, addition, -excess),
  };
}

/** The interim ceiling of the deviation reserve (Decreto 2555, art. 2.31.4.5.1, as worded in 2013; second-hand). */
export function deviationCeiling(
  annualContributions: number,
  ceilingShare: number,
  cover: number,
  coverShare: number,
): number {
  return Math.max(0, ceilingShare * annualContributions - coverShare * cover);
}
