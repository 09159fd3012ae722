import type { Curve, Discounting } from "./curve";

export interface CurvePoints {
  readonly tenor: readonly number[];
  readonly rate: readonly number[];
  readonly discount: readonly number[];
  /** The annual effective rate from the tenor before, or from 0. */
  readonly forward: readonly number[];
}

/** A curve's zero rates, discount factors and forwards at rising, positive tenors. */
export function tabulate(curve: Discounting, tenor: readonly number[]): CurvePoints {
  const discount = tenor.map((time) => curve.discount(time));
  const logs = discount.map(Math.log);
  const rate = tenor.map((time, i) => Math.expm1(-logs[i] / time));
  const forward = tenor.map((time, i) => (i ? Math.expm1((logs[i - 1] - logs[i]) / (time - tenor[i - 1])) : rate[0]));
  return { tenor, rate, discount, forward };
}

/** The same at a curve's own tenors, where its rates keep their last digit. */
export function tabulateCurve(curve: Curve): CurvePoints {
  return { ...tabulate(curve, curve.tenors), rate: curve.rates };
}
