import { sum } from "../numerics/sum";
import type { Pattern } from "./chain-ladder";

/** When an origin's unpaid claims fall: one figure for each period from the valuation date. */
export interface PaymentTiming {
  /** The chain ladder's payments, for 1 paid so far. They may be negative. */
  readonly perUnitPaid: readonly number[];
  /** The positive ones, as shares that add up to 1, for an amount set in another way. None if development is over. */
  readonly shares: readonly number[];
}

/** For an origin at `age`. The tail is paid after the last age, in the shares of `tailPattern`. */
export function paymentTiming({ factors, tail }: Pattern, tailPattern: readonly number[], age: number): PaymentTiming {
  const perUnitPaid: number[] = [];
  let level = 1;
  for (const factor of factors.slice(age)) {
    perUnitPaid.push(level * (factor - 1));
    level *= factor;
  }
  for (const share of tailPattern) perUnitPaid.push(level * (tail - 1) * share);
  const rises = perUnitPaid.map((payment) => Math.max(0, payment));
  const total = sum(rises);
  return { perUnitPaid, shares: total > 0 ? rises.map((rise) => rise / total) : tailPattern };
}

/** Adds amount × each share to the payments by period, which grow as needed. */
export function addPayments(payments: number[], amount: number, shares: readonly number[]): void {
  shares.forEach((share, period) => {
    if (amount * share === 0) return;
    while (payments.length <= period) payments.push(0);
    payments[period] += amount * share;
  });
}
