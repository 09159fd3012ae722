import { fitLine } from "../numerics/line-fit";
import { sequence } from "../numerics/sequence";
import type { FactorEstimate, FactorRules } from "./factors";
import type { Triangle } from "./triangle";

export type SigmaRule = "mack" | "loglinear";

/** How the link ratios scatter at each age, in Mack's (1993, 1999) model. */
export interface Scatter {
  readonly average: FactorRules["average"];
  /** σ². */
  readonly variances: readonly number[];
  /** Var(f). */
  readonly factorVariances: readonly number[];
  /** The ratios with a positive start behind each σ². With under two, it is extrapolated. */
  readonly pairs: readonly number[];
  /** The rule that did so: Mack's, where a log-linear fit lacks two positive σ. */
  readonly rule: SigmaRule;
}

/** σ² = Σ C^α (F − f)² / (n − 1) about the `centres` f, with α = 1 by volume and α = 0 for the simple average. */
export function estimateScatter(
  triangle: Triangle,
  estimates: readonly FactorEstimate[],
  average: FactorRules["average"],
  wanted: SigmaRule,
  centres: readonly number[] = estimates.map(({ factor }) => factor),
): Scatter {
  const pairs: number[] = [];
  const variances: number[] = [];
  const absolutes: number[] = [];
  estimates.forEach(({ origins }, age) => {
    let count = 0;
    let squares = 0;
    let absolute = 0;
    for (const origin of origins) {
      const start = triangle.at(origin, age);
      const weight = average === "simple" ? 1 : Math.abs(start);
      absolute += weight;
      if (start <= 0) continue;
      const gap = triangle.at(origin, age + 1) / start - centres[age];
      squares += weight * gap * gap;
      count++;
    }
    pairs.push(count);
    variances.push(count > 1 ? squares / (count - 1) : 0);
    absolutes.push(absolute);
  });
  const rule = extrapolate(variances, pairs, wanted);
  // Var(f) = σ²·Σ|C| / (ΣC)². A factor that was set to 1 was not estimated, and has no error.
  const factorVariances = estimates.map(({ denominator }, age) =>
    denominator > 0 ? (variances[age] / denominator) * (absolutes[age] / denominator) : 0,
  );
  return { average, variances, factorVariances, pairs, rule };
}

/** Fills in the σ² of the ages with under two pairs. */
function extrapolate(variances: number[], pairs: readonly number[], wanted: SigmaRule): SigmaRule {
  const ages = sequence(variances.length);
  const lacking = ages.filter((age) => pairs[age] < 2);
  const positive = ages.filter((age) => variances[age] > 0);
  if (wanted === "loglinear" && positive.length > 1) {
    const { intercept, slope } = fitLine(
      positive,
      positive.map((age) => Math.log(variances[age])),
    );
    for (const age of lacking) variances[age] = Math.exp(intercept + slope * age);
    return wanted;
  }
  for (const age of lacking) variances[age] = byMacksRule(variances, age);
  return lacking.length > 0 ? "mack" : wanted;
}

function byMacksRule(variances: readonly number[], age: number): number {
  if (age < 2) return age === 1 ? variances[0] : 0;
  const [older, newer] = [variances[age - 2], variances[age - 1]];
  return older > 0 ? Math.min((newer / older) * newer, older, newer) : 0;
}

/** What multiplies σ² in the variance of the next value: |C| by volume, C² for the simple average. */
export function processWeight(average: FactorRules["average"], amount: number): number {
  return average === "simple" ? amount * amount : Math.abs(amount);
}
