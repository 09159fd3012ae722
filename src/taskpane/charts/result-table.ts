import type { Cell } from "../../cells/cell";
import type { Outcome } from "../../functions";
import { pointsOf, type Point } from "./chart-spec";

/** A result's table by its English keys, without its total row. */
export class ResultTable {
  private constructor(
    readonly header: readonly Cell[],
    readonly rows: readonly Cell[][],
  ) {}

  static of(outcome: Outcome): ResultTable {
    const [header, ...rows] = outcome.get(undefined, "en");
    return new ResultTable(header, rows.at(-1)?.[0] === "total" ? rows.slice(0, -1) : rows);
  }

  has(...keys: string[]): boolean {
    return keys.every((key) => this.header.includes(key));
  }

  points(x: string, y: string): Point[] {
    return pointsOf(this.rows, this.header.indexOf(x), this.header.indexOf(y));
  }

  /** The values of a column, each once, in the order met. */
  categories(key: string): string[] {
    const column = this.header.indexOf(key);
    return [...new Set(this.rows.map((row) => String(row[column])))];
  }

  /** `y` against the place of each row's `x` among the categories. */
  among(categories: readonly string[], x: string, y: string): Point[] {
    const places = new Map(categories.map((name, place) => [name, place]));
    const [xColumn, yColumn] = [x, y].map((key) => this.header.indexOf(key));
    return pointsOf(
      this.rows.map((row) => [places.get(String(row[xColumn])), row[yColumn]]),
      0,
      1,
    );
  }

  /** One table for each value of a column; the whole table, unnamed, if it has no such column. */
  splitBy(key: string): [name: string, table: ResultTable][] {
    const parts = new Map<string, Cell[][]>();
    const column = this.header.indexOf(key);
    for (const row of this.rows) {
      const name = String(row[column] ?? "");
      if (!parts.has(name)) parts.set(name, []);
      parts.get(name)?.push(row);
    }
    return [...parts].map(([name, rows]) => [name, new ResultTable(this.header, rows)]);
  }
}
