import { type Text, text } from "../text";
import { en, es, quoted } from "./phrase";

const PERCENT = 100;

/** What is said of one cell. Each follows the name of its place. */
export const valueMessages = {
  notANumber: (cell: unknown): Text =>
    text(
      en`found ${quoted(cell)} where a number should be. Type a number.`,
      es`hay ${quoted(cell)} donde debe ir un número. Escriba un número.`,
    ),
  ambiguousNumber: (cell: string): Text =>
    text(
      en`the text ${quoted(cell)} has two readings, with decimals or with thousands. Type it as a number.`,
      es`el texto ${quoted(cell)} tiene dos lecturas, con decimales o con miles. Escríbalo como número.`,
    ),
  blank: text(
    "it is blank or 0, probably by mistake. Fill it in; a true zero is the text 0%.",
    "está vacío o en 0, probablemente por error. Complételo; un cero verdadero es el texto 0%.",
  ),
  missing: text("it is blank or 0. Fill it in.", "está vacío o en 0. Complételo."),
  percentForFraction: (value: number): Text =>
    text(
      en`${value} looks like a percentage without its % sign. If so, type ${value}% or ${value / PERCENT}.`,
      es`${value} parece un porcentaje sin su signo %. Si es así, escriba ${value}% o ${value / PERCENT}.`,
    ),
  increaseForFactor: (value: number): Text =>
    text(
      en`${value} looks like an increase, not a factor. If so, type ${1 + value}.`,
      es`${value} parece un aumento y no un factor. Si es así, escriba ${1 + value}.`,
    ),
  notYears: (value: number): Text =>
    text(
      en`${value} is over 200 years, and looks like days, a date or a calendar year. Give years from the valuation date.`,
      es`${value} supera los 200 años y parece días, una fecha o un año calendario. Indique años desde la fecha de valoración.`,
    ),
  belowMin: (value: number, min: number): Text =>
    text(en`found ${value}. Give ${min} or more.`, es`hay ${value}. Indique ${min} o más.`),
  notAbove: (value: number, bound: number): Text =>
    text(en`found ${value}. Give more than ${bound}.`, es`hay ${value}. Indique más de ${bound}.`),
  aboveMax: (value: number, max: number): Text =>
    text(
      en`found ${value}, and the limit is ${max}. Give ${max} or less.`,
      es`hay ${value} y el límite es ${max}. Indique ${max} o menos.`,
    ),
  notWhole: (value: number): Text =>
    text(en`found ${value}. Give a whole number.`, es`hay ${value}. Indique un número entero.`),
  notAFlag: (cell: unknown): Text =>
    text(en`found ${quoted(cell)}. Give TRUE or FALSE.`, es`hay ${quoted(cell)}. Indique VERDADERO o FALSO.`),
  notAChoice: (cell: unknown, words: Text): Text =>
    text(en`found ${quoted(cell)}. Give one of: ${words}.`, es`hay ${quoted(cell)}. Indique uno de estos: ${words}.`),
  notANumberOrChoice: (cell: unknown, words: Text): Text =>
    text(
      en`found ${quoted(cell)}. Give a number, or: ${words}.`,
      es`hay ${quoted(cell)}. Indique un número, o: ${words}.`,
    ),
  notText: (cell: unknown): Text =>
    text(en`found ${quoted(cell)}. Give a name or a number.`, es`hay ${quoted(cell)}. Indique un nombre o un número.`),
  notADate: (cell: unknown): Text =>
    text(
      en`found ${quoted(cell)} where a date should be. Give an Excel date, or text such as 2026-12-31.`,
      es`hay ${quoted(cell)} donde debe ir una fecha. Indique una fecha de Excel, o un texto como 2026-12-31.`,
    ),
  blankDate: text("the date is blank or 0. Fill it in.", "la fecha está vacía o en 0. Complétela."),
  earlyDate: (value: number): Text =>
    text(
      en`${value} would be a date before 1910, and looks like a year or a count. Give a whole date.`,
      es`${value} sería una fecha anterior a 1910 y parece un año o un conteo. Indique una fecha completa.`,
    ),
};
