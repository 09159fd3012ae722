import { parseTree } from "custom-functions-metadata";
import { label } from "../cells/keys";
import type { Language } from "../cells/text";
import { catalogue, type FunctionDefinition } from "../functions";
import { helpFor } from "../functions/help";

/** Where the development server runs. Deploying replaces it. */
const BASE_URL = "https://localhost:3000";
const OPTIONS = {
  en: { name: "options", about: "Key and value pairs, or parameter sets" },
  es: { name: "opciones", about: "Parejas de clave y valor, o conjuntos de parámetros" },
};
const MOST_OPTIONS_LISTED = 8;

/**
 * The text of functions.json in one language. Office's generator reads JSDoc, which holds one language and no options,
 * so each definition is first written out as the declaration that the generator expects.
 */
export function functionsMetadata(language: Language): string {
  const source = catalogue.map((definition) => declarationOf(definition, language)).join("\n");
  const { functions, extras } = parseTree(source, "functions.ts");
  const errors = extras.flatMap((extra) => extra.errors);
  if (errors.length > 0 || functions.length !== catalogue.length)
    throw new Error(`The metadata has ${functions.length} of ${catalogue.length} functions. ${errors.join("\n")}`);
  return JSON.stringify({ functions }, null, 2);
}

function declarationOf(definition: FunctionDefinition, language: Language): string {
  const { id, summary, args } = definition;
  const options = OPTIONS[language];
  const names = args.map((key) => label(key)[language]);
  const keys = [...Object.keys(definition.options).slice(0, MOST_OPTIONS_LISTED), "get"].map(
    (key) => label(key)[language],
  );
  return `/**
 * ${summary[language]}
 * @customfunction ${id} ${id}
 * @helpurl ${BASE_URL}/help/${language}.html#${id}
${args.map((key, at) => ` * @param ${names[at]} ${helpFor(definition, key)[language]}`).join("\n")}
 * @param ${options.name} ${options.about}: ${keys.join(", ")}…
 * @cancelable
 * @requiresAddress
 */
function ${id}(${[...names.map((name) => `${name}: any[][]`), `${options.name}?: any[][][]`].join(", ")},
  invocation?: CustomFunctions.CancelableInvocation): Promise<any[][]> {}`;
}
