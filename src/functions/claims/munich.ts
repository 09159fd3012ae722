import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { type InputPattern, plainPattern } from "../../cells/read/claims/pattern";
import { readScatter } from "../../cells/read/claims/scatter";
import { type InputTriangle, readCompanion, readTriangle, TRIANGLE_OPTIONS } from "../../cells/read/claims/triangle";
import { table } from "../../cells/result/output";
import type { Trace } from "../../cells/result/trace";
import { text } from "../../cells/text";
import { methodMessages } from "../../cells/wording/claims-methods";
import { chainLadder, type Projection } from "../../core/claims/chain-ladder";
import { type MunichSide, munichSide, munichUltimates } from "../../core/claims/munich";
import { sum } from "../../core/numerics/sum";
import { literature } from "../sources";
import { EXAMPLE_TRIANGLE, originTable, totalsOf, traceTriangle } from "./projection";

export const MUNICH_OPTIONS = { sigma: "mack", last_sigma: OPTIONAL } as const;

/** Munich should narrow the gap between paid and incurred ultimates. One that grows by more than this is noted. */
const NOTED_WIDENING = 1.01;

interface Side {
  readonly data: InputTriangle;
  readonly fit: MunichSide;
  /** The plain chain ladder, which Munich corrects. */
  readonly ladder: Projection;
}

export interface Munich {
  readonly sides: readonly [paid: Side, incurred: Side];
  readonly ultimates: { munich_paid: number[]; munich_incurred: number[] };
}

export const MUNICH: FunctionDefinition = {
  id: "MUNICH",
  family: "claims",
  summary: text(
    "Munich chain ladder: paid and incurred projected together, so that their ultimates converge.",
    "Chain ladder de Múnich: proyecta juntos pagado e incurrido, para que sus costos finales converjan.",
  ),
  details: text(
    "Volume-weighted factors and no tail. The two triangles have the same shape. An age at which their ratios have no spread develops by plain chain ladder.",
    "Factores por volumen y sin cola. Los dos triángulos tienen la misma forma. Una edad en que sus cocientes no varían se desarrolla por chain ladder simple.",
  ),
  source: literature("Quarg & Mack (2004)"),
  args: ["paid", "incurred"],
  options: { ...MUNICH_OPTIONS, ...TRIANGLE_OPTIONS },
  results: ["origin", "paid", "incurred", "munich_paid", "munich_incurred", "note", "lambda_paid", "lambda_incurred"],
  // prettier-ignore
  example: [EXAMPLE_TRIANGLE, [["origin", 1, 2, 3, 4], [2023, 160, 172, 176, 177], [2024, 185, 190, 197, null], [2025, 186, 204, null, null], [2026, 215, null, null, null]]],
  *compute(call) {
    const paid = readTriangle(call.input("paid"));
    yield;
    const incurred = readCompanion(call.input("incurred"), paid);
    yield;
    const projected = munich(paid, incurred);
    const [ofPaid, ofIncurred] = projected.sides;
    const columns = { paid: ofPaid.ladder.latest, incurred: ofIncurred.ladder.latest, ...projected.ultimates };
    return {
      main: originTable(paid, columns, totalsOf(columns)),
      items: { lambda_paid: ofPaid.fit.lambda, lambda_incurred: ofIncurred.fit.lambda },
      steps(trace) {
        traceTriangle(trace, paid);
        traceTriangle(trace, incurred);
        traceMunich(trace, projected);
      },
    };
  },
};

/** Projects both triangles by `MUNICH_OPTIONS`, with a note on each judgement. */
export function munich(paid: InputTriangle, incurred: InputTriangle): Munich {
  const sides = [sideOf(paid, incurred, plainPattern(paid)), sideOf(incurred, paid, plainPattern(incurred))] as const;
  const [ofPaid, ofIncurred] = sides;
  const ultimates = munichUltimates(ofPaid.fit, ofIncurred.fit);
  ofPaid.ladder.latest.forEach((amount, origin) => {
    if (amount > ofIncurred.ladder.latest[origin]) paid.notes.add(origin, methodMessages.paidAboveIncurred);
  });
  const gap = (a: readonly number[], b: readonly number[]): number => sum(a.map((one, at) => Math.abs(one - b[at])));
  const widened = gap(ultimates.paid, ultimates.incurred) / gap(ofPaid.ladder.ultimate, ofIncurred.ladder.ultimate);
  if (widened > NOTED_WIDENING) paid.input.call.note(methodMessages.munichDiverges);
  return { sides, ultimates: { munich_paid: ultimates.paid, munich_incurred: ultimates.incurred } };
}

function sideOf(data: InputTriangle, other: InputTriangle, pattern: InputPattern): Side {
  const { input, triangle, ages } = data;
  const sigmas = readScatter(data, pattern).variances.map(Math.sqrt);
  const lastSigma = input.call.optionalNumber("last_sigma");
  if (lastSigma !== undefined && sigmas.length > 0) sigmas[sigmas.length - 1] = lastSigma;
  const fit = munichSide({ triangle, factors: pattern.factors, sigmas }, other.triangle);
  if (fit.residualPairs === 0) input.note(methodMessages.noLambda);
  else fit.rhos.forEach((rho, age) => rho === 0 && input.note(methodMessages.noRho(ages[age])));
  return { data, fit, ladder: chainLadder(triangle, pattern) };
}

export function traceMunich(trace: Trace, { sides }: Munich): void {
  const letters = [
    ["P", "I"],
    ["I", "P"],
  ];
  sides.forEach(({ data, fit }, at) => {
    const [own, other] = letters[at];
    trace.table(
      literature(
        `${own} ← ${own}·(f + λ·σ/ρ·(${other}/${own} − q)); q = Σ${other} / Σ${own}; ρ² = Σ ${own}·(${other}/${own} − q)² / (n − 1)`,
      ),
      table({ age: data.ages.slice(0, -1), factor: fit.factors, sigma: fit.sigmas, ratios: fit.ratios, rho: fit.rhos }),
    );
    const slope = `Σ x·y / Σ x²; x = (${other}/${own} − q)·√${own} / ρ; y = (F − f)·√${own} / σ`;
    trace.figure(at === 0 ? "lambda_paid" : "lambda_incurred", fit.lambda, slope);
  });
}
