import cdf from "@stdlib/stats-base-dists-normal-cdf";
import quantile from "@stdlib/stats-base-dists-normal-quantile";

/** Φ(z), the standard normal distribution function. */
export function normalCdf(z: number): number {
  return cdf(z, 0, 1);
}

export function normalQuantile(probability: number): number {
  return quantile(probability, 0, 1);
}

export function normalDensity(z: number): number {
  return Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
}
