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

/** A curve with a shock added to its rates, at its own tenors and at the shock's. */
export function shocked(curve: Curve, { tenors, shifts }: Shock): Curve {
  if (tenors.length === 1) return curve.shifted(shifts[0]);
  const within = tenors.filter((tenor) => curve.extendsFlat || tenor < curve.lastTenor);
  const all = [...new Set([...curve.tenors, ...within])].sort((a, b) => a - b);
  let above = 1;
  return curve.at(all).withRates((rate, tenor) => {
    while (above < tenors.length - 1 && tenors[above] < tenor) above++;
    const weight = Math.min(1, Math.max(0, (tenor - tenors[above - 1]) / (tenors[above] - tenors[above - 1])));
    return rate + (1 - weight) * shifts[above - 1] + weight * shifts[above];
  });
}
