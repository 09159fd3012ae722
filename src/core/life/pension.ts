// The best estimate of a pension with survivors (Decreto 2555, art. 2.31.4.3.2, April 2024 draft), month by month.
import { TIME_TOLERANCE } from "../curves/curve";
import { MONTHS_IN_YEAR } from "../dates";
import type { LifeTable } from "./life-table";
import { type Indexation, type Schedule } from "./pension-schedule";

/** In place of a table, where a row has no such person. */
export const NOBODY = -1;

/** One person of each policy: its pensioner, its spouse, and so on. */
export interface Lives {
  /** A position among the basis's tables, or `NOBODY`. */
  readonly table: Int8Array;
  readonly age: Float64Array;
  /** The person counts while age + t is at most this; for life where it is 0 or left out. */
  readonly endAge?: Float64Array;
}

/** A portfolio, column by column. */
export interface Pensions {
  /** Its `endAge` ends the whole row. With nobody here, the beneficiaries are paid from the start. */
  readonly pensioner: Lives;
  readonly beneficiaries: readonly Lives[];
  /** Today's monthly amount. */
  readonly pension: Float64Array;
  /** 12, 13 or 14 a year. */
  readonly payments: Float64Array;
}

export interface PensionBasis extends Indexation {
  readonly tables: readonly LifeTable[];
  readonly survivorShare: number;
  readonly expenseLoading: number;
  /** The funeral benefit's bounds, in minimum wages; no benefit if left out. */
  readonly funeral?: { readonly least: number; readonly most: number };
}

export interface PensionMonth {
  readonly month: number;
  /** That the pensioner is alive. */
  readonly survival: number;
  /** That each beneficiary is alive and entitled. */
  readonly entitled: readonly number[];
  /** The expected share of the amount that is paid. */
  readonly weight: number;
  readonly amount: number;
  readonly instalments: number;
  readonly funeral: number;
  /** The expected payment, with expenses and funeral, not discounted. */
  readonly flow: number;
}

/** The last month in which a person is within their end age. */
export function lastMonthEntitled({ age, endAge }: Lives, row: number): number {
  return endAge?.[row] ? Math.floor((endAge[row] - age[row] + TIME_TOLERANCE) * MONTHS_IN_YEAR) : Infinity;
}

/** The last month in which a person can be paid, or buried. */
export function lastMonthOf(lives: Lives, row: number, tables: readonly LifeTable[]): number {
  if (lives.table[row] === NOBODY) return 0;
  const lastAlive = Math.ceil((tables[lives.table[row]].endAge - lives.age[row]) * MONTHS_IN_YEAR);
  return Math.max(0, Math.min(lastAlive, lastMonthEntitled(lives, row)));
}

/** The last month in which a policy can pay. */
export function lastMonth({ pensioner, beneficiaries }: Pensions, row: number, tables: readonly LifeTable[]): number {
  let last = lastMonthOf(pensioner, row, tables);
  for (let i = 0; i < beneficiaries.length; i++) last = Math.max(last, lastMonthOf(beneficiaries[i], row, tables));
  return Math.max(0, Math.min(last, lastMonthEntitled(pensioner, row)));
}

/**
 * One policy's expected payments, written as the method reads; `valuePensions` is the fast form of the same sum.
 * With `from`, the months after that one, given that all who can be alive then are.
 */
export function pensionMonths(
  pensions: Pensions,
  row: number,
  { tables, survivorShare, expenseLoading, funeral: bounds }: PensionBasis,
  schedule: Schedule,
  from = 0,
): PensionMonth[] {
  const chance = (lives: Lives, month: number): number => {
    if (lives.table[row] === NOBODY || month > lastMonthEntitled(lives, row)) return 0;
    const alive = (k: number): number => tables[lives.table[row]].survivors(lives.age[row] + k / MONTHS_IN_YEAR);
    return alive(month) && alive(month) / alive(from);
  };
  const months: PensionMonth[] = [];
  for (let month = from + 1, last = lastMonth(pensions, row, tables); month <= last; month++) {
    const survival = chance(pensions.pensioner, month);
    const entitled = pensions.beneficiaries.map((lives) => chance(lives, month));
    const noneEntitled = entitled.reduce((none, p) => none * (1 - p), 1);
    const weight = survival + survivorShare * (1 - survival) * (1 - noneEntitled);
    const wage = schedule.minimumWage[month];
    const amount = Math.max(pensions.pension[row] * schedule.index[month], wage);
    const instalments = schedule.instalments[pensions.payments[row] - MONTHS_IN_YEAR][month];
    const dies = chance(pensions.pensioner, month - 1) - survival;
    const funeral = bounds ? dies * Math.min(Math.max(amount, bounds.least * wage), bounds.most * wage) : 0;
    const flow = amount * instalments * weight * (1 + expenseLoading) + funeral;
    months.push({ month, survival, entitled, weight, amount, instalments, funeral, flow });
  }
  return months;
}
