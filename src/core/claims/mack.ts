import { sum } from "../numerics/sum";
import type { Pattern } from "./chain-ladder";
import { processWeight, type Scatter } from "./sigma";
import type { Triangle } from "./triangle";

/** A tail's own error, which is given and never extrapolated. */
export interface TailError {
  readonly se: number;
  readonly sigma: number;
}

/** The two parts of the reserve's mean squared error, by origin and for all together. */
export interface MackVariances {
  readonly process: readonly number[];
  readonly parameter: readonly number[];
  readonly totalProcess: number;
  /** More than the origins' sum, since they share their factors. */
  readonly totalParameter: number;
}

/**
 * Mack's (1999) recursion, which suits any shape. From each age to the next, with the tail as the last step:
 * process' = process·f² + σ²·|C|, and parameter' = parameter·f² + C²·Var(f).
 */
export function mackVariances(
  triangle: Triangle,
  pattern: Pattern,
  scatter: Scatter,
  tailError: TailError = { se: 0, sigma: 0 },
): MackVariances {
  const factors = [...pattern.factors, pattern.tail];
  const variances = [...scatter.variances, tailError.sigma ** 2];
  const factorVariances = [...scatter.factorVariances, tailError.se ** 2];
  const projectedAt = new Float64Array(factors.length);
  const process: number[] = [];
  const parameter: number[] = [];
  for (let origin = 0; origin < triangle.origins; origin++) {
    let amount = triangle.latest(origin);
    let ofProcess = 0;
    let ofParameter = 0;
    for (let age = Math.max(0, triangle.lastAge(origin)); age < factors.length; age++) {
      const squared = factors[age] * factors[age];
      ofProcess = ofProcess * squared + variances[age] * processWeight(scatter.average, amount);
      ofParameter = ofParameter * squared + amount * amount * factorVariances[age];
      projectedAt[age] += amount;
      amount *= factors[age];
    }
    process.push(ofProcess);
    parameter.push(ofParameter);
  }
  const totalParameter = factors.reduce(
    (variance, factor, age) => variance * factor ** 2 + projectedAt[age] ** 2 * factorVariances[age],
    0,
  );
  return { process, parameter, totalProcess: sum(process), totalParameter };
}
