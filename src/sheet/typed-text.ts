import { readingsOf, type DecimalMark } from "../cells/number-text";
import type { Language } from "../cells/text";
import { existingDate, isoOf } from "../core/dates";

export const MARKS: Readonly<Record<Language, DecimalMark>> = { es: ",", en: "." };

const PLAIN_NUMBER = /^\s*[-+(]?\s*\$?\s*-?[\d.,]+(e[-+]?\d+)?\s*[%$)]?\s*$/i;
const DAY_FIRST = /^\s*(\d\d?)[/-](\d\d?)[/-](\d{4}|\d\d)\s*$/;
/** Excel's rule: a two-digit year under 30 is of this century. */
const FIRST_YEAR_OF_LAST_CENTURY = 30;

/**
 * A number without thousands marks or a peso sign, and with `wanted` as its decimal mark; any other text as it is. `usual` settles
 * only what has two readings, such as `1.234`: `4.5%` and `4,5%` are the same rate in either language.
 */
export function withDecimalMark(typed: string, usual: DecimalMark, wanted: DecimalMark): string {
  if (!PLAIN_NUMBER.test(typed)) return typed;
  const readings = readingsOf(typed);
  const used = ([usual, ".", ","] as const).find((mark) => !Number.isNaN(readings[mark]));
  return used ? typed.replace(/[.,$\s]/g, (mark) => (mark === used ? wanted : "")) : typed;
}

/** A day-first date as ISO text; any other text as it is. */
export function withIsoDate(typed: string): string {
  const match = DAY_FIRST.exec(typed);
  if (!match) return typed;
  const [day, month, year] = match.slice(1).map(Number);
  const century = match[3].length === 4 ? 0 : year < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900;
  const serial = existingDate(century + year, month, day);
  return serial === undefined ? typed : isoOf(serial);
}

/** Whether a formula separates its arguments as Spanish Excel does, which the embedded sheet cannot read. */
export function hasSemicolons(formula: string): boolean {
  return formula.replace(/"[^"]*"|'[^']*'|\{[^}]*\}/g, "").includes(";");
}
