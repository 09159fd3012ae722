import { Fault } from "../findings";
import { fitLine, type Line } from "../numerics/line-fit";
import { sequence } from "../numerics/sequence";

const TAIL_PERIODS = 100;

export interface FittedTail extends Line {
  readonly factor: number;
}

/** Regresses ln(f − 1) on age, from 1, over the factors above 1, and runs 100 periods on from the triangle's end. */
export function exponentialTail(factors: readonly number[]): FittedTail {
  const ages = sequence(factors.length, 1).filter((age) => factors[age - 1] > 1);
  if (ages.length < 2) throw new Fault("tailNeedsFactors", { found: ages.length });
  const { intercept, slope } = fitLine(
    ages,
    ages.map((age) => Math.log(factors[age - 1] - 1)),
  );
  if (!(slope < 0)) throw new Fault("tailDoesNotDecay", { slope });
  const later = sequence(TAIL_PERIODS, factors.length + 1);
  return {
    intercept,
    slope,
    factor: later.reduce((product, age) => product * (1 + Math.exp(intercept + slope * age)), 1),
  };
}
