import { calendarOf, MONTHS_IN_YEAR } from "../dates";

export const GRAIN_MONTHS = { year: 12, quarter: 3, month: 1 } as const;

/** Months are counted from January of the year 0, so that a multiple of 3 starts a quarter and one of 12 a year. */
export function monthCount(year: number, month: number): number {
  return year * MONTHS_IN_YEAR + month - 1;
}

export function monthOfDate(serial: number): number {
  const { year, month } = calendarOf(serial);
  return monthCount(year, month);
}

/** Where a triangle lies in time. */
export interface Timeline {
  /** The month in which the first origin starts. */
  readonly start: number;
  readonly originMonths: number;
  readonly ageMonths: number;
  /** Months from an origin's start to its first cell: fewer than `ageMonths` when the cut falls inside a period. */
  readonly firstAgeMonths: number;
}

/** The month at whose end a diagonal is valued. */
export function monthOfDiagonal({ start, ageMonths, firstAgeMonths }: Timeline, diagonal: number): number {
  return start + firstAgeMonths - 1 + diagonal * ageMonths;
}
