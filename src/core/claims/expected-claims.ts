import { sum } from "../numerics/sum";
import type { Projection } from "./chain-ladder";

/** The share of the ultimate that has emerged. A factor to ultimate of 0 has no inverse, and leaves nothing to come. */
export function emergedShare(cdf: number): number {
  return cdf === 0 ? 1 : 1 / cdf;
}

/**
 * Bornhuetter and Ferguson (1972): ibnr = prior × (1 − 1/cdf). Each further iteration takes the last ultimate as its
 * prior, so the second is Benktander's (1976).
 */
export function bornhuetter({ latest, cdf }: Projection, priors: readonly number[], iterations = 1): Projection {
  const ibnr = priors.map((prior, origin) => {
    const toCome = 1 - emergedShare(cdf[origin]);
    let reserve = prior * toCome;
    for (let done = 1; done < iterations; done++) reserve = (latest[origin] + reserve) * toCome;
    return reserve;
  });
  return { latest, cdf, ibnr, ultimate: ibnr.map((reserve, origin) => latest[origin] + reserve) };
}

/** Cape Cod's denominator, Σ premium / cdf (Bühlmann and Stanard): loss_ratio = Σ latest / this. */
export function usedUpPremium({ cdf }: Projection, premiums: readonly number[]): number {
  return sum(premiums.map((premium, origin) => premium * emergedShare(cdf[origin])));
}
