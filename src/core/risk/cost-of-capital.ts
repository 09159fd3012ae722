import type { Discounting } from "../curves/curve";
import { sum } from "../numerics/sum";

/** Weighs the capital of year t by max(factor^t, floor). */
export interface Taper {
  readonly factor: number;
  readonly floor: number;
}

export const NO_TAPER: Taper = { factor: 1, floor: 0 };

export function taperWeight({ factor, floor }: Taper, year: number): number {
  return Math.max(factor ** year, floor);
}

/** Each year's term of coc × Σ capital_t × P(t + 1) (Decreto 2555, art. 2.31.4.1.5, April 2024 draft). */
export function yearlyCosts(capital: readonly number[], curve: Discounting, coc: number, taper = NO_TAPER): number[] {
  return capital.map((amount, year) => coc * taperWeight(taper, year) * amount * curve.discount(year + 1));
}

/** Cost of holding the underwriting capital until run-off. */
export function costOfCapital(capital: readonly number[], curve: Discounting, coc: number, taper = NO_TAPER): number {
  return sum(yearlyCosts(capital, curve, coc, taper));
}

/** Today's capital, run off in proportion to a driver that starts today. */
export function capitalRunOff(capital: number, driver: readonly number[]): number[] {
  return driver.map((level) => (capital * level) / driver[0]);
}

/** The duration approach: today's capital, held for the liabilities' duration. */
export function costOfCapitalByDuration(capital: number, duration: number, curve: Discounting, coc: number): number {
  return coc * duration * capital * curve.discount(1);
}
