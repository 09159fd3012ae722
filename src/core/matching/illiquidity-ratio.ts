import type { Curve } from "../curves/curve";
import { type Flows, netByTime } from "../curves/flows";
import { basisPointValue } from "../curves/sensitivity";
import { Fault } from "../findings";
import type { Work } from "../work";

export interface IlliquidityRatio {
  /** Time 0, then each time at which a scenario has a row, rising. */
  readonly times: readonly number[];
  /** F(t) of each scenario: the value at t of its flows after t. */
  readonly funds: readonly (readonly number[])[];
  /** M(t): the base's fund at 0, and later the least of all. */
  readonly leastFund: readonly number[];
  readonly illiquid: Flows;
  readonly pvbpBase: number;
  readonly pvbpIlliquid: number;
  readonly ratio: number;
}

/**
 * The share of the liabilities' sensitivity to rates that stays in place under every stress (thesis, section 6.3, after
 * EIOPA's 2019 consultation). `scenarios` are amounts at `flowTimes`, and the first is the base.
 */
export function* illiquidityRatio(
  flowTimes: ArrayLike<number>,
  scenarios: readonly ArrayLike<number>[],
  curve: Curve,
): Work<IlliquidityRatio> {
  const paying = Array.from(flowTimes).filter((_, row) => scenarios.some((amounts) => amounts[row] !== 0));
  const last = paying.reduce((latest, time) => Math.max(latest, time), 0);
  const times = [...new Set([0, ...Array.from(flowTimes)])].filter((time) => time <= last).sort((a, b) => a - b);
  const P = times.map((time) => curve.discount(time));
  const funds: number[][] = [];
  for (const amounts of scenarios) {
    const net = netByTime({ times: flowTimes, amounts });
    const F = times.map(() => 0);
    for (let k = times.length - 1; k > 0; k--) F[k - 1] = ((F[k] + (net.get(times[k]) ?? 0)) * P[k]) / P[k - 1];
    funds.push(F);
    yield;
  }
  const M = times.map((_, k) => (k ? funds.reduce((least, F) => Math.min(least, F[k]), Infinity) : funds[0][0]));
  const illiquid = { times, amounts: times.map((_, k) => (k ? (M[k - 1] * P[k - 1]) / P[k] - M[k] : 0)) };
  const pvbpBase = basisPointValue({ times: flowTimes, amounts: scenarios[0] }, curve);
  if (pvbpBase === 0) throw new Fault("noBaseSensitivity", {});
  const pvbpIlliquid = basisPointValue(illiquid, curve);
  const ratio = Math.min(pvbpIlliquid / pvbpBase, 1);
  return { times, funds, leastFund: M, illiquid, pvbpBase, pvbpIlliquid, ratio };
}
