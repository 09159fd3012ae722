// Annuities, insurances, premiums and reserves, as in Bowers et al., Actuarial Mathematics, chapters 4 to 7 and 9.
import { type Discounting, TIME_TOLERANCE } from "../curves/curve";
import { type Flows, PERIODS_EARLY, presentValue, type Timing } from "../curves/flows";
import type { Status } from "./life-table";

/** Benefits that may fall due, each with its probability. `amounts` are the products of the two. */
export class ContingentFlows implements Flows {
  readonly times: number[] = [];
  readonly benefits: number[] = [];
  readonly probabilities: number[] = [];
  readonly amounts: number[] = [];

  add(time: number, benefit: number, probability: number): void {
    if (probability === 0) return;
    this.times.push(time);
    this.benefits.push(benefit);
    this.probabilities.push(probability);
    this.amounts.push(benefit * probability);
  }
}

export interface AnnuityTerms {
  readonly frequency: number;
  readonly timing: Timing;
  /** Years of payment; for life if left out. */
  readonly term?: number;
  readonly deferral?: number;
  /** The step up after each whole year of payment. */
  readonly growth?: number;
}

export interface InsuranceTerms {
  readonly frequency: number;
  /** Years of cover; for life if left out. */
  readonly term?: number;
  /** Whether surviving the term pays too. */
  readonly endowment?: boolean;
}

/** 1 a year, in `frequency` parts, while the status holds. */
export function annuityFlows(status: Status, terms: AnnuityTerms): ContingentFlows {
  const { frequency, timing, term = Infinity, deferral = 0, growth = 0 } = terms;
  const flows = new ContingentFlows();
  for (let period = 0; period / frequency < term - TIME_TOLERANCE; period++) {
    const paidAfter = (period + 1 - PERIODS_EARLY[timing]) / frequency;
    const time = deferral + paidAfter;
    if (paidAfter > term + TIME_TOLERANCE || time >= status.horizon) break;
    flows.add(time, (1 + growth) ** Math.floor(period / frequency) / frequency, status.survival(time));
  }
  return flows;
}

/** 1 at the end of the period in which the status fails. */
export function insuranceFlows(status: Status, terms: InsuranceTerms): ContingentFlows {
  const { frequency, term = Infinity, endowment } = terms;
  const flows = new ContingentFlows();
  let held = 1;
  for (let period = 0; held > 0 && period / frequency < term - TIME_TOLERANCE; period++) {
    const end = (period + 1) / frequency;
    const holds = status.survival(Math.min(end, term));
    flows.add(end, 1, held - holds);
    held = holds;
  }
  if (endowment) flows.add(term, 1, held);
  return flows;
}

export interface LevelPolicy {
  readonly benefits: ContingentFlows;
  /** The annuity in advance of 1 a year over which premiums are paid. */
  readonly premiums: ContingentFlows;
}

/** The net premium a year for a sum of 1, by equivalence: P = A / ä. */
export function levelPremium({ benefits, premiums }: LevelPolicy, curve: Discounting): number {
  return presentValue(benefits, curve) / presentValue(premiums, curve);
}

/**
 * A and ä at the anniversaries 0, 1, …, `lastYear`, for a policy still in force, on the curve's forward rates. The
 * prospective reserve is A − P·ä. Deaths of the year gone are paid; the premium due that day is not.
 */
export function valuesByYear(
  { benefits, premiums }: LevelPolicy,
  status: Status,
  curve: Discounting,
  lastYear: number,
): { insurance: number[]; annuity: number[] } {
  const stillToCome = ({ times, amounts }: ContingentFlows, margin: number): number[] => {
    const values = new Array<number>(lastYear + 1);
    for (let year = lastYear, next = times.length - 1, present = 0; year >= 0; year--) {
      for (; next >= 0 && times[next] > year + margin; next--) present += amounts[next] * curve.discount(times[next]);
      values[year] = present && present / (status.survival(year) * curve.discount(year));
    }
    return values;
  };
  return { insurance: stillToCome(benefits, TIME_TOLERANCE), annuity: stillToCome(premiums, -TIME_TOLERANCE) };
}
