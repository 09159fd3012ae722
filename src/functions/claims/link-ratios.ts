import type { FunctionDefinition } from "../../cells/call/definition";
import { label } from "../../cells/keys";
import { PATTERN_OPTIONS, readPattern } from "../../cells/read/claims/pattern";
import { type InputTriangle, readTriangle } from "../../cells/read/claims/triangle";
import { column, grid, type Shown } from "../../cells/result/output";
import { type Text, text } from "../../cells/text";
import { methodMessages } from "../../cells/wording/claims-methods";
import { factorsToUltimate } from "../../core/claims/chain-ladder";
import { estimateFactors, type FactorRules, linkRatio } from "../../core/claims/factors";
import { literature } from "../sources";
import { EXAMPLE_TRIANGLE, tracePattern } from "./projection";

const AVERAGES: readonly (readonly [Text, FactorRules])[] = [
  [text("volume", "volumen"), { average: "volume" }],
  [text("volume, last 5", "volumen, últimos 5"), { average: "volume", last: 5 }],
  [text("volume, last 3", "volumen, últimos 3"), { average: "volume", last: 3 }],
  [text("simple", "simple"), { average: "simple" }],
  [text("simple, no extremes", "simple, sin extremos"), { average: "simple", dropHigh: true, dropLow: true }],
];

export const LINKRATIOS: FunctionDefinition = {
  id: "LINKRATIOS",
  family: "claims",
  summary: text(
    "Link ratios of a triangle with their averages, for choosing factors.",
    "Cocientes de desarrollo de un triángulo con sus promedios, para elegir los factores.",
  ),
  details: text(
    "Columns are starting ages. Five usual averages of the ratios follow the origins; the last two rows are the factors that the options give, ending with the tail, and the factors to ultimate.",
    "Las columnas son edades iniciales. Tras los orígenes van cinco promedios usuales de los cocientes; las dos últimas filas son los factores que dan las opciones, con la cola al final, y los factores acumulados.",
  ),
  source: literature("Friedland (2010)"),
  args: ["triangle"],
  options: PATTERN_OPTIONS,
  results: ["origin", "note", "ratios", "averages", "factors", "tail", "cdf"],
  example: [EXAMPLE_TRIANGLE],
  *compute(call) {
    const data = readTriangle(call.input("triangle"));
    const pattern = readPattern(call, data);
    yield;
    const ratios = data.origins.map((_, origin) => ratiosOf(data, origin));
    const averages: Shown[][] = [];
    for (const [name, rules] of AVERAGES) {
      yield;
      const estimates = estimateFactors(data.triangle, rules);
      averages.push([name, ...estimates.map(({ factor, denominator }) => (denominator > 0 ? factor : ""))]);
    }
    const cdf = factorsToUltimate(pattern);
    const notes = data.notes.column;
    return {
      main: grid([
        [label("origin"), ...data.ages, label("note")],
        ...data.origins.map((origin, at) => [origin, ...ratios[at], "", notes[at]]),
        ...averages,
        [label("factors"), ...pattern.factors, pattern.tail],
        [label("cdf"), ...cdf],
      ]),
      items: {
        origin: column(data.origins),
        note: column(notes),
        ratios: grid(ratios),
        averages: grid(averages),
        factors: column(pattern.factors),
        tail: pattern.tail,
        cdf: column(cdf),
      },
      steps: (trace) => tracePattern(trace, data, pattern),
    };
  },
};

function ratiosOf({ triangle, ages, notes }: InputTriangle, origin: number): Shown[] {
  let noted = false;
  return ages.slice(0, -1).map((name, age) => {
    if (!triangle.isObserved(origin, age) || !triangle.isObserved(origin, age + 1)) return "";
    if (triangle.at(origin, age) > 0) return linkRatio(triangle, origin, age);
    if (!noted) notes.add(origin, methodMessages.notALinkRatio(name));
    noted = true;
    return "";
  });
}
