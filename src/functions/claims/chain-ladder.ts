import type { FunctionDefinition } from "../../cells/call/definition";
import { type InputPattern, PATTERN_OPTIONS, readPattern } from "../../cells/read/pattern";
import { type InputTriangle, readTriangle, triangleGrid } from "../../cells/read/triangle";
import { column, grid, table } from "../../cells/result/output";
import type { Trace } from "../../cells/result/trace";
import { text } from "../../cells/text";
import { triangleMessages } from "../../cells/wording/claims";
import { chainLadder, completed, factorsToUltimate } from "../../core/claims/chain-ladder";
import { sum } from "../../core/numerics/sum";
import { decree, literature, sources } from "../sources";

export const CHAINLADDER: FunctionDefinition = {
  id: "CHAINLADDER",
  family: "claims",
  summary: text(
    "Ultimate cost and IBNR of each origin, by chain ladder.",
    "Costo final e IBNR de cada origen, por el método de la escalera (chain ladder).",
  ),
  details: text(
    "The triangle is observed up to its last diagonal with a non-zero value, and a blank inside it is a zero. exclude applies first, then last, then drop_high and drop_low (one ratio each, the oldest in a tie, never an age's only one). A factor with no positive denominator is 1, with a note. The exponential tail regresses ln(f − 1) on age and runs 100 periods on.",
    "El triángulo se observa hasta su última diagonal con un valor distinto de cero, y un vacío dentro de él es un cero. Primero se aplica exclude, luego last y luego drop_high y drop_low (un cociente cada uno, el más antiguo en un empate, nunca el único de una edad). Un factor sin denominador positivo es 1, con una nota. La cola exponencial ajusta ln(f − 1) contra la edad y se prolonga 100 periodos.",
  ),
  source: sources(literature("Mack (1993)"), decree("2.31.4.4.7")),
  args: ["triangle"],
  options: PATTERN_OPTIONS,
  results: ["origin", "latest", "cdf", "ultimate", "ibnr", "note", "factors", "tail", "completed"],
  // prettier-ignore
  example: [[["origin", 1, 2, 3], [2024, 100, 150, 165], [2025, 110, 176, null], [2026, 120, null, null]], "tail", 1.02],
  compute(call) {
    const data = readTriangle(call.input("triangle"));
    const { triangle, origins, notes } = data;
    const pattern = readPattern(call, data);
    const { latest, cdf, ultimate, ibnr } = chainLadder(triangle, pattern);
    latest.forEach((amount, origin) => {
      if (amount === 0 && triangle.hasStarted(origin)) notes.add(origin, triangleMessages.nothingToDevelop);
    });
    return {
      main: table(
        { origin: origins, latest, cdf, ultimate, ibnr, note: notes.column },
        { latest: sum(latest), ultimate: sum(ultimate), ibnr: sum(ibnr) },
      ),
      items: {
        factors: column(pattern.factors),
        tail: pattern.tail,
        completed: () => grid(completed(triangle, pattern.factors)),
      },
      steps(trace) {
        tracePattern(trace, data, pattern);
        trace.say(
          text(
            "ultimate = latest × cdf; ibnr = ultimate − latest",
            "costo_final = actual × factor_acumulado; ibnr = costo_final − actual",
          ),
        );
      },
    };
  },
};

/** The triangle as it was read, and each factor with the sums behind it. */
export function tracePattern(trace: Trace, data: InputTriangle, pattern: InputPattern): void {
  const { estimates, factors, fittedTail } = pattern;
  trace.table(text("Cumulative triangle, as read", "Triángulo acumulado, como se leyó"), triangleGrid(data));
  trace.figure("step", data.triangle.step);
  trace.table(
    text(
      "factor = numerator / denominator, unless selected; cdf = the product of the factors from there on, with the tail",
      "factor = numerador / denominador, salvo que se haya elegido; factor_acumulado = producto de los factores desde ahí, con la cola",
    ),
    table({
      age: data.ages.slice(0, -1),
      numerator: estimates.map(({ numerator }) => numerator),
      denominator: estimates.map(({ denominator }) => denominator),
      factor: factors,
      cdf: factorsToUltimate(pattern),
      origin: estimates.map(({ origins }) => origins.map((origin) => data.origins[origin]).join("; ")),
    }),
  );
  if (!fittedTail) return;
  trace.figure(text("a", "a"), fittedTail.intercept, "ln(f(k) − 1) = a + b·k, k = 1, 2, …");
  trace.figure(text("b", "b"), fittedTail.slope);
  trace.figure("tail", pattern.tail, `Π (1 + e^(a + b·k)), k = ${factors.length + 1} … ${factors.length + 100}`);
}
