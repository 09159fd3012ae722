import { Fault } from "../../core/findings";
import type { Work } from "../../core/work";
import type { Cell } from "../cell";
import { findKey } from "../keys";
import { Refusal } from "../refusal";
import { type Explanation, explanationOf, traceOf } from "../result/explanation";
import { column, type Output, type Result } from "../result/output";
import { pick } from "../result/pick";
import { render, rendering } from "../result/render";
import type { Language, Text } from "../text";
import { worded } from "../wording";
import { Call } from "./call";
import type { FunctionDefinition } from "./definition";

/** What a call gave. */
export interface Outcome {
  /** The cells that the formula fills. */
  readonly cells: Cell[][];
  readonly notes: readonly Text[];
  /** Another part of the same result, as `get` would give it; the whole of it with no `part`. */
  get(part?: string, language?: Language): Cell[][];
  explain(language: Language): Explanation;
}

/** A call's result, before any part of it is picked. Bad input throws a `Refusal`. */
export function* resultOf(call: Call): Work<Result> {
  let result: Result;
  try {
    const computed = call.definition.compute(call);
    result = "main" in computed ? computed : yield* computed;
  } catch (error) {
    // A bad cell is the likelier cause of whatever went wrong after it.
    call.runChecks();
    throw inWords(error);
  }
  call.runChecks();
  call.noteUnusedOptions();
  return result;
}

/** The way of every call: read the options, compute, pick, translate and check. Bad input throws a `Refusal`. */
export function* answer(definition: FunctionDefinition, args: readonly unknown[]): Work<Outcome> {
  const call = new Call(definition, args);
  yield;
  const result = yield* resultOf(call);
  const explain = (language: Language): Explanation => wordingFaults(() => explanationOf(call, result, language));
  const outputOf = (part: string | undefined, language: Language): Output =>
    wordingFaults(() => {
      if (part === undefined) return result.main;
      if (findKey(part, ["notes"])) return column(call.notes.all);
      return findKey(part, ["trace"]) ? traceOf(explain(language), language) : pick(result, part);
    });
  const get = (part?: string, language = call.language): Cell[][] => render(outputOf(part, language), language);
  const cells = yield* rendering(outputOf(call.part, call.language), call.language);
  return { cells, notes: call.notes.all, get, explain };
}

function wordingFaults<T>(run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw inWords(error);
  }
}

function inWords(error: unknown): unknown {
  return error instanceof Fault ? new Refusal(worded(error)) : error;
}
