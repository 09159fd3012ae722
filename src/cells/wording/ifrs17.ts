import { type Text, text } from "../text";
import { en, es } from "./phrase";

type Name = string | number;

export const closeMessages = {
  notAPeriod: (found: Text): Text =>
    text(
      en`${found} is not a period. Give a count or year, a month as 202701, or a date.`,
      es`${found} no es un periodo. Indique un consecutivo o año, un mes como 202701, o una fecha.`,
    ),
  mixedPeriods: text(
    "counts or years are mixed with months or dates. Write all periods one way.",
    "se mezclan consecutivos o años con meses o fechas. Escriba todos los periodos igual.",
  ),
  missingPeriod: (period: string): Text =>
    text(
      `period ${period} is missing. Add it, or check "frequency".`,
      `falta el periodo ${period}. Agréguelo, o revise "frequency".`,
    ),
  repeatedPeriod: (period: string): Text =>
    text(`period ${period} is repeated. Keep one row.`, `el periodo ${period} está repetido. Deje una sola fila.`),
  strayPeriod: (period: string, expected: string): Text =>
    text(
      `period ${period} is out of order: ${expected} should come here. Sort the rows, or check "frequency".`,
      `el periodo ${period} está fuera de orden: aquí va ${expected}. Ordene las filas, o revise "frequency".`,
    ),
  brokenMonths: text(
    "a period must be whole months: give 1, 2, 3, 4, 6 or 12.",
    "un periodo debe tener meses enteros: indique 1, 2, 3, 4, 6 o 12.",
  ),
  notIn: (name: Name, table: string): Text =>
    text(
      `"${name}" has no rows in ${table}. Add them, or correct the name.`,
      `"${name}" no tiene filas en ${table}. Agréguelas, o corrija el nombre.`,
    ),
  needsOpening: text(
    'these flows come before the first close. Give the previous close as "opening".',
    'estos flujos son anteriores al primer cierre. Indique el cierre anterior en "opening".',
  ),
  noExpectedFlows: (period: string): Text =>
    text(
      `the group has a balance but no flows expected for ${period}. Keep that period's row of the previous estimate.`,
      `el grupo tiene saldo pero no flujos esperados para ${period}. Conserve la fila de ese periodo de la estimación anterior.`,
    ),
  noUnits: text(
    "the group has claims but no coverage units. Fill in units.",
    "el grupo tiene siniestros pero no unidades de cobertura. Diligencie unidades.",
  ),
  allNegative: text(
    "every amount in this column is negative. Type both inflows and outflows as positive amounts.",
    "todos los montos de esta columna son negativos. Escriba en positivo tanto las entradas como las salidas.",
  ),
  unitsDropped: text(
    "this revision has flows but no coverage units, so the whole CSM would be released. Fill in units.",
    "esta revisión tiene flujos pero no unidades de cobertura, así que se liberaría todo el MSC. Diligencie unidades.",
  ),
  blankUnits: text(
    "units and remaining_units are both blank or 0, so the whole balance would be released. Fill them in.",
    "units y remaining_units están vacías o en 0, así que se liberaría todo el saldo. Diligéncielas.",
  ),
  beyondPremium: text(
    "more is earned than the premium received and to come. Give what is still to be received as future_premium.",
    "se devenga más que la prima recibida y por recibir. Indique en future_premium lo que falta por recibir.",
  ),
  yearsAsMonths: text(
    'the periods look like years, but "frequency" is not 1. Give 1, or write months as 202701.',
    'los periodos parecen años, pero "frequency" no es 1. Indique 1, o escriba los meses como 202701.',
  ),
  needsCurrentCurve: text(
    'the opening was measured on a current curve, and this close has none. Give "current_curve".',
    'el saldo inicial se midió con una curva actual, y este cierre no la tiene. Indique "current_curve".',
  ),
  needsLockedEstimate: text(
    "without locked_estimate, past moves of the curve would adjust the CSM. Add the estimate on the locked-in curve.",
    "sin locked_estimate, los cambios pasados de la curva ajustarían el MSC. Agregue la estimación con la curva inicial.",
  ),
  impairmentNotRetested: text(
    "the group opens with non-performance risk. Add a reinsurer_pd column.",
    "el grupo abre con riesgo de incumplimiento. Agregue una columna reinsurer_pd.",
  ),
  openingGap: (gap: number): Text =>
    text(
      en`On the locked-in curve, these flows differ from the opening estimate by ${gap}, taken as a change of estimate.`,
      es`Con la curva inicial, estos flujos difieren de la estimación de apertura en ${gap}, que se toma como cambio de estimación.`,
    ),
  otherModel: text(
    "it is a close of another model or reserve. Check the range.",
    "es un cierre de otro modelo o reserva. Revise el rango.",
  ),
  marginAndLoss: text(
    "a group issued has a CSM or a loss component, never both, and neither is negative. Correct the balances.",
    "un grupo emitido tiene MSC o componente de pérdida, nunca ambos, y ninguno es negativo. Corrija los saldos.",
  ),
  nothingNew: text(
    "it is for new contracts, and no flows are issued in this period. Add them, or remove it.",
    "es de contratos nuevos, y no hay flujos emitidos en este periodo. Agréguelos, o quítelo.",
  ),
  onerousAdded: text(
    "Onerous contracts joined a group with a CSM: they belong in another group.",
    "Entraron contratos onerosos a un grupo con MSC: corresponden a otro grupo.",
  ),
  lossNotRetested: text(
    "the group opens with a loss component. Give its loss_component or its fulfilment.",
    "el grupo abre con componente de pérdida. Indique su loss_component o su fulfilment.",
  ),
  needsComparison: text(
    "cover is longer than a year. Give paa_liability and general_liability.",
    "la cobertura supera un año. Indique paa_liability y general_liability.",
  ),
  beforeSecondClose: text(
    "it is before the second close. Remove past flows.",
    "es anterior al segundo cierre. Quite los flujos pasados.",
  ),
  assetIsNegative: text(
    "balances have the sign of a liability: type an asset as a negative.",
    "los saldos llevan signo de pasivo: escriba un activo en negativo.",
  ),
  overpaid: text(
    "More was paid than incurred: give incurred_claims.",
    "Se pagó más de lo incurrido: indique incurred_claims.",
  ),
  doesNotAddUp: text(
    'its figures do not make the closing balance. Give the whole table as spilled, with the same "decimals".',
    'sus cifras no dan el saldo final. Indique la tabla completa, sin editar, con el mismo "decimals".',
  ),
  brokenChain: (opening: number, closing: number): Text =>
    text(
      en`it opens at ${opening}, but the row before closed at ${closing}. A period is missing.`,
      es`abre en ${opening}, pero la fila anterior cerró en ${closing}. Falta un periodo.`,
    ),
  missingClose: (period: string): Text =>
    text(`period ${period} is missing. Add its close.`, `falta el periodo ${period}. Agregue su cierre.`),
  stale: (period: string): Text =>
    text(
      `it has a balance, but period ${period} is missing. Close it too.`,
      `tiene saldo, pero falta el periodo ${period}. Ciérrelo también.`,
    ),
  nothingToReport: text(
    "no row is left to report. Check the model, period, group, line and held.",
    "no queda ninguna fila por informar. Revise el modelo, period, group, line y held.",
  ),
  leftOut: (what: Text): Text => text(en`Rows of ${what} are left out.`, es`Se omiten las filas de ${what}.`),
  noAccount: (item: Text, line: Name): Text =>
    text(
      en`no account is given for ${item} (line "${line}"). Add a row.`,
      es`no hay cuenta para ${item} (ramo "${line}"). Agregue una fila.`,
    ),
  repeatedReserve: text(
    "this reserve is given twice. Keep one row, or tell them apart by group.",
    "esta reserva aparece dos veces. Deje una fila, o distíngalas por grupo.",
  ),
  repeatedAccount: text("it already has an account. Keep one row.", "ya tiene cuenta. Deje una sola fila."),
  alreadyNet: text(
    "this reserve is net of reinsurance. Remove the asset.",
    "esta reserva es neta de reaseguro. Quite el activo.",
  ),
};
