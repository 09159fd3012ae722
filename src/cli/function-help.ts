import { type Key, KEYS } from "../cells/keys";
import { type Language, text } from "../cells/text";
import { catalogue, type FunctionDefinition } from "../functions";

const NAMES_IN_LINE = 7;

export function functionList(): string {
  const names = catalogue.map(({ id }, at) => (at % NAMES_IN_LINE === 0 ? `\n  ${id}` : ` ${id}`));
  return `\nFunctions:${names.join("")}`;
}

/** One function's arguments, options and results, from its definition. */
export function functionHelp(
  { id, summary, args, options, results, help }: FunctionDefinition,
  language: Language,
): string {
  const fallbacks = new Map(Object.entries(options));
  const width = Math.max(0, ...[...args, ...fallbacks.keys()].map((key) => key.length));
  const line = (key: Key): string => {
    const fallback = fallbacks.get(key) ?? null;
    const shown = typeof fallback === "symbol" ? text("required", "obligatoria")[language] : fallback;
    return `  ${key.padEnd(width)}  ${(help?.[key] ?? KEYS[key].about)[language]}${shown === null ? "" : ` (${shown})`}`;
  };
  return [
    `\nres call ${[id, ...args].join(" ")} [${text("option value", "opción valor")[language]}]...`,
    summary[language],
    "",
    ...[...args, ...(Object.keys(options) as Key[])].map(line),
    "",
    `get: ${[...results, "notes", "trace"].join(", ")}`,
  ].join("\n");
}
