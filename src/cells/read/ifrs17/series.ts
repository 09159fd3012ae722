import { finish, type Work } from "../../../core/work";
import type { Call } from "../../call/call";
import { isBlankRow } from "../../cell";
import type { Key } from "../../keys";
import { closeMessages } from "../../wording/ifrs17";
import { valueMessages } from "../../wording/values";
import type { TableShape } from "../header";
import { type Label, rowsByLabelInSteps } from "../labels";
import { type InputTable, readTable } from "../table";
import type { Calendar } from "./calendar";
import { limitRows } from "./columns";

/** Rows in a table of closes: a thousand groups for over eight years of months. */
export const MOST_CLOSES = 100_000;

/** The periods of one group or line, in order, and its last row in the opening table. */
export interface Series {
  readonly name: Label;
  readonly rows: readonly number[];
  readonly firstTick: number;
  readonly openingRow?: number;
}

export interface Movements {
  readonly table: InputTable;
  readonly calendar: Calendar;
  /** By `labelKey`. */
  readonly series: ReadonlyMap<string, Series>;
}

/** The rows of each group or line. Where one row is named, all must be. */
export function rowsByName(table: InputTable, by: Key): Map<string, number[]> {
  return finish(rowsByNameInSteps(table, by));
}

/** `rowsByName`, for a table of any length. */
export function* rowsByNameInSteps(table: InputTable, by: Key): Work<Map<string, number[]>> {
  const names = table.texts(by);
  yield;
  const rows = yield* rowsByLabelInSteps(names);
  if (rows.size > 1) rows.get("")?.forEach((row) => table.reject(row, by, valueMessages.missing));
  table.check();
  return rows;
}

/** The `opening` option: an earlier result, or balances typed under the same headers. It may be left blank. */
export function readOpeningTable(call: Call, shape: TableShape): InputTable | undefined {
  const input = call.optionalInput("opening");
  if (!input || input.cells.every(isBlankRow)) return undefined;
  return limitRows(readTable(input, { ...shape, mayBeEmpty: true }), MOST_CLOSES);
}

/**
 * Splits a table of movements by group or line, and joins each to its opening balance. Periods must follow one another
 * from the opening's, and no opening row for which `hasBalance` holds may be left behind.
 */
export function readSeries(
  table: InputTable,
  by: Key,
  calendar: Calendar,
  opening: InputTable | undefined,
  hasBalance: (row: number) => boolean,
): Movements {
  const ticks = calendar.read(limitRows(table, MOST_CLOSES), "period");
  const names = table.texts(by);
  const openingTicks = opening ? calendar.read(opening, "period", true) : new Float64Array(0);
  const openingRows = opening ? rowsByName(opening, by) : new Map<string, number[]>();
  const series = new Map<string, Series>();
  for (const [key, rows] of rowsByName(table, by)) {
    const earlier = openingRows.get(key) ?? [];
    if (opening && earlier.length > 1) {
      for (const row of earlier) if (!openingTicks[row]) opening.reject(row, "period", valueMessages.missing);
      calendar.checkSequence(opening, openingTicks, earlier);
    }
    const openingRow = earlier.length > 0 ? earlier[earlier.length - 1] : undefined;
    const firstTick = openingTicks[openingRow ?? -1] + calendar.step || ticks[rows[0]];
    calendar.checkSequence(table, ticks, rows, firstTick);
    series.set(key, { name: names[rows[0]], rows, firstTick, openingRow });
  }
  for (const [key, rows] of openingRows) {
    const last = rows[rows.length - 1];
    if (!series.has(key) && hasBalance(last))
      opening?.slip(last, by, closeMessages.notIn(String(opening.cell(last, by) ?? ""), "movements"));
  }
  opening?.check();
  return { table, calendar, series };
}
