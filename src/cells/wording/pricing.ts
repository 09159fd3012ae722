import { type Text, text } from "../text";
import { en, es, quoted } from "./phrase";

export const pricingMessages = {
  yearCount: (exposed: number, claims: number): Text =>
    text(
      en`it has ${exposed} years, and claims has ${claims}. Give one figure for each year.`,
      es`tiene ${exposed} años, y los siniestros tienen ${claims}. Indique una cifra por cada año.`,
    ),
  noSuchYear: (year: unknown): Text =>
    text(
      en`${quoted(year)} is not a year of the claims. Use their labels, or count from 1 if they have none.`,
      es`${quoted(year)} no es un año de los siniestros. Use sus rótulos, o cuente desde 1 si no los tienen.`,
    ),
  repeatedLabel: (name: unknown): Text =>
    text(en`${quoted(name)} is listed twice. Keep one.`, es`${quoted(name)} aparece dos veces. Deje uno.`),
  noYearLeft: text("it leaves no year to average. Exclude fewer.", "no deja ningún año para promediar. Excluya menos."),
  noClaimsIn: (year: unknown): Text =>
    text(
      en`the year ${quoted(year)} has no claims, and counts as 0.`,
      es`el año ${quoted(year)} no tiene siniestros y cuenta como 0.`,
    ),
  moreClaimsThanExposed: (year: unknown): Text =>
    text(
      en`the year ${quoted(year)} has more claims than members exposed. Give counts, with the claims first.`,
      es`el año ${quoted(year)} tiene más siniestros que expuestos. Indique conteos, con los siniestros primero.`,
    ),
  overWageShare: text(
    "the commercial rate is above the share of wages available.",
    "la tasa comercial supera la proporción del salario disponible.",
  ),
  costOverPayroll: text(
    "the claims cost more than the whole payroll. Give both in the same unit.",
    "los siniestros cuestan más que toda la masa salarial. Indique ambos en la misma unidad.",
  ),
  notDisabled: (degree: number): Text =>
    text(
      en`a disability pension needs a disability_degree of 50% or more, and it is ${degree}. Check it.`,
      es`una pensión de invalidez requiere un grado_invalidez de 50% o más, y es ${degree}. Revíselo.`,
    ),
  noSurvivors: text(
    "the member has died and the row has no beneficiary, so nothing would be paid. Use the spouse, child or parent columns.",
    "el afiliado falleció y la fila no tiene beneficiarios, así que no se pagaría nada. Use las columnas de cónyuge, hijo o padres.",
  ),
  weightsTotal: (total: number): Text =>
    text(en`the weights add up to ${total}. Make them add up to 1.`, es`los pesos suman ${total}. Haga que sumen 1.`),
  unweighted: (segment: unknown): Text =>
    text(
      en`the segment ${quoted(segment)} has claims and no weight. Add it.`,
      es`el segmento ${quoted(segment)} tiene siniestros y no tiene peso. Agréguelo.`,
    ),
  emptySegment: (segment: unknown): Text =>
    text(
      en`the segment ${quoted(segment)} has a weight and no claims. Add a claim, or remove it.`,
      es`el segmento ${quoted(segment)} tiene peso y no tiene siniestros. Agregue un siniestro, o quítelo.`,
    ),
  noClaimsOf: (cause: Text): Text =>
    text(en`no claim of ${cause} has a cost. Add some.`, es`ningún siniestro de ${cause} tiene costo. Agregue alguno.`),
  endsWithNoCost: text(
    "the column ends with a blank or 0, which would count as a claim with no cost. Shorten the range.",
    "la columna termina en una celda vacía o en 0, que contaría como un siniestro sin costo. Acorte el rango.",
  ),
  mixedCauses: text(
    'it averages several causes. Add "cause" to choose one.',
    'promedia varias causas. Agregue "cause" para elegir una.',
  ),
  oneFamily: text("it has several rows. Give one pensioner.", "tiene varias filas. Indique un solo pensionado."),
  underMinimumWage: text("the pension is under the minimum wage.", "la mesada es inferior al salario mínimo."),
  paidBeforeOccurrence: text(
    "the payment is before the occurrence. Check both dates.",
    "el pago es anterior a la ocurrencia. Revise ambas fechas.",
  ),
  tooManyChanges: (limit: number): Text =>
    text(en`give at most ${limit} changes.`, es`indique como máximo ${limit} cambios.`),
};
