import { isoOf, LAST_SERIAL } from "../../core/dates";
import type { Call } from "../call/call";
import { COMMON_OPTIONS } from "../call/definition";
import type { Setting } from "../call/settings";
import { type Cell, isBlank, type Range } from "../cell";
import { type Key, KEYS, label, valueLabel } from "../keys";
import type { Language } from "../text";
import { origins, traceWords } from "../wording/calls";
import { figures, grid, isOutput, type Output, type Result, type Shown } from "./output";
import { render } from "./render";
import { type Step, Trace } from "./trace";

/** A longer result is not repeated in its trace, which keeps its totals. */
const LONGEST_RESULT_SHOWN = 2000;

/** One figure with its formula, or a titled table. */
export interface ExplainedStep {
  readonly name: string;
  readonly value?: Cell;
  readonly formula?: string;
  readonly cells?: Cell[][];
}

export interface ExplainedParameter {
  readonly key: Key;
  /** The key in the explanation's language. */
  readonly name: string;
  readonly value: Cell;
  readonly from: Setting["from"] | "replaced";
  readonly origin: string;
  /** The formula's argument that holds the value or its set, from 0. */
  readonly position?: number;
}

/** Where a result came from, in one language. */
export interface Explanation {
  readonly id: string;
  readonly summary: string;
  /** The article or paper behind the method. */
  readonly source: string;
  readonly arguments: readonly { readonly key: Key; readonly name: string; readonly value: Cell }[];
  readonly parameters: readonly ExplainedParameter[];
  readonly steps: readonly ExplainedStep[];
  readonly results: readonly ExplainedStep[];
  readonly notes: readonly string[];
}

export function explanationOf(call: Call, result: Result, language: Language): Explanation {
  const { id, summary, source, args, settable } = call.definition;
  const trace = new Trace();
  result.steps(trace);
  const given = (key: Key, cells: Range): { key: Key; name: string; value: Cell } => ({
    key,
    name: label(key)[language],
    value: shownInput(key, cells, language),
  });
  const isShown = ({ key, from }: Setting): boolean =>
    !(key in COMMON_OPTIONS) || (key === "strict" && from !== "default");
  const typed = [...call.settings.given.values()].filter(({ key, from }) => from === "typed" && !call.used.has(key));
  const parameters: ExplainedParameter[] = [...call.used.values(), ...typed]
    .filter(isShown)
    .map(({ key, cells, from, origin, position }) => ({
      ...given(key, cells),
      from,
      position,
      origin: origin()[language],
    }));
  for (const { key, cells } of call.settings.replaced.filter(isShown))
    parameters.push({ ...given(key, cells), from: "replaced", origin: origins.replaced[language] });
  return {
    id,
    summary: summary[language],
    source: source[language],
    arguments: args.filter((key) => key !== settable).map((key) => given(key, call.input(key).cells)),
    parameters,
    steps: trace.steps.map((step) => explained(step, language)),
    results: resultSteps(result).map((step) => explained(step, language)),
    notes: call.notes.all.map((note) => note[language]),
  };
}

/** An explanation as the rows of `"get", "trace"`: section, item, value and detail, with tables from the second column. */
export function traceOf(explanation: Explanation, language: Language): Output {
  const stepRows = (section: Shown, { name, value, formula, cells }: ExplainedStep): Shown[][] =>
    cells ? [[section, name], ...cells.map((row) => ["", ...row])] : [[section, name, value ?? "", formula ?? ""]];
  return grid([
    ["section", "item", "value", "detail"].map((key) => label(key)[language]),
    [traceWords.function, `RES.${explanation.id}`, "", explanation.summary],
    [traceWords.method, explanation.source],
    ...explanation.arguments.map(({ name, value }) => [traceWords.argument, name, value]),
    ...explanation.parameters.map(({ name, value, origin }) => [traceWords.parameter, name, value, origin]),
    ...explanation.steps.flatMap((step) => stepRows(traceWords.step, step)),
    ...explanation.results.flatMap((step) => stepRows(traceWords.result, step)),
    ...explanation.notes.map((note) => [label("note"), note]),
  ]);
}

function resultSteps({ main, items = {} }: Result): Step[] {
  const trace = new Trace();
  if (main.kind === "figure") trace.figure(main.key, main.value);
  else if (heightOf(main) <= LONGEST_RESULT_SHOWN) trace.table(traceWords.result, main);
  else if (main.kind === "table" && main.total) trace.table("total", figures(main.total));
  for (const [key, item] of Object.entries(items))
    if (item !== undefined && typeof item !== "function" && !isOutput(item)) trace.figure(key as Key, item);
  return trace.steps;
}

function heightOf(output: Output): number {
  if (output.kind === "table") return Object.values(output.columns)[0].length;
  return output.kind === "grid" ? output.rows.length : output.kind === "column" ? output.values.length : 1;
}

function explained(step: Step, language: Language): ExplainedStep {
  const name = step.name[language];
  if ("output" in step) return { name, cells: render(step.output, language) };
  const [[value, formula]] = render(grid([[step.value, step.formula ?? ""]]), language);
  return { name, value, formula: String(formula) };
}

function shownInput(key: Key, cells: Range, language: Language): Cell {
  if (cells.length > 1 || cells[0].length > 1) return traceWords.range(cells.length, cells[0].length)[language];
  const [[cell]] = cells;
  if (isBlank(cell)) return 0;
  if (typeof cell === "number" && KEYS[key].type === "date" && cell > 0 && cell <= LAST_SERIAL) return isoOf(cell);
  if (typeof cell === "string") return valueLabel(key, cell)[language];
  return typeof cell === "boolean" || Number.isFinite(cell) ? (cell as Cell) : String(cell);
}
