import type { Cell } from "../../cells/cell";
import type { Outcome } from "../../functions";
import { pointsOf, type Point } from "./chart-spec";

/** A result's table by its English keys, without its total row. */
export class ResultTable {
  readonly header: readonly Cell[];
  readonly rows: readonly Cell[][];

  constructor(outcome: Outcome, part?: string) {
    const [header, ...rows] = outcome.get(part, "en");
    this.header = header;
    this.rows = rows.filter(([first]) => first !== "total");
  }

  has(...keys: string[]): boolean {
    return keys.every((key) => this.header.includes(key));
  }

  points(x: string, y: string): Point[] {
    return pointsOf(this.rows, this.header.indexOf(x), this.header.indexOf(y));
  }

  /** A column against the row's place, for an axis of categories. */
  inOrder(y: string): Point[] {
    const column = this.header.indexOf(y);
    return pointsOf(
      this.rows.map((row, index) => [index, row[column]]),
      0,
      1,
    );
  }

  labels(key: string): string[] {
    return this.rows.map((row) => String(row[this.header.indexOf(key)]));
  }
}
