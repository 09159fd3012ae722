import { Sum } from "../numerics/sum";
import { eachObserved, Triangle } from "./triangle";

/** A fitted increment this small beside its cumulative value is rounding, and counts as zero. */
const ROUNDING = 1e-12;

/** The over-dispersed Poisson model whose fitted values are the chain ladder's (England and Verrall, 1999, 2002). */
export interface PoissonFit {
  /** Cumulative, worked back from each origin's latest value. */
  readonly fitted: Triangle;
  /** Pearson residuals, (actual − m) / √|m|, of the increments whose mean m is not zero. */
  readonly residuals: readonly number[];
  /** Increments that are not zero although their mean is, and so have no residual. */
  readonly unexplained: number;
  /** n and p. An origin whose latest value is 0 adds to neither. */
  readonly cells: number;
  readonly parameters: number;
  /** φ = Σ r² / (n − p); 0 where n ≤ p. */
  readonly dispersion: number;
  /** √(n / (n − p)), which scales the residuals for resampling; 0 where n ≤ p. */
  readonly adjustment: number;
}

export function fitPoisson(triangle: Triangle, factors: readonly number[]): PoissonFit {
  const fitted = fittedValues(triangle, factors);
  const residuals: number[] = [];
  const squares = new Sum();
  let [cells, parameters, unexplained] = [0, triangle.ages - 1, 0];
  eachObserved(triangle, (origin, age) => {
    const actual = triangle.increment(origin, age);
    const mean = fitted.increment(origin, age);
    if (Math.abs(mean) > ROUNDING * Math.abs(fitted.at(origin, age)))
      residuals.push((actual - mean) / Math.sqrt(Math.abs(mean)));
    else if (actual !== 0) unexplained++;
    if (triangle.latest(origin) === 0) return;
    cells++;
    if (age === triangle.lastAge(origin)) parameters++;
  });
  for (const residual of residuals) squares.add(residual * residual);
  const freedom = cells - parameters;
  const dispersion = freedom > 0 ? squares.value / freedom : 0;
  const adjustment = freedom > 0 ? Math.sqrt(cells / freedom) : 0;
  return { fitted, residuals, unexplained, cells, parameters, dispersion, adjustment };
}

/** A factor of 0 cannot be undone, so the value before it stays as observed. */
function fittedValues(triangle: Triangle, factors: readonly number[]): Triangle {
  const { origins, ages, step, firstDiagonal, lastDiagonal } = triangle;
  const values = triangle.values.slice();
  for (let origin = 0; origin < origins; origin++)
    for (let age = triangle.lastAge(origin) - 1; age >= triangle.firstAge(origin); age--)
      if (factors[age] !== 0) values[origin * ages + age] = values[origin * ages + age + 1] / factors[age];
  return new Triangle(origins, ages, values, step, firstDiagonal, lastDiagonal);
}
