import type { Triangle } from "./triangle";

/** Which link ratios make a factor, and how. They apply in this order. */
export interface FactorRules {
  readonly isExcluded?: (origin: number, age: number) => boolean;
  readonly last?: number;
  readonly dropHigh?: boolean;
  readonly dropLow?: boolean;
  readonly average: "volume" | "simple";
}

export const BY_VOLUME: FactorRules = { average: "volume" };

/** The development from one age to the next. */
export interface FactorEstimate {
  /** numerator / denominator; 1 where the denominator is not positive. */
  readonly factor: number;
  readonly numerator: number;
  readonly denominator: number;
  /** The origins whose ratios count. */
  readonly origins: readonly number[];
}

/** One estimate for each age but the last. By volume, f = Σ C(i, j + 1) / Σ C(i, j), zeros and negatives included. */
export function estimateFactors(triangle: Triangle, rules: FactorRules): FactorEstimate[] {
  const estimates: FactorEstimate[] = [];
  const simple = rules.average === "simple";
  for (let age = 0; age < triangle.ages - 1; age++) {
    const chosen = chooseOrigins(triangle, age, rules);
    const origins = simple ? chosen.filter((origin) => triangle.at(origin, age) > 0) : chosen;
    let numerator = 0;
    let denominator = 0;
    for (const origin of origins) {
      numerator += simple ? linkRatio(triangle, origin, age) : triangle.at(origin, age + 1);
      denominator += simple ? 1 : triangle.at(origin, age);
    }
    estimates.push({ factor: denominator > 0 ? numerator / denominator : 1, numerator, denominator, origins });
  }
  return estimates;
}

export function linkRatio(triangle: Triangle, origin: number, age: number): number {
  return triangle.at(origin, age + 1) / triangle.at(origin, age);
}

/** The origins whose link ratio from `age` has a meaning. */
export function originsWithPositiveStart(triangle: Triangle, age: number): number[] {
  return triangle.originsWithRatio(age).filter((origin) => triangle.at(origin, age) > 0);
}

function chooseOrigins(
  triangle: Triangle,
  age: number,
  { isExcluded, last, dropHigh, dropLow }: FactorRules,
): number[] {
  let origins = triangle.originsWithRatio(age);
  if (isExcluded) origins = origins.filter((origin) => !isExcluded(origin, age));
  if (last !== undefined) origins = origins.slice(-last);
  if (dropHigh) origins = withoutExtreme(triangle, age, origins, 1);
  if (dropLow) origins = withoutExtreme(triangle, age, origins, -1);
  return origins;
}

/** Drops the highest ratio (`sign` 1) or the lowest (−1): the oldest in a tie, and never the only one. */
function withoutExtreme(triangle: Triangle, age: number, origins: number[], sign: number): number[] {
  const withRatio = origins.filter((origin) => triangle.at(origin, age) > 0);
  if (withRatio.length < 2) return origins;
  const signed = (origin: number): number => sign * linkRatio(triangle, origin, age);
  const extreme = withRatio.reduce((best, origin) => (signed(origin) > signed(best) ? origin : best));
  return origins.filter((origin) => origin !== extreme);
}
