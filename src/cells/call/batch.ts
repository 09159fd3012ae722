import type { Sum } from "../../core/numerics/sum";
import type { Key } from "../keys";

/** Declares that a function values each row of a table on its own, so that a long file may go through it in batches. */
export interface Batching {
  /** The argument. The result has a row for each of its rows, and totals that are the sums of their columns. */
  readonly table: Key;
  /** The columns that tell one row from another; `id` alone if left out. */
  readonly identity?: readonly Key[];
  /** Items that add up over the batches: each with the columns that label its rows, if it is a table. */
  readonly sums?: Readonly<Partial<Record<Key, readonly Key[]>>>;
  /** Items and options that need the whole table at once. */
  readonly whole?: readonly Key[];
}

/** Figures by group. */
export type GroupSums = ReadonlyMap<string, readonly number[]>;

/** What a call on some rows of a file knows of the whole file. */
export interface Batch {
  readonly table: Key;
  /** For each row of the range, its row in the file, from 1. */
  readonly fileRows: ArrayLike<number>;
  /** How many rows of data come before this batch. */
  readonly rowsBefore: number;
  /** For each row of the file that repeats an id, the row that had it first. */
  readonly repeats: ReadonlyMap<number, number>;
  /** For each column, the distinct words in it, where they are few. */
  readonly words: readonly (readonly string[])[];
  /** Turns this batch's sums by group into the whole file's. */
  pool(sums: ReadonlyMap<string, readonly Sum[]>): GroupSums;
}
