import type { RateVector } from "../curves/rate-vector";
import { addMonths, DAYS_IN_YEAR, MONTHS_IN_YEAR } from "../dates";

export interface Bond {
  readonly face: number;
  /** A yearly rate; for a bond with `inflation`, its effective margin over it. */
  readonly coupon: number;
  /** Coupons a year, a divisor of 12. */
  readonly frequency: number;
  readonly maturity: number;
  /** Whether `coupon` is annual effective, and not a nominal rate shared among the periods. */
  readonly isEffective: boolean;
  /** The inflation that a CPI-linked bond pays in its coupons. Its face value is not indexed. */
  readonly inflation?: RateVector;
}

export interface Payment {
  readonly date: number;
  readonly amount: number;
}

/** What a bond pays after the valuation date, in order. Coupon dates count back from maturity, in whole months. */
export function bondPayments(bond: Bond, valuationDate: number): Payment[] {
  const months = MONTHS_IN_YEAR / bond.frequency;
  const payments: Payment[] = [];
  for (let k = 1, date = bond.maturity; date > valuationDate; k++) {
    const start = addMonths(bond.maturity, -k * months);
    const rate = periodRate(bond, (start - valuationDate) / DAYS_IN_YEAR, (date - valuationDate) / DAYS_IN_YEAR);
    const amount = bond.face * rate + (k === 1 ? bond.face : 0);
    if (amount !== 0) payments.push({ date, amount });
    date = start;
  }
  return payments.reverse();
}

/** The part of a running period that is already past takes the first year's inflation. */
function periodRate({ coupon, frequency, isEffective, inflation }: Bond, start: number, end: number): number {
  if (!inflation && (!isEffective || frequency === 1)) return coupon / frequency;
  const prices = inflation ? (inflation.index(end) / inflation.index(start)) ** (1 / (end - start)) : 1;
  return (prices * (1 + coupon)) ** (1 / frequency) - 1;
}
