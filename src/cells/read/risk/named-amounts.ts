import { sequence } from "../../../core/numerics/sequence";
import type { Input } from "../../call/input";
import { type Key, KEYS } from "../../keys";
import { isWords } from "../../number-text";
import { isList, readList } from "../list";
import { readTable } from "../table";

export interface NamedAmounts {
  /** As given, or 1, 2, … */
  readonly names: readonly (string | number)[];
  readonly amounts: readonly number[];
  readonly isNamed: boolean;
}

/** Amounts of the kind `amount`: a lone column, two columns with a `name` beside each, or a table with those headers. */
export function readNamedAmounts(input: Input, name: Key, amount: Key): NamedAmounts {
  const rule = KEYS[amount];
  const isOneNamedRow = input.width === 2 && isWords(input.cells[0][0]);
  if (isList(input) && !isOneNamedRow) {
    const amounts = readList(input, { rule, keepTrailing: true });
    return { names: sequence(amounts.length, 1), amounts, isNamed: false };
  }
  const table = readTable(input, { required: [name, amount], positional: [name, amount] });
  const named = { names: table.texts(name), amounts: Array.from(table.numbers(amount, { rule })), isNamed: true };
  table.check();
  return named;
}
