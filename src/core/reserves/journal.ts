import type { Money } from "../numerics/money";

/** An amount debited to one account and credited to another; the other way round when it is negative. */
export interface Posting<Name> {
  readonly entry: Name;
  readonly debit: Name;
  readonly credit: Name;
  readonly amount: number;
}

export interface JournalLine<Name> {
  readonly entry: Name;
  readonly account: Name;
  readonly debit: number;
  readonly credit: number;
}

/** Two lines for each posting that does not round to nothing, the debit first, so that debits equal credits. */
export function journalLines<Name>(postings: readonly Posting<Name>[], money: Money): JournalLine<Name>[] {
  return postings.flatMap(({ entry, debit, credit, amount }) => {
    const booked = Math.abs(money.round(amount));
    if (booked === 0) return [];
    return [
      { entry, account: amount > 0 ? debit : credit, debit: booked, credit: 0 },
      { entry, account: amount > 0 ? credit : debit, debit: 0, credit: booked },
    ];
  });
}
