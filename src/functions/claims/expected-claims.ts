import type { Call } from "../../cells/call/call";
import type { FunctionDefinition } from "../../cells/call/definition";
import { type Exposure, readExposure, readPremiums } from "../../cells/read/claims/exposure";
import { type InputPattern, PATTERN_OPTIONS, readPattern } from "../../cells/read/claims/pattern";
import { type InputTriangle, readTriangle, TRIANGLE_OPTIONS } from "../../cells/read/claims/triangle";
import { column, type Result, table } from "../../cells/result/output";
import type { Trace } from "../../cells/result/trace";
import { text } from "../../cells/text";
import { methodMessages } from "../../cells/wording/claims-methods";
import { chainLadder, type Projection } from "../../core/claims/chain-ladder";
import { bornhuetter, usedUpPremium } from "../../core/claims/expected-claims";
import { sum } from "../../core/numerics/sum";
import { literature } from "../sources";
import {
  EXAMPLE_PREMIUM,
  EXAMPLE_TRIANGLE,
  originTable,
  RESERVE_COLUMNS,
  totalsOf,
  tracePattern,
  traceTriangle,
} from "./projection";

export const EXPOSURE_HELP = {
  premium: text(
    "Earned premium: one figure an origin, or origin and premium",
    "Prima devengada: una cifra por origen, u origen y prima",
  ),
};
const LOSS_RATIO_DETAILS = text(
  "loss_ratio is one figure, or a column with one an origin.",
  "loss_ratio es una cifra, o una columna con una por origen.",
);
const RESULTS = [...RESERVE_COLUMNS, "factors", "tail"] as const;
/** A difference this small beside the latest value is rounding. */
const ROUNDING = 1e-12;

export const BORNHUETTER: FunctionDefinition = {
  id: "BORNHUETTER",
  family: "claims",
  summary: text(
    "Ultimate cost and IBNR by Bornhuetter-Ferguson, or by Benktander with two iterations.",
    "Costo final e IBNR por Bornhuetter-Ferguson, o por Benktander con dos iteraciones.",
  ),
  details: text(
    `ibnr = loss_ratio × premium × (1 − 1/cdf). ${LOSS_RATIO_DETAILS.en}`,
    `ibnr = siniestralidad × prima × (1 − 1/factor_acumulado). ${LOSS_RATIO_DETAILS.es}`,
  ),
  source: literature("Bornhuetter & Ferguson (1972); Benktander (1976)"),
  args: ["triangle", "premium", "loss_ratio"],
  settable: "loss_ratio",
  options: { iterations: 1, ...PATTERN_OPTIONS },
  help: EXPOSURE_HELP,
  results: RESULTS,
  example: [EXAMPLE_TRIANGLE, EXAMPLE_PREMIUM, 0.7],
  compute(call) {
    const data = readTriangle(call.input("triangle"));
    const exposure = readExposure(data);
    const pattern = readPattern(call, data);
    const ladder = emergence(data, pattern);
    return blended(data, pattern, exposure, bornhuetter(ladder, exposure.priors, call.number("iterations")));
  },
};

export const CAPECOD: FunctionDefinition = {
  id: "CAPECOD",
  family: "claims",
  summary: text(
    "Ultimate cost and IBNR by Cape Cod: Bornhuetter-Ferguson with the triangle's own loss ratio.",
    "Costo final e IBNR por Cape Cod: Bornhuetter-Ferguson con la siniestralidad del propio triángulo.",
  ),
  details: text(
    "loss_ratio = Σ latest / Σ (premium / cdf). Give the premiums at one rate level.",
    "siniestralidad = Σ actual / Σ (prima / factor_acumulado). Indique las primas a un mismo nivel de tarifa.",
  ),
  source: literature("Stanard (1985)"),
  args: ["triangle", "premium"],
  options: PATTERN_OPTIONS,
  help: EXPOSURE_HELP,
  results: [...RESULTS, "loss_ratio"],
  example: [EXAMPLE_TRIANGLE, EXAMPLE_PREMIUM],
  compute(call) {
    const data = readTriangle(call.input("triangle"));
    const premiums = readPremiums(data);
    const pattern = readPattern(call, data);
    const ladder = emergence(data, pattern);
    const exposure = capeCodExposure(call, ladder, premiums);
    const { main, items, steps } = blended(data, pattern, exposure, bornhuetter(ladder, exposure.priors));
    return {
      main,
      items: { ...items, loss_ratio: exposure.lossRatios[0] },
      steps(trace) {
        steps(trace);
        traceCapeCod(trace, ladder, premiums);
      },
    };
  },
};

export const EXPECTEDLOSS: FunctionDefinition = {
  id: "EXPECTEDLOSS",
  family: "claims",
  summary: text(
    "Ultimate cost and IBNR by the expected loss ratio: ultimate = loss_ratio × premium.",
    "Costo final e IBNR por siniestralidad esperada: costo final = siniestralidad × prima.",
  ),
  details: LOSS_RATIO_DETAILS,
  source: literature("Friedland (2010)"),
  args: ["triangle", "premium", "loss_ratio"],
  settable: "loss_ratio",
  options: TRIANGLE_OPTIONS,
  help: EXPOSURE_HELP,
  results: ["origin", "latest", "ultimate", "ibnr", "note"],
  example: [EXAMPLE_TRIANGLE, EXAMPLE_PREMIUM, 0.72],
  compute(call) {
    const data = readTriangle(call.input("triangle"));
    const exposure = readExposure(data);
    const columns = reserveColumns(data, exposure.priors);
    return {
      main: originTable(data, columns, totalsOf(columns)),
      steps(trace) {
        traceTriangle(trace, data);
        traceExposure(trace, data, exposure);
      },
    };
  },
};

/** What given ultimates leave to come, with a note where that is negative. */
export function reserveColumns(
  { triangle, notes }: InputTriangle,
  ultimate: readonly number[],
): Omit<Projection, "cdf"> {
  const latest = ultimate.map((_, origin) => triangle.latest(origin));
  const ibnr = ultimate.map((amount, origin) => amount - latest[origin]);
  ibnr.forEach((amount, origin) => {
    if (amount < -ROUNDING * Math.abs(latest[origin])) notes.add(origin, methodMessages.belowLatest);
  });
  return { latest, ultimate, ibnr };
}

/** The chain ladder, as the measure of how much of each origin has emerged. */
export function emergence({ triangle, notes }: InputTriangle, pattern: InputPattern): Projection {
  const ladder = chainLadder(triangle, pattern);
  ladder.cdf.forEach((cdf, origin) => {
    if (cdf === 0 && triangle.hasStarted(origin)) notes.add(origin, methodMessages.zeroCdf);
  });
  return ladder;
}

export function capeCodExposure(call: Call, ladder: Projection, premiums: readonly number[]): Exposure {
  const usedUp = usedUpPremium(ladder, premiums);
  if (usedUp <= 0) call.input("premium").slip(methodMessages.noUsedUpPremium);
  const lossRatio = usedUp > 0 ? sum(ladder.latest) / usedUp : 0;
  return {
    premiums,
    lossRatios: premiums.map(() => lossRatio),
    priors: premiums.map((premium) => lossRatio * premium),
  };
}

export function traceCapeCod(trace: Trace, ladder: Projection, premiums: readonly number[]): void {
  trace.figure(
    text("Σ premium / cdf", "Σ prima / factor_acumulado"),
    usedUpPremium(ladder, premiums),
    text("Cape Cod's loss ratio is Σ latest over this", "La siniestralidad de Cape Cod es Σ actual sobre esta cifra"),
  );
}

export function traceExposure(trace: Trace, { origins }: InputTriangle, exposure: Exposure): void {
  const { premiums, lossRatios, priors } = exposure;
  trace.table("prior", table({ origin: origins, premium: premiums, loss_ratio: lossRatios, prior: priors }));
}

export const BORNHUETTER_FORMULA = text(
  "ibnr = prior × (1 − 1/cdf); ultimate = latest + ibnr, which is the prior of any further iteration",
  "ibnr = a_priori × (1 − 1/factor_acumulado); costo_final = actual + ibnr, que es el a_priori de la iteración siguiente",
);

function blended(data: InputTriangle, pattern: InputPattern, exposure: Exposure, projection: Projection): Result {
  const { latest, cdf, ultimate, ibnr } = projection;
  return {
    main: originTable(data, { latest, ultimate, ibnr, cdf }, totalsOf({ latest, ultimate, ibnr })),
    items: { factors: column(pattern.factors), tail: pattern.tail },
    steps(trace) {
      tracePattern(trace, data, pattern);
      traceExposure(trace, data, exposure);
      trace.say(BORNHUETTER_FORMULA);
    },
  };
}
