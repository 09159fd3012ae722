import type { FunctionDefinition } from "../../cells/call/definition";
import { FACTOR_OPTIONS, readFactors } from "../../cells/read/claims/pattern";
import { calendarLabels } from "../../cells/read/claims/timeline";
import { type InputTriangle, readTriangleInSteps } from "../../cells/read/claims/triangle";
import { type Shown, table, type TableOutput } from "../../cells/result/output";
import { text } from "../../cells/text";
import { methodMessages } from "../../cells/wording/claims-methods";
import { backTest, type Comparison, earlier, type Group, grouped, residuals } from "../../core/claims/comparisons";
import { estimateScatter } from "../../core/claims/sigma";
import { sequence } from "../../core/numerics/sequence";
import { sum } from "../../core/numerics/sum";
import { finish, mapInSteps, type Work } from "../../core/work";
import { literature } from "../sources";
import { traceScatter } from "./mack";
import { EXAMPLE_TRIANGLE, noteEmptyOrigins, totalsOf, tracePattern } from "./projection";

const RESULTS = ["origin", "age", "calendar", "count", "observed", "predicted", "deviation", "note"] as const;

export const RESIDUALS: FunctionDefinition = {
  id: "RESIDUALS",
  family: "claims",
  summary: text(
    "Chain ladder residuals, cell by cell or by origin, age or calendar period.",
    "Residuos de chain ladder, celda por celda o por origen, edad o periodo calendario.",
  ),
  details: text(
    "observed and predicted are the increments that arrive at the age. standardised = deviation / (σ·√C), with C the value before; a group shows its mean. A lone ratio at an age, or one without a positive start, has no residual.",
    "observado y previsto son los incrementos que llegan a la edad. estandarizado = desvío / (σ·√C), con C el valor anterior; un grupo muestra su media. No tiene residuo el único cociente de una edad, ni uno sin inicio positivo.",
  ),
  source: literature("Mack (1994)"),
  args: ["triangle"],
  options: { by: "cell", ...FACTOR_OPTIONS },
  results: [...RESULTS, "standardised"],
  example: [EXAMPLE_TRIANGLE, "by", "calendar"],
  *compute(call) {
    const data = yield* readTriangleInSteps(call.input("triangle"));
    const pattern = readFactors(call, data);
    yield;
    const scatter = estimateScatter(data.triangle, pattern.estimates, pattern.rules.average, "mack");
    yield;
    const { cells, unexplained } = yield* residuals(data.triangle, pattern.factors, scatter);
    if (unexplained > 0) call.note(methodMessages.noResidual(unexplained));
    return {
      main: yield* comparisonTable(data, cells, call.choice("by"), true),
      steps(trace) {
        tracePattern(trace, data, pattern);
        traceScatter(trace, data, scatter);
        const sd = scatter.average === "simple" ? "σ·C" : "σ·√C";
        trace.say(
          text(
            `predicted = C·(f − 1); standardised = deviation / (${sd})`,
            `previsto = C·(f − 1); estandarizado = desvío / (${sd})`,
          ),
        );
      },
    };
  },
};

export const BACKTEST: FunctionDefinition = {
  id: "BACKTEST",
  family: "claims",
  summary: text(
    "Hides the last diagonals, projects them by chain ladder, and sets actual against expected.",
    "Oculta las últimas diagonales, las proyecta por chain ladder y compara lo observado con lo previsto.",
  ),
  details: text(
    "The factors come from the shortened triangle alone. Increments of origins that it had not begun, or past its last age, have no forecast and are left out; the trace gives their sum.",
    "Los factores salen solo del triángulo recortado. Los incrementos de orígenes que aún no empezaban, o posteriores a su última edad, no tienen previsión y se omiten; la traza da su suma.",
  ),
  source: literature("Friedland (2010)"),
  args: ["triangle"],
  options: { diagonals: 1, by: "origin", ...FACTOR_OPTIONS },
  results: RESULTS,
  example: [EXAMPLE_TRIANGLE],
  *compute(call) {
    const data = yield* readTriangleInSteps(call.input("triangle"));
    const { triangle } = data;
    const [asked, most] = [call.number("diagonals"), triangle.lastDiagonal - triangle.firstDiagonal];
    if (asked > most) call.input("diagonals").slip(methodMessages.hidesAll);
    const then = earlier(triangle, Math.min(asked, most));
    const pattern = readFactors(call, data, then);
    noteEmptyOrigins({ ...data, triangle: then });
    yield;
    const cells = backTest(triangle, then, pattern.factors);
    return {
      main: yield* comparisonTable(data, cells, call.choice("by"), false),
      steps(trace) {
        tracePattern(trace, data, pattern);
        const hidden = sum(data.origins.map((_, origin) => triangle.latest(origin) - then.latest(origin)));
        const compared = sum(cells.map(({ observed }) => observed));
        trace.figure(text("Hidden, with no forecast", "Oculto, sin previsión"), hidden - compared);
        trace.table("predicted", finish(comparisonTable(data, cells, "cell", false)));
      },
    };
  },
};

type Grouping = "cell" | "origin" | "age" | "calendar";

function* comparisonTable(
  data: InputTriangle,
  cells: Comparison[],
  by: Grouping,
  standardised: boolean,
): Work<TableOutput> {
  if (cells.length === 0) data.input.note(methodMessages.nothingToCompare);
  const { triangle } = data;
  const labels = {
    origin: data.origins,
    age: data.ages,
    calendar: sequence(triangle.lastDiagonal + 1).map(calendarLabels(data)),
  };
  const positions = {
    origin: (cell: Comparison) => cell.origin,
    age: (cell: Comparison) => cell.age,
    calendar: (cell: Comparison) => triangle.diagonalOf(cell.origin, cell.age),
  };
  const rows = by === "cell" ? cells : yield* grouped(cells, positions[by]);
  const columns: Record<string, Shown[]> = {};
  for (const key of by === "cell" ? (["origin", "age", "calendar"] as const) : [by])
    columns[key] = yield* mapInSteps(rows, (row) => labels[key][positions[key](row)]);
  if (by !== "cell") columns.count = (rows as Group[]).map(({ count }) => count);
  const amounts = {
    observed: yield* mapInSteps(rows, ({ observed }) => observed),
    predicted: yield* mapInSteps(rows, ({ predicted }) => predicted),
    deviation: yield* mapInSteps(rows, ({ observed, predicted }) => observed - predicted),
  };
  Object.assign(columns, amounts);
  if (standardised) columns.standardised = yield* mapInSteps(rows, (row) => row.standardised ?? 0);
  const notes = data.notes.column;
  if (by === "origin") columns.note = rows.map(({ origin }) => notes[origin]);
  return table(columns, { ...(by !== "cell" && { count: cells.length }), ...totalsOf(amounts) });
}
