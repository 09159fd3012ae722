import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { KEYS } from "../../cells/keys";
import { adjustedCurve, CURVE_OPTIONS, readOwnTenors, readQuotes, TENORS_OPTION } from "../../cells/read/curve";
import { readList } from "../../cells/read/list";
import { readVector } from "../../cells/read/vector";
import { Refusal } from "../../cells/refusal";
import { table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { callMessages } from "../../cells/wording/calls";
import { curveMessages } from "../../cells/wording/curves";
import { convertRate, PERIODS } from "../../core/curves/compounding";
import { TIME_TOLERANCE } from "../../core/curves/curve";
import { convertedCurve, impliedInflation } from "../../core/curves/inflation";
import { tabulate, tabulateCurve } from "../../core/curves/tabulate";
import { decree, sfcPaper } from "../sources";

const MOST_YEARS = 1000;
export const OWN_TENORS = text(
  "Tenors to return; the curve's own if left out",
  "Plazos que se devuelven; los de la curva si se omite",
);
const FISHER = text("(1 + nominal)^t = (1 + real)^t × index(t)", "(1 + nominal)^t = (1 + real)^t × índice(t)");
const GROWTH = text(
  "A year's growth is (1 + rate / m)^m, with m periods a year, negative for interest in advance; or e^rate, if continuous",
  "El crecimiento de un año es (1 + tasa / m)^m, con m periodos al año, negativo si el interés es anticipado; o e^tasa, si es continua",
);
const YEARLY = text(
  "inflation(n) = (1 + spot(n))^n / (1 + spot(n − 1))^(n − 1) − 1",
  "inflación(n) = (1 + contado(n))^n / (1 + contado(n − 1))^(n − 1) − 1",
);

export const CURVE: FunctionDefinition = {
  id: "CURVE",
  family: "curves",
  summary: text(
    "A curve's rates, discount factors and forwards at any tenor, with its adjustments.",
    "Tasas, factores de descuento y forwards de una curva a cualquier plazo, con sus ajustes.",
  ),
  details: text(
    `In order: compounding, shift, illiquidity, log-linear reading of the discount factors, and convert, by ${FISHER.en}. The result is annual effective.`,
    `En orden: compounding, shift, illiquidity, lectura log-lineal de los factores de descuento y convert, según ${FISHER.es}. El resultado es efectivo anual.`,
  ),
  source: decree("2.31.4.1.4"),
  args: ["curve"],
  options: {
    ...TENORS_OPTION,
    compounding: "annual",
    convert: OPTIONAL,
    inflation: OPTIONAL,
    valuation_date: OPTIONAL,
    ...CURVE_OPTIONS,
  },
  help: { tenors: OWN_TENORS },
  results: ["tenor", "rate", "discount", "forward"],
  // prettier-ignore
  example: [[[1, 0.09], [5, 0.105], [10, 0.11]], "illiquidity", 0.0039, "tenors", [[0.5], [3], [10]]],
  compute(call) {
    const compounding = call.choice("compounding");
    const quotes = readQuotes(call.input("curve")).withRates((rate) => convertRate(rate, compounding, "annual"));
    const adjusted = adjustedCurve(call, quotes);
    const read = adjusted.at(readOwnTenors(call, quotes));
    const converts = call.has("convert") || call.settings.given.get("inflation")?.from === "typed";
    const inflation = converts ? readVector(call, "inflation") : undefined;
    if (converts && !inflation) throw new Refusal(callMessages.required, { name: "inflation" });
    const curve = inflation ? convertedCurve(read, inflation, call.choice("convert")) : read;
    return {
      main: table({ ...tabulateCurve(curve) }),
      steps(trace) {
        const title = text("Annual effective, with shift and illiquidity", "Efectiva anual, con shift e illiquidity");
        trace.table(title, table({ tenor: adjusted.tenors, rate: adjusted.rates }));
        if (inflation)
          trace.table(
            FISHER,
            table({ tenor: read.tenors, rate: read.rates, index: read.tenors.map((t) => inflation.index(t)) }),
          );
      },
    };
  },
};

export const CONVERTRATE: FunctionDefinition = {
  id: "CONVERTRATE",
  family: "curves",
  summary: text("Converts rates from one compounding to another.", "Convierte tasas de una capitalización a otra."),
  details: GROWTH,
  source: text("Equivalence of interest rates", "Equivalencia de tasas de interés"),
  args: ["rate", "compounding", "to_compounding"],
  options: {},
  help: { rate: text("One rate, or a column of them", "Una tasa, o una columna de tasas") },
  results: ["rate"],
  example: [0.12, "monthly", "annual"],
  compute(call) {
    const given = readList(call.input("rate"), { rule: KEYS.rate, blank: "slip" });
    const [from, to] = [call.choice("compounding"), call.choice("to_compounding")];
    const rates = { kind: "column", key: "rate", values: given.map((rate) => convertRate(rate, from, to)) } as const;
    return {
      main: rates,
      items: { rate: rates },
      steps(trace) {
        trace.say(GROWTH);
        for (const word of [from, to]) if (word !== "continuous") trace.figure(text("m", "m"), PERIODS[word]);
      },
    };
  },
};

export const IMPLIEDINFLATION: FunctionDefinition = {
  id: "IMPLIEDINFLATION",
  family: "curves",
  summary: text(
    "Year-by-year inflation implied by the peso and UVR curves.",
    "Inflación implícita año por año en las curvas en pesos y en UVR.",
  ),
  details: text(
    `spot is the nominal rate net of the real one, at each whole year of the shorter curve; the SFC paper takes the plain difference. ${YEARLY.en}. The table serves as any function's inflation.`,
    `contado es la tasa nominal neta de la real, en cada año entero de la curva más corta; el documento de la SFC usa la diferencia simple. ${YEARLY.es}. La tabla sirve de inflación en cualquier función.`,
  ),
  source: sfcPaper("8"),
  args: ["nominal_curve", "real_curve"],
  options: { deflation: "fisher" },
  results: ["year", "inflation", "spot"],
  example: [
    [[0.09], [0.095], [0.1]],
    [[0.04], [0.046], [0.052]],
  ],
  compute(call) {
    const [nominal, real] = [readQuotes(call.input("nominal_curve")), readQuotes(call.input("real_curve"))];
    const shorter = real.isFlat || (!nominal.isFlat && nominal.lastTenor < real.lastTenor) ? nominal : real;
    const years = Math.floor(shorter.lastTenor + TIME_TOLERANCE);
    if (years < 1 || years > MOST_YEARS)
      throw call
        .input(shorter === nominal ? "nominal_curve" : "real_curve")
        .refusal(curveMessages.impliedYears(MOST_YEARS));
    const spot = impliedInflation(nominal, real, years, call.choice("deflation"));
    const { tenor, forward } = tabulate(spot, spot.tenors);
    return {
      main: table({ year: tenor, inflation: forward }),
      items: { spot: table({ tenor, rate: spot.rates }) },
      steps: (trace) =>
        trace.table(
          YEARLY,
          table({
            year: tenor,
            nominal_curve: nominal.at(tenor).rates,
            real_curve: real.at(tenor).rates,
            spot: spot.rates,
          }),
        ),
    };
  },
};
