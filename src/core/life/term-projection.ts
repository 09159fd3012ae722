import { MONTHS_IN_YEAR } from "../dates";

/** Yearly rates by attained age, from `firstAge`: one column for each policy year, of which the last goes on. */
export interface SelectRates {
  readonly firstAge: number;
  readonly columns: readonly (readonly number[])[];
}

/** The decrements of one sex. */
export interface Decrements {
  readonly death: SelectRates;
  readonly disability?: SelectRates;
  /** By policy year; the last goes on. */
  readonly lapse: readonly number[];
}

/** All that a policy's survival depends on. Each is a whole number of months. */
export interface Cohort {
  /** The age, so rounded that the age for the tables in month k is ⌊(ageMonths + k) / 12⌋. */
  readonly ageMonths: number;
  readonly elapsed: number;
  /** To the contract boundary. */
  readonly months: number;
}

/** q(12) = 1 − (1 − q)^(1/12). */
export function monthlyRate(yearly: number): number {
  return -Math.expm1(Math.log1p(-yearly) / MONTHS_IN_YEAR);
}

function monthlyRates({ firstAge, columns }: SelectRates): (age: number, policyYear: number) => number {
  const monthly = columns.map((column) => Float64Array.from(column, monthlyRate));
  return (age, policyYear) => {
    const column = monthly[Math.min(policyYear, monthly.length - 1)];
    return column[Math.min(age - firstAge, column.length - 1)];
  };
}

/**
 * One policy in force today, month by month from month 0. Deaths and disability both act on those in force at the
 * month's start, and lapses on those who are left. Each `run` overwrites the last.
 */
export class Projection {
  readonly inForce: Float64Array;
  readonly deathRate: Float64Array;
  readonly disabilityRate: Float64Array;
  readonly lapseRate: Float64Array;
  private readonly death: (age: number, policyYear: number) => number;
  private readonly disability: (age: number, policyYear: number) => number;
  private readonly lapse: readonly number[];

  constructor({ death, disability, lapse }: Decrements, longest: number) {
    this.inForce = new Float64Array(longest + 1);
    this.deathRate = new Float64Array(longest);
    this.disabilityRate = new Float64Array(longest);
    this.lapseRate = new Float64Array(longest);
    this.death = monthlyRates(death);
    this.disability = disability ? monthlyRates(disability) : () => 0;
    this.lapse = lapse.map(monthlyRate);
  }

  run({ ageMonths, elapsed, months }: Cohort): this {
    const { inForce, deathRate, disabilityRate, lapseRate } = this;
    inForce[0] = 1;
    for (let k = 0, death = 0, disability = 0, lapse = 0; k < months; k++) {
      if (k === 0 || (ageMonths + k) % MONTHS_IN_YEAR === 0 || (elapsed + k) % MONTHS_IN_YEAR === 0) {
        const [age, policyYear] = [
          Math.floor((ageMonths + k) / MONTHS_IN_YEAR),
          Math.floor((elapsed + k) / MONTHS_IN_YEAR),
        ];
        death = this.death(age, policyYear);
        disability = Math.min(this.disability(age, policyYear), 1 - death);
        lapse = this.lapse[Math.min(policyYear, this.lapse.length - 1)];
      }
      deathRate[k] = death;
      disabilityRate[k] = disability;
      lapseRate[k] = lapse;
      inForce[k + 1] = inForce[k] * (1 - death - disability) * (1 - lapse);
    }
    return this;
  }
}
