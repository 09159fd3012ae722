import { Fault } from "../findings";
import { Sum } from "../numerics/sum";
import type { Curve } from "./curve";
import { type Flows, presentValue } from "./flows";

export const BASIS_POINT = 0.0001;
/** A value under this share of its flows' absolute values is rounding, and no divisor. */
const NEGLIGIBLE = 1e-12;

export interface Sensitivity {
  readonly value: number;
  readonly duration: number;
  readonly modifiedDuration: number;
  readonly convexity: number;
}

/** Rises of a curve's zero rates at rising tenors: linear between them, and level beyond. */
export interface Shock {
  readonly tenors: readonly number[];
  readonly shifts: readonly number[];
}

/** The value lost when every rate of the curve rises one basis point. */
export function basisPointValue(flows: Flows, curve: Curve): number {
  return presentValue(flows, curve) - presentValue(flows, curve.shifted(BASIS_POINT));
}

/** The mean time of the present values (Fisher and Weil), and the value's derivatives in a rise of every zero rate. */
export function sensitivity({ times, amounts }: Flows, curve: Curve): Sensitivity {
  const [total, timed, first, second] = [new Sum(), new Sum(), new Sum(), new Sum()];
  let size = 0;
  for (let i = 0; i < times.length; i++) {
    if (amounts[i] === 0) continue;
    const [t, growth, value] = [times[i], 1 + curve.rate(times[i]), amounts[i] * curve.discount(times[i])];
    size += Math.abs(value);
    total.add(value);
    timed.add(t * value);
    first.add((t * value) / growth);
    second.add((t * (t + 1) * value) / growth ** 2);
  }
  const { value } = total;
  if (Math.abs(value) <= NEGLIGIBLE * size) throw new Fault("worthNothing", {});
  return {
    value,
    duration: timed.value / value,
    modifiedDuration: first.value / value,
    convexity: second.value / value,
  };
}

/** The value of flows, in rising order of time, with a shock added to the curve. A parallel one is the curve's `shift`. */
export function shockedValue(flows: Flows, curve: Curve, { tenors, shifts }: Shock): number {
  if (tenors.length === 1) return presentValue(flows, curve.shifted(shifts[0]));
  let above = 1;
  const discount = (time: number): number => {
    while (above < tenors.length - 1 && tenors[above] < time) above++;
    const weight = Math.min(1, Math.max(0, (time - tenors[above - 1]) / (tenors[above] - tenors[above - 1])));
    const rate = curve.rate(time) + (1 - weight) * shifts[above - 1] + weight * shifts[above];
    if (rate <= -1) throw new Fault("rateAtOrBelowMinusOne", { tenor: time, rate });
    return (1 + rate) ** -time;
  };
  return presentValue(flows, { discount });
}
