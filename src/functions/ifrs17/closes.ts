import { OPTIONAL, type Options } from "../../cells/call/definition";
import { RowNotes } from "../../cells/call/notes";
import { isBlank } from "../../cells/cell";
import { choiceLabel, type Key } from "../../cells/keys";
import type { Groups } from "../../cells/read/ifrs17/groups";
import { MONEY_OPTIONS } from "../../cells/read/money";
import { type Shown, table, type TableOutput } from "../../cells/result/output";
import { text } from "../../cells/text";
import { closeMessages } from "../../cells/wording/ifrs17";
import {
  type Balances,
  type Close,
  CLOSE_FIELDS,
  type CloseField,
  EMPTY_CLOSE,
  isHeld,
  isPremiumAllocation,
} from "../../core/ifrs17/close";
import { totalOf } from "../../core/ifrs17/reconciliation";
import type { Work } from "../../core/work";

/** What the four roll-forwards share. */
export const CLOSE_OPTIONS = { opening: OPTIONAL, frequency: OPTIONAL, ...MONEY_OPTIONS } satisfies Options;

export const CLOSE_HELP = {
  opening: text(
    "The previous close's table. Without a row in it, a group is new",
    "La tabla del cierre anterior. Un grupo sin fila en ella es nuevo",
  ),
  frequency: text("Closes in a year", "Cierres por año"),
};

export const CLOSE_FORMULAS = text(
  "revenue = expected_claims + premium_experience + risk_release + csm_release + amortisation − loss_release; closing = opening + premium − acquisition − prior_acquisition − claims_paid − expenses − investment_component − profit + oci",
  "ingresos_seguro = siniestros_esperados + experiencia_primas + liberación_riesgo + liberación_msc + amortización − liberación_pérdida; saldo_final = saldo_inicial + prima − adquisición − adquisición_previa − siniestros_pagados − gastos − componente_de_inversión − resultado + ori",
);

export const fieldsWithout = (...unused: CloseField[]): CloseField[] =>
  CLOSE_FIELDS.filter((field) => !unused.includes(field));

export const resultsOf = (fields: readonly CloseField[]): Key[] => [
  "group",
  "period",
  "line",
  "model",
  ...fields,
  "note",
];

/** Closes each group's periods in turn. The closes come back in the order of the rows. */
export function* closeInTurn(groups: Groups, close: (opening: Balances, row: number) => Close): Work<Close[]> {
  const closes: Close[] = [];
  for (const series of groups.series.values()) {
    let balances = groups.openingOf(series);
    for (const row of series.rows) {
      closes[row] = close(balances, row);
      checkUnits(groups, row, balances, closes[row]);
      balances = closes[row];
      yield;
    }
  }
  return closes;
}

/** A row that gives no units at all releases everything, which is a slip unless the group had already run off. */
function checkUnits({ table: movements, model }: Groups, row: number, opening: Balances, close: Close): void {
  const isBlankIn = (key: Key): boolean => movements.has(key) && isBlank(movements.cell(row, key));
  const released = isPremiumAllocation(model) ? close.revenue : close.csm_release;
  const hasRunOff = opening !== EMPTY_CLOSE && opening.remaining_coverage === 0;
  if (isBlankIn("units") && isBlankIn("remaining_units") && released !== 0 && !hasRunOff)
    movements.slip(row, "units", closeMessages.blankUnits);
}

/** The columns that say which group and period each row is. */
export function rowLabels({ table: movements }: Groups): { group: Shown[]; period: Shown[] } {
  return { group: movements.texts("group"), period: movements.texts("period") };
}

/** One row a close. Its total has the first openings, all the movements and the last balances. */
export function* closeTable(
  groups: Groups,
  closes: readonly Close[],
  fields: readonly CloseField[],
  openingGaps: readonly number[] = [],
): Work<TableOutput> {
  const { table: movements, model, money } = groups;
  const labels = rowLabels(groups);
  const notes = new RowNotes(
    movements.input.call.notes,
    closes.map((_, row) => `${labels.group[row]} ${labels.period[row]}`.trim()),
  );
  closes.forEach((close, row) => {
    if (isHeld(model) ? close.incurred_claims > 0 : close.incurred_claims < 0)
      if (!movements.has("incurred_claims")) notes.add(row, closeMessages.overpaid);
    if (openingGaps[row]) notes.add(row, closeMessages.openingGap(openingGaps[row]));
    const openingCsm = close.csm + close.csm_release - close.csm_change - close.csm_interest;
    if (close.new_loss > 0 && money.round(openingCsm) > 0) notes.add(row, closeMessages.onerousAdded);
  });
  const total = yield* totalOf(
    [...groups.series.values()].map(({ rows }) => rows.map((row) => closes[row])),
    money,
  );
  const columns: Record<string, Shown[]> = {
    ...labels,
    line: movements.texts("line"),
    model: closes.map(() => choiceLabel("model", model)),
  };
  for (const field of fields) columns[field] = closes.map((close) => close[field]);
  const totals = fields.filter((field) => field !== "group_age").map((field) => [field, total[field]]);
  return table({ ...columns, note: notes.column }, Object.fromEntries(totals));
}
