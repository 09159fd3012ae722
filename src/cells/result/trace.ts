import { type Key, label } from "../keys";
import type { Text } from "../text";
import type { Output, Shown } from "./output";

/** One figure with how it was reached, or a titled table of them. */
export type Step =
  | { readonly name: Text; readonly value: Shown; readonly formula?: Text | string }
  | { readonly name: Text; readonly output: Output };

/** Gathers the intermediate steps of a result, enough for an auditor to redo it with plain cells. */
export class Trace {
  readonly steps: Step[] = [];

  figure(name: Key | Text, value: Shown, formula?: Text | string): void {
    this.steps.push({ name: typeof name === "string" ? label(name) : name, value, formula });
  }

  table(title: Key | Text, output: Output): void {
    this.steps.push({ name: typeof title === "string" ? label(title) : title, output });
  }

  /** A formula or a reading, in words. */
  say(words: Text): void {
    this.steps.push({ name: words, value: "" });
  }
}
