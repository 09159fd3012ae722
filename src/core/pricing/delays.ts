import { DAYS_IN_YEAR } from "../dates";
import { quantileOfSorted } from "../numerics/quantile";
import { mean } from "../numerics/sum";

export interface DelayStatistics {
  readonly count: number;
  readonly mean: number;
  readonly median: number;
  readonly maximum: number;
  readonly overAYear: number;
  readonly litigationShare: number;
  /** Undefined where no claim is in litigation. */
  readonly litigationMean?: number;
}

/** The days from occurrence to payment of some rows of a table of claims. */
export function delayStatistics(
  rows: readonly number[],
  days: ArrayLike<number>,
  litigation: ArrayLike<boolean>,
): DelayStatistics {
  const sorted = new Float64Array(rows.map((row) => days[row])).sort();
  const litigated = rows.filter((row) => litigation[row]).map((row) => days[row]);
  const count = rows.length;
  return {
    count,
    mean: mean(sorted),
    median: quantileOfSorted(sorted, 0.5),
    maximum: sorted[count - 1],
    overAYear: sorted.filter((delay) => delay > DAYS_IN_YEAR).length / count,
    litigationShare: litigated.length / count,
    litigationMean: litigated.length > 0 ? mean(litigated) : undefined,
  };
}
