import type { FunctionDefinition, Outcome } from "../../functions";
import type { ChartSpec } from "./chart-spec";
import { curveChart } from "./curve-chart";
import { developmentChart } from "./shapes";

type Charter = (outcome: Outcome, definition: FunctionDefinition) => ChartSpec | undefined;

/** From the trace, which holds the triangle as the function read it: cumulative, labelled, and cut at its diagonal. */
const development: Charter = (outcome, { args }) => {
  if (!args.includes("triangle")) return undefined;
  const triangle = outcome.explain("en").steps.find(({ name }) => name.startsWith("Cumulative triangle"))?.cells;
  return triangle && developmentChart(triangle, true);
};

/** The charts that a result has, told by its keys. */
export function resultCharts(outcome: Outcome, definition: FunctionDefinition): ChartSpec[] {
  return [curveChart, development].flatMap((charter: Charter) => charter(outcome, definition) ?? []);
}
