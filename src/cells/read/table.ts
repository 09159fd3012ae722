import { sum } from "../../core/numerics/sum";
import { finish, type Work } from "../../core/work";
import type { Input } from "../call/input";
import { RowNotes } from "../call/notes";
import { isBlank, isBlankRow } from "../cell";
import { type ChoiceOf, type Key, KEYS } from "../keys";
import type { NumberRule } from "../keys/spec";
import type { Place } from "../refusal";
import type { Text } from "../text";
import { rangeMessages } from "../wording/ranges";
import { RowProblems } from "./bad-rows";
import { findLayout, type Layout, type TableShape } from "./header";
import { findRepeats } from "./repeats";
import { findSumRow, isSameSum, isTotalLabel } from "./totals";
import {
  type BlankMeans,
  choiceIn,
  type Complaints,
  dateIn,
  flagIn,
  markAmong,
  numberIn,
  plainInterval,
  textIn,
} from "./value";

const MOST_DATES_KEPT = 50_000;

export interface NumberColumn {
  /** What each number must be; by default, what the dictionary says of the column's key. */
  readonly rule?: NumberRule;
  /** What a blank stands for; 0 by default. A column that the table lacks is all blank, and never a slip. */
  readonly blank?: BlankMeans;
}

/** A column by its key, or by its position for one of `others`. */
type Column = Key | number;

/** Reads a table with headers. Titles, blank rows and a closing `total` row are passed over. */
export function readTable(input: Input, shape: TableShape): InputTable {
  const table = new InputTable(input, findLayout(input, shape));
  if (table.length === 0 && !shape.mayBeEmpty) throw input.refusal(rangeMessages.empty);
  return table;
}

/**
 * The data rows of a range, read a column at a time. Bad cells are gathered, not thrown, so that `check` can refuse the
 * first bad row and count the others; the call runs `check` itself in any case.
 */
export class InputTable {
  readonly length: number;
  /** For each data row, its row in the range. */
  private readonly rows: Int32Array;
  private readonly problems: RowProblems<Column | undefined>;

  constructor(
    readonly input: Input,
    private readonly layout: Layout,
  ) {
    const { cells } = input;
    const rows = new Int32Array(cells.length);
    let count = 0;
    for (let row = layout.headerRow + 1; row < cells.length; row++) if (!isBlankRow(cells[row])) rows[count++] = row;
    if (count > 1 && isTotalLabel(cells[rows[count - 1]][0])) count--;
    this.rows = rows;
    this.length = count;
    this.problems = new RowProblems(input.call, (row, column) => this.placeOf(row, column));
    const sumRow = findSumRow(cells, rows.subarray(0, count));
    if (sumRow >= 0) this.slip(sumRow, undefined, rangeMessages.looksLikeTotal);
  }

  /** The columns that a shape with `keepOthers` did not name. */
  get others(): Layout["others"] {
    return this.layout.others;
  }

  has(key: Key): boolean {
    return this.layout.columns.has(key);
  }

  /** A column's header as it was typed. */
  headerOf(key: Key): string {
    return String(this.input.cells[this.layout.headerRow]?.[this.positionOf(key)] ?? "");
  }

  /** Where the table is one batch of a file, the words that a column holds anywhere in that file. */
  wordsInFile(key: Key): readonly string[] {
    return this.input.batch?.words[this.positionOf(key)] ?? [];
  }

  /** A cell as it was given; null in a column that the table lacks. */
  cell(row: number, column: Column): unknown {
    return this.input.cells[this.rows[row]][this.positionOf(column)] ?? null;
  }

  numbers(
    column: Column,
    { rule = typeof column === "number" ? {} : KEYS[column], blank = 0 }: NumberColumn = {},
  ): Float64Array {
    const { rows, length } = this;
    const { cells } = this.input;
    const at = this.positionOf(column);
    const values = new Float64Array(length);
    if (at < 0) return blank === "slip" || blank === 0 ? values : values.fill(blank);
    const [low, high] = plainInterval(rule);
    const { integer } = rule;
    const blankIsPlain = blank !== "slip" && (blank !== 0 || (low <= 0 && high >= 0));
    const mark = markAmong(() => cells.map((row) => row[at]));
    for (let row = 0; row < length; row++) {
      const cell = cells[rows[row]][at];
      if (typeof cell === "number" && cell !== 0 && cell >= low && cell <= high && (!integer || Number.isInteger(cell)))
        values[row] = cell;
      else if (blankIsPlain && isBlank(cell)) values[row] = blank;
      else values[row] = numberIn(cell, rule, blank, this.complaints(row, column), mark);
    }
    return values;
  }

  /** Serial numbers. A blank is a slip, unless the date is `optional`: then it is 0. */
  dates(key: Key, { optional = false } = {}): Float64Array {
    const values = new Float64Array(this.length);
    // A long column repeats few dates, and parsing one from text is slow.
    const parsed = new Map<string, number>();
    this.each(key, (cell, complain, row) => {
      const known = typeof cell === "string" ? parsed.get(cell) : undefined;
      if (known !== undefined) values[row] = known;
      else if (!(optional && isBlank(cell))) {
        values[row] = dateIn(cell, complain);
        if (typeof cell === "string" && values[row] > 0 && parsed.size < MOST_DATES_KEPT) parsed.set(cell, values[row]);
      }
    });
    return values;
  }

  /** A blank is FALSE; in a column that the table lacks, every row is `absent`. */
  flags(key: Key, absent = false): boolean[] {
    return this.map(key, absent, flagIn);
  }

  /** Names or ids, as typed; a blank is "". */
  texts(key: Key): (string | number)[] {
    return this.map<string | number>(key, "", textIn);
  }

  /** One of the key's words in each row. A blank is refused, unless it stands for `blank`. */
  choices<K extends Key, Blank = never>(key: K, ...blank: [Blank] | []): (ChoiceOf<K> | Blank)[] {
    return this.map<ChoiceOf<K> | Blank>(key, blank[0] as Blank, (cell, complain) =>
      blank.length > 0 && isBlank(cell) ? (blank[0] as Blank) : choiceIn(cell, key, complain),
    );
  }

  /**
   * Each row's id, or its number where it has none, and the `note` column, in which a repeated id is noted. An id may
   * appear once for each value of the column `within`.
   */
  identify(within?: Key): { ids: (string | number)[]; notes: RowNotes } {
    return finish(this.identifyInSteps(within));
  }

  /** `identify`, for a table of any length. */
  *identifyInSteps(within?: Key): Work<{ ids: (string | number)[]; notes: RowNotes }> {
    const ids = this.texts("id");
    const notes = new RowNotes(this.input.call.notes, ids);
    const { batch } = this.input;
    const scopes = within && this.has(within) ? this.texts(within) : undefined;
    const noteRepeat = (row: number, first: number): void => notes.add(row, rangeMessages.repeatedId(ids[row], first));
    if (!batch) yield* findRepeats(ids, scopes, (row, first) => noteRepeat(row, this.rows[first] + 1));
    for (let row = 0; row < ids.length; row++) {
      const first = batch?.repeats.get(batch.fileRows[this.rows[row]]);
      if (ids[row] === "") ids[row] = (batch?.rowsBefore ?? 0) + row + 1;
      else if (first !== undefined) noteRepeat(row, first);
    }
    this.problems.markSlips(notes);
    return { ids, notes };
  }

  placeOf(row: number, column?: Column): Place {
    const id = this.cell(row, "id");
    const at = column === undefined ? -1 : this.positionOf(column);
    return {
      name: this.input.name,
      row: this.input.rowShown(this.rows[row]),
      id: isBlank(id) || typeof id === "object" ? undefined : String(id),
      column: at < 0 ? undefined : at,
      header: typeof column === "string" ? column : undefined,
    };
  }

  /** Marks a row as bad. */
  reject(row: number, column: Column | undefined, message: Text): void {
    this.problems.reject(row, column, message);
  }

  /** A probable slip: a bad row, or a note when `strict` is FALSE. */
  slip(row: number, column: Column | undefined, message: Text): void {
    this.problems.slip(row, column, message);
  }

  /** Takes the last row for a slip if its amount is the sum of those above. For a row that nothing else marks as data. */
  suspectTotal(column: Column, amounts: Float64Array): void {
    const last = this.length - 1;
    if (last < 2 || amounts[last] === 0) return;
    if (isSameSum(amounts[last], sum(amounts.subarray(0, last)))) this.slip(last, column, rangeMessages.looksLikeTotal);
  }

  /** Refuses the first bad row, with a count of the others. */
  check(): void {
    this.problems.check();
  }

  /** Visits a column's cells, for a reader of its own kind. It does nothing where the table lacks the column. */
  each(column: Column, visit: (cell: unknown, complain: Complaints, row: number) => void): void {
    const at = this.positionOf(column);
    if (at < 0) return;
    const { cells } = this.input;
    let row = 0;
    const complain: Complaints = {
      error: (message) => this.reject(row, column, message),
      slip: (message) => this.slip(row, column, message),
    };
    for (; row < this.length; row++) visit(cells[this.rows[row]][at], complain, row);
  }

  private map<T>(key: Key, absent: T, read: (cell: unknown, complain: Complaints) => T): T[] {
    const values = new Array<T>(this.length).fill(absent);
    this.each(key, (cell, complain, row) => (values[row] = read(cell, complain)));
    return values;
  }

  private complaints(row: number, column: Column): Complaints {
    return {
      error: (message) => this.reject(row, column, message),
      slip: (message) => this.slip(row, column, message),
    };
  }

  private positionOf(column: Column): number {
    return typeof column === "number" ? column : (this.layout.columns.get(column) ?? -1);
  }
}
