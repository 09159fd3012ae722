import { type Flows, periodicTimes } from "../../core/curves/flows";
import { DAYS_IN_YEAR, isoOf, MONTHS_IN_YEAR } from "../../core/dates";
import { OPTIONAL, type Options } from "../call/definition";
import type { Input } from "../call/input";
import type { Key } from "../keys";
import { curveMessages } from "../wording/curves";
import { quoted } from "../wording/phrase";
import { rangeMessages } from "../wording/ranges";
import { valueMessages } from "../wording/values";
import type { TableShape } from "./header";
import { isLoneSeries, readList } from "./list";
import { type InputTable, readTable } from "./table";
import { LONGEST_YEARS } from "./value";

/** A table of flows has exactly one of these. */
export const TIME_COLUMNS: readonly Key[] = ["time", "month", "days", "date"];

/** The parts that TERMLIFE spills beside their net. */
export const TERM_FLOW_COLUMNS: readonly Key[] = [
  "premium_income",
  "death_claims",
  "disability_claims",
  "commissions",
  "expenses",
];

/** The options of every function that reads flows. */
export const FLOW_OPTIONS = { frequency: 1, timing: "end", valuation_date: OPTIONAL } satisfies Options;

export interface InputFlows extends Flows {
  /** The table behind the flows, row for row, to read further columns from. A lone column has none. */
  readonly table?: InputTable;
}

/** Flows as time and amount, as a table with headers (and any `extra` columns), or as one amount a period. */
export function readFlows(
  input: Input,
  extra: Partial<Pick<TableShape, "required" | "optional" | "ignored">> = {},
): InputFlows {
  const { call } = input;
  const alsoRequired = extra.required ?? [];
  if (alsoRequired.length === 0 && isLoneSeries(input)) {
    const amounts = readList(input, { rule: {} });
    const times = periodicTimes(amounts.length, call.number("frequency"), call.choice("timing"));
    if (times[times.length - 1] > LONGEST_YEARS) input.slip(curveMessages.longColumn(amounts.length));
    return { times, amounts };
  }
  const table = readTable(input, {
    ...extra,
    required: [TIME_COLUMNS, "amount", ...alsoRequired],
    positional: alsoRequired.length === 0 ? ["time", "amount"] : undefined,
    mayBeEmpty: true,
  });
  const flows = { times: readTimes(table), amounts: table.numbers("amount"), table };
  if (flows.times[table.length - 1] === 0) table.suspectTotal("amount", flows.amounts);
  table.check();
  if (table.length > 1 && table.has("time") && !table.headerOf("time") && flows.times.every((time) => time === 0))
    input.slip(rangeMessages.noTimes);
  const stray = loneZeroTime(flows);
  if (stray >= 0) call.note(curveMessages.timeBackToZero, table.placeOf(stray));
  if (flows.amounts.every((amount) => amount === 0)) input.note(curveMessages.allAmountsZero);
  return flows;
}

/** The first flow with no time in a list whose other times never go back, or −1. Several lists in one do go back. */
function loneZeroTime({ times, amounts }: Flows): number {
  let [stray, latest] = [-1, 0];
  for (let row = 0; row < times.length; row++) {
    if (times[row] === 0) {
      if (stray < 0 && latest > 0 && amounts[row] !== 0) stray = row;
    } else if (times[row] < latest) return -1;
    else latest = times[row];
  }
  return stray;
}

/** A table's time column in years. Days and dates count ACT/365. */
export function readTimes(table: InputTable): Float64Array {
  if (table.has("time")) return table.numbers("time");
  const column = table.has("month") ? "month" : table.has("days") ? "days" : "date";
  const times = column === "date" ? daysToDates(table) : table.numbers(column);
  const inYear = column === "month" ? MONTHS_IN_YEAR : DAYS_IN_YEAR;
  for (let row = 0; row < times.length; row++) {
    times[row] /= inYear;
    if (times[row] > LONGEST_YEARS) table.slip(row, column, curveMessages.farFlow(quoted(table.cell(row, column))));
  }
  return times;
}

function daysToDates(table: InputTable): Float64Array {
  const valuationDate = valuationDateFor(table.input);
  const days = table.dates("date");
  for (let row = 0; row < days.length; row++) {
    if (days[row] < valuationDate)
      table.reject(
        row,
        "date",
        days[row] ? curveMessages.beforeValuation(isoOf(days[row]), isoOf(valuationDate)) : valueMessages.blankDate,
      );
    days[row] -= valuationDate;
  }
  return days;
}

/** The valuation date that an input's dates or calendar years need. */
export function valuationDateFor(input: Input): number {
  if (!input.call.has("valuation_date")) throw input.refusal(curveMessages.needsValuationDate);
  return input.call.date("valuation_date");
}
