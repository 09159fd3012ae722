import { text } from "../../cells/text";
import { KIND_LABELS, type CleanTable, type Kind } from "../../files";
import { pointsOf, type ChartSpec } from "../charts/chart-spec";
import { developmentChart, histogram } from "../charts/shapes";
import { LOOKS } from "../display";

const LISTS: readonly Kind[] = ["policies", "claims", "bonds"];
const MOST_SERIES = 6;
/** Up to this many points, as in a curve of three tenors, each is also marked. */
const FEW_POINTS = 12;

/** How the amounts of a list are spread, which shows a wrong unit or decimal mark at a glance. */
function listChart({ cells, formats }: CleanTable): ChartSpec | undefined {
  const [header, ...rows] = cells;
  const columns = header.map((name, column) => {
    const values = rows.map((row) => row[column]).filter((value) => typeof value === "number");
    return { name: String(name), values, size: values.reduce((sum, value) => sum + Math.abs(value), 0), column };
  });
  const amounts = columns.filter(
    ({ name, column, size }) => formats[column] === "general" && name !== "id" && size > 0,
  );
  const largest = amounts.sort((one, other) => other.size - one.size).at(0);
  return (
    largest && histogram(largest.values, text(`Rows by ${largest.name}`, `Filas según ${largest.name}`), largest.name)
  );
}

/** A chart by which to see, before anything is written, that a table was read rightly. */
export function previewChart(kind: Kind, table: CleanTable): ChartSpec | undefined {
  const { cells, formats, hasHeader } = table;
  if (kind === "parameters") return undefined;
  if (kind === "triangle") return developmentChart(cells, hasHeader);
  if (LISTS.includes(kind)) return listChart(table);
  const rows = cells.slice(Number(hasHeader));
  const nameOf = (column: number): string => (hasHeader ? String(cells[0][column]) : "");
  const plotted = formats.flatMap((format, column) => (column > 0 && format === formats[1] ? [column] : []));
  return {
    title: KIND_LABELS[kind === "curve_history" ? "curve" : kind],
    xTitle: nameOf(0),
    xLook: formats[0] === "date" ? "date" : "label",
    yLook: LOOKS[formats[1]],
    series: plotted.slice(0, MOST_SERIES).map((column) => ({
      name: nameOf(column),
      mark: rows.length > FEW_POINTS ? "line" : "marked",
      points: pointsOf(rows, 0, column),
    })),
  };
}
