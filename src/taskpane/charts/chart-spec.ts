import type { Text } from "../../cells/text";
import type { Look } from "../display";

export type Point = readonly [x: number, y: number];

export interface Series {
  readonly name: Text | string;
  /** `marked` is a line with a dot at each point. */
  readonly mark: "line" | "marked" | "dashes" | "dots" | "bars";
  readonly points: readonly Point[];
}

/** A chart as data. What it shows is decided apart from how it is drawn. */
export interface ChartSpec {
  readonly title: Text;
  readonly xTitle: Text | string;
  readonly xLook?: Look;
  readonly yLook?: Look;
  /** Names for x = 0, 1, 2…, where the x axis is not a measure. */
  readonly categories?: readonly string[];
  readonly series: readonly Series[];
}

/** The rows that have a number in both columns. */
export function pointsOf(rows: readonly (readonly unknown[])[], xColumn: number, yColumn: number): Point[] {
  return rows.flatMap<Point>((row) => {
    const [x, y] = [row[xColumn], row[yColumn] === "0%" ? 0 : row[yColumn]];
    return typeof x === "number" && typeof y === "number" ? [[x, y]] : [];
  });
}
