import type { Call } from "../call/call";
import type { RowNotes } from "../call/notes";
import { type Place, Refusal } from "../refusal";
import type { Text } from "../text";
import { callMessages } from "../wording/calls";
import { joined } from "../wording/phrase";
import { rangeMessages } from "../wording/ranges";

/** The refusal of a table's first bad row, which counts the others. */
export class BadRows extends Refusal {
  constructor(
    readonly first: Text,
    override readonly place: Place,
    readonly count: number,
  ) {
    super(count > 1 ? joined([first, rangeMessages.otherBadRows(count - 1)]) : first, place);
  }
}

/** Gathers what is wrong with a table's rows, so that one refusal can name the first and count the others. */
export class RowProblems<Column> {
  private readonly badRows = new Set<number>();
  private first?: { row: number; message: Text; place: Place };
  private readonly slips: { row: number; message: Text }[] = [];

  constructor(
    private readonly call: Call,
    private readonly placeOf: (row: number, column: Column) => Place,
  ) {
    call.beforeAnswering(() => this.check());
  }

  reject(row: number, column: Column, message: Text): void {
    this.badRows.add(row);
    if (!this.first || row < this.first.row) this.first = { row, message, place: this.placeOf(row, column) };
  }

  slip(row: number, column: Column, message: Text): void {
    if (this.call.strict) return this.reject(row, column, joined([message, callMessages.strictHint]));
    this.call.slip(message, this.placeOf(row, column));
    this.slips.push({ row, message });
  }

  /** Shows in a `note` column the slips that were let through. */
  markSlips(notes: RowNotes): void {
    for (const { row, message } of this.slips) notes.mark(row, message);
  }

  check(): void {
    if (this.first) throw new BadRows(this.first.message, this.first.place, this.badRows.size);
  }
}
