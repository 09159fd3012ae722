import { PARAMETER_SETS, type Source } from "../../rules/parameter-sets";
import { isBlank, type Range } from "../cell";
import { bothNames, findKey, type Key, KEYS, keysNamed, namesOf } from "../keys";
import { fold, nearest } from "../keys/names";
import { isWords } from "../number-text";
import { Refusal } from "../refusal";
import { type Text, text } from "../text";
import { callMessages, standings } from "../wording/calls";
import { en, es } from "../wording/phrase";

/** One row of a parameter set in cells. */
export interface SetRow {
  /** The keys that the row's name may stand for. */
  readonly keys: readonly Key[];
  readonly value: unknown;
  readonly row: number;
}

export const SET_NAMES: readonly string[] = Object.keys(PARAMETER_SETS);

/** The built-in set that a cell names, if any. */
export function builtInSetNamed(cell: unknown): string | undefined {
  if (typeof cell !== "string") return undefined;
  const name = fold(cell).toUpperCase();
  return SET_NAMES.includes(name) ? name : undefined;
}

/** A source with its standing in brackets. */
export function cited(source: Source): Text {
  const standing = standings[source.standing];
  return text(en`${source} (${standing})`, es`${source} (${standing})`);
}

/** Whether a cell names one of these keys. */
export function names(cell: unknown, keys: readonly Key[]): boolean {
  return typeof cell === "string" && !!findKey(cell, keys);
}

/** The rows of a two-column range of keys and values, past any title and header. */
export function readSetRows(range: Range, name: string): SetRow[] {
  const header = range.findIndex(
    ([first, second]) => names(first, ["key", "item", "name"]) && names(second, ["value"]),
  );
  const rows: SetRow[] = [];
  range.forEach(([first, value], row) => {
    if (row === header || (isBlank(first) && isBlank(value))) return;
    const keys = typeof first === "string" ? keysNamed(first) : [];
    if (keys.length > 0 && !(row < header && isBlank(value))) rows.push({ keys, value, row });
    else if (!(row < header && isWords(first) && (isBlank(value) || isWords(value)))) {
      const closest = nearest(String(first), Object.keys(KEYS) as Key[], namesOf);
      throw new Refusal(callMessages.unknownKeyInSet(first, bothNames(closest)), { name, row, column: 0 });
    }
  });
  return rows;
}
