import type { Standing } from "../../rules/parameter-sets";
import { type Text, text } from "../text";
import { en, es, quoted } from "./phrase";

/** What is said of a call's options and of its result. */
export const callMessages = {
  unknownFunction: (id: string, nearest: string): Text =>
    text(
      en`There is no function ${quoted(id)}. The nearest is ${nearest}.`,
      es`No existe la función ${quoted(id)}. La más parecida es ${nearest}.`,
    ),
  unknownOption: (typed: string, id: string, nearest: Text): Text =>
    text(
      en`${quoted(typed)} is neither an option of ${id} nor a built-in set. The nearest is ${nearest}.`,
      es`${quoted(typed)} no es una opción de ${id} ni un conjunto incorporado. Lo más parecido es ${nearest}.`,
    ),
  unknownSet: (typed: unknown, names: string): Text =>
    text(
      en`${quoted(typed)} is not a built-in set. Give one of: ${names}.`,
      es`${quoted(typed)} no es un conjunto incorporado. Indique uno de estos: ${names}.`,
    ),
  unknownKeyInSet: (typed: unknown, nearest: Text): Text =>
    text(
      en`${quoted(typed)} is not a known key. The nearest is ${nearest}. A set has keys in its first column and values in its second.`,
      es`${quoted(typed)} no es una clave conocida. La más parecida es ${nearest}. Un conjunto lleva claves en la primera columna y valores en la segunda.`,
    ),
  notAnOption: (found: Text): Text =>
    text(
      en`found ${found} where a key or a parameter set should be. Options go in pairs: key, value.`,
      es`hay ${found} donde debe ir una clave o un conjunto de parámetros. Las opciones van en parejas: clave; valor.`,
    ),
  valueMissing: text(
    "the option has no value. Add one after it.",
    "la opción no tiene valor. Agréguelo a continuación.",
  ),
  required: text(
    "it is required and has no default. Give it, or a parameter set that holds it.",
    "es obligatorio y no tiene valor predeterminado. Indíquelo, o use un conjunto de parámetros que lo contenga.",
  ),
  noEffect: text(
    "the option was not used: it has no effect with these inputs.",
    "la opción no se usó: no tiene efecto con estos datos.",
  ),
  eitherNotBoth: (first: string, second: string): Text =>
    text(`give ${first} or ${second}, not both.`, `indique ${first} o ${second}, no ambos.`),
  strictHint: text('If it is right, add "strict", FALSE.', 'Si es correcto, agregue "strict"; FALSO.'),
  takenAsGiven: text("Taken as given, since strict is FALSE.", "Se tomó tal cual, porque strict es FALSO."),
  moreNotes: (count: number): Text => text(en`Further notes: ${count}.`, es`Notas adicionales: ${count}.`),
  unknownPart: (typed: string, parts: Text): Text =>
    text(
      en`the result has no ${quoted(typed)}. Give one of: ${parts}.`,
      es`el resultado no tiene ${quoted(typed)}. Indique uno de estos: ${parts}.`,
    ),
  notFinite: (row: number, column: number): Text =>
    text(
      en`The result is not a finite number in row ${row}, column ${column}. Look for extreme values or a division by zero in the inputs.`,
      es`El resultado no es un número finito en la fila ${row}, columna ${column}. Busque valores extremos o una división por cero en los datos.`,
    ),
  tooManyCells: (count: number, limit: number): Text =>
    text(
      en`The result has ${count} cells, and the limit is ${limit}. Ask for a part of it with "get".`,
      es`El resultado tiene ${count} celdas y el límite es ${limit}. Pida una parte con "get".`,
    ),
  cancelled: text("The calculation was cancelled.", "El cálculo se canceló."),
  internal: (detail: string): Text =>
    text(
      `RES failed unexpectedly. Please report this formula: ${detail}`,
      `RES falló de forma inesperada. Por favor reporte esta fórmula: ${detail}`,
    ),
};

/** Where a parameter came from. */
export const origins = {
  typed: text("typed in the formula", "escrito en la fórmula"),
  byDefault: text("default", "predeterminado"),
  builtIn: (name: string, source: Text): Text =>
    text(en`built-in set ${name}: ${source}`, es`conjunto incorporado ${name}: ${source}`),
  set: (position: number, row: number): Text =>
    text(
      en`parameter set in argument ${position}, row ${row}`,
      es`conjunto de parámetros en el argumento ${position}, fila ${row}`,
    ),
  replaced: text("typed, then replaced by a later value", "escrito y luego reemplazado por un valor posterior"),
};

export const standings: Readonly<Record<Standing, Text>> = {
  enacted: text("enacted rule", "norma expedida"),
  draft: text("draft, not the rule in force", "proyecto, no es la norma vigente"),
  consultation: text("consultation paper, not the rule in force", "documento de consulta, no es la norma vigente"),
  secondary: text("known second-hand: confirm it", "conocido de segunda mano: confírmelo"),
  exercise: text("one published exercise, not a rule", "un ejercicio publicado, no es una norma"),
};

export const traceWords = {
  function: text("function", "función"),
  method: text("method", "método"),
  argument: text("argument", "argumento"),
  parameter: text("parameter", "parámetro"),
  step: text("step", "paso"),
  result: text("result", "resultado"),
  range: (rows: number, columns: number): Text =>
    text(en`a range of ${rows} × ${columns}`, es`un rango de ${rows} × ${columns}`),
};
