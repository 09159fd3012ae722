import type { Work } from "../work";

const MOST_STEPS = 200;
const STEP_TOLERANCE = 1e-14;

export interface Tangent {
  readonly value: number;
  readonly slope: number;
}

/**
 * The root of a function that changes sign between `negativeAt` and `positiveAt`, by Newton's method. A step that would
 * leave the bracket, or that is not under half of the one before last, is a bisection instead. Undefined if the steps
 * do not settle.
 */
export function* bracketedRoot(
  at: (x: number) => Tangent,
  negativeAt: number,
  positiveAt: number,
): Work<number | undefined> {
  let x = (negativeAt + positiveAt) / 2;
  let [step, stepBefore] = [Infinity, Infinity];
  for (let count = 0; count < MOST_STEPS; count++) {
    const { value, slope } = at(x);
    if (Number.isNaN(value)) return undefined;
    if (value === 0) return x;
    if (value < 0) negativeAt = x;
    else positiveAt = x;
    const newton = x - value / slope;
    const isSafe = (newton - negativeAt) * (newton - positiveAt) <= 0 && Math.abs(newton - x) < stepBefore / 2;
    const next = isSafe ? newton : (negativeAt + positiveAt) / 2;
    [stepBefore, step] = [step, Math.abs(next - x)];
    if (step <= STEP_TOLERANCE) return next;
    x = next;
    yield;
  }
  return undefined;
}
