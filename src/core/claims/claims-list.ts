import { Sum } from "../numerics/sum";
import { ROWS_IN_STEP, type Work } from "../work";
import { monthOfDate } from "./periods";
import type { Tally } from "./tally";

/** Transactions, one a row, with dates as serial numbers; 0 where a date is missing. */
export interface ClaimsList {
  readonly occurred: Float64Array;
  readonly transacted: Float64Array;
  /** Left out to count claims. */
  readonly amounts?: Float64Array;
  /** Where claims are counted, rows with one id are one claim; a row with "" is a claim of its own. */
  readonly ids?: readonly (string | number)[];
  /** Whether a row is in the chosen segment. */
  readonly isChosen?: (row: number) => boolean;
}

/** What can become of a row. */
export const FATES = ["used", "otherSegment", "undated", "afterCut", "beforeStart", "repeated"] as const;
export type Fate = (typeof FATES)[number];

/** Rows and amounts by fate. Together they make up the whole list. */
export type Reconciliation = Record<Fate, { rows: number; amount: Sum }>;

/** Adds to the tally the rows up to `valuationDate`. A claim is counted once, at its first transaction. */
export function* tallyClaims(list: ClaimsList, tally: Tally, valuationDate: number): Work<Reconciliation> {
  const { occurred, transacted, amounts, ids, isChosen } = list;
  const fates = Object.fromEntries(FATES.map((fate) => [fate, { rows: 0, amount: new Sum() }])) as Reconciliation;
  const monthOf = monthLookup(valuationDate);
  const firstRows = ids && (yield* firstRowsOf(list, ids));
  const fateOf = (row: number): Fate => {
    if (isChosen && !isChosen(row)) return "otherSegment";
    if (occurred[row] === 0 || transacted[row] === 0) return "undated";
    if (occurred[row] > valuationDate || transacted[row] > valuationDate) return "afterCut";
    if (monthOf(occurred[row]) < tally.timeline.start) return "beforeStart";
    return ids && ids[row] !== "" && firstRows?.get(ids[row]) !== row ? "repeated" : "used";
  };
  const addRows = (from: number, to: number): void => {
    for (let row = from; row < to; row++) {
      const fate = fateOf(row);
      const amount = amounts ? amounts[row] : 1;
      fates[fate].rows++;
      fates[fate].amount.add(amount);
      if (fate === "used") tally.add(monthOf(occurred[row]), monthOf(transacted[row]), amount);
    }
  };
  for (let row = 0; row < occurred.length; row += ROWS_IN_STEP) {
    addRows(row, Math.min(occurred.length, row + ROWS_IN_STEP));
    yield row / occurred.length;
  }
  return fates;
}

/** Each claim's row with the earliest transaction, within the chosen segment. */
function* firstRowsOf(list: ClaimsList, ids: readonly (string | number)[]): Work<Map<string | number, number>> {
  const { occurred, transacted, isChosen } = list;
  const firstRows = new Map<string | number, number>();
  for (let row = 0; row < ids.length; row++) {
    if (row % ROWS_IN_STEP === 0) yield;
    if (occurred[row] === 0 || transacted[row] === 0 || (isChosen && !isChosen(row))) continue;
    const first = firstRows.get(ids[row]);
    if (first === undefined || transacted[row] < transacted[first]) firstRows.set(ids[row], row);
  }
  return firstRows;
}

/** A long list repeats few dates, so each one's month is worked out once. */
function monthLookup(lastDate: number): (date: number) => number {
  const months = new Int32Array(lastDate + 1);
  return (date) => (months[date] ||= monthOfDate(date));
}
