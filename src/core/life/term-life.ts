// Term life cash flows to the contract boundary (Decreto 2555, arts. 2.31.4.1.4 and 2.31.4.3.2, April 2024 draft).
import type { Discounting } from "../curves/curve";
import type { RateVector } from "../curves/rate-vector";
import { MONTHS_IN_YEAR } from "../dates";
import type { Work } from "../work";
import { type Cohort, type Decrements, Projection } from "./term-projection";

const ROWS_BETWEEN_PAUSES = 512;
/** More than any age or term in months, so that a cohort's numbers pack into one key. */
const MONTH_RADIX = 4096;
const MOST_COHORTS_KEPT = 100_000;

/** A portfolio, column by column. See `Cohort` for the three columns in months. */
export interface TermPolicies {
  /** A position among the basis's decrements. */
  readonly sex: Int8Array;
  readonly ageMonths: Int32Array;
  readonly elapsed: Int32Array;
  readonly months: Int32Array;
  /** The like policies that a row stands for. Its amounts are those of one. */
  readonly count: Float64Array;
  readonly sumAssured: Float64Array;
  readonly disabilitySum: Float64Array;
  /** Each instalment. It is not read where the basis has a tariff. */
  readonly premium: Float64Array;
}

/** Tariff premium = risk premium / (1 − loading). */
export interface Tariff {
  /** `level`: the risk premium is PV(claims) / PV(instalments of 1). `risk`: it is the claims expected at each age. */
  readonly method: "level" | "risk";
  readonly decrements: readonly Decrements[];
  readonly loading: number;
  /** Rounds a level premium. */
  readonly round?: (premium: number) => number;
}

export interface TermBasis {
  readonly decrements: readonly Decrements[];
  readonly tariff?: Tariff;
  /** Months from one instalment to the next, counted from the policy's start. */
  readonly premiumEvery: number;
  readonly firstCommission: number;
  readonly commission: number;
  readonly initialExpense: number;
  /** A year, at today's prices. */
  readonly yearlyExpense: number;
  readonly inflation: RateVector;
}

/** The parts of a cash flow or of its value: by month, or by policy. */
export type TermParts = Record<"premiums" | "deaths" | "disability" | "commissions" | "expenses", Float64Array>;

export function termParts(length: number): TermParts {
  const zeros = (): Float64Array => new Float64Array(length);
  return { premiums: zeros(), deaths: zeros(), disability: zeros(), commissions: zeros(), expenses: zeros() };
}

/** Outflows less inflows. */
export function netOutflow({ premiums, deaths, disability, commissions, expenses }: TermParts): Float64Array {
  return premiums.map((premium, i) => deaths[i] + disability[i] + commissions[i] + expenses[i] - premium);
}

/** The present values of a cohort's flows for amounts of 1. A policy's values are multiples of them. */
class UnitValues {
  deaths = 0;
  disability = 0;
  expenses = 0;
  /** Of instalments of 1; then of the risk premiums for 1 on death, and for 1 on disability. */
  readonly premiums = [0, 0, 0];
  readonly commissions = [0, 0, 0];
  /** The next instalment of the risk premium for 1 on death, and for 1 on disability. */
  readonly riskPremium = [0, 0];
}

/** Values and projects the policies of one portfolio. All flows fall at the start of their month. */
export class TermModel {
  readonly discount: Float64Array;
  /** The longest projection, in months. */
  readonly months: number;
  private readonly monthlyExpense: Float64Array;
  private readonly expected: readonly Projection[];
  private readonly priced: readonly Projection[];
  private readonly cohorts = new Map<number, UnitValues>();

  constructor(
    readonly policies: TermPolicies,
    private readonly basis: TermBasis,
    curve: Discounting,
  ) {
    const months = (this.months = policies.months.reduce((longest, own) => Math.max(longest, own), 0));
    const byMonth = (at: (time: number) => number): Float64Array =>
      new Float64Array(months).map((_, k) => at(k / MONTHS_IN_YEAR));
    this.discount = byMonth((time) => curve.discount(time));
    this.monthlyExpense = byMonth((time) => (basis.yearlyExpense / MONTHS_IN_YEAR) * basis.inflation.index(time));
    this.expected = basis.decrements.map((decrements) => new Projection(decrements, months));
    this.priced = (basis.tariff?.decrements ?? []).map((decrements) => new Projection(decrements, months));
  }

  /** Each row's present values and its instalment. Neither depends on the other rows. */
  *values(): Work<{ values: TermParts; premium: Float64Array }> {
    const { count, sumAssured, disabilitySum } = this.policies;
    const [values, premium] = [termParts(count.length), new Float64Array(count.length)];
    const isRisk = this.basis.tariff?.method === "risk";
    for (let row = 0; row < count.length; row++) {
      if (row % ROWS_BETWEEN_PAUSES === 0) yield row / count.length;
      const unit = this.unitValues(row);
      const { premiums, commissions } = unit;
      premium[row] = this.instalment(row, unit);
      values.premiums[row] =
        count[row] * (isRisk ? this.tariffOf(row, premiums[1], premiums[2]) : premium[row] * premiums[0]);
      values.commissions[row] =
        count[row] * (isRisk ? this.tariffOf(row, commissions[1], commissions[2]) : premium[row] * commissions[0]);
      values.deaths[row] = count[row] * sumAssured[row] * unit.deaths;
      values.disability[row] = count[row] * disabilitySum[row] * unit.disability;
      values.expenses[row] = count[row] * unit.expenses;
    }
    return { values, premium };
  }

  /** The portfolio's expected flows, and the sums assured in force, by month. */
  *flows(): Work<{ flows: TermParts; assured: Float64Array }> {
    const { count, sumAssured, months } = this.policies;
    const [flows, assured] = [termParts(this.months), new Float64Array(this.months)];
    for (let row = 0; row < count.length; row++) {
      if (row % ROWS_BETWEEN_PAUSES === 0) yield row / count.length;
      const { inForce } = this.addFlows(row, flows);
      for (let k = 0; k < months[row]; k++) assured[k] += count[row] * sumAssured[row] * inForce[k];
    }
    return { flows, assured };
  }

  /** Adds one row's expected flows, month by month as the method reads, and returns its projection. */
  addFlows(row: number, flows: TermParts): Projection {
    const { sex, count, sumAssured, disabilitySum } = this.policies;
    const cohort = this.cohortOf(row);
    const level = this.instalment(row, this.unitValues(row));
    const risk = this.basis.tariff?.method === "risk" ? this.priced[sex[row]].run(cohort) : undefined;
    const projection = this.project(row);
    const { premiumEvery } = this.basis;
    for (let k = 0; k < cohort.months; k++) {
      const policies = count[row] * projection.inForce[k];
      const instalment = risk ? premiumEvery * this.tariffOf(row, risk.deathRate[k], risk.disabilityRate[k]) : level;
      const premiums = (cohort.elapsed + k) % premiumEvery === 0 ? policies * instalment : 0;
      flows.premiums[k] += premiums;
      flows.commissions[k] += premiums * this.commissionRate(cohort.elapsed + k);
      flows.deaths[k] += policies * projection.deathRate[k] * sumAssured[row];
      flows.disability[k] += policies * projection.disabilityRate[k] * disabilitySum[row];
      flows.expenses[k] += policies * this.expense(cohort, k);
    }
    return projection;
  }

  project(row: number): Projection {
    return this.expected[this.policies.sex[row]].run(this.cohortOf(row));
  }

  private cohortOf(row: number): Cohort {
    const { ageMonths, elapsed, months } = this.policies;
    return { ageMonths: ageMonths[row], elapsed: elapsed[row], months: months[row] };
  }

  private commissionRate(policyMonth: number): number {
    return policyMonth < MONTHS_IN_YEAR ? this.basis.firstCommission : this.basis.commission;
  }

  private expense({ elapsed }: Cohort, k: number): number {
    return this.monthlyExpense[k] + (elapsed + k === 0 ? this.basis.initialExpense : 0);
  }

  private tariffOf(row: number, onDeath: number, onDisability: number): number {
    const { sumAssured, disabilitySum } = this.policies;
    return (sumAssured[row] * onDeath + disabilitySum[row] * onDisability) / (1 - (this.basis.tariff?.loading ?? 0));
  }

  private instalment(row: number, { riskPremium }: UnitValues): number {
    const { tariff } = this.basis;
    if (!tariff) return this.policies.premium[row];
    const premium = this.tariffOf(row, riskPremium[0], riskPremium[1]);
    return tariff.round ? tariff.round(premium) : premium;
  }

  /** Worked out once for all the policies of a cohort. */
  private unitValues(row: number): UnitValues {
    const { sex, ageMonths, elapsed, months } = this.policies;
    const key = ((elapsed[row] * MONTH_RADIX + ageMonths[row]) * MONTH_RADIX + months[row]) * 2 + sex[row];
    let unit = this.cohorts.get(key);
    if (!unit) {
      if (this.cohorts.size >= MOST_COHORTS_KEPT) this.cohorts.clear();
      this.cohorts.set(key, (unit = this.valueCohort(sex[row], this.cohortOf(row))));
    }
    return unit;
  }

  private valueCohort(sex: number, cohort: Cohort): UnitValues {
    const { tariff, premiumEvery } = this.basis;
    const risk = tariff?.method === "risk" ? this.priced[sex].run(cohort) : undefined;
    const unit = this.presentValues(cohort, this.expected[sex].run(cohort), risk);
    if (!tariff || cohort.months === 0) return unit;
    if (risk) {
      unit.riskPremium[0] = premiumEvery * risk.deathRate[0];
      unit.riskPremium[1] = premiumEvery * risk.disabilityRate[0];
    } else {
      const { deaths, disability, premiums } = this.presentValues(cohort, this.priced[sex].run(cohort));
      unit.riskPremium[0] = deaths / premiums[0];
      unit.riskPremium[1] = disability / premiums[0];
    }
    return unit;
  }

  private presentValues(cohort: Cohort, projection: Projection, risk?: Projection): UnitValues {
    const { premiumEvery } = this.basis;
    const unit = new UnitValues();
    const receive = (kind: number, value: number, k: number): void => {
      unit.premiums[kind] += value;
      unit.commissions[kind] += value * this.commissionRate(cohort.elapsed + k);
    };
    for (let k = 0; k < cohort.months; k++) {
      const value = projection.inForce[k] * this.discount[k];
      unit.deaths += value * projection.deathRate[k];
      unit.disability += value * projection.disabilityRate[k];
      unit.expenses += value * this.expense(cohort, k);
      if ((cohort.elapsed + k) % premiumEvery !== 0) continue;
      receive(0, value, k);
      if (!risk) continue;
      receive(1, value * premiumEvery * risk.deathRate[k], k);
      receive(2, value * premiumEvery * risk.disabilityRate[k], k);
    }
    return unit;
  }
}
