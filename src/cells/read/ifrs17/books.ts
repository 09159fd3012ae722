import { MONTHS_IN_QUARTER } from "../../../core/dates";
import { type Close, CLOSE_FIELDS, EMPTY_CLOSE } from "../../../core/ifrs17/close";
import { addsUp } from "../../../core/ifrs17/postings";
import type { Money } from "../../../core/numerics/money";
import { NET_OF_REINSURANCE } from "../../../core/reserves/classes";
import type { Booking, ReserveBalance } from "../../../core/reserves/ledger";
import type { Work } from "../../../core/work";
import type { Call } from "../../call/call";
import { OPTIONAL, type Options } from "../../call/definition";
import type { Input } from "../../call/input";
import { choiceLabel, type Key } from "../../keys";
import type { Text } from "../../text";
import { closeMessages } from "../../wording/ifrs17";
import { type Label, labelKey } from "../labels";
import { MONEY_OPTIONS } from "../money";
import { complaintsAt, oneCell } from "../scalar";
import { type InputTable, readTable } from "../table";
import { Calendar } from "./calendar";
import { limitRows, readRecords, requireTogether } from "./columns";
import { MOST_CLOSES } from "./series";

const FURTHER_TABLES = ["close2", "close3", "close4", "close5", "close6"] as const;
const EITHER_SIGN = {};
const RESERVE_COLUMNS = ["opening", "closing", "drawn", "opening_asset", "reinsurance_asset"] as const;
/** What the functions of single reserves spill beside their balances. */
const SPILLED_BESIDE: readonly Key[] = ["addition", "release", "ceiling", "change", "recognised"];

/** The options of every report. */
export const BOOK_OPTIONS: Options = {
  ...Object.fromEntries(FURTHER_TABLES.map((key) => [key, OPTIONAL])),
  period: OPTIONAL,
  group: OPTIONAL,
  line: OPTIONAL,
  ...MONEY_OPTIONS,
};

export interface BookRow {
  readonly booking: Booking;
  readonly line: Label;
  readonly group: Label;
  readonly period: Label;
  /** Its model or type of reserve. */
  readonly kind: Text;
  readonly tick: number;
  readonly table: InputTable;
  readonly row: number;
}

/**
 * The rows of `close` and the further tables that `period`, `group` and `line` select: for each group or reserve, its
 * periods in order. A report of movements `needsOpening` balances.
 */
export function* readBooks(call: Call, money: Money, needsOpening: boolean): Work<BookRow[][]> {
  const calendar = new Calendar(() => 1);
  const chains = new Map<string, BookRow[]>();
  for (const input of [call.input("close"), ...FURTHER_TABLES.flatMap((key) => call.optionalInput(key) ?? [])])
    for (const one of yield* readRows(input, calendar, money, needsOpening)) {
      const key = [one.kind.en, labelKey(one.line), labelKey(one.group)].join("\n");
      const chain = chains.get(key) ?? [];
      if (chain.length > 0) checkOrder(chain[chain.length - 1], one, calendar);
      chains.set(key, chain).get(key)?.push(one);
    }
  for (const chain of chains.values()) checkLinks(chain, calendar);
  const period = call.optionalInput("period");
  const tick = period ? calendar.tickOf(oneCell(period), complaintsAt(period)) : undefined;
  const filters = (["group", "line"] as const)
    .filter((key) => call.has(key))
    .map((key) => [key, labelKey(call.text(key))] as const);
  const chosen = [...chains.values()].filter(([first]) =>
    filters.every(([key, name]) => labelKey(first[key]) === name),
  );
  // Movements of an earlier period would be booked twice, unless `period` leaves them out.
  checkUpToDate(chosen, tick, calendar, !needsOpening || tick !== undefined);
  const isReported = (one: BookRow): boolean =>
    tick === undefined || !one.tick || (needsOpening ? one.tick === tick : one.tick <= tick);
  const books = chosen.map((chain) => chain.filter(isReported)).filter((chain) => chain.length > 0);
  if (books.length === 0) throw call.input("close").refusal(closeMessages.nothingToReport);
  return books;
}

function* readRows(input: Input, calendar: Calendar, money: Money, needsOpening: boolean): Work<BookRow[]> {
  const table = readTable(input, {
    required: [["model", "reserve_type"], "closing", ...(needsOpening ? (["opening"] as const) : [])],
    optional: ["line", "group", "period", ...CLOSE_FIELDS, ...RESERVE_COLUMNS],
    ignored: SPILLED_BESIDE,
  });
  if (needsOpening) requireTogether(table, "reinsurance_asset", "opening_asset");
  requireTogether(table, "opening_asset", "reinsurance_asset");
  const ticks = calendar.read(limitRows(table, MOST_CLOSES), "period", true);
  const [lines, groups, periods] = (["line", "group", "period"] as const).map((key) => table.texts(key));
  const [models, types] = [table.choices("model"), table.choices("reserve_type")];
  const records: Partial<Record<Key, number>>[] = table.has("model")
    ? readRecords(table, CLOSE_FIELDS, EITHER_SIGN)
    : readRecords(table, RESERVE_COLUMNS);
  table.check();
  const rows: BookRow[] = [];
  for (const [row, given] of records.entries()) {
    const [model, type] = [models[row], types[row]];
    let booking: Booking;
    if (model) {
      booking = { model, close: { ...EMPTY_CLOSE, ...given } as Close };
      if (!addsUp(booking.close, money)) table.reject(row, undefined, closeMessages.doesNotAddUp);
    } else {
      const [opening, closing, drawn, opening_asset, reinsurance_asset] = RESERVE_COLUMNS.map((key) =>
        money.round(given[key] ?? 0),
      );
      booking = { type, balance: { opening, closing, drawn, opening_asset, reinsurance_asset } };
      if (reinsurance_asset && NET_OF_REINSURANCE.includes(type))
        table.reject(row, "reinsurance_asset", closeMessages.alreadyNet);
    }
    const kind = model ? choiceLabel("model", model) : choiceLabel("reserve_type", type);
    rows.push({
      booking,
      kind,
      line: lines[row],
      group: groups[row],
      period: periods[row],
      tick: ticks[row],
      table,
      row,
    });
    yield;
  }
  table.check();
  return rows;
}

const amountsOf = ({ booking }: BookRow): Pick<ReserveBalance, "opening" | "closing"> & Partial<ReserveBalance> =>
  "close" in booking ? booking.close : booking.balance;

function checkOrder(earlier: BookRow, later: BookRow, calendar: Calendar): void {
  const { table, row, tick } = later;
  if (!tick || !earlier.tick) table.reject(row, undefined, closeMessages.repeatedReserve);
  else if (tick === earlier.tick) table.reject(row, "period", closeMessages.repeatedPeriod(calendar.name(tick)));
  else if (tick < earlier.tick)
    table.reject(row, "period", closeMessages.strayPeriod(calendar.name(tick), `> ${calendar.name(earlier.tick)}`));
  table.check();
}

/** Each period must follow the one before it, and open where that one closed. Months step by their shortest gap. */
function checkLinks(chain: readonly BookRow[], calendar: Calendar): void {
  const gaps = chain.slice(1).map(({ tick }, at) => tick - chain[at].tick);
  const step = calendar.countsMonths ? gaps.reduce((least, gap) => Math.min(least, gap), Infinity) : 1;
  gaps.forEach((gap, at) => {
    const [earlier, later] = [chain[at], chain[at + 1]];
    const { table, row } = later;
    const [{ closing, reinsurance_asset = 0 }, { opening, opening_asset = 0 }] = [amountsOf(earlier), amountsOf(later)];
    if (gap > step) table.slip(row, "period", closeMessages.missingClose(calendar.name(earlier.tick + step)));
    table.check();
    if (table.has("opening") && opening !== closing)
      table.reject(row, "opening", closeMessages.brokenChain(opening, closing));
    else if (table.has("opening_asset") && opening_asset !== reinsurance_asset)
      table.reject(row, "opening_asset", closeMessages.brokenChain(opening_asset, reinsurance_asset));
    table.check();
  });
}

/**
 * A balance that was not carried to the period reported would be missing from it, or out of date. The deviation reserve
 * moves once a quarter, and `mayStand` in the months between.
 */
function checkUpToDate(
  chains: readonly BookRow[][],
  chosen: number | undefined,
  calendar: Calendar,
  mayStand: boolean,
): void {
  const reported = chosen ?? chains.reduce((latest, chain) => Math.max(latest, chain[chain.length - 1].tick || 0), 0);
  for (const chain of chains) {
    const last = chain.filter(({ tick }) => tick <= reported).pop();
    if (!last || last.tick === reported || amountsOf(last).closing === 0) continue;
    const isQuarterly = "type" in last.booking && last.booking.type === "deviation" && calendar.countsMonths;
    if (mayStand && isQuarterly && reported - last.tick < MONTHS_IN_QUARTER) continue;
    last.table.slip(last.row, "period", closeMessages.stale(calendar.name(reported)));
    last.table.check();
  }
}
