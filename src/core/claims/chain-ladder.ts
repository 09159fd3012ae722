import { sequence } from "../numerics/sequence";
import type { Triangle } from "./triangle";

/** How claims develop: one factor from each age to the next, then the tail. */
export interface Pattern {
  readonly factors: readonly number[];
  readonly tail: number;
}

/** By origin. One that has not started shows zeros. */
export interface Projection {
  readonly latest: readonly number[];
  readonly cdf: readonly number[];
  readonly ultimate: readonly number[];
  readonly ibnr: readonly number[];
}

/** For each age, the product of the factors from there on, with the tail. */
export function factorsToUltimate({ factors, tail }: Pattern): number[] {
  const cumulative = [...factors, tail];
  for (let age = factors.length - 1; age >= 0; age--) cumulative[age] *= cumulative[age + 1];
  return cumulative;
}

/** ultimate = latest × the factor to ultimate at the origin's age. */
export function chainLadder(triangle: Triangle, pattern: Pattern): Projection {
  const toUltimate = factorsToUltimate(pattern);
  const origins = sequence(triangle.origins);
  const latest = origins.map((origin) => triangle.latest(origin));
  const cdf = origins.map((origin) => (triangle.hasStarted(origin) ? toUltimate[triangle.lastAge(origin)] : 0));
  const ultimate = latest.map((amount, origin) => amount * cdf[origin]);
  return { latest, cdf, ultimate, ibnr: ultimate.map((amount, origin) => amount - latest[origin]) };
}

/** The triangle with its future filled in, up to its last age. */
export function completed(triangle: Triangle, factors: readonly number[]): number[][] {
  return sequence(triangle.origins).map((origin) => {
    const lastAge = Math.max(0, triangle.lastAge(origin));
    const row: number[] = [];
    for (let age = 0; age < triangle.ages; age++)
      row.push(age <= lastAge ? triangle.at(origin, age) : row[age - 1] * factors[age - 1]);
    return row;
  });
}
