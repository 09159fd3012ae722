import { sequence } from "../numerics/sequence";
import { quantileOfSorted } from "../numerics/quantile";
import { sum } from "../numerics/sum";
import type { Work } from "../work";
import { linkRatio, originsWithPositiveStart } from "./factors";
import type { Triangle } from "./triangle";

/** A statistic, with its mean and variance if the chain ladder's assumption holds. A variance of 0 means no data. */
export interface TestResult<Part> {
  readonly statistic: number;
  readonly expected: number;
  readonly variance: number;
  readonly parts: readonly Part[];
}

/** The ratios from `age` against those from the age before. */
export interface AgeCorrelation {
  readonly age: number;
  readonly spearman: number;
  readonly weight: number;
}

export interface DiagonalSigns {
  readonly diagonal: number;
  readonly small: number;
  readonly large: number;
  readonly expected: number;
  readonly variance: number;
}

/**
 * Mack (1994), appendix G: Spearman's coefficient of each two adjacent columns of ratios, weighted by pairs − 1. Tied
 * ratios share their mean rank; a column that is all one tie has no coefficient, and its age is listed as `tied`.
 */
export function* correlationTest(triangle: Triangle): Work<TestResult<AgeCorrelation> & { tied: number[] }> {
  const parts: AgeCorrelation[] = [];
  const tied: number[] = [];
  for (let age = 1; age < triangle.ages - 1; age++) {
    const origins = originsWithPositiveStart(triangle, age).filter((origin) => triangle.at(origin, age - 1) > 0);
    if (origins.length < 2) continue;
    const [x, y] = [age - 1, age].map((from) => centredRanks(origins.map((i) => linkRatio(triangle, i, from))));
    const spread = Math.sqrt(dot(x, x) * dot(y, y));
    if (spread > 0) parts.push({ age, spearman: dot(x, y) / spread, weight: origins.length - 1 });
    else tied.push(age);
    yield;
  }
  const weights = sum(parts.map(({ weight }) => weight));
  const variance = weights > 0 ? 1 / weights : 0;
  const statistic = variance * sum(parts.map(({ spearman, weight }) => spearman * weight));
  return { statistic, expected: 0, variance, parts, tied };
}

/** Mack (1994), appendix H: Z = Σ min(S, L), with S and L a diagonal's ratios below and above their column's median. */
export function* calendarTest(triangle: Triangle): Work<TestResult<DiagonalSigns>> {
  const [small, large] = [0, 1].map(() => new Int32Array(triangle.lastDiagonal + 1));
  for (let age = 0; age < triangle.ages - 1; age++) {
    const origins = originsWithPositiveStart(triangle, age);
    const ratios = origins.map((origin) => linkRatio(triangle, origin, age));
    const median = quantileOfSorted(Float64Array.from(ratios).sort(), 0.5);
    origins.forEach((origin, at) => {
      if (ratios[at] !== median) (ratios[at] < median ? small : large)[triangle.diagonalOf(origin, age + 1)]++;
    });
    yield;
  }
  const parts = sequence(small.length)
    .filter((diagonal) => small[diagonal] + large[diagonal] > 1)
    .map((d) => ({ diagonal: d, small: small[d], large: large[d], ...momentsOfLesser(small[d] + large[d]) }));
  return {
    statistic: sum(parts.map((part) => Math.min(part.small, part.large))),
    expected: sum(parts.map(({ expected }) => expected)),
    variance: sum(parts.map(({ variance }) => variance)),
    parts,
  };
}

/** Mean and variance of min(S, L) for n fair coins, with c = C(n − 1, m)·n / 2ⁿ and m = ⌊(n − 1) / 2⌋. */
function momentsOfLesser(n: number): { expected: number; variance: number } {
  const m = Math.floor((n - 1) / 2);
  // The halves are spread through the product, since 2ⁿ alone overflows on a long diagonal.
  let c = n / 2 ** (n - 2 * m);
  for (let k = 1; k <= m; k++) c *= (n - 1 - m + k) / (4 * k);
  const expected = n / 2 - c;
  return { expected, variance: (n * (n - 1)) / 4 - c * (n - 1) + expected - expected ** 2 };
}

/** Ranks less their mean. */
function centredRanks(values: readonly number[]): number[] {
  const order = sequence(values.length).sort((a, b) => values[a] - values[b]);
  const ranks = values.map(() => 0);
  for (let first = 0, last = 0; first < order.length; first = ++last) {
    while (values[order[last + 1]] === values[order[first]]) last++;
    for (let at = first; at <= last; at++) ranks[order[at]] = (first + last - (order.length - 1)) / 2;
  }
  return ranks;
}

const dot = (x: readonly number[], y: readonly number[]): number => sum(x.map((value, at) => value * y[at]));
