import type { LifeFindings } from "../../core/life/findings";
import { type Text, text } from "../text";
import { en, es, quoted } from "./phrase";
import type { Wording } from "./wording";

export const lifeWording: Wording<LifeFindings> = {
  ageOutsideTable: ({ age, firstAge, endAge }) =>
    text(
      en`the age ${age} is outside its table, which runs from ${firstAge} to under ${endAge}. Check the age and the table.`,
      es`la edad ${age} está fuera de su tabla, que va de ${firstAge} a menos de ${endAge}. Revise la edad y la tabla.`,
    ),
};

export const lifeMessages = {
  unknownTable: (cell: unknown, names: string): Text =>
    text(
      en`found ${quoted(cell)}. Give two columns, age and qx or lx, or one of: ${names}.`,
      es`hay ${quoted(cell)}. Indique dos columnas, edad y qx o lx, o una de estas: ${names}.`,
    ),
  ageOutOfSequence: (age: number, expected: number): Text =>
    text(
      en`found the age ${age} where ${expected} should be. List every whole age, in order.`,
      es`aparece la edad ${age} donde debe ir ${expected}. Liste todas las edades enteras, en orden.`,
    ),
  agesNotRising: text("the ages must rise. Sort them.", "las edades deben ser crecientes. Ordénelas."),
  survivorsRise: text(
    "lx must start above 0 and never rise. If these are qx per thousand, divide them by 1000.",
    "lx debe empezar por encima de 0 y nunca subir. Si son qx por mil, divídalas entre 1000.",
  ),
  closedAt: (age: number): Text =>
    text(
      en`the table ends at ${age}, where qx was taken as 1.`,
      es`la tabla termina en ${age}, donde qx se tomó como 1.`,
    ),
  needs: (key: string): Text =>
    text(en`it needs ${key}. Give both, or neither.`, es`requiere ${key}. Indique ambos, o ninguno.`),
  brokenPeriod: text(
    "it is not a whole number of periods, so the last one is cut short.",
    "no es un número entero de periodos, así que el último queda incompleto.",
  ),
  premiumsOutlastCover: text("it is longer than term. Shorten it.", "es mayor que term. Redúzcalo."),
  notMonthEnd: (date: string): Text =>
    text(
      en`${date} is not a month's end. Give the last day of a month.`,
      es`${date} no es fin de mes. Indique el último día de un mes.`,
    ),
  onlyM: text(
    'every sex is M, which may be masculino or mujer. Write hombre or mujer, or add "m_means".',
    'todos los sexos son M, que puede ser masculino o mujer. Escriba hombre o mujer, o agregue "m_means".',
  ),
  mBesideMujer: text(
    'M was read as male, though the table also has mujer. If it is not, add "m_means".',
    'M se leyó como masculino, aunque la tabla también trae mujer. Si no es así, agregue "m_means".',
  ),
  mBesideF: text(
    'M was read as mujer, though the table also has F. If it is not, add "m_means".',
    'M se leyó como mujer, aunque la tabla también trae F. Si no es así, agregue "m_means".',
  ),
  withoutSex: (key: string): Text =>
    text(
      en`it describes someone whose ${key} is blank, and who would not count. Give the sex, or clear this cell.`,
      es`describe a alguien con ${key} vacío, que no contaría. Indique el sexo, o borre esta celda.`,
    ),
  afterValuation: text(
    "the date is after the valuation date. Check both.",
    "la fecha es posterior a la de valoración. Revise ambas.",
  ),
  childTooOld: text(
    "the child is past the age limit, and does not count.",
    "el hijo supera la edad límite y no cuenta.",
  ),
  ended: text("it has ended, and has no more flows.", "ya terminó y no tiene más flujos."),
  outlastsTable: text(
    "its term outlasts the life table, so it is valued as whole life. Check that the term is in years.",
    "su plazo supera la tabla de mortalidad, así que se valora como vida entera. Revise que el plazo esté en años.",
  ),
  parentsWithOthers: text(
    "the parents count beside a spouse or child, who come first by law.",
    "los padres cuentan junto con un cónyuge o hijo, que por ley tienen prelación.",
  ),
  raisedToMinimum: text(
    "a pension under the minimum wage was raised to it.",
    "una mesada inferior al salario mínimo se elevó a este.",
  ),
  noSuchId: (id: unknown): Text =>
    text(en`no row has the id ${quoted(id)}. Check it.`, es`ninguna fila tiene el id ${quoted(id)}. Revíselo.`),
  oneTableForBoth: text(
    'both sexes use the same table. Add "female_table" to tell them apart.',
    'ambos sexos usan la misma tabla. Agregue "female_table" para distinguirlos.',
  ),
  needsPremium: text(
    'give either a premium column or the option "tariff", and not both.',
    'indique una columna de prima o la opción "tariff", pero no ambas.',
  ),
  levelNeedsNewPolicy: text(
    "a level tariff prices only a policy that starts now. Give the premiums of policies in force.",
    "la tarifa nivelada solo calcula pólizas que empiezan ahora. Indique las primas de las pólizas vigentes.",
  ),
  notWholeMonths: text(
    "it is not a whole number of months. Give years, as 1.5 for 18 months.",
    "no es un número entero de meses. Indique años, como 1,5 para 18 meses.",
  ),
  instalmentsAYear: text("give 1, 2, 3, 4, 6 or 12.", "indique 1, 2, 3, 4, 6 o 12."),
  byPolicyYear: text(
    "its years are policy years. Count them from 1.",
    "sus años son años de póliza. Cuéntelos desde 1.",
  ),
};
