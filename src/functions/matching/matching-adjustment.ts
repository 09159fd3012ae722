import { type FunctionDefinition, OPTIONAL, REQUIRED } from "../../cells/call/definition";
import { FIXED_CURVE_OPTIONS, readCurve } from "../../cells/read/curve";
import { asPaid, INFLATED_FLOW_OPTIONS, readSide } from "../../cells/read/matching/flows";
import type { InputTable } from "../../cells/read/table";
import { figure, figures, table } from "../../cells/result/output";
import type { Trace } from "../../cells/result/trace";
import { text } from "../../cells/text";
import { matchingMessages } from "../../cells/wording/matching";
import type { Flows } from "../../core/curves/flows";
import { type CreditRisk, creditRisk, derisk, matchingAdjustment } from "../../core/matching/matching-adjustment";
import { discounted } from "../curves/discounted";
import { literature, sources, thesisSection } from "../sources";

const DERISKED = text(
  "derisked = amount × (1 − pd × (1 − recovery))",
  "sin_riesgo = monto × (1 − pd × (1 − recovery))",
);
const ADJUSTMENT = text(
  "adjustment = asset_rate − liability_rate − fundamental_spread",
  "ajuste = tasa_activos − tasa_pasivos − diferencial_fundamental",
);
const TOP_DOWN = text(
  "rate = yield − fundamental_spread − credit_spread",
  "tasa = tir − diferencial_fundamental − diferencial_crédito",
);
const MARKET_VALUE = text("Market value of the assets", "Valor de mercado de los activos");
// prettier-ignore
const EXAMPLE_ASSETS = [["time", "amount", "pd"], [5, 300, 0.008], [10, 1000, 0.02]];

export const MATCHINGADJ: FunctionDefinition = {
  id: "MATCHINGADJ",
  family: "matching",
  summary: text("Solvency II's matching adjustment.", "Ajuste por casamiento de Solvencia II."),
  details: text(
    `Assets are flows with a pd column. ${DERISKED.en}; ${ADJUSTMENT.en}. Add it to a curve with "shift". The fundamental spread covers default alone, with no cost of downgrade or floor.`,
    `Los activos son flujos con una columna pd. ${DERISKED.es}; ${ADJUSTMENT.es}. Súmelo a una curva con "shift". El diferencial fundamental cubre solo el incumplimiento, sin costo de rebaja ni piso.`,
  ),
  source: thesisSection("6.2"),
  args: ["assets", "asset_value", "liabilities", "curve"],
  options: { recovery: REQUIRED, ...INFLATED_FLOW_OPTIONS, ...FIXED_CURVE_OPTIONS },
  pairsOnly: ["inflation"],
  help: { asset_value: MARKET_VALUE },
  results: ["asset_rate", "liability_rate", "fundamental_spread", "adjustment"],
  // prettier-ignore
  example: [EXAMPLE_ASSETS, 880, [[5, 290], [10, 990]], 0.035, "SOLVENCY_II_2016"],
  *compute(call) {
    const side = readSide(call, "assets", ["pd"]);
    const pd = (side.table as InputTable).numbers("pd");
    const assetValue = call.number("asset_value");
    yield;
    const [assets, liabilities] = asPaid(call, [side, readSide(call, "liabilities")]);
    const curve = readCurve(call);
    const derisked = derisk(assets, pd, call.number("recovery"));
    const result = yield* matchingAdjustment({ assets, derisked, assetValue }, liabilities, curve);
    return {
      main: figures({
        asset_rate: result.assetRate,
        liability_rate: result.liabilityRate,
        fundamental_spread: result.fundamentalSpread,
        adjustment: result.adjustment,
      }),
      steps(trace) {
        trace.table("liabilities", discounted(liabilities, curve));
        traceCreditRisk(trace, assets, pd, derisked, result);
        trace.say(ADJUSTMENT);
      },
    };
  },
};

export const TOPDOWN: FunctionDefinition = {
  id: "TOPDOWN",
  family: "matching",
  summary: text(
    "NIIF 17's top-down rate: a portfolio's yield less its credit risk.",
    "Tasa descendente de la NIIF 17: la TIR de una cartera menos su riesgo de crédito.",
  ),
  details: text(
    `${TOP_DOWN.en}. A pd column, with recovery, gives the fundamental spread as in MATCHINGADJ.`,
    `${TOP_DOWN.es}. Una columna pd, con recovery, da el diferencial fundamental como en MATCHINGADJ.`,
  ),
  source: sources(literature("IFRS 17.B81"), thesisSection("6.1")),
  args: ["assets", "asset_value"],
  options: { recovery: OPTIONAL, credit_spread: OPTIONAL, ...INFLATED_FLOW_OPTIONS },
  pairsOnly: ["inflation"],
  help: { asset_value: MARKET_VALUE },
  results: ["rate", "yield", "fundamental_spread"],
  example: [EXAMPLE_ASSETS, 880, "recovery", 0.3],
  *compute(call) {
    const side = readSide(call, "assets", [], ["pd"]);
    const hasPd = side.table?.has("pd");
    if (!hasPd && !call.has("credit_spread")) throw call.input("assets").refusal(matchingMessages.needsCreditRisk);
    const pd = side.table?.numbers("pd") ?? new Float64Array(side.times.length);
    const [assets] = asPaid(call, [side]);
    const derisked = hasPd ? derisk(assets, pd, call.number("recovery")) : assets;
    const risk = yield* creditRisk(assets, derisked, call.number("asset_value"));
    return {
      main: figure("rate", risk.deriskedYield - (call.optionalNumber("credit_spread") ?? 0)),
      items: { yield: risk.assetYield, fundamental_spread: risk.fundamentalSpread },
      steps(trace) {
        traceCreditRisk(trace, assets, pd, derisked, risk);
        trace.say(TOP_DOWN);
      },
    };
  },
};

function traceCreditRisk(trace: Trace, assets: Flows, pd: ArrayLike<number>, derisked: Flows, risk: CreditRisk): void {
  trace.table(DERISKED, table({ time: assets.times, amount: assets.amounts, pd, derisked: derisked.amounts }));
  trace.figure(text("Yield of amount at asset_value", "TIR del monto a valor_activos"), risk.assetYield);
  trace.figure(text("Yield of derisked at asset_value", "TIR de sin_riesgo a valor_activos"), risk.deriskedYield);
}
