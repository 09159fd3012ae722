import { mean, sum } from "./sum";

export interface Line {
  readonly intercept: number;
  readonly slope: number;
}

/** The least-squares line through two or more points. */
export function fitLine(x: readonly number[], y: readonly number[]): Line {
  const [meanX, meanY] = [mean(x), mean(y)];
  const slope = sum(x.map((xi, i) => (xi - meanX) * (y[i] - meanY))) / sum(x.map((xi) => (xi - meanX) ** 2));
  return { intercept: meanY - slope * meanX, slope };
}
