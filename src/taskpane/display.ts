import type { Language } from "../cells/text";
import { isoOf, LAST_SERIAL } from "../core/dates";
import type { ColumnFormat } from "../workbook/register";
import { isError, type Value } from "../workbook/workbook";

/** How a column's numbers read. `label` is for years, ages and identifiers, which take no thousands mark. */
export type Look = "number" | "percent" | "date" | "label";

export const LOOKS: Readonly<Record<ColumnFormat, Look>> = { general: "number", rate: "percent", date: "date" };
export const LOCALES: Readonly<Record<Language, string>> = { en: "en-US", es: "es-CO" };
const SHOWN_DIGITS = 8;
const CENTS_FROM = 1e5;
const SMALLEST_GROUPED = 1e4;

export function showNumber(value: number, language: Language, look: Look = "number"): string {
  if (look === "date" && value >= 1 && value <= LAST_SERIAL) return isoOf(value);
  const size = Math.abs(value);
  return value.toLocaleString(LOCALES[language], {
    style: look === "percent" ? "percent" : "decimal",
    useGrouping: look !== "label" && size >= SMALLEST_GROUPED,
    ...(size >= CENTS_FROM ? { maximumFractionDigits: 2 } : { maximumSignificantDigits: SHOWN_DIGITS }),
  });
}

export function showValue(value: Value | undefined, language: Language, look?: Look): string {
  if (value === null || value === undefined) return "";
  if (isError(value)) return value.error;
  if (typeof value === "boolean") return { en: ["FALSE", "TRUE"], es: ["FALSO", "VERDADERO"] }[language][Number(value)];
  return typeof value === "number" ? showNumber(value, language, look) : value;
}

/** An instant as `2025-01-31 14:05`, on this machine's clock. */
export function showTime(instant: string | number | Date): string {
  return new Date(instant).toLocaleString("sv-SE", { dateStyle: "short", timeStyle: "short" });
}
