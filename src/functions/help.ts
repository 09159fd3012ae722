import type { FunctionDefinition } from "../cells/call/definition";
import { type Key, KEYS } from "../cells/keys";
import { type Text, text } from "../cells/text";
import { en, es } from "../cells/wording/phrase";

/** What an argument, option or result of a function means. */
export function helpFor({ help, settable }: FunctionDefinition, key: Key): Text {
  const about = help?.[key] ?? KEYS[key].about;
  if (key !== settable) return about;
  return text(
    en`${about}, or a parameter set that holds it`,
    es`${about}, o un conjunto de parámetros que tenga ese valor`,
  );
}
