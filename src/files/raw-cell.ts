import { fold as foldName } from "../cells/keys/names";
import { hasReading, parseNumber, readingsOf } from "../cells/number-text";
import { dateReadingsOf, monthEndOf } from "./date-text";
import type { RawCell, RawRow } from "./types";

/** Digits that have one reading, and that JavaScript reads as they are: the quick way for most cells. */
export const PLAIN_NUMBER = /^-?\d{1,15}(\.(\d\d?|\d{4,20}))?$/;
const UNSEEN = /[\u200b\u200e\u200f\ufeff]/g;
const MISSING = /^(\.{1,3}|\$? ?[-–—]+|n\.?\/?[ad]\.?|null|nan)$/i;

/** A cell's text without the marks that do not show. Empty for a blank. */
export function textOf(cell: RawCell | undefined): string {
  const typed = String(cell ?? "");
  return (typed.search(UNSEEN) < 0 ? typed : typed.replace(UNSEEN, "")).trim();
}

export function isEmpty(cell: RawCell | undefined): boolean {
  return typeof cell !== "number" && textOf(cell) === "";
}

/** Blank, or one of the marks that publishers put for a missing figure. */
export function isMissing(cell: RawCell | undefined): boolean {
  return isEmpty(cell) || (typeof cell === "string" && MISSING.test(textOf(cell)));
}

export function isNumber(cell: RawCell | undefined): boolean {
  return typeof cell === "number" || (typeof cell === "string" && hasReading(readingsOf(textOf(cell))));
}

/** A cell's size, or NaN: good enough to tell kinds of table apart before the decimal mark is settled. */
export function roughly(cell: RawCell | undefined): number {
  const typed = textOf(cell);
  return Number(parseNumber(typed, () => (typed.includes(",") ? "," : ".")));
}

/** A day, or a month such as `2024-12`. */
export function isDate(cell: RawCell | undefined): boolean {
  return typeof cell === "string" && (dateReadingsOf(cell) ?? monthEndOf(cell)) !== undefined;
}

export function isValue(cell: RawCell | undefined): boolean {
  return isNumber(cell) || isDate(cell);
}

export function filledOf(row: RawRow): RawCell[] {
  return row.filter((cell) => !isEmpty(cell));
}

/** Lower case, without accents, and with single spaces for underscores and line breaks. */
export function fold(cell: RawCell | undefined): string {
  return foldName(textOf(cell)).replaceAll("_", " ");
}

/** A cell's place and content for a message: `B7 ("9,2,5")`. */
export function cite(row: number, column: number, cell: RawCell | undefined): string {
  return `${columnLetters(column)}${row} ("${textOf(cell).slice(0, 40)}")`;
}

export function columnLetters(column: number): string {
  const before = Math.floor(column / 26);
  return (before > 0 ? columnLetters(before - 1) : "") + String.fromCharCode(65 + (column % 26));
}
