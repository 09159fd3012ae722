import { TIME_TOLERANCE } from "../curves/curve";
import type { Flows } from "../curves/flows";
import { addMonths, DAYS_IN_YEAR, MONTHS_IN_YEAR } from "../dates";
import { Fault } from "../findings";
import { Sum } from "../numerics/sum";

/** The months with which the first four tranches end (Circular 803, II.1). */
const LAST_MONTHS = [48, 96, 168, 252];
const TRANCHE_ENDS = LAST_MONTHS.map((month) => month / MONTHS_IN_YEAR);
const LEAP_CYCLE = 4;

export interface CalceFlows extends Flows {
  /** The times at which the tranches end, where those are not whole years. */
  readonly trancheEnds?: readonly number[];
}

export interface CalceAssets extends CalceFlows {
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

/** The tranches' last days in ACT/365. Leap days put each past its whole year: month 48 ends on day 1461. */
export function calendarTrancheEnds(valuationDate: number): number[] {
  return LAST_MONTHS.map((month) => (addMonths(valuationDate, month) - valuationDate) / DAYS_IN_YEAR);
}

/** Whether a time in ACT/365 is past a tranche's last whole year by no more than the leap days that it may hold. */
export function isWithinLeapDays(time: number): boolean {
  return TRANCHE_ENDS.some(
    (end) => time > end + TIME_TOLERANCE && time < end + Math.ceil(end / LEAP_CYCLE) / DAYS_IN_YEAR + TIME_TOLERANCE,
  );
}

/** The tranche of a flow, from 0. */
export function calceTranche(time: number, ends: readonly number[] = TRANCHE_ENDS): number {
  let tranche = 0;
  while (tranche < ends.length && time > ends[tranche] + TIME_TOLERANCE) tranche++;
  return tranche;
}

/** Circular 803: the indices of cover (II.5) and the values that follow from them (III), of eligible, real flows. */
export function calce(assets: CalceAssets, liabilities: CalceFlows, debt: CalceFlows, rates: CalceRates): Calce {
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

function byTranche(side: string, { times, amounts, trancheEnds }: CalceFlows): number[] {
  const totals = Array.from({ length: TRANCHE_ENDS.length + 1 }, () => new Sum());
  for (let i = 0; i < times.length; i++) totals[calceTranche(times[i], trancheEnds)].add(amounts[i]);
  return totals.map(({ value }, k) => {
    if (value < 0) throw new Fault("negativeTranche", { tranche: k + 1, side, amount: value });
    return value;
  });
}

function weigh(
  { times, amounts, trancheEnds }: CalceFlows,
  marketShares: readonly number[],
  ratesOf: (row: number) => [book: number, market: number],
): Valuation {
  const [book, market, weighted] = [0, 1, 2].map(() => new Float64Array(times.length));
  for (let i = 0; i < times.length; i++) {
    const [bookRate, marketRate] = ratesOf(i);
    const share = marketShares[calceTranche(times[i], trancheEnds)];
    book[i] = amounts[i] * (1 + bookRate) ** -times[i];
    market[i] = amounts[i] * (1 + marketRate) ** -times[i];
    weighted[i] = market[i] * share + book[i] * (1 - share);
  }
  return { book, market, weighted };
}
