import { MONTHS_IN_YEAR } from "../../../core/dates";
import {
  BALANCES,
  type Balances,
  CASH_KINDS,
  CLOSE_FIELDS,
  EMPTY_CLOSE,
  INCURRED_INPUTS,
  isHeld,
  isPremiumAllocation,
  type Model,
} from "../../../core/ifrs17/close";
import type { Money } from "../../../core/numerics/money";
import type { Call } from "../../call/call";
import type { Key } from "../../keys";
import { closeMessages } from "../../wording/ifrs17";
import type { TableShape } from "../header";
import { readMoney } from "../money";
import { type InputTable, readTable } from "../table";
import { Calendar, readPeriodMonths } from "./calendar";
import { readRecords, requireTogether } from "./columns";
import { type Movements, readOpeningTable, readSeries, type Series } from "./series";

export interface Groups extends Movements {
  readonly model: Model;
  readonly money: Money;
  openingOf(series: Series): Balances;
}

const NOT_MONEY = ["units", "remaining_units"];
const WITH_MARGIN: readonly Key[] = ["best_estimate", "risk_adjustment", "csm"];
/** The balances that an opening table must have; any other that it lacks is 0. */
const NEEDED: Readonly<Record<Model, readonly Key[]>> = {
  general: [...WITH_MARGIN, "group_age"],
  reinsurance: [...WITH_MARGIN, "group_age"],
  vfa: WITH_MARGIN,
  paa: ["remaining_coverage"],
  reinsurance_paa: ["remaining_coverage"],
};

/** The `movements` of groups of contracts, with the columns of one model, and their `opening` balances. */
export function readGroups(call: Call, model: Model, own: Pick<TableShape, "required" | "optional">): Groups {
  const money = readMoney(call);
  const table = readTable(call.input("movements"), {
    required: ["period", ...own.required],
    optional: ["group", "line", ...CASH_KINDS, ...INCURRED_INPUTS, ...(own.optional ?? [])],
  });
  requireTogether(table, "incurred_claims", "claims_paid");
  table.numbers("risk_adjustment", { rule: { min: 0 } });
  table.numbers("incurred_risk", { rule: { min: 0 } });
  requireTogether(table, "claims_risk", "incurred_risk");
  const opening = readOpeningTable(call, {
    required: NEEDED[model],
    optional: ["group", "period", "model", "closing", ...BALANCES],
    ignored: ["line", ...CLOSE_FIELDS],
  });
  const balances = opening ? readBalances(opening, model, money) : [];
  const hasBalance = (row: number): boolean => BALANCES.some((key) => key !== "group_age" && balances[row][key] !== 0);
  const movements = readSeries(table, "group", new Calendar(() => readPeriodMonths(call, 1)), opening, hasBalance);
  return { ...movements, model, money, openingOf: ({ openingRow }) => balances[openingRow ?? -1] ?? EMPTY_CLOSE };
}

/** The months in a period, for a model that earns interest over them. */
export function readCloseMonths({ table, calendar, series }: Movements): number {
  const months = readPeriodMonths(table.input.call);
  const [first] = series.values();
  if (months !== MONTHS_IN_YEAR && calendar.looksLikeYear(first.firstTick))
    table.slip(first.rows[0], "period", closeMessages.yearsAsMonths);
  return months;
}

function readBalances(opening: InputTable, model: Model, money: Money): Balances[] {
  const [models, closing] = [opening.choices("model", model), opening.numbers("closing")];
  const lacksLocked =
    NEEDED[model].includes("group_age") && opening.input.call.has("current_curve") && !opening.has("locked_estimate");
  return readRecords(opening, BALANCES).map((given, row) => {
    const b = { ...EMPTY_CLOSE };
    for (const key of BALANCES) b[key] = money.round(given[key] ?? 0);
    if (!isPremiumAllocation(model)) {
      b.remaining_coverage = money.add(b.best_estimate, b.risk_adjustment, b.csm);
      if (!opening.has("locked_estimate")) b.locked_estimate = money.add(b.best_estimate, -b.impairment);
    }
    if (models[row] !== model) opening.reject(row, "model", closeMessages.otherModel);
    else if (
      opening.has("closing") &&
      money.add(b.remaining_coverage, b.incurred_claims, b.incurred_risk, -closing[row])
    )
      opening.reject(row, "closing", closeMessages.doesNotAddUp);
    else if (!isHeld(model) && (b.csm < 0 || b.loss_component < 0 || b.csm * b.loss_component > 0))
      opening.reject(row, undefined, closeMessages.marginAndLoss);
    else if (isHeld(model) && !opening.has("model") && looksTypedPositive(b, model))
      opening.slip(row, undefined, closeMessages.assetIsNegative);
    else if (lacksLocked && b.group_age > 0 && b.best_estimate !== 0)
      opening.slip(row, undefined, closeMessages.needsLockedEstimate);
    return b;
  });
}

function looksTypedPositive(held: Balances, model: Model): boolean {
  const coverage = isPremiumAllocation(model) ? held.remaining_coverage : held.risk_adjustment;
  return Math.max(coverage, held.loss_component, held.incurred_claims) > 0;
}

/** A row's amounts with the sign of a liability: those of reinsurance held are typed positive, and turned here. */
export function withLiabilitySign<Facts extends Partial<Record<Key, number>>>(facts: Facts, model: Model): Facts {
  if (!isHeld(model)) return facts;
  const turned = Object.entries(facts).map(([key, value]) => [key, NOT_MONEY.includes(key) ? value : -value]);
  return Object.fromEntries(turned) as Facts;
}
