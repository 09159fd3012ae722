import type { Input } from "../call/input";
import { isBlank } from "../cell";
import { KEYS, keysNamed } from "../keys";
import type { NumberRule } from "../keys/spec";
import { isWords } from "../number-text";
import { rangeMessages } from "../wording/ranges";
import { complaintsAt } from "./scalar";
import { type BlankMeans, markAmong, numberIn, plainInterval } from "./value";

export interface ListRules {
  /** What each number must be; by default, what the dictionary says of the input's own key. */
  readonly rule?: NumberRule;
  /** What a blank stands for; 0 by default. */
  readonly blank?: BlankMeans;
  /** Keeps the blanks at the end, which are otherwise dropped. */
  readonly keepTrailing?: boolean;
}

export function isList(input: Input): boolean {
  return input.height === 1 || input.width === 1;
}

/**
 * One column or one row of numbers. It may start with a header that the dictionary knows, and a title before that. Any
 * other text is refused: skipping it would move every later value by one period.
 */
export function readList(input: Input, { rule = KEYS[input.name], blank = 0, keepTrailing }: ListRules = {}): number[] {
  if (!isList(input)) throw input.refusal(rangeMessages.notAList(input.height, input.width));
  const across = input.width > 1;
  const cells = across ? input.cells[0] : input.cells.map((row) => row[0]);
  let start = 0;
  for (let i = 0; i < cells.length - 1 && (isBlank(cells[i]) || isWords(cells[i])); i++)
    if (isWords(cells[i]) && keysNamed(cells[i] as string).length > 0) start = i + 1;
  let end = cells.length;
  while (!keepTrailing && end > start + 1 && isBlank(cells[end - 1])) end--;

  if (end > 1 && start === 0 && isWords(cells[0])) throw input.refusal(rangeMessages.unknownListHeader(cells[0]), 0, 0);

  const [low, high] = plainInterval(rule);
  const mark = markAmong(() => cells);
  const values: number[] = [];
  for (let i = start; i < end; i++) {
    const cell = cells[i];
    if (typeof cell === "number" && cell !== 0 && cell >= low && cell <= high && !rule.integer) values.push(cell);
    else values.push(numberIn(cell, rule, blank, across ? complaintsAt(input, 0, i) : complaintsAt(input, i, 0), mark));
  }
  return values;
}

/** Whether a curve, flows or vector is a lone column or row. One row of two cells could be either, and is refused. */
export function isLoneSeries(input: Input): boolean {
  if (input.height === 1 && input.width === 2) throw input.refusal(rangeMessages.oneRowOfTwo);
  return isList(input);
}
