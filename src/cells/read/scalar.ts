import type { Input } from "../call/input";
import { type ChoiceOf, findChoice, type Key, KEYS } from "../keys";
import { isWords } from "../number-text";
import { rangeMessages } from "../wording/ranges";
import { valueMessages } from "../wording/values";
import { type BlankMeans, choiceIn, choicesOf, type Complaints, dateIn, flagIn, numberIn, textIn } from "./value";

/** Complaints about one cell of a range, which refuse at once. */
export function complaintsAt(input: Input, row?: number, column?: number): Complaints {
  return {
    error: (message) => {
      throw input.refusal(message, row, column);
    },
    slip: (message) => input.slip(message, row, column),
  };
}

export function oneCell(input: Input): unknown {
  if (!input.isOneCell) throw input.refusal(rangeMessages.notOneCell(input.height, input.width));
  return input.cells[0][0];
}

export function readNumber(input: Input, blank: BlankMeans): number {
  return numberIn(oneCell(input), KEYS[input.name], blank, complaintsAt(input));
}

export function readNumberOrChoice<K extends Key>(input: Input, key: K): number | ChoiceOf<K> {
  const cell = oneCell(input);
  if (!isWords(cell)) return readNumber(input, "slip");
  const word = findChoice(key, cell);
  if (word === undefined) throw input.refusal(valueMessages.notANumberOrChoice(cell, choicesOf(key)));
  return word;
}

export function readChoice<K extends Key>(input: Input, key: K): ChoiceOf<K> {
  return choiceIn(oneCell(input), key, complaintsAt(input));
}

export function readFlag(input: Input): boolean {
  return flagIn(oneCell(input), complaintsAt(input));
}

export function readDate(input: Input): number {
  return dateIn(oneCell(input), complaintsAt(input));
}

export function readText(input: Input): string | number {
  const value = textIn(oneCell(input), complaintsAt(input));
  if (value === "") throw input.refusal(valueMessages.missing);
  return value;
}
