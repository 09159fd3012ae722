import { sequence } from "../numerics/sequence";
import { factorsToUltimate } from "./chain-ladder";
import type { FactorEstimate } from "./factors";
import type { Scatter } from "./sigma";
import type { Triangle } from "./triangle";

export interface DevelopmentRisk {
  readonly variances: readonly number[];
  readonly total: number;
  /** At each age, the variance of the change that the new diagonals bring to its factor. */
  readonly revisions: readonly number[];
}

/**
 * The mean squared error of the claims development result over the next `diagonals`, in Merz and Wüthrich's (2008)
 * linear form, arranged by age so that any shape works. Amounts N that develop from an age within the horizon miss
 * their forecast with variance V = σ²·Σ|C| + N²·Var(f). That revises the factor by the miss over S + N, where S is its
 * present denominator, and so moves the ultimates of the origins that reach the age later.
 */
export function developmentRisk(
  triangle: Triangle,
  estimates: readonly FactorEstimate[],
  scatter: Scatter,
  diagonals: number,
): DevelopmentRisk {
  const toUltimate = factorsToUltimate({ factors: estimates.map(({ factor }) => factor), tail: 1 });
  const origins = sequence(triangle.origins);
  const amounts = origins.map((origin) => triangle.latest(origin));
  const variances = origins.map(() => 0);
  let total = 0;
  const revisions = estimates.map(({ factor, denominator }, age) => {
    const missOf = (amount: number, absolute: number): number =>
      scatter.variances[age] * absolute + amount ** 2 * scatter.factorVariances[age];
    const open = origins.filter((origin) => triangle.lastAge(origin) <= age);
    const isSoon = (origin: number): boolean => age < triangle.lastAge(origin) + diagonals;
    let [soon, absolute, later] = [0, 0, 0];
    for (const origin of open) {
      if (isSoon(origin)) {
        soon += amounts[origin];
        absolute += Math.abs(amounts[origin]);
      } else later += amounts[origin];
    }
    const miss = missOf(soon, absolute);
    const credibility = denominator + soon > 0 ? 1 / (denominator + soon) : 0;
    const revision = miss * credibility ** 2;
    const onward = toUltimate[age + 1] ** 2;
    for (const origin of open) {
      const amount = amounts[origin];
      variances[origin] += onward * (isSoon(origin) ? missOf(amount, Math.abs(amount)) : amount ** 2 * revision);
      amounts[origin] *= factor;
    }
    total += onward * miss * (1 + later * credibility) ** 2;
    return revision;
  });
  return { variances, total, revisions };
}
