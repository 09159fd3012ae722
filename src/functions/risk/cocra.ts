import type { Call } from "../../cells/call/call";
import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { CURVE_OPTIONS, readCurve } from "../../cells/read/curve";
import { readList } from "../../cells/read/list";
import { figure, type Result, table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { callMessages } from "../../cells/wording/calls";
import { riskMessages } from "../../cells/wording/risk";
import type { Curve } from "../../core/curves/curve";
import { sequence } from "../../core/numerics/sequence";
import { sum } from "../../core/numerics/sum";
import {
  capitalRunOff,
  costOfCapitalByDuration,
  NO_TAPER,
  taperWeight,
  yearlyCosts,
} from "../../core/risk/cost-of-capital";
import { decree } from "../sources";

export const COCRA: FunctionDefinition = {
  id: "COCRA",
  family: "risk",
  summary: text(
    "Risk adjustment by the cost of capital.",
    "Ajuste por riesgo no financiero por el método del costo de capital.",
  ),
  details: text(
    "coc × Σ capital(t) × P(t + 1), from t = 0. With driver, capital(t) = capital × driver(t) / driver(0). With duration, coc × duration × capital × P(1). Give the capital gross of reinsurance, one portfolio at a time.",
    "coc × Σ capital(t) × P(t + 1), desde t = 0. Con inductor, capital(t) = capital × inductor(t) / inductor(0). Con duración, coc × duración × capital × P(1). Indique el capital bruto de reaseguro, una cartera a la vez.",
  ),
  source: decree("2.31.4.1.5"),
  args: ["capital", "curve", "coc"],
  settable: "coc",
  options: { driver: OPTIONAL, duration: OPTIONAL, taper: OPTIONAL, taper_floor: 0, ...CURVE_OPTIONS },
  help: {
    capital: text(
      "Underwriting capital: a column, one figure a year from today; or today's alone, with driver or duration",
      "Capital de suscripción: una columna, con una cifra por año desde hoy; o solo el de hoy, con inductor o duración",
    ),
  },
  results: ["risk_adjustment"],
  example: [[[1000], [700], [400], [100]], 0.08, "CO_LIFE_2024"],
  compute(call) {
    const input = call.input("capital");
    const capital = readList(input);
    const curve = readCurve(call);
    const coc = call.number("coc");
    const [hasDriver, hasDuration] = [call.has("driver"), call.has("duration")];
    if (hasDriver && hasDuration) throw input.refusal(callMessages.eitherNotBoth("driver", "duration"));
    if (!hasDriver && !hasDuration) {
      if (input.isOneCell) throw input.refusal(riskMessages.needsRunOff);
      return yearByYear(call, capital, curve, coc);
    }
    if (capital.length > 1) throw input.refusal(riskMessages.needsLoneCapital);
    if (hasDuration) return byDuration(capital[0], call.number("duration"), curve, coc);
    return yearByYear(call, capitalRunOff(capital[0], readDriver(call)), curve, coc);
  },
};

function readDriver(call: Call): number[] {
  const input = call.input("driver");
  const driver = readList(input);
  if (driver[0] === 0) throw input.refusal(riskMessages.driverStartsAtZero);
  return driver;
}

function yearByYear(call: Call, capital: readonly number[], curve: Curve, coc: number): Result {
  const taper = call.has("taper") ? { factor: call.number("taper"), floor: call.number("taper_floor") } : NO_TAPER;
  const cost = yearlyCosts(capital, curve, coc, taper);
  const total = sum(cost);
  return {
    main: figure("risk_adjustment", total),
    steps(trace) {
      const year = sequence(capital.length);
      const weight = year.map((t) => taperWeight(taper, t));
      const discount = year.map((t) => curve.discount(t + 1));
      trace.table(
        text("cost = coc × capital × weight × discount(year + 1)", "costo = coc × capital × peso × descuento(año + 1)"),
        table({ year, capital, weight, discount, cost }, { cost: total }),
      );
    },
  };
}

function byDuration(capital: number, duration: number, curve: Curve, coc: number): Result {
  return {
    main: figure("risk_adjustment", costOfCapitalByDuration(capital, duration, curve, coc)),
    steps(trace) {
      trace.figure("discount", curve.discount(1), "P(1)");
      trace.say(text("coc × duration × capital × P(1)", "coc × duración × capital × P(1)"));
    },
  };
}
