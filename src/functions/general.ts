import packageFile from "../../package.json";
import type { FunctionDefinition } from "../cells/call/definition";
import { builtInSetNamed, cited, SET_NAMES } from "../cells/call/parameter-set";
import { type Key, KEYS, label } from "../cells/keys";
import { oneCell } from "../cells/read/scalar";
import { figure, table } from "../cells/result/output";
import { text } from "../cells/text";
import { callMessages } from "../cells/wording/calls";
import { PARAMETER_SETS } from "../rules/parameter-sets";
import { literature } from "./sources";

const NAMES = SET_NAMES.join(", ");

export const PARAMS: FunctionDefinition = {
  id: "PARAMS",
  family: "general",
  summary: text(
    "A built-in parameter set, with the source and standing of each figure.",
    "Un conjunto de parámetros incorporado, con la fuente y el carácter de cada cifra.",
  ),
  details: text(
    "A built-in set never changes: new figures get a new name. The table is itself a parameter set, and get takes any of its keys.",
    "Un conjunto incorporado nunca cambia: las cifras nuevas reciben un nombre nuevo. La tabla sirve como conjunto de parámetros, y get acepta cualquiera de sus claves.",
  ),
  source: text("Each figure names its own source", "Cada cifra indica su propia fuente"),
  args: ["name"],
  options: {},
  help: { name: text(`One of ${NAMES}`, `Uno de ${NAMES}`) },
  results: ["key", "value", "description", "source"],
  example: ["CO_PENSIONS_2024"],
  compute(call) {
    const input = call.input("name");
    const name = builtInSetNamed(oneCell(input));
    if (!name) throw input.refusal(callMessages.unknownSet(oneCell(input), NAMES));
    const set = PARAMETER_SETS[name];
    return {
      main: table({
        key: set.map(({ key }) => label(key)),
        value: set.map(({ value }) => value),
        description: set.map(({ key }) => KEYS[key as Key].about),
        source: set.map(({ source }) => cited(source)),
      }),
      items: Object.fromEntries(set.map(({ key, value }) => [key, () => value])),
      steps: (trace) => trace.figure("name", name),
    };
  },
};

export const VERSION: FunctionDefinition = {
  id: "VERSION",
  family: "general",
  summary: text("The version of RES that calculated the workbook.", "La versión de RES que calculó el libro."),
  source: literature("RES"),
  args: [],
  options: {},
  results: ["version"],
  example: [],
  compute: () => ({ main: figure("version", packageFile.version), steps: () => undefined }),
};
