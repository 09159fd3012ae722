import type { Work } from "../work";
import { mean } from "./sum";

const MOST_STEPS = 2000;
const SIZE_TOLERANCE = 1e-8;

export interface Trial {
  readonly point: readonly number[];
  readonly cost: number;
}

/** A local minimum near `start`, by Nelder and Mead's simplex (1965). Undefined if the simplex does not close. */
export function* localMinimum(
  costAt: (point: readonly number[]) => number,
  start: readonly number[],
  step: number,
): Work<Trial | undefined> {
  const tried = (point: readonly number[]): Trial => ({ point, cost: costAt(point) });
  const along = (from: readonly number[], to: Trial, share: number): Trial =>
    tried(from.map((x, i) => x + share * (to.point[i] - x)));
  const n = start.length;
  let simplex = [start, ...start.map((_, axis) => start.map((x, i) => (i === axis ? x + step : x)))].map(tried);
  for (let count = 0; count < MOST_STEPS; count++) {
    simplex.sort((a, b) => a.cost - b.cost);
    const [best, worst] = [simplex[0], simplex[n]];
    if (simplex.every(({ point }) => point.every((x, i) => Math.abs(x - best.point[i]) < SIZE_TOLERANCE))) return best;
    const centre = start.map((_, i) => mean(simplex.slice(0, n).map(({ point }) => point[i])));
    const reflected = along(centre, worst, -1);
    if (reflected.cost < simplex[n - 1].cost) {
      const expanded = reflected.cost < best.cost ? along(centre, worst, -2) : reflected;
      simplex[n] = expanded.cost < reflected.cost ? expanded : reflected;
    } else {
      const nearer = reflected.cost < worst.cost ? reflected : worst;
      const contracted = along(centre, nearer, 0.5);
      if (contracted.cost < nearer.cost) simplex[n] = contracted;
      else simplex = simplex.map((trial) => along(best.point, trial, 0.5));
    }
    yield;
  }
  return undefined;
}
