/** A parameter set while it is edited: values as typed, checked by the rules of the key dictionary. */
import { optionKeysOf } from "../../cells/call/settings";
import type { Cell } from "../../cells/cell";
import { findChoice, KEYS, type Key } from "../../cells/keys";
import { hasReading, parseNumber, readingsOf } from "../../cells/number-text";
import { choiceIn, dateIn, flagIn, numberIn, textIn, type Complaints } from "../../cells/read/value";
import { TRUE_ZERO } from "../../cells/result/render";
import { text, type Language, type Text } from "../../cells/text";
import { isoOf, LAST_SERIAL } from "../../core/dates";
import { catalogue } from "../../functions";
import { comparable } from "../../workbook/register";
import { showValue } from "../display";

const PERCENT = 100;
const MISSING = text("Type a value.", "Escriba un valor.");
export const AMBIGUOUS = text(
  "This has two readings. Add a 0 if those are decimals, or leave out the thousands mark.",
  "Esto tiene dos lecturas. Agregue un 0 si son decimales, o quite el separador de miles.",
);

export interface Parameter {
  readonly key: Key;
  readonly value: Cell;
  readonly source: string;
}

export interface ParameterSet {
  readonly name: string;
  readonly parameters: readonly Parameter[];
}

export interface DraftRow {
  readonly key: Key;
  readonly typed: string;
  /** The source as the user typed it. */
  readonly source?: string;
  /** The parameter that the row started from. */
  readonly original?: Parameter;
}

export type Checked =
  { readonly value: Cell; readonly problem?: undefined } | { readonly value?: undefined; readonly problem: Text };

function takesNumber(key: Key): boolean {
  const { type, percentAbove } = KEYS[key];
  return type === "number" || (type === "range" && percentAbove !== undefined);
}

function isPercentage(key: Key): boolean {
  const { percentAbove, min, max } = KEYS[key];
  return percentAbove !== undefined || (min === 0 && max === 1);
}

/** The options that one cell can hold, which are those that a set can supply. */
export function settableKeys(): Key[] {
  const keys = new Set(catalogue.flatMap(optionKeysOf));
  return [...keys].filter((key) => key !== "get" && (KEYS[key].type !== "range" || takesNumber(key))).sort();
}

/** A value as the user would type it, in a form that has one reading. */
export function typedForm(key: Key, value: Cell, language: Language): string {
  if (typeof value !== "number") return showValue(value, language);
  if (KEYS[key].type === "date" && value >= 1 && value <= LAST_SERIAL) return isoOf(value);
  const digits = String(isPercentage(key) ? `${comparable(value * PERCENT)}%` : value);
  const typed = language === "es" ? digits.replace(".", ",") : digits;
  return parseNumber(typed) === "ambiguous" ? `${typed}0` : typed;
}

function valueIn(key: Key, typed: string, complain: Complaints): Cell {
  const { type } = KEYS[key];
  if (type === "flag") return flagIn(typed, complain);
  if (type === "date") return isoOf(dateIn(typed, complain));
  if (type === "choice" || findChoice(key, typed)) return choiceIn(typed, key, complain);
  if (!takesNumber(key) && !hasReading(readingsOf(typed))) return textIn(typed, complain);
  if (parseNumber(typed) === "ambiguous") complain.error(AMBIGUOUS);
  return numberIn(typed, KEYS[key], "slip", complain) || TRUE_ZERO;
}

export function checkValue(key: Key, typed: string): Checked {
  if (typed.trim() === "") return { problem: MISSING };
  const problems: Text[] = [];
  const note = (problem: Text): void => void problems.push(problem);
  const value = valueIn(key, typed.trim(), { error: note, slip: note });
  return problems.length > 0 ? { problem: problems[0] } : { value };
}

/** Whether two values mean the same, though one be a number and the other its text. */
export function sameValue(key: Key, one: Cell, other: Cell): boolean {
  const [first, second] = [one, other].map((value) =>
    comparable(checkValue(key, typedForm(key, value, "en")).value ?? value),
  );
  return first === second;
}

export function draftOf({ parameters }: ParameterSet, language: Language): DraftRow[] {
  return parameters.map((original) => ({
    key: original.key,
    typed: typedForm(original.key, original.value, language),
    original,
  }));
}

/** A figure that the user changed no longer cites the source of the one that it replaced. */
export function sourceOf({ key, typed, source, original }: DraftRow, language: Language): string {
  if (source !== undefined || !original) return source ?? "";
  const { value } = checkValue(key, typed);
  if (value === undefined || sameValue(key, value, original.value)) return original.source;
  const before = typedForm(key, original.value, language);
  return text(`Own value, in place of ${before}`, `Valor propio, en lugar de ${before}`)[language];
}

/** The draft's parameters, or undefined while it has none or a value is wrong. */
export function parametersOf(rows: readonly DraftRow[], language: Language): Parameter[] | undefined {
  const parameters = rows.flatMap((row) => {
    const { value } = checkValue(row.key, row.typed);
    return value === undefined ? [] : [{ key: row.key, value, source: sourceOf(row, language) }];
  });
  return parameters.length > 0 && parameters.length === rows.length ? parameters : undefined;
}
