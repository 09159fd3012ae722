import type { Call } from "../../cells/call/call";
import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { plainPattern } from "../../cells/read/claims/pattern";
import {
  type InputTriangle,
  readTriangleInSteps,
  TRIANGLE_OPTIONS,
  triangleGrid,
} from "../../cells/read/claims/triangle";
import { readList } from "../../cells/read/list";
import { column, table } from "../../cells/result/output";
import type { Trace } from "../../cells/result/trace";
import { text } from "../../cells/text";
import { methodMessages } from "../../cells/wording/claims-methods";
import { rangeMessages } from "../../cells/wording/ranges";
import { bootstrap } from "../../core/claims/bootstrap";
import { fitPoisson, type PoissonFit } from "../../core/claims/poisson-fit";
import type { Triangle } from "../../core/claims/triangle";
import { type SampleSummary, summarise } from "../../core/numerics/sample";
import { literature } from "../sources";
import { noteEmptyOrigins, originTable, tracePattern } from "./projection";

const DEFAULT_PERCENTILES = [0.75, 0.995];
const MOST_PERCENTILES = 100;
/** Simulations × origins, which are all kept, and simulations × cells, which take the time. */
const MOST_KEPT = 25_000_000;
const MOST_DRAWN = 4_000_000_000;

export const BOOTSTRAP: FunctionDefinition = {
  id: "BOOTSTRAP",
  family: "claims",
  summary: text(
    "Distribution of the chain ladder reserve, by over-dispersed Poisson bootstrap.",
    "Distribución de la reserva de chain ladder, por bootstrap de Poisson sobredisperso.",
  ),
  details: text(
    "Pearson residuals scaled by √(n / (n − p)), gamma process error and no tail. Negative pseudo-data are kept, and a negative mean m is drawn as −gamma(|m|). The same seed gives the same cells everywhere. Percentiles are headed p75, p99_5 and so on. sampling_error is the mean's; the trace has the percentiles'.",
    "Residuos de Pearson escalados por √(n / (n − p)), error de proceso gamma y sin cola. Los seudodatos negativos se conservan, y una media m negativa se toma como −gamma(|m|). La misma semilla da las mismas celdas en todas partes. Los percentiles se titulan p75, p99_5, etc. error_muestreo es el de la media; la traza trae el de los percentiles.",
  ),
  source: literature("England & Verrall (1999, 2002)"),
  args: ["triangle"],
  options: { simulations: 10_000, seed: 1, percentiles: OPTIONAL, ...TRIANGLE_OPTIONS },
  results: ["origin", "mean", "sd", "sampling_error", "note", "simulated", "dispersion"],
  // prettier-ignore
  example: [[["origin", 1, 2, 3], [2024, 100, 150, 180], [2025, 110, 170, null], [2026, 120, null, null]], "simulations", 1000],
  *compute(call) {
    const data = yield* readTriangleInSteps(call.input("triangle"));
    const runs = readRuns(call, data.triangle);
    const levels = readPercentiles(call);
    const pattern = plainPattern(data);
    yield;
    const fit = fitPoisson(data.triangle, pattern.factors);
    noteFit(data, fit);
    yield;
    const { byOrigin, totals, negativeRuns, unsupportedRuns } = yield* bootstrap(fit, runs, call.number("seed"));
    if (negativeRuns > 0) call.note(methodMessages.negativeMeans(negativeRuns));
    if (unsupportedRuns > 0) call.note(methodMessages.unsupportedRuns(unsupportedRuns));

    const rows: Record<string, number>[] = [];
    for (const reserves of byOrigin) {
      rows.push(rowOf(summarise(reserves, levels), levels, runs));
      yield;
    }
    const total = rowOf(summarise(totals.slice(), levels), levels, runs);
    const columns = Object.fromEntries(Object.keys(total).map((key) => [key, rows.map((row) => row[key])]));
    return {
      main: originTable(data, columns, total),
      items: { simulated: () => column(totals), dispersion: fit.dispersion },
      steps(trace) {
        tracePattern(trace, data, pattern);
        traceFit(trace, data, fit);
        tracePercentileErrors(trace, totals, levels);
      },
    };
  },
};

function readRuns(call: Call, { origins, ages }: Triangle): number {
  const runs = call.number("simulations");
  const most = Math.floor(Math.min(MOST_KEPT, MOST_DRAWN / ages) / origins);
  if (runs > most) throw call.input("simulations").refusal(methodMessages.tooManySimulations(most));
  return runs;
}

function readPercentiles(call: Call): readonly number[] {
  const input = call.optionalInput("percentiles");
  if (!input) return DEFAULT_PERCENTILES;
  const levels = readList(input);
  if (levels.length > MOST_PERCENTILES)
    throw input.refusal(rangeMessages.tooMany(levels.length, MOST_PERCENTILES, methodMessages.percentiles));
  return levels;
}

function noteFit(data: InputTriangle, { cells, parameters, unexplained }: PoissonFit): void {
  noteEmptyOrigins(data);
  if (cells <= parameters) data.input.note(methodMessages.noFreedom);
  if (unexplained > 0) data.input.call.note(methodMessages.noResidual(unexplained));
}

/** 0.995 is p99_5. */
const headerOf = (level: number): string => `p${Number((100 * level).toFixed(8))}`.replace(".", "_");

function rowOf(
  { mean, sd, quantiles }: SampleSummary,
  levels: readonly number[],
  runs: number,
): Record<string, number> {
  const percentiles = Object.fromEntries(levels.map((level, at) => [headerOf(level), quantiles[at]]));
  return { mean, sd, ...percentiles, sampling_error: sd / Math.sqrt(runs) };
}

function traceFit(trace: Trace, data: InputTriangle, fit: PoissonFit): void {
  trace.table(
    text("Fitted increments m; r = (increment − m) / √|m|", "Incrementos ajustados m; r = (incremento − m) / √|m|"),
    triangleGrid({ ...data, triangle: fit.fitted }, "incremental"),
  );
  trace.figure(literature("n"), fit.cells);
  trace.figure(literature("p"), fit.parameters);
  trace.figure("dispersion", fit.dispersion, "φ = Σ r² / (n − p)");
  trace.say(
    text(
      'Each run refits the factors to m + r·√(n / (n − p))·√|m|, with r drawn at random, then draws the future from gammas of variance φ × mean, keeping any negative sign. "get", "simulated" lists the totals.',
      'Cada simulación reajusta los factores a m + r·√(n / (n − p))·√|m|, con r al azar, y toma el futuro de gammas con varianza φ × media, conservando el signo negativo. "get"; "simulated" lista los totales.',
    ),
  );
}

/** A percentile's rank is binomial, so its error is half the distance between the quantiles one deviation either side. */
function tracePercentileErrors(trace: Trace, totals: Float64Array, levels: readonly number[]): void {
  const errors = levels.map((level) => {
    const reach = Math.sqrt((level * (1 - level)) / totals.length);
    const [low, high] = summarise(totals.slice(), [Math.max(0, level - reach), Math.min(1, level + reach)]).quantiles;
    return (high - low) / 2;
  });
  trace.table(
    literature("(Q(p + h) − Q(p − h)) / 2, h = √(p·(1 − p) / N)"),
    table({ percentiles: levels, sampling_error: errors }),
  );
}
