/** A parameter set as a file for the team: JSON, with a format version. */
import { isKey } from "../../cells/keys";
import { text } from "../../cells/text";
import { Problem } from "../problem";
import type { Parameter, ParameterSet } from "./draft";

const FORMAT = "res-parameters";
const VERSION = 1;
const LARGEST_BYTES = 1024 * 1024;

const NOT_A_SET = text(
  "This is not a parameter file exported by RES, or it is damaged. For a CSV or a workbook, use Import.",
  "Este no es un archivo de parámetros exportado por RES, o está dañado. Para un CSV o un libro, use Importar.",
);
const NEWER = text(
  "The file was exported by a newer version of RES. Update RES to open it.",
  "El archivo lo exportó una versión más reciente de RES. Actualice RES para abrirlo.",
);
const TOO_LARGE = text("A parameter file has at most 1 MB.", "Un archivo de parámetros tiene como máximo 1 MB.");

export function serialiseSet({ name, parameters }: ParameterSet): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, name, parameters }, undefined, 2)}\n`;
}

function parameterOf(saved: Partial<Record<keyof Parameter, unknown>> | null): Parameter {
  const { key, value, source = "" } = saved ?? {};
  const isCell = typeof value === "number" || typeof value === "string" || typeof value === "boolean";
  if (typeof key !== "string" || typeof source !== "string" || !isCell) throw new Problem(NOT_A_SET);
  if (isKey(key)) return { key, value, source };
  throw new Problem(
    text(
      `The file has the key "${key}", which RES does not know.`,
      `El archivo tiene la clave «${key}», que RES no conoce.`,
    ),
  );
}

function parsed(content: string): Record<string, unknown> {
  try {
    return JSON.parse(content) ?? {};
  } catch {
    throw new Problem(NOT_A_SET);
  }
}

/** Checks the file's form. Its values are checked in the editor, where they can be mended. */
export async function readSetFile(file: Blob): Promise<ParameterSet> {
  if (file.size > LARGEST_BYTES) throw new Problem(TOO_LARGE);
  const { format, version, name, parameters: saved } = parsed(await file.text());
  if (format === FORMAT && Number(version) > VERSION) throw new Problem(NEWER);
  if (format !== FORMAT || version !== VERSION || typeof name !== "string" || !Array.isArray(saved))
    throw new Problem(NOT_A_SET);
  const parameters = saved.map(parameterOf);
  const twice = parameters.find(({ key }, index) => parameters.findIndex((other) => other.key === key) < index);
  if (!twice) return { name, parameters };
  throw new Problem(text(`The file gives "${twice.key}" twice.`, `El archivo trae «${twice.key}» dos veces.`));
}
