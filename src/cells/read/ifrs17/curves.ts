import { Curve } from "../../../core/curves/curve";
import { MonthlyCurve } from "../../../core/ifrs17/projection";
import type { Work } from "../../../core/work";
import type { Call } from "../../call/call";
import type { Input } from "../../call/input";
import { findKey, type Key } from "../../keys";
import { closeMessages } from "../../wording/ifrs17";
import { adjustedCurve, curveOfRows, readQuotes } from "../curve";
import { type Label, labelKey, rowsByLabel } from "../labels";
import { type InputTable, readTable } from "../table";
import { requireTogether } from "./columns";
import type { Groups } from "./groups";
import { rowsByName, type Series } from "./series";

/** How far down a range its header may be. */
const HEADER_ROWS = 30;

export interface GroupCurves {
  locked(series: Series): MonthlyCurve;
  current(tick: number): MonthlyCurve | undefined;
}

/** The locked-in `curve`, for all groups or by group, and any `current_curve`, for all closes or by period. */
export function* readGroupCurves(call: Call, { calendar }: Groups): Work<GroupCurves> {
  const input = call.optionalInput("current_curve");
  const byPeriod = (table: InputTable): Map<string, number[]> =>
    rowsByLabel(Array.from(calendar.read(table, "period"), (tick) => calendar.name(tick)));
  const current = input && (yield* readCurves(input, "period", byPeriod, call.number("shift")));
  // A shift is a move in the market, and a locked-in curve does not move with it.
  const locked = yield* readCurves(
    call.input("curve"),
    "group",
    (table) => rowsByName(table, "group"),
    input ? 0 : call.number("shift"),
  );
  return { locked: ({ name }) => locked(name), current: (tick) => current?.(calendar.name(tick)) };
}

function* readCurves(
  input: Input,
  by: Key,
  split: (table: InputTable) => Map<string, number[]>,
  shift: number,
): Work<(name: Label) => MonthlyCurve> {
  const monthly = (quotes: Curve): MonthlyCurve => new MonthlyCurve(adjustedCurve(input.call, quotes, shift));
  const isHeader = (cell: unknown): boolean => typeof cell === "string" && findKey(cell, [by]) !== undefined;
  if (!input.cells.slice(0, HEADER_ROWS).some((row) => row.some(isHeader))) {
    const curve = monthly(readQuotes(input));
    return () => curve;
  }
  const table = readTable(input, { required: [by, "rate"], optional: ["tenor"] });
  const rates = table.numbers("rate", { blank: "slip" });
  const tenors = table.numbers("tenor");
  const curves = new Map<string, MonthlyCurve>();
  for (const [key, rows] of split(table)) {
    const isFlat = !table.has("tenor") && rows.length === 1;
    if (!isFlat) requireTogether(table, by, "tenor");
    curves.set(key, monthly(isFlat ? Curve.flat(rates[rows[0]]) : curveOfRows(table, rows, tenors, rates)));
    yield;
  }
  return (name) => {
    const curve = curves.get(labelKey(name));
    if (!curve) throw input.refusal(closeMessages.notIn(name, input.name));
    return curve;
  };
}
