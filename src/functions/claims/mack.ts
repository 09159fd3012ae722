import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { PATTERN_OPTIONS, plainPattern, readPattern } from "../../cells/read/claims/pattern";
import { readScatter } from "../../cells/read/claims/scatter";
import { timelineOf } from "../../cells/read/claims/timeline";
import { type InputTriangle, readTriangle, TRIANGLE_OPTIONS } from "../../cells/read/claims/triangle";
import { column, table } from "../../cells/result/output";
import type { Trace } from "../../cells/result/trace";
import { text } from "../../cells/text";
import { methodMessages } from "../../cells/wording/claims-methods";
import { mackVariances } from "../../core/claims/mack";
import { developmentRisk } from "../../core/claims/one-year";
import type { Scatter } from "../../core/claims/sigma";
import { MONTHS_IN_YEAR } from "../../core/dates";
import { sum } from "../../core/numerics/sum";
import { literature } from "../sources";
import {
  develop,
  EXAMPLE_TRIANGLE,
  originTable,
  patternItems,
  PROJECTION_RESULTS,
  projectionTable,
  traceLadder,
} from "./projection";

const roots = (variances: readonly number[]): number[] => variances.map(Math.sqrt);
const shareOf = (se: number, ibnr: number): number => (ibnr === 0 ? 0 : se / ibnr);

export const MACK: FunctionDefinition = {
  id: "MACK",
  family: "claims",
  summary: text(
    "Chain ladder with Mack's standard error, split into process and parameter error.",
    "Chain ladder con el error estándar de Mack, separado en error de proceso y de parámetro.",
  ),
  details: text(
    "σ comes from the chosen ratios with a positive start, and variances use absolute values. A tail has only the error that you give it. cv = se / ibnr, or 0 with no ibnr.",
    "σ sale de los cocientes elegidos con inicio positivo, y las varianzas usan valores absolutos. La cola solo tiene el error que usted le indique. cv = error / ibnr, o 0 si no hay ibnr.",
  ),
  source: literature("Mack (1993, 1999)"),
  args: ["triangle"],
  options: { ...PATTERN_OPTIONS, sigma: "mack", sigma_about: "estimate", tail_se: 0, tail_sigma: 0 },
  results: [...PROJECTION_RESULTS, "se", "process_se", "parameter_se", "cv", "sigma", "factor_se"],
  example: [EXAMPLE_TRIANGLE],
  compute(call) {
    const data = readTriangle(call.input("triangle"));
    const pattern = readPattern(call, data);
    const aboutSelected = call.has("factors") && call.choice("sigma_about") === "selected";
    const scatter = readScatter(data, pattern, aboutSelected ? pattern.factors : undefined);
    const tailError = { se: call.number("tail_se"), sigma: call.number("tail_sigma") };
    if (pattern.tail !== 1 && !call.isGiven("tail_se") && !call.isGiven("tail_sigma"))
      call.note(methodMessages.tailWithoutError);
    const projection = develop(data, pattern);
    const { process, parameter, totalProcess, totalParameter } = mackVariances(
      data.triangle,
      pattern,
      scatter,
      tailError,
    );
    const se = process.map((variance, origin) => Math.sqrt(variance + parameter[origin]));
    const cv = se.map((error, origin) => shareOf(error, projection.ibnr[origin]));
    const totalSe = Math.sqrt(totalProcess + totalParameter);
    const totals = {
      se: totalSe,
      process_se: Math.sqrt(totalProcess),
      parameter_se: Math.sqrt(totalParameter),
      cv: shareOf(totalSe, sum(projection.ibnr)),
    };
    return {
      main: projectionTable(
        data,
        projection,
        { se, process_se: roots(process), parameter_se: roots(parameter), cv },
        totals,
      ),
      items: {
        ...patternItems(data, pattern),
        sigma: () => column(roots(scatter.variances)),
        factor_se: () => column(roots(scatter.factorVariances)),
      },
      steps(trace) {
        traceLadder(trace, data, pattern);
        traceScatter(trace, data, scatter);
        const weight = scatter.average === "simple" ? "C²" : "|C|";
        trace.say(
          text(
            `From 0 at the latest value C, age by age and then the tail: process_se² ← process_se²·f² + σ²·${weight}; parameter_se² ← parameter_se²·f² + C²·factor_se²; C ← C·f. For the total parameter error, C is the sum of the origins projected. se² adds both.`,
            `Desde 0 en el valor actual C, edad por edad y luego la cola: error_proceso² ← error_proceso²·f² + σ²·${weight}; error_parámetro² ← error_parámetro²·f² + C²·error_factor²; C ← C·f. En el error de parámetro total, C suma los orígenes proyectados. error_estándar² suma ambos.`,
          ),
        );
      },
    };
  },
};

export const CDR: FunctionDefinition = {
  id: "CDR",
  family: "claims",
  summary: text(
    "Standard error of the one-year claims development result.",
    "Error estándar del resultado del desarrollo de siniestros a un año.",
  ),
  details: text(
    "Volume-weighted factors and no tail. The horizon is one origin period unless diagonals is given: a year of a quarterly triangle is 4. Over the whole run-off it equals Mack's error.",
    "Factores por volumen y sin cola. El horizonte es un periodo de origen, salvo que indique diagonals: un año de un triángulo trimestral son 4. Sobre todo el desarrollo coincide con el error de Mack.",
  ),
  source: literature("Merz & Wüthrich (2008)"),
  args: ["triangle"],
  options: { sigma: "mack", diagonals: OPTIONAL, ...TRIANGLE_OPTIONS },
  results: ["origin", "ibnr", "se", "note"],
  example: [EXAMPLE_TRIANGLE],
  compute(call) {
    const data = readTriangle(call.input("triangle"));
    const pattern = plainPattern(data);
    const scatter = readScatter(data, pattern);
    const diagonals = call.optionalNumber("diagonals") ?? data.triangle.step;
    const timeline = timelineOf(data);
    if (!call.has("diagonals") && timeline && timeline.originMonths < MONTHS_IN_YEAR)
      call.note(methodMessages.shortHorizon(MONTHS_IN_YEAR / timeline.ageMonths));
    const { ibnr } = develop(data, pattern);
    const { variances, total, revisions } = developmentRisk(data.triangle, pattern.estimates, scatter, diagonals);
    return {
      main: originTable(data, { ibnr, se: roots(variances) }, { ibnr: sum(ibnr), se: Math.sqrt(total) }),
      steps(trace) {
        traceLadder(trace, data, pattern);
        traceScatter(trace, data, scatter);
        trace.figure("diagonals", diagonals);
        trace.table(
          text(
            "At each age, N sums the projected amounts C that develop from it within the horizon, and L those that do later. V = σ²·Σ|C| + N²·factor_se²; R = V / (denominator + N)²; G = the next age's cdf. An origin's se² adds G²·(σ²·|C| + C²·factor_se²) within the horizon and G²·C²·R later. The total's adds G²·V·(1 + L / (denominator + N))².",
            "En cada edad, N suma los montos proyectados C que se desarrollan desde ella dentro del horizonte, y L los que lo hacen después. V = σ²·Σ|C| + N²·error_factor²; R = V / (denominador + N)²; G = factor acumulado de la edad siguiente. El error² de un origen suma G²·(σ²·|C| + C²·error_factor²) dentro del horizonte y G²·C²·R después. El del total suma G²·V·(1 + L / (denominador + N))².",
          ),
          table({ age: data.ages.slice(0, -1), R: revisions }),
        );
      },
    };
  },
};

export function traceScatter(trace: Trace, { ages }: InputTriangle, scatter: Scatter): void {
  const measured =
    scatter.average === "simple"
      ? "σ² = Σ (F − f)² / (n − 1); Var(f) = σ² / n"
      : "σ² = Σ C·(F − f)² / (n − 1); Var(f) = σ²·Σ|C| / (ΣC)²";
  const rule = scatter.rule === "mack" ? "σ²(j) = min(σ⁴(j−1) / σ²(j−2), σ²(j−2), σ²(j−1))" : "ln σ(j) = a + b·j";
  trace.table(
    literature(`${measured}; n < 2: ${rule}`),
    table({
      age: ages.slice(0, -1),
      count: scatter.pairs,
      sigma: roots(scatter.variances),
      factor_se: roots(scatter.factorVariances),
    }),
  );
}
