import type { Argument } from "../../cells/call/definition";
import { label } from "../../cells/keys";
import { accountLabel } from "../../cells/read/ifrs17/accounts";
import type { BookRow } from "../../cells/read/ifrs17/books";
import { table, type TableOutput } from "../../cells/result/output";
import { columnsOf } from "../../cells/result/rows";
import { text } from "../../cells/text";
import type { Money } from "../../core/numerics/money";
import { entriesOf, type Entry } from "../../core/reserves/ledger";
import type { Work } from "../../core/work";

export const BOOK_HELP = {
  period: text("Only this period; otherwise all", "Solo este periodo; si no, todos"),
  group: text("Only this group", "Solo este grupo"),
  line: text("Only this line", "Solo este ramo"),
};

export const BALANCES_EXAMPLE: Argument = [
  ["line", "reserve_type", "opening", "closing"],
  ["Motor", "unearned_premium", 900, 1000],
  ["Motor", "reported_claims", 400, 370],
];

// prettier-ignore
export const CLOSE_EXAMPLE: Argument = [
  ["model", "opening", "closing", "revenue", "service_expenses", "best_estimate", "csm", "remaining_coverage", "expected_claims", "csm_release", "claims", "claims_paid"],
  ["general", 1000, 880, 120, 95, 700, 180, 880, 100, 20, 95, 95],
];

export type BookedEntry = Entry & Pick<BookRow, "period" | "line" | "group" | "kind">;

/** Every entry that is not nil, in the order of the books. */
export function* bookedEntries(books: readonly BookRow[][], money: Money): Work<BookedEntry[]> {
  const entries: BookedEntry[] = [];
  for (const { booking, period, line, group, kind } of books.flat()) {
    for (const entry of entriesOf(booking, money))
      if (entry.amount !== 0) entries.push({ ...entry, period, line, group, kind });
    yield;
  }
  return entries;
}

export function entryTable(entries: readonly BookedEntry[]): TableOutput {
  const shown = entries.map((one) => ({
    ...one,
    entry: label(one.entry),
    debit: accountLabel(one.debit),
    credit: accountLabel(one.credit),
  }));
  return table(columnsOf(shown, ["period", "line", "group", "entry", "debit", "credit", "amount"]));
}
