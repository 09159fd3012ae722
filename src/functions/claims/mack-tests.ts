import type { FunctionDefinition } from "../../cells/call/definition";
import { calendarLabels } from "../../cells/read/claims/timeline";
import { readTriangle, TRIANGLE_OPTIONS } from "../../cells/read/claims/triangle";
import { table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { methodMessages } from "../../cells/wording/claims-methods";
import { joined } from "../../cells/wording/phrase";
import { calendarTest, correlationTest } from "../../core/claims/mack-tests";
import { normalQuantile } from "../../core/numerics/normal";
import { literature } from "../sources";
import { EXAMPLE_FIVE_YEARS, traceTriangle } from "./projection";

const HYPOTHESES = [
  text("Uncorrelated factors", "Factores no correlacionados"),
  text("No calendar effect", "Sin efecto calendario"),
];

export const MACKTESTS: FunctionDefinition = {
  id: "MACKTESTS",
  family: "claims",
  summary: text(
    "Mack's two tests of the chain ladder: correlation between factors, and calendar effects.",
    "Las dos pruebas de Mack para chain ladder: correlación entre factores y efectos de calendario.",
  ),
  details: text(
    "The interval is predicted ± z·sd, at Mack's levels by default. Only ratios with a positive start count. Tied ratios share their mean rank, and those at their column's median are neither small nor large.",
    "El intervalo es previsto ± z·desviación, por defecto con los niveles de Mack. Solo cuentan los cocientes con inicio positivo. Los empatados comparten su rango medio, y los iguales a la mediana de su columna no son bajos ni altos.",
  ),
  source: literature("Mack (1994)"),
  args: ["triangle"],
  options: { correlation_level: 0.5, calendar_level: 0.95, ...TRIANGLE_OPTIONS },
  results: ["hypothesis", "statistic", "predicted", "sd", "accept_from", "accept_to", "rejected"],
  example: [EXAMPLE_FIVE_YEARS],
  *compute(call) {
    const data = readTriangle(call.input("triangle"));
    const levels = [call.number("correlation_level"), call.number("calendar_level")];
    const correlation = yield* correlationTest(data.triangle);
    const calendar = yield* calendarTest(data.triangle);
    for (const age of correlation.tied) call.note(methodMessages.tiedColumn(data.ages[age]));
    const tests = [correlation, calendar].map(({ statistic, expected, variance }, at) => {
      if (variance === 0) call.note(joined([HYPOTHESES[at], methodMessages.tooFewRatios], ": "));
      const sd = Math.sqrt(variance);
      return { statistic, expected, sd, reach: normalQuantile((1 + levels[at]) / 2) * sd };
    });
    return {
      main: table({
        hypothesis: HYPOTHESES,
        statistic: tests.map(({ statistic }) => statistic),
        predicted: tests.map(({ expected }) => expected),
        sd: tests.map(({ sd }) => sd),
        accept_from: tests.map(({ expected, reach }) => expected - reach),
        accept_to: tests.map(({ expected, reach }) => expected + reach),
        rejected: tests.map(({ statistic, expected, reach }) => Math.abs(statistic - expected) > reach),
      }),
      steps(trace) {
        traceTriangle(trace, data);
        const [ages, diagonals] = [correlation.parts, calendar.parts];
        trace.table(
          text(
            "T = Σ weight × Spearman / Σ weight; Var = 1 / Σ weight",
            "T = Σ peso × Spearman / Σ peso; Var = 1 / Σ peso",
          ),
          table({
            age: ages.map(({ age }) => data.ages[age]),
            Spearman: ages.map(({ spearman }) => spearman),
            weight: ages.map(({ weight }) => weight),
          }),
        );
        trace.table(
          literature(
            "Z = Σ min(S, L); n = S + L; c = C(n − 1, ⌊(n − 1)/2⌋)·n/2ⁿ; E = n/2 − c; Var = n(n − 1)/4 − c(n − 1) + E − E²",
          ),
          table({
            calendar: diagonals.map(({ diagonal }) => diagonal).map(calendarLabels(data)),
            S: diagonals.map(({ small }) => small),
            L: diagonals.map(({ large }) => large),
            E: diagonals.map(({ expected }) => expected),
            Var: diagonals.map(({ variance }) => variance),
          }),
        );
      },
    };
  },
};
