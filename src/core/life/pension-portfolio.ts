import type { Discounting } from "../curves/curve";
import { MONTHS_IN_YEAR } from "../dates";
import type { Work } from "../work";
import { MonthlySurvival, MonthlyTables } from "./monthly-survival";
import { lastMonth, lastMonthOf, type Lives, type PensionBasis, type Pensions } from "./pension";
import { pensionSchedule, type Schedule } from "./pension-schedule";
import { TwoLifeSum } from "./two-life-sum";

const ROWS_BETWEEN_PAUSES = 1024;

export interface PensionValues {
  /** Each policy's best estimate. It does not depend on the other rows. */
  readonly values: Float64Array;
  /** The portfolio's expected payment in each month, from month 0; zeros unless asked for. */
  readonly flows: Float64Array;
  readonly schedule: Schedule;
}

/**
 * The sum of `pensionMonths`, made fast. Only the months in which a third life may count are taken one by one; the rest,
 * of the pensioner and the first beneficiary alone, go to `TwoLifeSum`.
 */
class PensionValuer {
  readonly flows: Float64Array;
  private readonly first: MonthlySurvival;
  private readonly second: MonthlySurvival;
  /** The first beneficiary, unless an end age sends it among the `others`. */
  private readonly partner?: Lives;
  private readonly others: readonly Lives[];
  /** By month, the chance that none of the `others` is entitled. */
  private readonly noOther: Float64Array;
  /** For each number of payments: of a pension of 1, and of the minimum wage. */
  private readonly indexed: readonly TwoLifeSum[];
  private readonly floored: readonly TwoLifeSum[];

  constructor(
    private readonly pensions: Pensions,
    private readonly basis: PensionBasis,
    private readonly schedule: Schedule,
    private readonly withFlows: boolean,
  ) {
    const { index, minimumWage, discount, instalments } = schedule;
    const tables = new MonthlyTables(basis.tables, index.length);
    this.first = new MonthlySurvival(tables);
    this.second = new MonthlySurvival(tables);
    this.partner = pensions.beneficiaries[0]?.endAge ? undefined : pensions.beneficiaries[0];
    this.others = pensions.beneficiaries.slice(this.partner ? 1 : 0);
    this.noOther = new Float64Array(index.length).fill(1);
    this.flows = new Float64Array(index.length);
    const sumsOf = (amounts: Float64Array): TwoLifeSum[] =>
      instalments.map((times) => new TwoLifeSum(amounts.map((amount, k) => amount * times[k] * discount[k])));
    this.indexed = sumsOf(index);
    this.floored = sumsOf(minimumWage);
  }

  value(row: number): number {
    const { pensions, basis, others } = this;
    const last = lastMonth(pensions, row, basis.tables);
    let lastOther = 0;
    for (let i = 0; i < others.length; i++) lastOther = Math.max(lastOther, this.addOther(others[i], row, last));
    this.first.of(pensions.pensioner, row);
    this.second.of(this.partner, row);
    const value = this.monthByMonth(row, lastOther) + this.yearByYear(row, lastOther + 1, last);
    if (this.withFlows) this.monthByMonth(row, last, this.flows);
    if (lastOther > 0) this.noOther.fill(1, 0, lastOther + 1);
    return value * (1 + basis.expenseLoading) + this.funeral(row, last);
  }

  /** Returns the last month that it changed. */
  private addOther(lives: Lives, row: number, lastPaid: number): number {
    const last = Math.min(lastPaid, lastMonthOf(lives, row, this.basis.tables));
    const survival = this.second.of(lives, row);
    for (let k = 1; k <= last; k++) this.noOther[k] *= 1 - survival.at(k);
    return last;
  }

  private monthByMonth(row: number, last: number, flows?: Float64Array): number {
    const { first, second, noOther } = this;
    const { index, minimumWage, discount } = this.schedule;
    const { survivorShare, expenseLoading } = this.basis;
    const instalments = this.schedule.instalments[this.pensions.payments[row] - MONTHS_IN_YEAR];
    const pension = this.pensions.pension[row];
    let value = 0;
    for (let k = 1; k <= last; k++) {
      const survival = first.at(k);
      const weight = survival + survivorShare * (1 - survival) * (1 - (1 - second.at(k)) * noOther[k]);
      const paid = larger(pension * index[k], minimumWage[k]) * instalments[k] * weight;
      value += paid * discount[k];
      if (flows) flows[k] += paid * (1 + expenseLoading);
    }
    return value;
  }

  /** In stretches of years, in each of which the pension is either above the minimum wage or on it. */
  private yearByYear(row: number, firstMonth: number, last: number): number {
    const { index, minimumWage, firstJanuary } = this.schedule;
    const pension = this.pensions.pension[row];
    const payments = this.pensions.payments[row] - MONTHS_IN_YEAR;
    let value = 0;
    for (let from = firstMonth, to; from <= last; from = to) {
      const isAbove = pension * index[from] >= minimumWage[from];
      to = from + MONTHS_IN_YEAR - ((from + MONTHS_IN_YEAR - firstJanuary) % MONTHS_IN_YEAR);
      while (to <= last && pension * index[to] >= minimumWage[to] === isAbove) to += MONTHS_IN_YEAR;
      const sums = isAbove ? this.indexed : this.floored;
      const sum = sums[payments].over(from, Math.min(to, last + 1), this.first, this.second, this.basis.survivorShare);
      value += isAbove ? pension * sum : sum;
    }
    return value;
  }

  private funeral(row: number, lastPaid: number): number {
    if (!this.basis.funeral) return 0;
    const { least, most } = this.basis.funeral;
    const { first, flows, withFlows } = this;
    const { index, minimumWage, discount } = this.schedule;
    const pension = this.pensions.pension[row];
    const last = Math.min(lastPaid, lastMonthOf(this.pensions.pensioner, row, this.basis.tables));
    let value = 0;
    for (let k = 1, earlier = 1; k <= last; k++) {
      const survival = first.at(k);
      const paid =
        (earlier - survival) * smaller(larger(pension * index[k], least * minimumWage[k]), most * minimumWage[k]);
      earlier = survival;
      value += paid * discount[k];
      if (withFlows) flows[k] += paid;
    }
    return value;
  }
}

// Math.max and Math.min mind NaN and −0, which makes them slow in the innermost loops.
const larger = (a: number, b: number): number => (a > b ? a : b);
const smaller = (a: number, b: number): number => (a < b ? a : b);

/** The schedule up to the last month in which any policy can pay. The curve need reach no further. */
export function portfolioSchedule(pensions: Pensions, basis: PensionBasis, curve: Discounting): Schedule {
  let months = 0;
  for (let row = 0; row < pensions.pension.length; row++)
    months = Math.max(months, lastMonth(pensions, row, basis.tables));
  return pensionSchedule(basis, curve, months);
}

/** The best estimate of each pension. Every age must lie before the end of its table. */
export function* valuePensions(
  pensions: Pensions,
  basis: PensionBasis,
  curve: Discounting,
  withFlows = false,
): Work<PensionValues> {
  const count = pensions.pension.length;
  const schedule = portfolioSchedule(pensions, basis, curve);
  const valuer = new PensionValuer(pensions, basis, schedule, withFlows);
  const values = new Float64Array(count);
  for (let row = 0; row < count; row++) {
    if (row % ROWS_BETWEEN_PAUSES === 0) yield row / count;
    values[row] = valuer.value(row);
  }
  return { values, flows: valuer.flows, schedule };
}
