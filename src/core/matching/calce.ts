import { TIME_TOLERANCE } from "../curves/curve";
import type { Flows } from "../curves/flows";
import { Fault } from "../findings";
import { Sum } from "../numerics/sum";

/** The years with which the first four tranches end: months 48, 96, 168 and 252 (Circular 803, II.1). */
const TRANCHE_ENDS = [4, 8, 14, 21];

export interface CalceAssets extends Flows {
  readonly marketRates: ArrayLike<number>;
  readonly purchaseRates: ArrayLike<number>;
}

export interface CalceRates {
  /** TM, the yield of long government paper. */
  readonly marketRate: number;
  readonly baseRate: number;
  /** F, which limits the share that is valued at market rates. */
  readonly prudence: number;
}

/** One tranche's undiscounted flows A, B and C, and its indices of cover. */
export interface Cover {
  readonly assets: number;
  readonly liabilities: number;
  readonly debt: number;
  readonly ca: number;
  readonly cp: number;
}

/** Each flow's value at its book rate, at its market rate, and as the calce weighs the two. */
export interface Valuation {
  readonly book: Float64Array;
  readonly market: Float64Array;
  readonly weighted: Float64Array;
}

export interface Calce {
  readonly covers: readonly Cover[];
  readonly assets: Valuation;
  readonly liabilities: Valuation;
}

/** The tranche of a flow, from 0. */
export function calceTranche(time: number): number {
  let tranche = 0;
  while (tranche < TRANCHE_ENDS.length && time > TRANCHE_ENDS[tranche] + TIME_TOLERANCE) tranche++;
  return tranche;
}

/** Circular 803: the indices of cover (II.5) and the values that follow from them (III), of eligible, real flows. */
export function calce(assets: CalceAssets, liabilities: Flows, debt: Flows, rates: CalceRates): Calce {
  const { marketRate, baseRate, prudence } = rates;
  const [A, B, C] = Object.entries({ assets, liabilities, debt }).map(([side, flows]) => byTranche(side, flows));
  const covers = A.map((_, k) => {
    const covered = Math.min(B[k], Math.max(0, A[k] - C[k]));
    return { assets: A[k], liabilities: B[k], debt: C[k], ca: A[k] && covered / A[k], cp: B[k] && covered / B[k] };
  });
  const assetShares = covers.map(({ ca }) => prudence * ca);
  const liabilityShares = covers.map(({ cp }) => prudence * cp);
  return {
    covers,
    assets: weigh(assets, assetShares, (i) => [assets.purchaseRates[i], assets.marketRates[i]]),
    liabilities: weigh(liabilities, liabilityShares, () => [baseRate, marketRate]),
  };
}

function byTranche(side: string, { times, amounts }: Flows): number[] {
  const totals = Array.from({ length: TRANCHE_ENDS.length + 1 }, () => new Sum());
  for (let i = 0; i < times.length; i++) totals[calceTranche(times[i])].add(amounts[i]);
  return totals.map(({ value }, k) => {
    if (value < 0) throw new Fault("negativeTranche", { tranche: k + 1, side, amount: value });
    return value;
  });
}

function weigh(
  { times, amounts }: Flows,
  marketShares: readonly number[],
  ratesOf: (row: number) => [book: number, market: number],
): Valuation {
  const [book, market, weighted] = [0, 1, 2].map(() => new Float64Array(times.length));
  for (let i = 0; i < times.length; i++) {
    const [bookRate, marketRate] = ratesOf(i);
    const share = marketShares[calceTranche(times[i])];
    book[i] = amounts[i] * (1 + bookRate) ** -times[i];
    market[i] = amounts[i] * (1 + marketRate) ** -times[i];
    weighted[i] = market[i] * share + book[i] * (1 - share);
  }
  return { book, market, weighted };
}
