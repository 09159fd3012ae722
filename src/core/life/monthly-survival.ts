import { MONTHS_IN_YEAR } from "../dates";
import type { LifeTable } from "./life-table";
import { type Lives, NOBODY } from "./pension";

/** Some tables' l(x) by whole months of age, end to end, each padded with zeros as far as `months` can look. */
export class MonthlyTables {
  readonly l: Float64Array;
  /** The room of each table: whole years, so that a position tells the month of age. */
  readonly length: number;

  constructor(tables: readonly LifeTable[], months: number) {
    this.length =
      MONTHS_IN_YEAR * (Math.max(...tables.map(({ endAge }) => endAge)) + Math.ceil(months / MONTHS_IN_YEAR) + 1);
    this.l = new Float64Array(tables.length * this.length);
    tables.forEach((table, at) => {
      for (let month = 0; month < table.endAge * MONTHS_IN_YEAR; month++)
        this.l[at * this.length + month] = table.survivors(month / MONTHS_IN_YEAR);
    });
  }
}

/**
 * One life's survival, month by month. It is exact at any fractional age: l(x) is linear within a year of age, and so
 * within each month of it.
 */
export class MonthlySurvival {
  private readonly l: Float64Array;
  private start = 0;
  private before = 0;
  private after = 0;

  constructor(private readonly tables: MonthlyTables) {
    this.l = tables.l;
  }

  /** Turns to another life. Nobody's survival is 0. */
  of(lives: Lives | undefined, row: number): this {
    if (!lives || lives.table[row] === NOBODY) {
      this.start = this.before = this.after = 0;
      return this;
    }
    const wholeMonths = Math.floor(lives.age[row] * MONTHS_IN_YEAR);
    const fraction = lives.age[row] * MONTHS_IN_YEAR - wholeMonths;
    this.start = lives.table[row] * this.tables.length + wholeMonths;
    const alive = (1 - fraction) * this.l[this.start] + fraction * this.l[this.start + 1];
    this.before = (1 - fraction) / alive;
    this.after = fraction / alive;
    return this;
  }

  at(month: number): number {
    return this.before * this.l[this.start + month] + this.after * this.l[this.start + month + 1];
  }

  /** What survival changes by each month, from this one to the next birthday. */
  slope(month: number): number {
    return (this.before + this.after) * (this.l[this.start + month + 1] - this.l[this.start + month]);
  }

  /** The first month after this one that falls in another year of age. */
  nextBirthday(month: number): number {
    return month + MONTHS_IN_YEAR - ((this.start + month) % MONTHS_IN_YEAR);
  }
}
