import type { Range } from "../cell";
import type { Key } from "../keys";
import { type Place, Refusal } from "../refusal";
import type { Text } from "../text";
import type { Batch } from "./batch";
import type { Call } from "./call";

/** The cells given for one argument or option, with the means to say what is wrong with them. */
export class Input {
  constructor(
    readonly call: Call,
    readonly name: Key,
    readonly cells: Range,
  ) {}

  get height(): number {
    return this.cells.length;
  }

  get width(): number {
    return this.cells[0].length;
  }

  get isOneCell(): boolean {
    return this.height === 1 && this.width === 1;
  }

  /** Present where these cells are one batch of a file. */
  get batch(): Batch | undefined {
    return this.call.batch?.table === this.name ? this.call.batch : undefined;
  }

  /** A row as its user counts it, from 0: within the range, or within the file that a batch is part of. */
  rowShown(row: number): number {
    return this.batch ? this.batch.fileRows[row] - 1 : row;
  }

  at(row?: number, column?: number): Place {
    if (this.isOneCell) return { name: this.name };
    return { name: this.name, row: row === undefined ? row : this.rowShown(row), column };
  }

  /** The error to throw about the whole range, a row or a cell. */
  refusal(message: Text, row?: number, column?: number): Refusal {
    return new Refusal(message, this.at(row, column));
  }

  slip(message: Text, row?: number, column?: number): void {
    this.call.slip(message, this.at(row, column));
  }

  note(message: Text, row?: number, column?: number): void {
    this.call.note(message, this.at(row, column));
  }
}
