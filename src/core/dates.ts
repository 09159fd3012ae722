/** Dates are Excel serial numbers of the 1900 system: whole days, with 36526 for 1 January 2000. */
const SERIAL_OF_1970 = 25569;
const DAY_MS = 86_400_000;

export const DAYS_IN_YEAR = 365;
export const MONTHS_IN_YEAR = 12;
export const MONTHS_IN_QUARTER = 3;
/** How much lower every serial number is in a workbook that counts from 1904. */
export const DAYS_FROM_1900_TO_1904 = 1462;
/** 31 December 9999, Excel's last date. */
export const LAST_SERIAL = 2_958_465;

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** Months and days past their range carry over, so day 0 is the last of the month before. */
export function serialOf(year: number, month: number, day: number): number {
  return Date.UTC(year, month - 1, day) / DAY_MS + SERIAL_OF_1970;
}

export function calendarOf(serial: number): CalendarDate {
  const date = new Date((serial - SERIAL_OF_1970) * DAY_MS);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function isMonthEnd(serial: number): boolean {
  return calendarOf(serial + 1).day === 1;
}

/** The same day some months away, or that month's last day. A month's end goes to a month's end. */
export function addMonths(serial: number, months: number): number {
  const { year, month, day } = calendarOf(serial);
  const lastDay = serialOf(year, month + months + 1, 0);
  return isMonthEnd(serial) ? lastDay : Math.min(serialOf(year, month + months, day), lastDay);
}

/** Whole calendar months from one date to a later one, and the share of the next month that has run. */
export function monthsBetween(from: number, to: number): number {
  const [first, last] = [calendarOf(from), calendarOf(to)];
  let whole = (last.year - first.year) * MONTHS_IN_YEAR + last.month - first.month;
  if (addMonths(from, whole) > to) whole--;
  const start = addMonths(from, whole);
  return whole + (to - start) / (addMonths(from, whole + 1) - start);
}

export function isoOf(serial: number): string {
  return new Date((serial - SERIAL_OF_1970) * DAY_MS).toISOString().slice(0, 10);
}

/** The serial of a date that exists, from 1900 on; otherwise undefined. */
export function existingDate(year: number, month: number, day: number): number | undefined {
  if (year < 1900 || month < 1 || month > 12 || day < 1) return undefined;
  const serial = serialOf(year, month, day);
  return serial < serialOf(year, month + 1, 1) ? serial : undefined;
}

/** Reads `2026-12-31`, with or without a time of day. */
export function parseIsoDate(typed: string): number | undefined {
  const match = /^(\d{4})-(\d\d)-(\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?Z?)?$/.exec(typed.trim());
  return match ? existingDate(Number(match[1]), Number(match[2]), Number(match[3])) : undefined;
}
