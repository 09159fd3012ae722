import type { Finding } from "../../core/findings";
import { LIMITS } from "../limits";
import { type Text, text } from "../text";
import { worded } from "../wording";
import { callMessages } from "../wording/calls";
import { joined } from "../wording/phrase";

export interface NoteTally {
  readonly kept: readonly Text[];
  readonly further: number;
}

/** A call's warnings, each once. Past the limit they are only counted. */
export class Notes {
  private readonly kept = new Map<string, Text>();
  private further = 0;

  add(note: Text): void {
    if (this.kept.size < LIMITS.notes) this.kept.set(note.en, note);
    else if (!this.kept.has(note.en)) this.further++;
  }

  /** As plain data, which can pass between threads. */
  get tally(): NoteTally {
    return { kept: [...this.kept.values()], further: this.further };
  }

  /** Takes in the notes of another batch of the same file. */
  merge({ kept, further }: NoteTally): void {
    for (const note of kept) this.add(note);
    this.further += further;
  }

  get all(): Text[] {
    return [...this.kept.values(), ...(this.further ? [callMessages.moreNotes(this.further)] : [])];
  }
}

/** The `note` column of a table by origin or by policy. Each of its notes is among the call's notes too. */
export class RowNotes {
  private readonly byRow = new Map<number, Text>();

  constructor(
    private readonly notes: Notes,
    private readonly labels: ArrayLike<string | number>,
  ) {}

  add(row: number, message: Text | Finding): void {
    const note = "code" in message ? worded(message) : message;
    const label = String(this.labels[row]);
    this.mark(row, note);
    this.notes.add(joined([text(label, label), note], ": "));
  }

  /** Shows in the row a note that the call already lists. */
  mark(row: number, note: Text): void {
    const earlier = this.byRow.get(row);
    this.byRow.set(row, earlier ? joined([earlier, note]) : note);
  }

  get column(): (Text | string)[] {
    const column = new Array<Text | string>(this.labels.length).fill("");
    for (const [row, note] of this.byRow) column[row] = note;
    return column;
  }
}
