import type { Call } from "../../cells/call/call";
import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import {
  CURVE_OPTIONS,
  DEFAULT_TENORS,
  readCurve,
  readCurveTo,
  readOwnTenors,
  readQuotes,
} from "../../cells/read/curve";
import { INFLATED_FLOW_OPTIONS, inRealTerms, readSide } from "../../cells/read/matching/flows";
import { figure, table } from "../../cells/result/output";
import { text } from "../../cells/text";
import type { Curve } from "../../core/curves/curve";
import { ncg374Vector, RESOLUTION_3099_MARKET_YEARS, resolution3099Vector } from "../../core/curves/reference-rate";
import { tabulateCurve } from "../../core/curves/tabulate";
import { equivalentRate } from "../../core/curves/yield";
import { sequence } from "../../core/numerics/sequence";
import { literature, sfcPaper } from "../sources";
import { OWN_TENORS } from "./curve";
import { discounted } from "./discounted";

const VECTORS = {
  resolution_3099: literature(
    "public_share × public + (1 − public_share) × ((1 + public)(1 + excess × (1 − credit_share)) − 1)",
  ),
  ncg_374: literature("(1 + public)(1 + excess × prudence) − 1"),
};

export const TECHNICALRATE: FunctionDefinition = {
  id: "TECHNICALRATE",
  family: "curves",
  summary: text(
    "Technical interest rate at issue: the lesser of the pricing rate and the TMR.",
    "Tasa de interés técnico a la emisión: la menor entre la tasa de tarifa y la TMR.",
  ),
  details: text(
    "A curve, compared tenor by tenor (our reading). With flows, one rate: the lesser of pricing_rate and their equivalent rate on the TMR. Both rates are real.",
    "Una curva, comparada plazo por plazo (nuestra lectura). Con flujos, una sola tasa: la menor entre tasa_tarifa y la tasa equivalente de ellos con la TMR. Ambas tasas son reales.",
  ),
  source: sfcPaper("3a, 7a"),
  args: ["pricing_rate", "tmr"],
  options: { flows: OPTIONAL, tenors: OPTIONAL, ...INFLATED_FLOW_OPTIONS, ...CURVE_OPTIONS },
  pairsOnly: ["inflation"],
  help: {
    tenors: OWN_TENORS,
    inflation: text("Deflates the rows marked nominal", "Deflacta las filas marcadas como nominales"),
  },
  results: ["tenor", "rate", "discount", "forward", "technical_rate", "yield"],
  // prettier-ignore
  example: [0.035, [[1, 0.024], [10, 0.037], [30, 0.038]]],
  *compute(call) {
    const [pricing, tmr] = [call.number("pricing_rate"), readCurve(call, "tmr")];
    if (call.has("flows")) {
      const [flows] = inRealTerms(call, [readSide(call, "flows")]);
      const single = yield* equivalentRate(flows, tmr);
      return {
        main: figure("technical_rate", Math.min(pricing, single)),
        items: { yield: single },
        steps: (trace) => trace.table(literature("min(pricing_rate, yield)"), discounted(flows, tmr)),
      };
    }
    const market = tmr.at(readOwnTenors(call, tmr));
    return {
      main: table({ ...tabulateCurve(market.withRates((rate) => Math.min(pricing, rate))) }),
      steps: (trace) =>
        trace.table(literature("min(pricing_rate, tmr)"), table({ tenor: market.tenors, tmr: market.rates })),
    };
  },
};

export const RATEVECTOR: FunctionDefinition = {
  id: "RATEVECTOR",
  family: "curves",
  summary: text(
    "The vectors with which the SFC paper compares the TMR: Resolución 3099's and Chile's NCG 374's.",
    "Los vectores con que el documento de la SFC compara la TMR: el de la Resolución 3099 y el de la NCG 374 de Chile.",
  ),
  details: text(
    `resolution_3099: ${VECTORS.resolution_3099.en} to year 15, then long_rate to year 30. ncg_374: ${VECTORS.ncg_374.en}. Both are known only through the paper, which gives 50% for both shares and 0.8 for prudence: confirm them.`,
    `resolución_3099: ${VECTORS.resolution_3099.es} hasta el año 15, y long_rate hasta el 30. ncg_374: ${VECTORS.ncg_374.es}. Ambas se conocen solo por el documento, que da 50% para las dos proporciones y 0,8 para prudence: confírmelos.`,
  ),
  source: sfcPaper("4c"),
  args: ["public", "excess", "regulation"],
  options: {
    public_share: OPTIONAL,
    credit_share: OPTIONAL,
    long_rate: OPTIONAL,
    prudence: OPTIONAL,
    extrapolate: "none",
  },
  help: { prudence: text("NCG 374's safety factor", "Factor de seguridad de la NCG 374") },
  results: ["tenor", "rate"],
  // prettier-ignore
  example: [[[1, 0.025], [10, 0.035], [20, 0.037]], 0.015, "ncg_374", "prudence", 0.8],
  compute(call) {
    const regulation = call.choice("regulation");
    const { publicDebt, excess, vector } = regulation === "ncg_374" ? chilean(call) : colombian(call);
    const tenor = publicDebt.tenors;
    return {
      main: table({ tenor: vector.tenors, rate: vector.rates }),
      steps: (trace) =>
        trace.table(VECTORS[regulation], table({ tenor, public: publicDebt.rates, excess: excess.at(tenor).rates })),
    };
  },
};

type Vector = Record<"publicDebt" | "excess" | "vector", Curve>;

function chilean(call: Call): Vector {
  const quotes = readQuotes(call.input("public"));
  const publicDebt = quotes.isFlat ? quotes.at(DEFAULT_TENORS) : quotes;
  const excess = readCurveTo(call, "excess", publicDebt.lastTenor);
  return { publicDebt, excess, vector: ncg374Vector(publicDebt, excess, call.number("prudence")) };
}

function colombian(call: Call): Vector {
  const years = sequence(RESOLUTION_3099_MARKET_YEARS, 1);
  const [publicDebt, excess] = (["public", "excess"] as const).map((key) =>
    readCurveTo(call, key, years.length).at(years),
  );
  const shares = { publicShare: call.number("public_share"), creditShare: call.number("credit_share") };
  return { publicDebt, excess, vector: resolution3099Vector(publicDebt, excess, shares, call.number("long_rate")) };
}
