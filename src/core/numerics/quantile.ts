/** The quantile of values in rising order, interpolated as Excel's PERCENTILE.INC does, so that a cell can check it. */
export function quantileOfSorted(sorted: ArrayLike<number>, probability: number): number {
  const position = probability * (sorted.length - 1);
  const below = Math.floor(position);
  const above = Math.min(below + 1, sorted.length - 1);
  return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
}

/** The inverse of `quantileOfSorted`: the highest probability whose quantile does not exceed `value`. */
export function rankInSorted(sorted: ArrayLike<number>, value: number): number {
  const last = sorted.length - 1;
  if (value >= sorted[last]) return 1;
  if (value < sorted[0]) return 0;
  let below = 0;
  while (sorted[below + 1] <= value) below++;
  return (below + (value - sorted[below]) / (sorted[below + 1] - sorted[below])) / last;
}
