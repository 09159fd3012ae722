import { sum } from "../numerics/sum";

/** How far below zero an eigenvalue may be, from rounding alone. */
const EIGENVALUE_TOLERANCE = 1e-9;

export type Matrix = readonly (readonly number[])[];

export interface Aggregate {
  /** √(Σ_i Σ_j ρ_ij · capital_i · capital_j). */
  readonly diversified: number;
  /** capital_i · Σ_j ρ_ij · capital_j, whose sum is the square of `diversified`. */
  readonly crossProducts: readonly number[];
  /** Each module's part of `diversified`, by Euler's rule. */
  readonly contributions: readonly number[];
}

/** The capital of several risk modules together, by the variance-covariance formula of Solvency II. */
export function aggregateCapital(capital: readonly number[], correlation: Matrix): Aggregate {
  const crossProducts = capital.map((own, i) => own * sum(capital.map((other, j) => correlation[i][j] * other)));
  const diversified = Math.sqrt(Math.max(0, sum(crossProducts)));
  const contributions = crossProducts.map((product) => (diversified > 0 ? product / diversified : 0));
  return { diversified, crossProducts, contributions };
}

/** Whether some set of risks could have these correlations: a Cholesky factor exists once rounding is allowed for. */
export function isPositiveSemidefinite(correlation: Matrix): boolean {
  const factor: number[][] = [];
  for (const [i, row] of correlation.entries()) {
    factor.push([]);
    for (let j = 0; j <= i; j++) {
      let rest = row[j] + (i === j ? EIGENVALUE_TOLERANCE : 0);
      for (let k = 0; k < j; k++) rest -= factor[i][k] * factor[j][k];
      if (i === j && !(rest > 0)) return false;
      factor[i].push(i === j ? Math.sqrt(rest) : rest / factor[j][j]);
    }
  }
  return true;
}
