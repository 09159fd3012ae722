import { type Text, text } from "../text";

/** What a number must be. Breaking a bound is an error; `percentAbove` and `slipBelow` mark probable slips. */
export interface NumberRule {
  readonly min?: number;
  readonly above?: number;
  readonly max?: number;
  readonly integer?: boolean;
  /** Larger than this, in either sign, it is probably a percentage typed for a fraction. */
  readonly percentAbove?: number;
  /** Smaller than this, it is probably an increase typed for a factor. */
  readonly slipBelow?: number;
  /** A time in years: past 200 it is probably days, a date or a calendar year. */
  readonly years?: boolean;
  /** As a lone value, a blank is a plain 0 and no slip. */
  readonly blankIsZero?: boolean;
}

/** A key's one meaning, whether it names an argument, an option, an input column or a result. */
export interface KeySpec extends NumberRule {
  /** `range` is anything that needs a reader of its own; `result` is only ever returned. */
  readonly type: "number" | "flag" | "choice" | "date" | "text" | "range" | "result";
  /** The Spanish name, as results show it. No other key has it. */
  readonly es: string;
  /** Further names. Keys that never meet in one function or table may share one. */
  readonly aliases?: readonly string[];
  readonly about: Text;
  /** The words that it takes (a number may take some too), each with its Spanish name and further aliases. */
  readonly choices?: Readonly<Record<string, readonly string[]>>;
  /** A result of exactly 0 is written as the text `0%`, so that the next function does not take it for a blank. */
  readonly zeroAsText?: boolean;
}

export type Kind = Omit<KeySpec, "es" | "about">;

export const RATE = { type: "number", above: -1, percentAbove: 1 } as const;
/** A rate that adds nothing when it is 0. */
export const ADDED_RATE = { ...RATE, blankIsZero: true } as const;
/** A few basis points on a curve. */
export const SPREAD = { ...ADDED_RATE, percentAbove: 0.05 } as const;
export const SHARE = { type: "number", min: 0, max: 1 } as const;
export const AMOUNT = { type: "number", blankIsZero: true } as const;
export const POSITIVE = { type: "number", above: 0 } as const;
export const COUNT = { type: "number", integer: true, min: 1 } as const;
export const YEARS = { type: "number", min: 0, years: true } as const;
export const FLAG = { type: "flag" } as const;
export const DATE = { type: "date" } as const;
export const TEXT = { type: "text" } as const;
export const RANGE = { type: "range" } as const;
export const RESULT = { type: "result" } as const;

export function choice<const Choices extends Record<string, readonly string[]>>(
  choices: Choices,
): { type: "choice"; choices: Choices } {
  return { type: "choice", choices };
}

/** Declares a key. `names` is its Spanish name, then any aliases, with spaces between. */
export function key<const K extends Kind>(
  kind: K,
  names: string,
  en: string,
  es: string,
): K & Omit<KeySpec, keyof Kind> {
  const [spanish, ...aliases] = names.split(" ");
  return { ...kind, es: spanish, aliases, about: text(en, es) };
}
