import { type Discounting, TIME_TOLERANCE } from "../curves/curve";
import type { Flows } from "../curves/flows";
import type { ReferenceRates } from "../curves/reference-rate";
import { Sum, sum } from "../numerics/sum";

/** The years, of 365 days, with which the first nine tranches end (SFC paper, section 8b). */
const TRANCHE_ENDS = [1, 2, 4, 6, 8, 10, 12, 14, 16];
export const RTIA_TRANCHES = TRANCHE_ENDS.length + 2;
/** The last liquid point must lie past this year. */
export const NINTH_TRANCHE_END = TRANCHE_ENDS[TRANCHE_ENDS.length - 1];

export interface RtiaTranche {
  readonly assets: number;
  readonly liabilities: number;
  readonly net: number;
  readonly node: number;
  /** The discount factor at the node of the component that applies: public for a shortfall, private for a surplus. */
  readonly discount: number;
  readonly value: number;
}

export interface Rtia {
  readonly tranches: readonly RtiaTranche[];
  readonly reserve: number;
}

/** The tranche of a flow, from 0. The last one starts on the day of the last liquid point. */
export function rtiaTranche(time: number, llp: number): number {
  let tranche = 0;
  while (tranche < TRANCHE_ENDS.length && time > TRANCHE_ENDS[tranche] + TIME_TOLERANCE) tranche++;
  return tranche === TRANCHE_ENDS.length && time >= llp - TIME_TOLERANCE ? tranche + 1 : tranche;
}

/**
 * The reserve for insufficient assets of one line of business (SFC paper, sections 1.2 and 8a). Both sides are in real
 * terms, and the assets are net of their haircuts.
 */
export function rtia(
  assetFlows: Flows,
  liabilityFlows: Flows,
  tmr: ReferenceRates<Discounting>,
  llp: number,
  nodes: readonly number[] = middleYears(llp, Math.max(lastTime(assetFlows), lastTime(liabilityFlows))),
): Rtia {
  const assets = valuesByTranche(assetFlows, tmr.rate, llp);
  const liabilities = valuesByTranche(liabilityFlows, tmr.rate, llp);
  const tranches = nodes.map((node, k) => {
    const net = assets[k] - liabilities[k];
    const discount = net === 0 ? 0 : (net < 0 ? tmr.public : tmr.private).discount(node);
    const value = net === 0 ? 0 : (net / tmr.rate.discount(node)) * discount;
    return { assets: assets[k], liabilities: liabilities[k], net, node, discount, value };
  });
  return { tranches, reserve: Math.max(0, -sum(tranches.map(({ value }) => value))) };
}

/** The year nearest the middle of each tranche, halves up. The last tranche is taken to end with the last flow. */
function middleYears(llp: number, lastFlow: number): number[] {
  const ends = [...TRANCHE_ENDS, llp, Math.max(llp, lastFlow)];
  return ends.map((end, k) => Math.round(((ends[k - 1] ?? 0) + end) / 2 + TIME_TOLERANCE));
}

function lastTime({ times, amounts }: Flows): number {
  let last = 0;
  for (let i = 0; i < times.length; i++) if (amounts[i] !== 0 && times[i] > last) last = times[i];
  return last;
}

function valuesByTranche({ times, amounts }: Flows, curve: Discounting, llp: number): number[] {
  const totals = Array.from({ length: RTIA_TRANCHES }, () => new Sum());
  for (let i = 0; i < times.length; i++)
    if (amounts[i] !== 0) totals[rtiaTranche(times[i], llp)].add(amounts[i] * curve.discount(times[i]));
  return totals.map(({ value }) => value);
}
