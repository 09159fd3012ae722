import { Call } from "../../cells/call/call";
import { readTriangle, triangleGrid } from "../../cells/read/claims/triangle";
import { render } from "../../cells/result/render";
import { text, type Text } from "../../cells/text";
import type { FunctionDefinition, Outcome } from "../../functions";
import type { ChartSpec, Series } from "./chart-spec";
import { curveChart } from "./curve-chart";
import { ResultTable } from "./result-table";
import { developmentChart, histogram } from "./shapes";

/** A result with more lines of business or groups than this has charts of the first ones. */
const MOST_PARTS = 6;

const RESIDUAL_AXES: Readonly<Record<string, Text>> = {
  age: text("age", "edad"),
  origin: text("origin", "origen"),
  calendar: text("calendar period", "periodo calendario"),
};

export interface CallResult {
  readonly definition: FunctionDefinition;
  readonly args: readonly unknown[];
  readonly outcome: Outcome;
}

type Charter = (table: ResultTable, result: CallResult) => ChartSpec[];

function titled(title: Text, part: string): Text {
  return part === "" ? title : text(`${title.en}: ${part}`, `${title.es}: ${part}`);
}

const curve: Charter = (_, { outcome }) => [curveChart(outcome) ?? []].flat();

/** The triangle as the function read it: cumulative, and cut at its diagonal. */
const development: Charter = (_, { definition, args }) => {
  if (!definition.args.includes("triangle") || !("incremental" in definition.options)) return [];
  const triangle = readTriangle(new Call(definition, args).input("triangle"));
  return [developmentChart(render(triangleGrid(triangle), "en"), true)];
};

const residuals: Charter = (table) =>
  Object.entries(RESIDUAL_AXES)
    .filter(([key]) => table.has(key, "standardised"))
    .map(([key, axis]) => {
      const categories = table.categories(key);
      if (categories.every((name) => Number.isFinite(Number(name))))
        categories.sort((one, other) => Number(one) - Number(other));
      return {
        title: text(`Standardised residuals by ${axis.en}`, `Residuos estandarizados por ${axis.es}`),
        xTitle: axis,
        categories,
        series: [
          { name: text("Residual", "Residuo"), mark: "dots", points: table.among(categories, key, "standardised") },
        ],
      };
    });

const distribution: Charter = (_, { definition, outcome }) => {
  if (!definition.results.includes("simulated")) return [];
  const totals = outcome.get("simulated").map(([total]) => Number(total));
  return [
    histogram(
      totals,
      text("Distribution of the total reserve", "Distribución de la reserva total"),
      text("Reserve", "Reserva"),
    ),
  ];
};

interface Layout {
  readonly title: Text;
  readonly x: readonly [key: string, title: Text];
  /** The first is required, the others are drawn if the result has them. */
  readonly columns: readonly (readonly [key: string, name: Text])[];
  /** The column that splits the result into one chart for each of its values. */
  readonly part: string;
}

/** Bars against a column of labels. */
function byCategory({ title, x: [x, xTitle], columns, part }: Layout): Charter {
  return (whole) =>
    (whole.has(x, columns[0][0]) ? whole.splitBy(part) : []).slice(0, MOST_PARTS).map(([name, table]) => {
      const categories = table.categories(x);
      const drawn = columns.filter(
        ([key]) => table.has(key) && table.among(categories, x, key).some(([, value]) => value !== 0),
      );
      const series = drawn.map(([key, label]): Series => ({
        name: label,
        mark: "bars",
        points: table.among(categories, x, key),
      }));
      return { title: titled(title, name), xTitle, categories, series };
    });
}

const tranches = byCategory({
  title: text("Assets and liabilities by tranche", "Activos y pasivos por tramo"),
  x: ["tranche", text("Tranche", "Tramo")],
  columns: [
    ["assets", text("Assets", "Activos")],
    ["liabilities", text("Liabilities", "Pasivos")],
    ["debt", text("Debt", "Deuda")],
  ],
  part: "line",
});

const csmRunOff = byCategory({
  title: text("Run-off of the CSM", "Extinción del MSC"),
  x: ["period", text("Period", "Periodo")],
  columns: [
    ["csm", text("Closing CSM", "MSC al cierre")],
    ["csm_release", text("Released", "Liberado")],
  ],
  part: "group",
});

/** The charts that a result has, told by its keys. */
export function resultCharts(result: CallResult): ChartSpec[] {
  const table = ResultTable.of(result.outcome);
  const charts = [curve, distribution, residuals, development, tranches, csmRunOff].flatMap((charter) =>
    charter(table, result),
  );
  return charts.filter(({ series }) => series.length > 0);
}
