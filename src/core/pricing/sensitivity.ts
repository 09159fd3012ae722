import type { Curve } from "../curves/curve";
import { RateVector } from "../curves/rate-vector";
import type { PensionBasis, Pensions } from "../life/pension";
import { valuePensions } from "../life/pension-portfolio";
import type { Work } from "../work";
import { sumaAdicional } from "./ley-100";
import { type Segment, weightedSeverity } from "./tariff";

export type Assumption = "discount" | "wage_growth" | "incidence" | "severity";

/** Typical claims, and the basis that values them. */
export interface Sample {
  readonly pensions: Pensions;
  readonly savings: Float64Array;
  readonly bono: Float64Array;
  /** The segments of each cover. */
  readonly groups: readonly (readonly Segment[])[];
  readonly basis: PensionBasis;
  readonly curve: Curve;
}

/** Each cover's severity, with `change` added to every rate of the curve or of the minimum wage's growth. */
export function* sampleSeverities(sample: Sample, assumption?: Assumption, change = 0): Work<number[]> {
  const { pensions, savings, bono, groups } = sample;
  const curve = assumption === "discount" ? sample.curve.shifted(change) : sample.curve;
  const basis = assumption === "wage_growth" ? withWageShift(sample.basis, change) : sample.basis;
  const { values } = yield* valuePensions(pensions, basis, curve);
  const costs = values.map((capital, row) => sumaAdicional(capital, savings[row], bono[row]));
  return groups.map((segments) => weightedSeverity(segments, costs));
}

/** A wage that grows as pensions do takes, each January, the inflation of the calendar year before. */
function withWageShift(basis: PensionBasis, shift: number): PensionBasis {
  const { rates, calendar } = basis.wageGrowth ?? basis.inflation ?? RateVector.NONE;
  const lag = basis.wageGrowth ? 0 : 1;
  const shifted = rates.map((rate) => rate + shift);
  return {
    ...basis,
    wageGrowth: new RateVector(shifted, calendar && { ...calendar, firstYear: calendar.firstYear + lag }),
  };
}
