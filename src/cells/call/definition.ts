import type { Work } from "../../core/work";
import type { Cell } from "../cell";
import type { Key } from "../keys";
import type { Result } from "../result/output";
import type { Text } from "../text";
import type { Batching } from "./batch";
import type { Call } from "./call";

/** An option with no default that may be left out. */
export const OPTIONAL = null;
/** An option with no default that must be given, as most regulatory figures are. */
export const REQUIRED = Symbol.for("res.required");

/** A function's options, each with its default. */
export type Options = Readonly<Partial<Record<Key, Cell | typeof OPTIONAL | typeof REQUIRED>>>;

/** The options that every function takes. */
export const COMMON_OPTIONS: Options = { get: OPTIONAL, lang: "en", strict: true };

export type Family = "curves" | "risk" | "claims" | "life" | "pricing" | "matching" | "ifrs17" | "reserves" | "general";

/** One argument of a formula: a value, or a range in which `null` is a blank cell. */
export type Argument = Cell | readonly (readonly (Cell | null)[])[];

/** All that there is to say of one function. Excel's metadata, the pane's help and the reference follow from it. */
export interface FunctionDefinition {
  /** The name after `RES.`: three or more capital letters. */
  readonly id: string;
  readonly family: Family;
  /** One sentence, as Excel shows it while typing. */
  readonly summary: Text;
  /**
   * What the reference adds to the summary: the formula, the columns of its tables, our readings. dist/functions.js is
   * built without `details`, `help` and `example`, so no result may use them.
   */
  readonly details?: Text;
  /** The article or paper behind the method, with its standing. */
  readonly source: Text;
  /** The required data, in order. */
  readonly args: readonly Key[];
  /** The argument that takes its number or a parameter set that holds it. It is read as an option is. */
  readonly settable?: Key;
  readonly options: Options;
  /** Options that a parameter set never supplies. */
  readonly pairsOnly?: readonly Key[];
  /** What an argument, option or result means here, where the dictionary's description is too general. */
  readonly help?: Readonly<Partial<Record<Key, Text>>>;
  /** Every column and item that `get` can name. */
  readonly results: readonly Key[];
  readonly batching?: Batching;
  /** A small call on made-up data. */
  readonly example: readonly Argument[];
  /** Joins cells to core. A generator may pause; see `Work`. */
  compute(call: Call): Result | Work<Result>;
}
