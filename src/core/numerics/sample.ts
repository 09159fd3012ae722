import { quantileOfSorted } from "./quantile";
import { mean } from "./sum";

export interface SampleSummary {
  readonly mean: number;
  readonly sd: number;
  readonly quantiles: readonly number[];
}

/** Mean, standard deviation and quantiles of two or more values. It reorders them, but only as far as it must. */
export function summarise(values: Float64Array, probabilities: readonly number[]): SampleSummary {
  const average = mean(values);
  let squares = 0;
  for (let i = 0; i < values.length; i++) squares += (values[i] - average) * (values[i] - average);
  const last = values.length - 1;
  const ranks = probabilities.flatMap((probability) => [0, 1].map((up) => Math.floor(probability * last) + up));
  let placed = 0;
  for (const rank of ranks.sort((a, b) => a - b)) {
    if (rank < placed || rank > last) continue;
    select(values, rank, placed, last);
    placed = rank + 1;
  }
  const quantiles = probabilities.map((probability) => quantileOfSorted(values, probability));
  return { mean: average, sd: Math.sqrt(squares / last), quantiles };
}

/** Hoare's (1961) selection: puts at `rank` the value that sorting would, with none greater before it. */
function select(values: Float64Array, rank: number, low: number, high: number): void {
  while (low < high) {
    const pivot = values[rank];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const held = values[left];
      values[left++] = values[right];
      values[right--] = held;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
}
