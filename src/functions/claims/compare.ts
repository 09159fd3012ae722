import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import type { Key } from "../../cells/keys";
import { readExposure } from "../../cells/read/claims/exposure";
import { PATTERN_OPTIONS, readPattern } from "../../cells/read/claims/pattern";
import { readCompanion, readTriangle } from "../../cells/read/claims/triangle";
import { readWeights } from "../../cells/read/claims/weights";
import { table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { methodMessages } from "../../cells/wording/claims-methods";
import { bornhuetter } from "../../core/claims/expected-claims";
import { sum } from "../../core/numerics/sum";
import { literature } from "../sources";
import {
  BORNHUETTER_FORMULA,
  capeCodExposure,
  emergence,
  EXPOSURE_HELP,
  reserveColumns,
  traceCapeCod,
  traceExposure,
} from "./expected-claims";
import { munich, MUNICH_OPTIONS, traceMunich } from "./munich";
import {
  EXAMPLE_PREMIUM,
  EXAMPLE_TRIANGLE,
  noteEmptyOrigins,
  originTable,
  totalsOf,
  traceLadder,
  traceTriangle,
} from "./projection";

const METHODS = ["chain_ladder", "bornhuetter", "benktander", "cape_cod", "expected_loss"] as const;
const INCURRED_METHODS = ["incurred_ladder", "munich_paid", "munich_incurred"] as const;

export const COMPAREMETHODS: FunctionDefinition = {
  id: "COMPAREMETHODS",
  family: "claims",
  summary: text(
    "The ultimates of each reserving method side by side, and their blend by your weights.",
    "Los costos finales de cada método de reserva, lado a lado, y su combinación con los pesos que usted elija.",
  ),
  details: text(
    "method_weights is headed by the result's method columns, and adds ultimate and ibnr. An incurred triangle adds its chain ladder and Munich, with plain factors and no tail. The table is valid as the ultimate of INCURREDCLAIMS.",
    "method_weights lleva como encabezados las columnas de métodos del resultado, y agrega costo_final e ibnr. Un triángulo de incurridos agrega su chain ladder y Múnich, con factores por volumen y sin cola. La tabla sirve como ultimate de INCURREDCLAIMS.",
  ),
  source: literature("Friedland (2010); Quarg & Mack (2004)"),
  args: ["triangle", "premium", "loss_ratio"],
  settable: "loss_ratio",
  options: { method_weights: OPTIONAL, incurred: OPTIONAL, ...MUNICH_OPTIONS, ...PATTERN_OPTIONS },
  help: EXPOSURE_HELP,
  results: ["origin", "latest", ...METHODS, ...INCURRED_METHODS, "ultimate", "ibnr", "note"],
  // prettier-ignore
  example: [EXAMPLE_TRIANGLE, EXAMPLE_PREMIUM, 0.7, "method_weights", [["chain_ladder", "bornhuetter"], [0.5, 0.5]]],
  *compute(call) {
    const data = readTriangle(call.input("triangle"));
    const exposure = readExposure(data);
    const pattern = readPattern(call, data);
    const ladder = emergence(data, pattern);
    noteEmptyOrigins(data);
    yield;
    const incurred = call.has("incurred") ? readCompanion(call.input("incurred"), data) : undefined;
    yield;
    const paired = incurred && munich(data, incurred);
    if (paired && pattern.tail !== 1) call.note(methodMessages.incurredWithoutTail);
    const ultimates: Record<string, readonly number[]> = {
      chain_ladder: ladder.ultimate,
      bornhuetter: bornhuetter(ladder, exposure.priors).ultimate,
      benktander: bornhuetter(ladder, exposure.priors, 2).ultimate,
      cape_cod: bornhuetter(ladder, capeCodExposure(call, ladder, exposure.premiums).priors).ultimate,
      expected_loss: exposure.priors,
      ...(paired && { incurred_ladder: paired.sides[1].ladder.ultimate, ...paired.ultimates }),
    };
    const methods = Object.keys(ultimates) as Key[];
    const weights = call.has("method_weights")
      ? readWeights(call.input("method_weights"), data, methods, incurred ? [] : INCURRED_METHODS)
      : undefined;
    const blend = weights?.map((row, origin) => sum(row.map((weight, at) => weight * ultimates[methods[at]][origin])));
    const columns = { latest: ladder.latest, ...ultimates, ...(blend && reserveColumns(data, blend)) };
    return {
      main: originTable(data, columns, totalsOf(columns)),
      steps(trace) {
        traceLadder(trace, data, pattern);
        traceExposure(trace, data, exposure);
        trace.say(BORNHUETTER_FORMULA);
        traceCapeCod(trace, ladder, exposure.premiums);
        if (paired) {
          traceTriangle(trace, incurred);
          traceMunich(trace, paired);
        }
        if (!weights) return;
        const byMethod = methods.map((method, at) => [method, weights.map((row) => row[at])]);
        trace.table("method_weights", table({ origin: data.origins, ...Object.fromEntries(byMethod) }));
      },
    };
  },
};
