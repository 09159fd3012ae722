import { LAST_SERIAL, parseIsoDate } from "../../core/dates";
import { isBlank } from "../cell";
import { type ChoiceOf, findChoice, type Key, KEYS } from "../keys";
import { fold } from "../keys/names";
import type { NumberRule } from "../keys/spec";
import { type DecimalMark, decimalMarkOf, parseNumber } from "../number-text";
import { type Text, text } from "../text";
import { valueMessages } from "../wording/values";

/** The longest time, in years, that is not taken for a slip. */
export const LONGEST_YEARS = 200;
/** 1 January 1910. An earlier serial number is more likely a year or a count than a date. */
const EARLIEST_LIKELY_DATE = 3654;
const YES = ["true", "verdadero", "yes", "y", "si", "s", "1"];
const NO = ["false", "falso", "no", "n", "0"];

/** Hears what is wrong with one cell. If it returns, the reader goes on with a harmless value. */
export interface Complaints {
  error(message: Text): void;
  slip(message: Text): void;
}

/** What a blank or 0 stands for: a number, or a probable slip. */
export type BlankMeans = number | "slip";

/** The decimal mark that some cells prove, worked out once and only if a text has two readings. */
export function markAmong(cells: () => Iterable<unknown>): () => DecimalMark | undefined {
  let found: { mark: DecimalMark | undefined } | undefined;
  return () => (found ??= { mark: decimalMarkOf(cells()) }).mark;
}

/** The closed interval inside which a non-zero number breaks no bound of a rule and is no slip. */
export function plainInterval(rule: NumberRule): readonly [low: number, high: number] {
  const { min = -Number.MAX_VALUE, max = Number.MAX_VALUE, above, slipBelow = min, percentAbove = Infinity } = rule;
  const justAbove = above === undefined ? min : above + Math.max(Math.abs(above), 1) * Number.EPSILON;
  return [
    Math.max(min, justAbove, slipBelow, -percentAbove),
    Math.min(max, percentAbove, rule.years ? LONGEST_YEARS : max),
  ];
}

export function numberIn(
  cell: unknown,
  rule: NumberRule,
  blank: BlankMeans,
  complain: Complaints,
  mark?: () => DecimalMark | undefined,
): number {
  if (isBlank(cell)) {
    if (blank !== "slip" && blank !== 0) return blank;
    if (boundBroken(0, rule)) complain.error(valueMessages.missing);
    else if (blank === "slip") complain.slip(valueMessages.blank);
    return 0;
  }
  const value = typeof cell === "string" ? parseNumber(cell, mark) : cell;
  if (typeof value !== "number" || !Number.isFinite(value)) {
    complain.error(
      value === "ambiguous" ? valueMessages.ambiguousNumber(cell as string) : valueMessages.notANumber(cell),
    );
    return 0;
  }
  const error = boundBroken(value, rule);
  const slip = error ? undefined : slipIn(value, rule);
  if (error) complain.error(error);
  if (slip) complain.slip(slip);
  return error ? 0 : value;
}

function boundBroken(value: number, { min, above, max, integer }: NumberRule): Text | undefined {
  if (above !== undefined && value <= above) return valueMessages.notAbove(value, above);
  if (min !== undefined && value < min) return valueMessages.belowMin(value, min);
  if (max !== undefined && value > max) return valueMessages.aboveMax(value, max);
  return integer && !Number.isInteger(value) ? valueMessages.notWhole(value) : undefined;
}

function slipIn(value: number, { percentAbove, slipBelow, years }: NumberRule): Text | undefined {
  if (percentAbove !== undefined && Math.abs(value) > percentAbove) return valueMessages.percentForFraction(value);
  if (slipBelow !== undefined && value < slipBelow) return valueMessages.increaseForFactor(value);
  return years && value > LONGEST_YEARS ? valueMessages.notYears(value) : undefined;
}

/** An Excel serial number or ISO text, as a whole day. */
export function dateIn(cell: unknown, complain: Complaints): number {
  if (isBlank(cell)) {
    complain.slip(valueMessages.blankDate);
    return 0;
  }
  const serial = typeof cell === "string" ? parseIsoDate(cell) : cell;
  if (typeof serial !== "number" || !(serial >= 1 && serial < LAST_SERIAL + 1)) {
    complain.error(valueMessages.notADate(cell));
    return 0;
  }
  if (typeof cell === "number" && serial < EARLIEST_LIKELY_DATE) complain.slip(valueMessages.earlyDate(serial));
  return Math.floor(serial);
}

/** TRUE or FALSE, in either language; a blank is FALSE. */
export function flagIn(cell: unknown, complain: Complaints): boolean {
  if (typeof cell === "boolean") return cell;
  if (isBlank(cell)) return false;
  const word = typeof cell === "object" ? "" : fold(String(cell));
  if (YES.includes(word)) return true;
  if (!NO.includes(word)) complain.error(valueMessages.notAFlag(cell));
  return false;
}

/** A name or an id, as typed but for outer spaces; a blank is "". */
export function textIn(cell: unknown, complain: Complaints): string | number {
  if (isBlank(cell)) return "";
  if (typeof cell === "string") return cell.trim();
  if (typeof cell === "number" && Number.isFinite(cell)) return cell;
  complain.error(valueMessages.notText(cell));
  return "";
}

export function choiceIn<K extends Key>(cell: unknown, key: K, complain: Complaints): ChoiceOf<K> {
  const word = typeof cell === "string" || typeof cell === "number" ? findChoice(key, String(cell)) : undefined;
  if (word === undefined || isBlank(cell)) complain.error(valueMessages.notAChoice(cell, choicesOf(key)));
  return word ?? (Object.keys(KEYS[key].choices ?? {})[0] as ChoiceOf<K>);
}

/** A key's words, listed for a message. */
export function choicesOf(key: Key): Text {
  const choices = Object.entries(KEYS[key].choices ?? {});
  return text(choices.map(([word]) => word).join(", "), choices.map(([word, names]) => names[0] ?? word).join(", "));
}
