/** Charts that both a file's preview and a formula's result use. */
import { text, type Text } from "../../cells/text";
import type { ChartSpec, Point } from "./chart-spec";

const BINS = 30;

/** The share of the values that falls in each of equal bins. */
export function histogram(values: readonly number[], title: Text, xTitle: Text | string): ChartSpec {
  const low = values.reduce((one, other) => Math.min(one, other), Infinity);
  const high = values.reduce((one, other) => Math.max(one, other), -Infinity);
  const width = (high - low) / BINS;
  const counts = new Array<number>(width > 0 ? BINS : Math.min(values.length, 1)).fill(0);
  for (const value of values) counts[width > 0 ? Math.min(BINS - 1, Math.floor((value - low) / width)) : 0]++;
  const points = counts.map((count, bin): Point => [low + (bin + 0.5) * width, count / values.length]);
  return { title, xTitle, yLook: "percent", series: [{ name: text("Share", "Proporción"), mark: "bars", points }] };
}

/** One line an origin. With labels, the first row holds the ages and the first column the origins. */
export function developmentChart(triangle: readonly (readonly unknown[])[], labels: boolean): ChartSpec {
  const skipped = Number(labels);
  return {
    title: text("Development by origin", "Desarrollo por origen"),
    xTitle: text("Development", "Desarrollo"),
    categories: triangle[0].slice(skipped).map((age, index) => String(labels ? age : index + 1)),
    series: triangle.slice(skipped).map((row, origin) => ({
      name: String(labels ? row[0] : origin + 1),
      mark: "line",
      points: row.slice(skipped).flatMap<Point>((amount, age) => (typeof amount === "number" ? [[age, amount]] : [])),
    })),
  };
}
