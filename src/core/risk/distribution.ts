import { normalCdf, normalDensity, normalQuantile } from "../numerics/normal";
import { quantileOfSorted, rankInSorted } from "../numerics/quantile";
import { mean as meanOf, sum } from "../numerics/sum";

/** The distribution of a liability's outcome. */
export interface Distribution {
  readonly mean: number;
  /** The outcome that is not exceeded with this probability. */
  valueAtRisk(confidence: number): number;
  /** The mean of the outcomes in the worst 1 − `confidence` of cases. */
  tailValueAtRisk(confidence: number): number;
  /** The probability that the outcome does not exceed `amount`. */
  confidenceOf(amount: number): number;
}

export function normal(mean: number, se: number): Distribution {
  return {
    mean,
    valueAtRisk: (confidence) => mean + se * normalQuantile(confidence),
    tailValueAtRisk: (confidence) => mean + (se * normalDensity(normalQuantile(confidence))) / (1 - confidence),
    confidenceOf: (amount) => normalCdf((amount - mean) / se),
  };
}

/** The mean and standard deviation of the logarithm, for a lognormal of a given mean and standard error. */
export function lognormalParameters(mean: number, se: number): { mu: number; sigma: number } {
  const variance = Math.log1p((se / mean) ** 2);
  return { mu: Math.log(mean) - variance / 2, sigma: Math.sqrt(variance) };
}

export function lognormal(mean: number, se: number): Distribution {
  const { mu, sigma } = lognormalParameters(mean, se);
  return {
    mean,
    valueAtRisk: (confidence) => Math.exp(mu + sigma * normalQuantile(confidence)),
    tailValueAtRisk: (confidence) => (mean * normalCdf(sigma - normalQuantile(confidence))) / (1 - confidence),
    confidenceOf: (amount) => (amount > 0 ? normalCdf((Math.log(amount) - mu) / sigma) : 0),
  };
}

/** Equally likely outcomes. The tail takes the share of the outcome on its boundary that falls inside it. */
export function simulated(outcomes: ArrayLike<number>): Distribution {
  const sorted = Float64Array.from(outcomes).sort();
  return {
    mean: meanOf(sorted),
    valueAtRisk: (confidence) => quantileOfSorted(sorted, confidence),
    tailValueAtRisk(confidence) {
      const start = confidence * sorted.length;
      const boundary = Math.floor(start);
      return ((boundary + 1 - start) * sorted[boundary] + sum(sorted.subarray(boundary + 1))) / (sorted.length - start);
    },
    confidenceOf: (amount) => rankInSorted(sorted, amount),
  };
}
