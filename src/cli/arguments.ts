import { builtInSetNamed } from "../cells/call/parameter-set";
import { optionKeysOf } from "../cells/call/settings";
import type { Cell } from "../cells/cell";
import { findKey, type Key } from "../cells/keys";
import type { FunctionDefinition } from "../functions";
import { type FileReference, parseReference } from "./file-flags";
import { refusal } from "./messages";

/** One word of the command line, as an argument of the formula. */
export type Argument = { readonly value: Cell | Cell[][] } | FileArgument;

export interface FileArgument extends FileReference {
  /** The argument or option that the file is given for; none for a parameter set among the options. */
  readonly key?: Key;
}

const NUMBER = /^[+-]?((0|[1-9]\d*)(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?$/i;

export function isFile(argument: Argument): argument is FileArgument {
  return "path" in argument;
}

/** Follows the words as the formula would: the data in order, then pairs and parameter sets. */
export function parseArguments(definition: FunctionDefinition, words: readonly string[]): Argument[] {
  let pair: string | undefined;
  return words.map((word, at) => {
    const key = definition.args[at] ?? (pair === undefined ? undefined : findKey(pair, optionKeysOf(definition)));
    const startsPair =
      at >= definition.args.length && pair === undefined && /^[^@{]/.test(word) && !builtInSetNamed(word);
    pair = startsPair ? word : undefined;
    return word.startsWith("@") ? { ...parseReference(word.slice(1)), key } : { value: valueOf(word) };
  });
}

/** `{1,2;3,4}` is a range, as in an English formula. */
function valueOf(word: string): Cell | Cell[][] {
  if (/^--?[a-z]/i.test(word)) {
    throw refusal(
      `${word} is not a flag of this command. A function's options go without dashes, as in: tail 1.05. See --help.`,
      `${word} no es una opción de este comando. Las opciones de una función van sin guiones, como en: cola 1.05. Vea --help.`,
    );
  }
  if (!/^\{.*\}$/s.test(word)) return cellOf(word);
  const rows = word
    .slice(1, -1)
    .split(";")
    .map((row) => row.split(",").map((cell) => cellOf(cell.trim().replace(/^"(.*)"$/, "$1"))));
  if (rows.every((row) => row.length === rows[0].length)) return rows;
  throw refusal(
    `The rows of ${word} differ in length. Part cells with commas and rows with semicolons, and use a decimal point.`,
    `Las filas de ${word} tienen longitudes distintas. Separe las celdas con comas y las filas con punto y coma, y use punto decimal.`,
  );
}

/** A point is the decimal mark. Other forms (`6%`, `9,25%`, a date) stay text, which the functions read. */
function cellOf(word: string): Cell {
  if (NUMBER.test(word) && Number.isFinite(Number(word))) return Number(word);
  return /^(true|false)$/i.test(word) ? word.toLowerCase() === "true" : word;
}
