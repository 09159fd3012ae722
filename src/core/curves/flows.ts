import { Sum } from "../numerics/sum";
import type { Discounting } from "./curve";
import type { RateVector } from "./rate-vector";

/** Amounts, and the times in years from the valuation date at which they fall. */
export interface Flows {
  readonly times: ArrayLike<number>;
  readonly amounts: ArrayLike<number>;
}

export type Timing = "end" | "middle" | "start";

/** How much of a period before its end a payment falls. */
export const PERIODS_EARLY: Readonly<Record<Timing, number>> = { end: 0, middle: 0.5, start: 1 };

export function periodicTimes(count: number, frequency: number, timing: Timing): Float64Array {
  const times = new Float64Array(count);
  const early = PERIODS_EARLY[timing];
  for (let k = 0; k < count; k++) times[k] = (k + 1 - early) / frequency;
  return times;
}

/** Σ amount × P(t). An amount of zero asks nothing of the curve, so it may lie past its end. */
export function presentValue({ times, amounts }: Flows, curve: Discounting): number {
  const total = new Sum();
  for (let i = 0; i < times.length; i++) if (amounts[i] !== 0) total.add(amounts[i] * curve.discount(times[i]));
  return total.value;
}

/** Flows at today's prices, in the prices of their own dates. Those marked `nominal` are so already. */
export function indexed({ times, amounts }: Flows, inflation: RateVector, nominal?: ArrayLike<boolean>): Flows {
  const grown = new Float64Array(times.length);
  for (let i = 0; i < times.length; i++) grown[i] = nominal?.[i] ? amounts[i] : amounts[i] * inflation.index(times[i]);
  return { times, amounts: grown };
}

/** Flows in today's prices: those marked `nominal` lose their inflation. */
export function deflated({ times, amounts }: Flows, inflation: RateVector, nominal: ArrayLike<boolean>): Flows {
  const real = new Float64Array(times.length);
  for (let i = 0; i < times.length; i++) real[i] = nominal[i] ? amounts[i] / inflation.index(times[i]) : amounts[i];
  return { times, amounts: real };
}

/** The sum of the amounts that fall at each time, but for those that are zero. */
export function netByTime({ times, amounts }: Flows): Map<number, number> {
  const net = new Map<number, number>();
  for (let i = 0; i < times.length; i++) if (amounts[i] !== 0) net.set(times[i], (net.get(times[i]) ?? 0) + amounts[i]);
  return net;
}

/** The same flows, with one amount for each time, in rising order. */
export function netFlows(flows: Flows): Flows {
  const net = netByTime(flows);
  const times = Float64Array.from(net.keys()).sort();
  return { times, amounts: times.map((time) => net.get(time) as number) };
}
