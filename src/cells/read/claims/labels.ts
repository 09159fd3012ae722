import { monthCount, monthOfDate } from "../../../core/claims/periods";
import { isMonthEnd, parseIsoDate, serialOf } from "../../../core/dates";
import { isBlank } from "../../cell";
import { fold } from "../../keys/names";
import { parseNumber } from "../../number-text";

/** The steps by which ages rise, and the months that an origin may last. */
const USUAL_STEPS = [1, 3, 6, 12];
const [FIRST_YEAR, LAST_YEAR] = [1900, 2200];
/** Other numbers are not taken for dates. */
const [FIRST_DATE, LAST_DATE] = [serialOf(1950, 1, 1), serialOf(LAST_YEAR, 12, 31)];

/** A cell as a possible label: a number (0 for a blank), or words. */
export type Mark = number | string;

/** A run of months that a label names. A date names only its own month. */
export interface Period {
  readonly month: number;
  /** Where the label itself says so, as a year or "2024-Q1" does. */
  readonly length?: number;
  /** The label is a month's last day, so it closes its period. */
  readonly closes?: boolean;
}

export function markOf(cell: unknown): Mark {
  if (isBlank(cell)) return 0;
  const value = typeof cell === "string" ? parseNumber(cell, () => ",") : cell;
  return typeof value === "number" ? value : String(cell);
}

export const isText = (mark: Mark): mark is string => typeof mark === "string";

const isYear = (value: number): boolean => Number.isInteger(value) && value >= FIRST_YEAR && value <= LAST_YEAR;

function asYear(mark: Mark): Period | undefined {
  return !isText(mark) && isYear(mark) ? { month: monthCount(mark, 1), length: 12 } : undefined;
}

/** 202403. */
function asYearMonth(mark: Mark): Period | undefined {
  if (isText(mark) || !Number.isInteger(mark)) return undefined;
  const [year, month] = [Math.floor(mark / 100), mark % 100];
  return isYear(year) && month >= 1 && month <= 12 ? { month: monthCount(year, month) } : undefined;
}

/** Only a month's first or last day labels a period; any other number is an amount. */
function asDate(mark: Mark): Period | undefined {
  const serial = isText(mark) ? (parseIsoDate(mark) ?? 0) : mark;
  if (!Number.isInteger(serial) || serial < FIRST_DATE || serial > LAST_DATE) return undefined;
  const closes = isMonthEnd(serial);
  return closes || isMonthEnd(serial - 1) ? { month: monthOfDate(serial), closes } : undefined;
}

/** "2024-03"; a quarter as "2024-Q1" or "2024T1"; a half as "2024-H1" or "2024S1". */
function asCode(mark: Mark): Period | undefined {
  const match = isText(mark) ? /^(\d{4})(?:[-/ ]?([QTHS])([1-4])|[-/M](0[1-9]|1[0-2]))$/i.exec(mark.trim()) : null;
  if (!match) return undefined;
  const [, year, letter, part, month] = match;
  if (!letter) return { month: monthCount(Number(year), Number(month)) };
  const length = /[QT]/i.test(letter) ? 3 : 6;
  return { month: monthCount(Number(year), 1) + (Number(part) - 1) * length, length };
}

/** The labels as periods, if all are of one kind: years, months, dates or codes. They need not be in sequence. */
export function periodsOf(marks: readonly Mark[]): Period[] | undefined {
  const reading = [asYear, asYearMonth, asDate, asCode].find((one) => marks.every(one));
  return reading && (marks.map(reading) as Period[]);
}

/** Origins as periods. Quarters are often written 202401 to 202404 and then 202501, and halves likewise. */
export function originPeriods(marks: readonly Mark[]): Period[] | undefined {
  const periods = periodsOf(marks);
  const parts = periods?.map(({ month }) => month % 12) ?? [];
  const inYear = parts.reduce((most, part) => Math.max(most, part), 0) + 1;
  const turnsYear = parts.some((part, i) => part < parts[i - 1]);
  if (!periods || !turnsYear || (inYear !== 2 && inYear !== 4)) return periods;
  if (!marks.every((mark) => asYearMonth(mark) ?? asCode(mark)) || periods[0].length) return periods;
  const length = 12 / inYear;
  return periods.map(({ month }, i) => ({ month: month + parts[i] * (length - 1), length }));
}

/** The first value that does not follow the one before by the first step, which must be a usual one; or −1. */
export function firstStray(values: readonly Mark[]): number {
  const gapAt = (i: number): number => Number(values[i]) - Number(values[i - 1]);
  return values.findIndex((_, i) => i > 0 && !(gapAt(i) === gapAt(1) && USUAL_STEPS.includes(gapAt(i))));
}

/** The first origin out of sequence; −1 if there is none, or if the labels are not periods. */
export function firstStrayOrigin(marks: readonly Mark[]): number {
  return firstStray(originPeriods(marks)?.map(({ month }) => month) ?? []);
}

/** Years, months or dates in sequence. Evenly spaced amounts are not. */
export function arePeriods(marks: readonly Mark[]): boolean {
  return marks.length > 0 && periodsOf(marks) !== undefined && firstStrayOrigin(marks) < 0;
}

/** What may stand under a row of ages: words, years, periods in sequence, or a count from 0 or 1. */
export function areOrigins(marks: readonly Mark[]): boolean {
  const [first] = marks;
  const counted = (first === 0 || first === 1) && marks.every((mark, i) => mark === first + i);
  return counted || marks.every(isText) || marks.every(asYear) || arePeriods(marks);
}

/** Ages rise by a usual step, from no more than a year. The rest of the row is checked once it is taken for ages. */
export function startsAsAges([first, second, third]: readonly Mark[]): boolean {
  if (typeof first !== "number" || !Number.isInteger(first) || first < 0 || first > 12) return false;
  if (typeof second !== "number") return first > 0;
  const step = second - first;
  return USUAL_STEPS.includes(step) && (typeof third !== "number" || third - second >= step);
}

/** 1, 3, 6 or 12 times 1, 2, 3, … */
export function arePlainAges(row: readonly Mark[]): boolean {
  const [step] = row;
  return (
    row.length > 1 && !isText(step) && USUAL_STEPS.includes(step) && row.every((mark, i) => mark === step * (i + 1))
  );
}

/** A label in the form in which two are compared: 2020 is "2020", a date its serial, and "2024T1" is "2024-Q1". */
export function nameOf(label: unknown): string {
  if (isBlank(label)) return "0";
  if (typeof label !== "string") return String(label);
  const code = asCode(label);
  return code ? `${code.month}+${code.length}` : String(parseIsoDate(label) ?? fold(label));
}
