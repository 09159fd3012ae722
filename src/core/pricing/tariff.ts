// The tariff of the disability and survivors' insurance, as in Tarifación Seguro Previsional 2024.
import { mean, sum } from "../numerics/sum";

export interface Experience {
  readonly claims: number;
  readonly exposed: number;
}

export function expectedIncidence(years: readonly Experience[], average: "simple" | "volume"): number {
  if (average === "simple") return mean(years.map(({ claims, exposed }) => claims / exposed));
  return sum(years.map(({ claims }) => claims)) / sum(years.map(({ exposed }) => exposed));
}

/** Some rows of a table of claims, and the chance that a claim is one of theirs. */
export interface Segment {
  readonly rows: readonly number[];
  readonly weight: number;
}

export function segmentMean({ rows }: Segment, costs: ArrayLike<number>): number {
  return mean(rows.map((row) => costs[row]));
}

/** E[S] = Σ ω_i × C_i. */
export function weightedSeverity(segments: readonly Segment[], costs: ArrayLike<number>): number {
  return sum(segments.map((segment) => segment.weight * segmentMean(segment, costs)));
}

export interface Cover {
  readonly incidence: number;
  readonly exposed: number;
  readonly severity: number;
}

/** Each but the payroll is a share of wages. */
export interface TariffTerms {
  readonly payroll: number;
  readonly funeralRate: number;
  readonly incapacityRate: number;
  readonly loading: number;
  /** What the law sets aside for the insurance, the fund's commission and Fogafín. */
  readonly wageShare: number;
}

export interface SisTariff {
  readonly claimsCost: number;
  readonly pureRate: number;
  readonly riskRate: number;
  readonly commercialRate: number;
  readonly leftOver: number;
}

export function coverCost({ incidence, exposed, severity }: Cover): number {
  return incidence * exposed * severity;
}

export function sisTariff(covers: readonly Cover[], terms: TariffTerms): SisTariff {
  const claimsCost = sum(covers.map(coverCost));
  const pureRate = claimsCost / terms.payroll;
  const riskRate = pureRate + terms.funeralRate + terms.incapacityRate;
  const commercialRate = riskRate + terms.loading;
  return { claimsCost, pureRate, riskRate, commercialRate, leftOver: terms.wageShare - commercialRate };
}
