import { Fault } from "../findings";
import { fitLine, type Line } from "../numerics/line-fit";
import { sequence } from "../numerics/sequence";

/** ln(f − 1) is a line in the age, or in its logarithm (Sherman, 1984). */
export type TailCurve = "exponential" | "inverse_power";

export interface FittedTail extends Line {
  readonly curve: TailCurve;
  readonly periods: number;
  readonly factor: number;
  /** Whether the product of the fitted factors has a limit as the periods grow. */
  readonly converges: boolean;
}

/** Fits the factors above 1, with ages from 1, and multiplies `periods` fitted factors on from the triangle's end. */
export function fitTail(factors: readonly number[], curve: TailCurve, periods: number): FittedTail {
  const ages = sequence(factors.length, 1).filter((age) => factors[age - 1] > 1);
  if (ages.length < 2) throw new Fault("tailNeedsFactors", { found: ages.length });
  const scaled = (age: number): number => (curve === "exponential" ? age : Math.log(age));
  const { intercept, slope } = fitLine(
    ages.map(scaled),
    ages.map((age) => Math.log(factors[age - 1] - 1)),
  );
  if (!(slope < 0)) throw new Fault("tailDoesNotDecay", { slope });
  const later = sequence(periods, factors.length + 1);
  const factor = later.reduce((product, age) => product * (1 + Math.exp(intercept + slope * scaled(age))), 1);
  return { curve, periods, intercept, slope, factor, converges: curve === "exponential" || slope < -1 };
}
