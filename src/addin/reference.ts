import { type Argument, type Family, type FunctionDefinition, REQUIRED } from "../cells/call/definition";
import type { Cell } from "../cells/cell";
import { type Key, KEYS, keysNamed, label, valueLabel } from "../cells/keys";
import { choicesOf } from "../cells/read/value";
import { type Language, type Text, text } from "../cells/text";
import { catalogue, evaluateNow } from "../functions";
import { helpFor } from "../functions/help";

const MOST_ROWS = 12;
const SHOWN_DIGITS = 6;

const FAMILY_TITLES: Readonly<Record<Family, Text>> = {
  curves: text("Curves and discounting", "Curvas y descuento"),
  risk: text("Risk adjustment", "Ajuste por riesgo"),
  claims: text("Claims", "Siniestros"),
  life: text("Life and pensions", "Vida y pensiones"),
  pricing: text("SIS tariff", "Tarifa del SIS"),
  matching: text("Asset matching", "Calce de activos y pasivos"),
  ifrs17: text("NIIF 17", "NIIF 17"),
  reserves: text("Other reserves and the close", "Otras reservas y el cierre"),
  general: text("Parameters and version", "Parámetros y versión"),
};

const FOLDERS = text("docs/reference", "docs/es/referencia");

const WORDS = {
  preface: text(
    "# Function reference\n\nRead [how every function is called](../conventions.md) first. `npm run docs` writes these pages from the source.",
    "# Referencia de funciones\n\nLea primero [cómo se llama cada función](../convenciones.md). `npm run docs` genera estas páginas desde el código.",
  ),
  contents: text("| Family | Functions |", "| Familia | Funciones |"),
  options: text("options", "opciones"),
  inputs: text("| Argument or option | Meaning | Default |", "| Argumento u opción | Significado | Si se omite |"),
  results: text("| Result | Meaning |", "| Resultado | Significado |"),
  required: text("required", "obligatorio"),
  source: text("Source", "Fuente"),
  example: text("Example, on made-up data", "Ejemplo, con datos inventados"),
  gives: text("gives", "da"),
};

/** The families that have functions, in the order of the reference. */
export function families(): Family[] {
  return (Object.keys(FAMILY_TITLES) as Family[]).filter((family) => functionsOf(family).length > 0);
}

/** Every function by family, as a Markdown table. `linkTo` says where a function's entry is. */
export function contents(language: Language, linkTo: (definition: FunctionDefinition) => string): string {
  const links = (family: Family): string[] => functionsOf(family).map((one) => `[${one.id}](${linkTo(one)})`);
  const rows = families().map((family) => `| ${FAMILY_TITLES[family][language]} | ${links(family).join(", ")} |`);
  return [WORDS.contents[language], "|---|---|", ...rows].join("\n") + "\n";
}

function functionsOf(family: Family): FunctionDefinition[] {
  return catalogue.filter((definition) => definition.family === family);
}

/** One family's part of the function reference, as Markdown. Each example's result is calculated here. */
export function familyReference(family: Family, language: Language): string {
  const entries = functionsOf(family).map((definition) => entryOf(definition, language));
  return [`# ${FAMILY_TITLES[family][language]}`, ...entries].join("\n\n") + "\n";
}

function entryOf(definition: FunctionDefinition, language: Language): string {
  const { id, args, summary, details, source, results } = definition;
  const about = (key: Key): string => escaped(helpFor(definition, key)[language]);
  const words = (key: Key): string => (KEYS[key].choices ? ` (${choicesOf(key)[language]})` : "");
  const fallbacks = [...args.map((key) => [key, REQUIRED] as const), ...Object.entries(definition.options)];
  const inputs = fallbacks.map(([key, fallback]) => {
    const value = typeof fallback === "string" ? valueLabel(key as Key, fallback)[language] : fallback;
    const shown = value === REQUIRED ? WORDS.required[language] : written(value as Cell | null, language);
    return `| ${named(key as Key, language)} | ${about(key as Key)}${words(key as Key)} | ${shown} |`;
  });
  return [
    `## ${id}`,
    `\`${formula(id, [...args.map((key) => label(key)[language]), `${WORDS.options[language]}…`], language)}\``,
    escaped([summary[language], details?.[language] ?? ""].join(" ").trim()),
    ...(inputs.length > 0 ? [[WORDS.inputs[language], "|---|---|---|", ...inputs].join("\n")] : []),
    [WORDS.results[language], "|---|---|", ...results.map((key) => `| ${named(key, language)} | ${about(key)} |`)].join(
      "\n",
    ),
    `${WORDS.source[language]}: ${escaped(source[language])}.`,
    exampleOf(definition, language),
  ].join("\n\n");
}

/** The example as a formula on named ranges, then those ranges, then what it gives. */
function exampleOf({ id, args, example }: FunctionDefinition, language: Language): string {
  const nameAt = (at: number): string => label(args[at] ?? keysNamed(String(example[at - 1]))[0] ?? "key")[language];
  const typed = (arg: Argument, at: number): string =>
    typeof arg === "object" ? nameAt(at) : typeof arg === "string" ? `"${arg}"` : written(arg, language, 15);
  const ranges = example.flatMap((arg, at) =>
    typeof arg === "object" ? [`${nameAt(at)}:`, ...aligned(arg, language, 15), ""] : [],
  );
  const inSpanish = language === "es" ? ["lang", "es"] : [];
  const { cells } = evaluateNow(id, [...example, ...inSpanish]);
  const shownArgs = [...example, ...(cells.length > 1 ? inSpanish : [])];
  const call = `${formula(id, shownArgs.map(typed), language)} ${WORDS.gives[language]}:`;
  const result = [...aligned(cells.slice(0, MOST_ROWS), language), ...(cells.length > MOST_ROWS ? ["  …"] : [])];
  return `${WORDS.example[language]}:\n\n${["```text", ...ranges, call, ...result, "```"].join("\n")}`;
}

function formula(id: string, args: readonly string[], language: Language): string {
  return `=RES.${id}(${args.join(language === "es" ? "; " : ", ")})`;
}

/** In Spanish a key shows both its names, since messages use the English one. */
function named(key: Key, language: Language): string {
  const name = label(key)[language];
  return name === key ? `\`${key}\`` : `\`${name}\`, \`${key}\``;
}

function written(cell: Cell | null, language: Language, digits = SHOWN_DIGITS): string {
  if (typeof cell === "boolean") return (cell ? text("TRUE", "VERDADERO") : text("FALSE", "FALSO"))[language];
  if (typeof cell !== "number") return cell ?? "";
  // Large amounts keep their cents, and rounding noise near zero is dropped.
  const rounded = Math.abs(cell) >= 1e4 && digits === SHOWN_DIGITS ? cell.toFixed(2) : cell.toPrecision(digits);
  const shown = String(Math.abs(cell) < 1e-9 ? 0 : Number(rounded));
  return language === "es" ? shown.replace(".", ",") : shown;
}

function aligned(rows: readonly (readonly (Cell | null)[])[], language: Language, digits?: number): string[] {
  const texts = rows.map((row) => row.map((cell) => written(cell, language, digits)));
  const widths = texts[0].map((_, column) => Math.max(...texts.map((row) => row[column].length)));
  return texts.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join("  ")}`.trimEnd());
}

function escaped(words: string): string {
  return words.replace(/[|*<[]/g, "\\$&");
}

/** The pages of the reference in docs/, by path. */
export function referencePages(): Record<string, string> {
  const pages: Record<string, string> = {};
  for (const language of ["en", "es"] as const) {
    const folder = FOLDERS[language];
    const index = contents(language, ({ family, id }) => `${family}.md#${id.toLowerCase()}`);
    pages[`${folder}/README.md`] = `${WORDS.preface[language]}\n\n${index}`;
    for (const family of families()) pages[`${folder}/${family}.md`] = familyReference(family, language);
  }
  return pages;
}
