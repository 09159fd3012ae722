import { calendarOf, DAYS_IN_YEAR, serialOf } from "../dates";
import { Fault } from "../findings";

/** Ties a vector's first rate to a calendar year, and time 0 to a date. */
export interface VectorCalendar {
  readonly firstYear: number;
  readonly valuationDate: number;
}

/** Year-by-year rates of inflation or wage growth. The last rate goes on for ever. */
export class RateVector {
  static readonly NONE = new RateVector([0]);

  private segments?: { starts: number[]; rates: number[]; indices: number[] };

  constructor(
    readonly rates: readonly number[],
    readonly calendar?: VectorCalendar,
  ) {}

  /** The rate labelled `year`: a calendar year where the vector has a calendar, otherwise counted from 1. */
  rateOf(year: number): number {
    const firstYear = this.calendar?.firstYear ?? 1;
    if (year < firstYear) throw new Fault("vectorStartsLate", { firstYear, neededYear: year });
    return this.rates[Math.min(year - firstYear, this.rates.length - 1)];
  }

  /**
   * What 1 at time 0 grows to by `time`, compounding the whole years and the fraction. A calendar year's rate runs from
   * the 31 December before it, in days / 365.
   */
  index(time: number): number {
    const { starts, rates, indices } = (this.segments ??= this.split());
    let k = Math.max(0, Math.min(Math.floor(time) + 1, starts.length - 1));
    while (k > 0 && starts[k] > time) k--;
    return indices[k] * (1 + rates[k]) ** (time - starts[k]);
  }

  /** The time at which each rate comes into force, and the index reached by then. */
  private split(): { starts: number[]; rates: number[]; indices: number[] } {
    const { calendar } = this;
    const currentYear = calendar ? calendarOf(calendar.valuationDate + 1).year : 1;
    const lastYear = (calendar?.firstYear ?? 1) + this.rates.length - 1;
    const [starts, rates, indices] = [[0], [this.rateOf(currentYear)], [1]];
    for (let year = currentYear + 1, k = 0; year <= lastYear; year++, k++) {
      const start = calendar ? (serialOf(year - 1, 12, 31) - calendar.valuationDate) / DAYS_IN_YEAR : year - 1;
      indices.push(indices[k] * (1 + rates[k]) ** (start - starts[k]));
      starts.push(start);
      rates.push(this.rateOf(year));
    }
    return { starts, rates, indices };
  }
}
