import type { Discounting } from "../curves/curve";
import type { Work } from "../work";
import type { LifeTable } from "./life-table";
import { lastMonth, lastMonthOf, type Lives, NOBODY, type PensionBasis, type Pensions } from "./pension";
import { MONTHS, pensionSchedule, type Schedule } from "./pension-schedule";

const ROWS_BETWEEN_PAUSES = 1024;

export interface PensionValues {
  /** Each policy's best estimate. It does not depend on the other rows. */
  readonly values: Float64Array;
  /** The portfolio's expected payment in each month, from month 0; zeros unless asked for. */
  readonly flows: Float64Array;
  readonly schedule: Schedule;
}

/**
 * A life's survival to month k, as before × l[k] + after × l[k + 1], where l is l(x) by whole months of age from
 * `at`. This is exact at any fractional age, since l(x) is linear within a year of age and so within each month.
 */
class MonthlySurvival {
  at = 0;
  before = 0;
  after = 0;

  constructor(
    private readonly l: Float64Array,
    private readonly tableLength: number,
  ) {}

  of({ table, age }: Lives, row: number): this {
    if (table[row] === NOBODY) {
      this.at = this.before = this.after = 0;
      return this;
    }
    const wholeMonths = Math.floor(age[row] * MONTHS);
    const fraction = age[row] * MONTHS - wholeMonths;
    this.at = table[row] * this.tableLength + wholeMonths;
    const alive = (1 - fraction) * this.l[this.at] + fraction * this.l[this.at + 1];
    this.before = (1 - fraction) / alive;
    this.after = fraction / alive;
    return this;
  }
}

/** The sum of `pensionMonths`, with nothing in its loops but multiplications and additions. */
class PensionValuer {
  readonly flows: Float64Array;
  /** The tables by months of age, end to end, each padded with zeros as far as any policy looks. */
  private readonly l: Float64Array;
  private readonly first: MonthlySurvival;
  private readonly second: MonthlySurvival;
  /** By month, the chance that no beneficiary after the first is entitled. */
  private readonly noOther: Float64Array;

  constructor(
    private readonly pensions: Pensions,
    private readonly basis: PensionBasis,
    private readonly schedule: Schedule,
    private readonly withFlows: boolean,
  ) {
    const months = schedule.index.length;
    const length = MONTHS * Math.max(...basis.tables.map(({ endAge }) => endAge)) + months + 2;
    this.l = byMonthOfAge(basis.tables, length);
    this.first = new MonthlySurvival(this.l, length);
    this.second = new MonthlySurvival(this.l, length);
    this.noOther = new Float64Array(months).fill(1);
    this.flows = new Float64Array(months);
  }

  value(row: number): number {
    const { pensions, basis } = this;
    const last = lastMonth(pensions, row, basis.tables);
    const { beneficiaries, pensioner } = pensions;
    const lifelong = beneficiaries.length > 0 && !beneficiaries[0].endAge;
    let touched = 0;
    for (let i = lifelong ? 1 : 0; i < beneficiaries.length; i++)
      touched = Math.max(touched, this.addBeneficiary(beneficiaries[i], row, last));
    this.first.of(pensioner, row);
    if (lifelong) this.second.of(beneficiaries[0], row);
    else this.second.before = this.second.after = 0;
    const value = this.payments(row, last);
    if (touched) this.noOther.fill(1, 0, touched + 1);
    return value + this.funeral(row, Math.min(last, lastMonthOf(pensioner, row, basis.tables)));
  }

  /** Returns the last month that it changed. */
  private addBeneficiary(lives: Lives, row: number, lastPaid: number): number {
    const last = Math.min(lastPaid, lastMonthOf(lives, row, this.basis.tables));
    const { l, noOther } = this;
    const { at, before, after } = this.second.of(lives, row);
    for (let k = 1; k <= last; k++) noOther[k] *= 1 - (before * l[at + k] + after * l[at + k + 1]);
    return last;
  }

  private payments(row: number, last: number): number {
    const { l, noOther, flows, withFlows } = this;
    const { index, minimumWage, discount } = this.schedule;
    const instalments = this.schedule.instalments[this.pensions.payments[row] - MONTHS];
    const { survivorShare } = this.basis;
    const loaded = 1 + this.basis.expenseLoading;
    const pension = this.pensions.pension[row];
    const { at, before, after } = this.first;
    const { at: at2, before: before2, after: after2 } = this.second;
    let value = 0;
    for (let k = 1; k <= last; k++) {
      const survival = before * l[at + k] + after * l[at + k + 1];
      const noneEntitled = (1 - (before2 * l[at2 + k] + after2 * l[at2 + k + 1])) * noOther[k];
      const indexed = pension * index[k];
      const amount = indexed > minimumWage[k] ? indexed : minimumWage[k];
      const paid = amount * instalments[k] * (survival + survivorShare * (1 - survival) * (1 - noneEntitled));
      value += paid * discount[k];
      if (withFlows) flows[k] += paid * loaded;
    }
    return value * loaded;
  }

  private funeral(row: number, last: number): number {
    if (!this.basis.funeral) return 0;
    const { least, most } = this.basis.funeral;
    const { l, flows, withFlows } = this;
    const { index, minimumWage, discount } = this.schedule;
    const pension = this.pensions.pension[row];
    const { at, before, after } = this.first;
    let value = 0;
    for (let k = 1, earlier = 1; k <= last; k++) {
      const survival = before * l[at + k] + after * l[at + k + 1];
      const benefit = Math.min(Math.max(pension * index[k], least * minimumWage[k]), most * minimumWage[k]);
      const paid = (earlier - survival) * benefit;
      earlier = survival;
      value += paid * discount[k];
      if (withFlows) flows[k] += paid;
    }
    return value;
  }
}

function byMonthOfAge(tables: readonly LifeTable[], length: number): Float64Array {
  const l = new Float64Array(tables.length * length);
  tables.forEach((table, at) => {
    for (let month = 0; month < table.endAge * MONTHS; month++)
      l[at * length + month] = table.survivors(month / MONTHS);
  });
  return l;
}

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
