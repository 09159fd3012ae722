import type { Call } from "../../cells/call/call";
import type { FunctionDefinition } from "../../cells/call/definition";
import { label } from "../../cells/keys";
import { CURVE_OPTIONS, readCurve } from "../../cells/read/curve";
import { asPaid, INFLATED_FLOW_OPTIONS, readSide } from "../../cells/read/matching/flows";
import { readShocks } from "../../cells/read/shocks";
import { figure, figures, table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { Curve } from "../../core/curves/curve";
import { type Flows, netFlows, presentValue } from "../../core/curves/flows";
import { basisPointValue, sensitivity, shockedValue } from "../../core/curves/sensitivity";
import { equivalentRate, yieldOf } from "../../core/curves/yield";
import { literature, sfcPaper, thesisSection } from "../sources";
import { discounted } from "./discounted";

const ON_A_CURVE = {
  family: "curves",
  args: ["flows", "curve"],
  options: { ...INFLATED_FLOW_OPTIONS, ...CURVE_OPTIONS },
  pairsOnly: ["inflation"],
} as const;
const BOND = [[80], [80], [1080]];
// prettier-ignore
const RISING = [[1, 0.08], [3, 0.095]];
const UNIQUE = text(
  "It is refused unless exactly one rate from −99% to 100,000% fits.",
  "Se rechaza salvo que sirva exactamente una tasa entre −99% y 100.000%.",
);
const MEASURES = text(
  "With v each present value and V their sum: duration = Σ t·v / V; modified_duration = Σ t·v / (1 + rate) / V; convexity = Σ t(t + 1)·v / (1 + rate)² / V; pvbp = V − V at 0.01% more",
  "Con v cada valor presente y V su suma: duración = Σ t·v / V; duración_modificada = Σ t·v / (1 + tasa) / V; convexidad = Σ t(t + 1)·v / (1 + tasa)² / V; vpb = V − V con 0,01% más",
);
const AT_THE_RATE = text("At the single rate", "Con la tasa única");

export const YIELD: FunctionDefinition = {
  id: "YIELD",
  family: "curves",
  summary: text("Yield of flows bought at a price.", "TIR de unos flujos comprados a un precio."),
  details: UNIQUE,
  source: thesisSection("6.2"),
  args: ["flows", "price"],
  options: INFLATED_FLOW_OPTIONS,
  pairsOnly: ["inflation"],
  results: ["yield"],
  example: [BOND, 950],
  *compute(call) {
    const flows = readPaid(call);
    const rate = yield* yieldOf(flows, call.number("price"));
    return {
      main: figure("yield", rate),
      steps: (trace) => trace.table(AT_THE_RATE, discounted(flows, Curve.flat(rate))),
    };
  },
};

export const EQUIVALENTRATE: FunctionDefinition = {
  id: "EQUIVALENTRATE",
  ...ON_A_CURVE,
  summary: text(
    "The single rate at which flows are worth what they are on a curve.",
    "La tasa única con la que unos flujos valen lo mismo que con una curva.",
  ),
  details: UNIQUE,
  source: sfcPaper("7a"),
  results: ["yield"],
  example: [BOND, RISING],
  *compute(call) {
    const [flows, curve] = [readPaid(call), readCurve(call)];
    const rate = yield* equivalentRate(flows, curve);
    return {
      main: figure("yield", rate),
      steps(trace) {
        trace.table("curve", discounted(flows, curve));
        trace.table(AT_THE_RATE, discounted(flows, Curve.flat(rate)));
      },
    };
  },
};

export const DURATION: FunctionDefinition = {
  id: "DURATION",
  ...ON_A_CURVE,
  summary: text(
    "Duration, convexity and value of a basis point, on a curve or at one yield.",
    "Duración, convexidad y valor de un punto básico, con una curva o una sola TIR.",
  ),
  details: MEASURES,
  source: literature("Macaulay (1938), Fisher & Weil (1971)"),
  results: ["present_value", "duration", "modified_duration", "convexity", "pvbp"],
  example: [BOND, RISING],
  *compute(call) {
    const [flows, curve] = [readPaid(call), readCurve(call)];
    yield;
    const { value, duration, modifiedDuration, convexity } = sensitivity(flows, curve);
    yield;
    const pvbp = basisPointValue(flows, curve);
    return {
      main: figures({ present_value: value, duration, modified_duration: modifiedDuration, convexity, pvbp }),
      steps: (trace) => trace.table(MEASURES, discounted(flows, curve)),
    };
  },
};

export const CURVESHOCKS: FunctionDefinition = {
  id: "CURVESHOCKS",
  ...ON_A_CURVE,
  summary: text(
    "Present value of flows under a list of curve shocks.",
    "Valor presente de unos flujos ante una lista de choques a la curva.",
  ),
  details: text(
    "Each shock adds to the zero rates, after shift and illiquidity. One given by tenor is linear between its tenors, and level beyond them.",
    "Cada choque se suma a las tasas cero cupón, después de shift e illiquidity. El que se da por plazo es lineal entre sus plazos y constante fuera de ellos.",
  ),
  source: thesisSection("5.4"),
  args: ["flows", "curve", "curve_shocks"],
  results: ["scenario", "present_value", "change"],
  example: [BOND, RISING, [[-0.01], [0.01]]],
  *compute(call) {
    const [flows, curve] = [netFlows(readPaid(call)), readCurve(call)];
    const shocks = readShocks(call.input("curve_shocks"));
    const values = [presentValue(flows, curve)];
    for (const shock of shocks) {
      values.push(shockedValue(flows, curve, shock));
      yield;
    }
    const scenario = [label("base"), ...shocks.map(({ name }) => name)];
    return {
      main: table({ scenario, present_value: values, change: values.map((value) => value - values[0]) }),
      steps(trace) {
        trace.table("base", discounted(flows, curve));
        for (const { name, tenors, shifts } of shocks) {
          if (tenors.length === 1) trace.figure("shift", shifts[0], String(name));
          else trace.table(literature(String(name)), table({ tenor: tenors, shift: shifts }));
        }
      },
    };
  },
};

function readPaid(call: Call): Flows {
  return asPaid(call, [readSide(call, "flows")])[0];
}
