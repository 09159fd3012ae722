import { calendarOf, MONTHS_IN_YEAR, parseIsoDate } from "../../../core/dates";
import type { Call } from "../../call/call";
import { isBlank } from "../../cell";
import type { Key } from "../../keys";
import type { Text } from "../../text";
import { closeMessages } from "../../wording/ifrs17";
import { quoted } from "../../wording/phrase";
import type { InputTable } from "../table";
import type { Complaints } from "../value";

/** A whole number up to the first of these is a count or a year; up to the second, a date; then a month as yyyymm. */
const [LAST_COUNT, LAST_DATE, LAST_MONTH] = [9999, 190_000, 999_912];
/** No run of closes is counted this far. */
const FIRST_YEAR = 1900;

/** The periods of one call, as ticks: a count or a year is its own tick, and a month or a date is a number of months. */
export class Calendar {
  private isByMonth?: boolean;

  /** `months` gives the length of a period, which matters only for months and dates. */
  constructor(private readonly months: () => number) {}

  get step(): number {
    return this.isByMonth ? this.months() : 1;
  }

  get countsMonths(): boolean {
    return this.isByMonth === true;
  }

  looksLikeYear(tick: number): boolean {
    return !this.isByMonth && tick >= FIRST_YEAR;
  }

  /** A column of periods. A blank is NaN if `optional`, as is every row of a column that the table lacks. */
  read(table: InputTable, key: Key, optional = false): Float64Array {
    const ticks = new Float64Array(table.length).fill(NaN);
    const known = new Map<unknown, number>();
    table.each(key, (cell, complain, row) => {
      if (optional && isBlank(cell)) return;
      let tick = known.get(cell);
      if (tick === undefined) known.set(cell, (tick = this.tickOf(cell, complain)));
      ticks[row] = tick;
    });
    table.check();
    return ticks;
  }

  tickOf(cell: unknown, complain: Complaints): number {
    const typed =
      typeof cell === "string" ? (parseIsoDate(cell) ?? Number(cell.trim().replace(/^(\d{4})-(\d\d)$/, "$1$2"))) : cell;
    const value =
      typeof typed === "number" && Number.isInteger(typed) && typed >= 1 && typed <= LAST_MONTH ? typed : NaN;
    const { year, month } =
      value > LAST_DATE ? { year: Math.floor(value / 100), month: value % 100 } : calendarOf(value);
    const isByMonth = value > LAST_COUNT;
    if (!(month >= 1 && month <= MONTHS_IN_YEAR)) complain.error(closeMessages.notAPeriod(quoted(cell)));
    else if ((this.isByMonth ??= isByMonth) !== isByMonth) complain.error(closeMessages.mixedPeriods);
    return isByMonth ? year * MONTHS_IN_YEAR + month - 1 : value;
  }

  name(tick: number): string {
    if (!this.isByMonth) return String(tick);
    return `${Math.floor(tick / MONTHS_IN_YEAR)}-${String((tick % MONTHS_IN_YEAR) + 1).padStart(2, "0")}`;
  }

  /** Refuses rows whose periods do not follow one another, from `first` if that is given. */
  checkSequence(table: InputTable, ticks: Float64Array, rows: readonly number[], first = ticks[rows[0]]): void {
    const { step } = this;
    const at = rows.findIndex((row, count) => ticks[row] !== first + count * step);
    if (at < 0) return;
    const [found, expected] = [ticks[rows[at]], first + at * step];
    const appears = (tick: number, among: readonly number[]): boolean => among.some((row) => ticks[row] === tick);
    let message: Text = closeMessages.strayPeriod(this.name(found), this.name(expected));
    if (appears(found, rows.slice(0, at))) message = closeMessages.repeatedPeriod(this.name(found));
    else if (found > expected && !appears(expected, rows)) message = closeMessages.missingPeriod(this.name(expected));
    table.reject(rows[at], "period", message);
    table.check();
  }
}

/** The months in a period, from `frequency`, or else `fallback`. */
export function readPeriodMonths(call: Call, fallback?: number): number {
  if (fallback && !call.has("frequency")) return fallback;
  const months = MONTHS_IN_YEAR / call.number("frequency");
  if (!Number.isInteger(months)) throw call.input("frequency").refusal(closeMessages.brokenMonths);
  return months;
}
