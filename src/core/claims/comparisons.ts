import { mean, sum } from "../numerics/sum";
import type { Work } from "../work";
import { processWeight, type Scatter } from "./sigma";
import { eachObserved, Triangle } from "./triangle";

/** Differences this small beside the amount are rounding. */
const ROUNDING = 1e-12;

/** The increment that arrived at a cell, beside the one that the factors predict. */
export interface Comparison {
  readonly origin: number;
  readonly age: number;
  readonly observed: number;
  readonly predicted: number;
  /** The difference, in standard deviations. */
  readonly standardised?: number;
}

/**
 * Mack's residuals, (C(j+1) − f·C(j)) / (σ·√C(j)), at the ages with a measured σ. A ratio that lacks a positive start or
 * a σ has none; it is counted as `unexplained` if it differs from its prediction.
 */
export function* residuals(
  triangle: Triangle,
  factors: readonly number[],
  scatter: Scatter,
): Work<{ cells: Comparison[]; unexplained: number }> {
  const cells: Comparison[] = [];
  let unexplained = 0;
  for (let origin = 0; origin < triangle.origins; origin++) {
    for (let age = triangle.firstAge(origin) + 1; age <= triangle.lastAge(origin); age++) {
      const start = triangle.at(origin, age - 1);
      const observed = triangle.increment(origin, age);
      const predicted = start * (factors[age - 1] - 1);
      const sd = Math.sqrt(scatter.variances[age - 1] * processWeight(scatter.average, start));
      if (start > 0 && scatter.pairs[age - 1] > 1 && sd > ROUNDING * start)
        cells.push({ origin, age, observed, predicted, standardised: (observed - predicted) / sd });
      else if (Math.abs(observed - predicted) > ROUNDING * Math.abs(start)) unexplained++;
    }
    yield;
  }
  return { cells, unexplained };
}

/** The triangle as it stood some diagonals ago. */
export function earlier(triangle: Triangle, diagonals: number): Triangle {
  const { origins, step, firstDiagonal } = triangle;
  const lastDiagonal = triangle.lastDiagonal - diagonals;
  const ages = Math.min(triangle.ages, lastDiagonal + 1);
  const then = new Triangle(origins, ages, new Float64Array(origins * ages), step, firstDiagonal, lastDiagonal);
  eachObserved(then, (origin, age) => (then.values[origin * ages + age] = triangle.at(origin, age)));
  return then;
}

/** The cells that came after `then`, beside its forecast. It has none for later origins, or past its last age. */
export function backTest(now: Triangle, then: Triangle, factors: readonly number[]): Comparison[] {
  const cells: Comparison[] = [];
  for (let origin = 0; origin < then.origins && then.hasStarted(origin); origin++) {
    let amount = then.latest(origin);
    for (let age = then.lastAge(origin) + 1; age <= Math.min(now.lastAge(origin), then.ages - 1); age++) {
      cells.push({ origin, age, observed: now.increment(origin, age), predicted: amount * (factors[age - 1] - 1) });
      amount *= factors[age - 1];
    }
  }
  return cells;
}

/** Several cells, placed as the first of them, with their amounts added and their residuals averaged. */
export interface Group extends Comparison {
  readonly count: number;
}

/** One group for each position, in order. */
export function* grouped(cells: readonly Comparison[], positionOf: (cell: Comparison) => number): Work<Group[]> {
  const members: Comparison[][] = [];
  for (const cell of cells) (members[positionOf(cell)] ??= []).push(cell);
  const groups: Group[] = [];
  for (const group of members.filter(Boolean)) {
    yield;
    groups.push({
      ...group[0],
      count: group.length,
      observed: sum(group.map(({ observed }) => observed)),
      predicted: sum(group.map(({ predicted }) => predicted)),
      standardised: mean(group.map(({ standardised = 0 }) => standardised)),
    });
  }
  return groups;
}
