// The entry of dist/functions.js: a classic script that needs only the global `CustomFunctions`.
import type { Cell } from "../cells/cell";
import { type Language, languageOf } from "../cells/text";
import { catalogue, evaluate, type FunctionDefinition, messageOf } from "../functions";
import { reportCall } from "./call-watch";
import { recordError } from "./recent-errors";

type Invocation = Partial<CustomFunctions.CancelableInvocation>;

function displayLanguage(): Language {
  return languageOf(typeof Office === "undefined" ? undefined : Office.context?.displayLanguage);
}

/** Excel passes the data, then the repeating `options` as one list, then the invocation. */
function implementationOf({ id, args }: FunctionDefinition): (...passed: unknown[]) => Promise<Cell[][]> {
  return async (...passed) => {
    const options = (passed[args.length] ?? []) as unknown[];
    const invocation = (passed[args.length + 1] ?? {}) as Invocation;
    reportCall({ id, data: passed.slice(0, args.length), options: passed[args.length] });
    const signal = { aborted: false };
    invocation.onCanceled = () => (signal.aborted = true);
    try {
      return (await evaluate(id, [...passed.slice(0, args.length), ...options], { signal })).cells;
    } catch (error) {
      const text = messageOf(error);
      if (!signal.aborted) recordError({ id, address: invocation.address, text });
      // Office defines this class only after the script has run, and drops the message of any other error.
      throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, text[displayLanguage()]);
    }
  };
}

for (const definition of catalogue) CustomFunctions.associate(definition.id, implementationOf(definition));
