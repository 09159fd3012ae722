import type { MatchingFindings } from "../../core/matching/findings";
import { type Text, text } from "../text";
import { en, es, quoted } from "./phrase";
import type { Wording } from "./wording";

export const matchingWording: Wording<MatchingFindings> = {
  negativeTranche: ({ tranche, side, amount }) =>
    text(
      en`${side}: the flows of tranche ${tranche} add up to ${amount}. Give them as positive amounts.`,
      es`${side}: los flujos del tramo ${tranche} suman ${amount}. Indíquelos como montos positivos.`,
    ),
  noBaseSensitivity: () =>
    text(
      "scenarios: a basis point does not change the value of base, so there is no ratio. Check its flows.",
      "scenarios: un punto básico no cambia el valor de base, así que no hay razón. Revise sus flujos.",
    ),
  tooManyBondFlows: ({ limit }) =>
    text(
      en`bonds: they pay over ${limit} flows, which is the limit. Split the list.`,
      es`bonds: pagan más de ${limit} flujos, que es el límite. Divida la lista.`,
    ),
};

export const matchingMessages = {
  unknownRating: (cell: unknown, known: string): Text =>
    text(
      en`found ${quoted(cell)}, which is no known rating. Give one of: ${known}, GOV.`,
      es`hay ${quoted(cell)}, que no es una calificación conocida. Indique una de estas: ${known}, NACION.`,
    ),
  unrated: (count: number): Text =>
    text(
      en`rows at day 0 with no rating, taken with no haircut: ${count}.`,
      es`filas en el día 0 sin calificación, tomadas sin castigo: ${count}.`,
    ),
  defaultYears: text(
    "after rating, the headers must be the years 1, 2, 3, … Correct them.",
    "después de la calificación, los encabezados deben ser los años 1, 2, 3, … Corríjalos.",
  ),
  defaultRatings: text(
    "it needs a row for AAA, and one row a rating, without + or -.",
    "necesita una fila para AAA y una sola fila por calificación, sin + ni -.",
  ),
  defaultRateGap: text(
    "a cumulative rate is blank or 0 after a higher one. Fill it in.",
    "una tasa acumulada está vacía o en 0 después de una mayor. Complétela.",
  ),
  nominalNeedsInflation: text(
    'some rows are marked nominal, and the method is in real terms. Add "inflation" to deflate them.',
    'hay filas marcadas como nominales y el método es en términos reales. Agregue "inflation" para deflactarlas.',
  ),
  inflationNeedsNominal: text(
    "no row is marked TRUE in a nominal column, so there is nothing to deflate. Mark the nominal rows, or remove the option.",
    "ninguna fila tiene VERDADERO en una columna nominal, así que no hay qué deflactar. Marque las filas nominales, o quite la opción.",
  ),
  nodeCount: (count: number): Text =>
    text(en`found ${count} years. Give eleven, one a tranche.`, es`hay ${count} años. Indique once, uno por tramo.`),
  lineOnOneSide: text(
    "it has no line column, and the other table has one. Give it in both, or in neither.",
    "no tiene columna de ramo y la otra tabla sí. Inclúyala en ambas, o en ninguna.",
  ),
  lines: text("lines of business", "ramos"),
  lacksLine: (line: unknown): Text =>
    text(en`no row is of the line ${quoted(line)}.`, es`ninguna fila es del ramo ${quoted(line)}.`),
  negativeLiabilities: text(
    "their present value is negative. Payments should be positive, and premiums negative.",
    "su valor presente es negativo. Los pagos deben ser positivos y las primas, negativas.",
  ),
  notEligible: (count: number): Text =>
    text(en`rows left out as not eligible: ${count}.`, es`filas excluidas por no ser elegibles: ${count}.`),
  nearTrancheEnd: text(
    'with leap days, this flow may belong to the tranche before. Add "valuation_date" to place it by calendar months.',
    'por los años bisiestos, este flujo puede ser del tramo anterior. Agregue "valuation_date" para ubicarlo por meses calendario.',
  ),
  negativeMismatch: text(
    "The mismatch reserve is negative, and the circular expects it to be positive. Check market_rate against base_rate.",
    "La reserva para descalce es negativa, y la circular la supone positiva. Compare market_rate con base_rate.",
  ),
  ratesDiffer: text("its rows do not all have the same rates.", "sus filas no tienen todas las mismas tasas."),
  noStress: text(
    "it has no stress beside base. Add a column of flows for each stress.",
    "no tiene ningún estrés junto a base. Agregue una columna de flujos por cada estrés.",
  ),
  negativeRatio: text(
    "The ratio is negative: the illiquid and the base flows move in opposite ways with rates.",
    "La razón es negativa: los flujos ilíquidos y los base se mueven en sentidos opuestos con las tasas.",
  ),
  needsCreditRisk: text(
    'nothing gives their credit risk. Add a pd column, or "credit_spread".',
    'nada indica su riesgo de crédito. Agregue una columna pd, o "credit_spread".',
  ),
  sharesAddUp: (total: number): Text =>
    text(
      en`the shares add up to ${total}, not 1. Any rest is taken to earn no spread.`,
      es`las participaciones suman ${total} y no 1. Se supone que el resto no gana diferencial.`,
    ),
  sharesOverOne: (total: number): Text =>
    text(
      en`the shares add up to ${total}. They may not pass 1.`,
      es`las participaciones suman ${total}. No pueden pasar de 1.`,
    ),
  matured: (date: string): Text =>
    text(
      `the bond matured on ${date}, which is not after the valuation date. Remove it.`,
      `el título venció el ${date}, que no es posterior a la fecha de valoración. Quítelo.`,
    ),
  couponFrequency: (frequency: number): Text =>
    text(
      en`found ${frequency}. Give 1, 2, 3, 4, 6 or 12 coupons a year.`,
      es`hay ${frequency}. Indique 1, 2, 3, 4, 6 o 12 cupones al año.`,
    ),
  bondNeeds: (option: string): Text =>
    text(`this kind of bond needs "${option}". Add it.`, `esta clase de título necesita "${option}". Agréguelo.`),
  lacksBalance: (item: string): Text =>
    text(
      `it needs one row for ${item}. Give what RES.CALCE spills with "get", "balances".`,
      `necesita una sola fila para ${item}. Indique lo que entrega RES.CALCE con "get"; "balances".`,
    ),
  balanceDisagrees: (item: string): Text =>
    text(
      `${item} is not the difference of the two balances that it comes from. Correct it, or remove its row.`,
      `${item} no es la diferencia de los dos saldos de los que proviene. Corríjalo, o quite su fila.`,
    ),
};
