import { answer, type Outcome } from "../cells/call/answer";
import type { FunctionDefinition } from "../cells/call/definition";
import { type Control, drive } from "../cells/call/drive";
import { nearest } from "../cells/keys/names";
import { Refusal } from "../cells/refusal";
import type { Explanation } from "../cells/result/explanation";
import type { Language, Text } from "../cells/text";
import { callMessages } from "../cells/wording/calls";
import { finish } from "../core/work";
import { catalogue } from "./catalogue";

export { catalogue, Refusal };
export type { Control, Explanation, FunctionDefinition, Outcome };

const byId = new Map(catalogue.map((definition) => [definition.id, definition]));

/** The function of a name such as `DISCOUNT` or `res.discount`. */
export function findFunction(name: string): FunctionDefinition | undefined {
  return (
    byId.get(name) ??
    byId.get(
      name
        .trim()
        .toUpperCase()
        .replace(/^RES\./, ""),
    )
  );
}

/**
 * Calls a function with a formula's arguments, each a value or a range. Long work returns a promise, and pauses for the
 * event loop. Bad input throws, or rejects with, a `Refusal`.
 */
export function evaluate(name: string, args: readonly unknown[], control?: Control): Outcome | Promise<Outcome> {
  return drive(answer(definitionOf(name), args), control);
}

/** As `evaluate`, without ever pausing. */
export function evaluateNow(name: string, args: readonly unknown[]): Outcome {
  return finish(answer(definitionOf(name), args));
}

/** Where a call's result comes from: its arguments, parameters, steps and notes. */
export async function explain(
  name: string,
  args: readonly unknown[],
  language: Language,
  control?: Control,
): Promise<Explanation> {
  return (await evaluate(name, args, control)).explain(language);
}

/** What to tell the user of anything that a call threw. */
export function messageOf(error: unknown): Text {
  return error instanceof Refusal ? error.text : callMessages.internal(String(error));
}

/** As `findFunction`, refusing an unknown name with the nearest one. */
export function definitionOf(name: string): FunctionDefinition {
  const definition = findFunction(name);
  if (!definition) throw new Refusal(callMessages.unknownFunction(name, nearest(name, catalogue, ({ id }) => [id]).id));
  return definition;
}
