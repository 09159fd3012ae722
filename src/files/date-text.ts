import { existingDate, serialOf } from "../core/dates";
import type { Century, DateOrder } from "./types";

/** A date's serial number under each order of day and month; undefined where that order gives no date. */
export type DateReadings = Readonly<Record<DateOrder, number | undefined>>;

const LONGEST = 70;
/** Excel reads the years 00 to 29 as 2000 to 2029, and 30 to 99 as 1930 to 1999. */
const EXCEL_PIVOT = 30;
const MONTHS = [
  "enero january",
  "febrero february",
  "marzo march",
  "abril april",
  "mayo may",
  "junio june",
  "julio july",
  "agosto august",
  "septiembre setiembre september",
  "octubre october",
  "noviembre november",
  "diciembre december",
].map((names) => names.split(" "));

const WEEKDAY = /^(lunes|martes|mi[eé]rcoles|jueves|viernes|s[aá]bado|domingo|[a-z]{3,6}day),? /;
const TIME = /[t ]\d\d?:\d\d(:\d\d(\.\d+)?)? ?([ap]\.? ?m\.?|z|utc|[+-]\d\d:?\d\d)?$/;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const NAMED_FORMS = [
  /^(?<day>\d\d?) ?(?<month>[a-z]{3,}) ?(?<year>\d{4}|\d\d)$/,
  /^(?<month>[a-z]{3,}) (?<day>\d\d?) (?<year>\d{4}|\d\d)$/,
  /^(?<year>\d{4}) (?<month>[a-z]{3,}) (?<day>\d\d?)$/,
];
const MONTH_FORMS = [
  /^(?<year>\d{4}) (?<month>\d\d?|[a-z]{3,})$/,
  /^(?<month>\d\d?|[a-z]{3,}) (?<year>\d{4})$/,
  /^(?<month>[a-z]{3,}) (?<year>\d\d)$/,
];

/**
 * Reads `2024/12/31`, `31/12/2024`, `31-dic-24`, `31 de diciembre de 2024` or `Dec 31, 2024`, with or without a
 * weekday and a time. `century` is asked only for a year of two digits.
 */
export function dateReadingsOf(typed: string, century: () => Century = () => "excel"): DateReadings | undefined {
  if (typed.length > LONGEST) return undefined;
  const plain = typed.trim().toLowerCase().replace(/\s+/g, " ").replace(WEEKDAY, "").replace(TIME, "");
  const yearFirst = YEAR_FIRST.exec(plain);
  if (yearFirst) return oneReading(existingDate(Number(yearFirst[1]), Number(yearFirst[3]), Number(yearFirst[4])));

  const yearLast = YEAR_LAST.exec(plain);
  if (yearLast) {
    const [first, second, year] = [Number(yearLast[1]), Number(yearLast[3]), fullYear(yearLast[4], century)];
    const readings = { dmy: existingDate(year, second, first), mdy: existingDate(year, first, second) };
    return (readings.dmy ?? readings.mdy) === undefined ? undefined : readings;
  }
  const named = partsOf(plain, NAMED_FORMS);
  return named && oneReading(existingDate(fullYear(named.year, century), named.month, Number(named.day)));
}

/** Reads a month, such as `2024-12` or `diciembre de 2024`, as its last day. */
export function monthEndOf(typed: string, century: () => Century = () => "excel"): number | undefined {
  const parts = typed.length > LONGEST ? undefined : partsOf(typed.trim().toLowerCase(), MONTH_FORMS);
  if (!parts) return undefined;
  const year = fullYear(parts.year, century);
  return existingDate(year, parts.month, 1) && serialOf(year, parts.month + 1, 0);
}

/** The first date with one reading inside a title, such as `Curva al 31 de diciembre de 2024`. */
export function dateWithin(title: string): number | undefined {
  const found = /\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?(?: de |[-/. ])(?:\d\d?|[a-z]{3,10}\.?)(?: del? |[-/. ])\d{4}/i.exec(
    title,
  );
  const readings = found && dateReadingsOf(found[0]);
  return readings && !hasTwoReadings(readings) ? (readings.dmy ?? readings.mdy) : undefined;
}

export function hasTwoReadings({ dmy, mdy }: DateReadings): boolean {
  return dmy !== undefined && mdy !== undefined && dmy !== mdy;
}

function partsOf(plain: string, forms: readonly RegExp[]): { year: string; month: number; day?: string } | undefined {
  const spaced = plain.replace(/\bdel?\b|[-/.,]/g, " ").replace(/\s+/g, " ");
  for (const form of forms) {
    const parts = form.exec(spaced)?.groups;
    if (!parts) continue;
    const month =
      Number(parts.month) || MONTHS.findIndex((names) => names.some((name) => name.startsWith(parts.month))) + 1;
    if (month > 0) return { year: parts.year, month, day: parts.day };
  }
  return undefined;
}

function fullYear(digits: string, century: () => Century): number {
  const year = Number(digits);
  if (digits.length > 2) return year;
  const chosen = century();
  return year + (chosen === "excel" ? (year < EXCEL_PIVOT ? 2000 : 1900) : Number(chosen));
}

function oneReading(serial: number | undefined): DateReadings | undefined {
  return serial === undefined ? undefined : { dmy: serial, mdy: serial };
}
