import type { Money } from "../../core/numerics/money";
import type { JournalLine } from "../../core/reserves/journal";
import { type Shown, table, type TableOutput } from "./output";

/** Journal lines as `entry account debit credit`, with their totals. */
export function journalTable(lines: readonly JournalLine<Shown>[], money: Money): TableOutput {
  const debit = lines.map((line) => line.debit);
  const credit = lines.map((line) => line.credit);
  return table(
    { entry: lines.map((line) => line.entry), account: lines.map((line) => line.account), debit, credit },
    { debit: money.sum(debit), credit: money.sum(credit) },
  );
}
