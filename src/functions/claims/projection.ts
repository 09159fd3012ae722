import type { InputPattern } from "../../cells/read/claims/pattern";
import { type InputTriangle, type LabelledTriangle, triangleGrid } from "../../cells/read/claims/triangle";
import { column, type Columns, grid, type Result, table, type TableOutput } from "../../cells/result/output";
import type { Trace } from "../../cells/result/trace";
import { text } from "../../cells/text";
import { triangleMessages } from "../../cells/wording/claims";
import {
  chainLadder,
  completed,
  factorsToUltimate,
  type Pattern,
  type Projection,
} from "../../core/claims/chain-ladder";
import { sum } from "../../core/numerics/sum";

/** Made up, for the functions' examples. */
// prettier-ignore
export const EXAMPLE_TRIANGLE = [
  ["origin", 1, 2, 3, 4],
  [2023, 100, 150, 168, 175],
  [2024, 110, 170, 187, null],
  [2025, 120, 177, null, null],
  [2026, 130, null, null, null],
];
// prettier-ignore
export const EXAMPLE_FIVE_YEARS = [
  ["origin", 1, 2, 3, 4, 5],
  [2022, 100, 150, 168, 175, 177],
  [2023, 110, 170, 187, 196, null],
  [2024, 120, 177, 200, null, null],
  [2025, 130, 199, null, null, null],
  [2026, 140, null, null, null, null],
];
export const EXAMPLE_PREMIUM = [[250], [270], [290], [310]];

export const RESERVE_COLUMNS = ["origin", "latest", "cdf", "ultimate", "ibnr", "note"] as const;
export const PROJECTION_RESULTS = [...RESERVE_COLUMNS, "factors", "tail", "completed"] as const;

/** The chain ladder, with a note on each origin that it cannot project. */
export function develop(data: InputTriangle, pattern: Pattern): Projection {
  noteEmptyOrigins(data);
  return chainLadder(data.triangle, pattern);
}

export function noteEmptyOrigins({ triangle, origins, notes }: InputTriangle): void {
  origins.forEach((_, origin) => {
    if (triangle.latest(origin) === 0 && triangle.hasStarted(origin))
      notes.add(origin, triangleMessages.nothingToDevelop);
  });
}

export function totalsOf(columns: Readonly<Record<string, ArrayLike<number>>>): Record<string, number> {
  return Object.fromEntries(Object.entries(columns).map(([key, values]) => [key, sum(values)]));
}

/** A table by origin: the labels, these columns, and the notes. */
export function originTable(data: InputTriangle, columns: Columns, total?: Record<string, number>): TableOutput {
  return table({ origin: data.origins, ...columns, note: data.notes.column }, total);
}

export function projectionTable(
  data: InputTriangle,
  { latest, cdf, ultimate, ibnr }: Projection,
  further: Columns = {},
  furtherTotals: Record<string, number> = {},
): TableOutput {
  const totals = { ...totalsOf({ latest, ultimate, ibnr }), ...furtherTotals };
  return originTable(data, { latest, cdf, ultimate, ibnr, ...further }, totals);
}

export function patternItems({ triangle }: InputTriangle, { factors, tail }: Pattern): Result["items"] {
  return { factors: column(factors), tail, completed: () => grid(completed(triangle, factors)) };
}

export function triangleItems({ triangle, origins }: LabelledTriangle): Result["items"] {
  return { origin: column(origins), latest: column(origins.map((_, origin) => triangle.latest(origin))) };
}

export function traceTriangle(trace: Trace, data: InputTriangle): void {
  const { name } = data.input;
  trace.table(text(`${name}: cumulative, as read`, `${name}: acumulado, como se leyó`), triangleGrid(data));
  trace.figure("step", data.triangle.step);
}

/** The triangle as it was read, and each factor with the sums behind it. */
export function tracePattern(trace: Trace, data: InputTriangle, pattern: InputPattern): void {
  const { estimates, factors, fittedTail } = pattern;
  traceTriangle(trace, data);
  trace.table(
    text(
      "factor = numerator / denominator, unless selected; cdf = the product of the factors from there on, with the tail",
      "factor = numerador / denominador, salvo que se haya elegido; factor_acumulado = producto de los factores desde ahí, con la cola",
    ),
    table({
      age: data.ages.slice(0, factors.length),
      numerator: estimates.map(({ numerator }) => numerator),
      denominator: estimates.map(({ denominator }) => denominator),
      factor: factors,
      cdf: factorsToUltimate(pattern),
      origin: estimates.map(({ origins }) => origins.map((origin) => data.origins[origin]).join("; ")),
    }),
  );
  if (!fittedTail) return;
  const line = fittedTail.curve === "exponential" ? "a + b·k" : "a + b·ln k";
  const later = `k = ${factors.length + 1} … ${factors.length + fittedTail.periods}`;
  trace.figure(text("a", "a"), fittedTail.intercept, `ln(f(k) − 1) = ${line}, k = 1, 2, …`);
  trace.figure(text("b", "b"), fittedTail.slope);
  trace.figure("tail", pattern.tail, `Π (1 + e^(${line})), ${later}`);
}

export function traceLadder(trace: Trace, data: InputTriangle, pattern: InputPattern): void {
  tracePattern(trace, data, pattern);
  trace.say(
    text(
      "ultimate = latest × cdf; ibnr = ultimate − latest",
      "costo_final = actual × factor_acumulado; ibnr = costo_final − actual",
    ),
  );
}
