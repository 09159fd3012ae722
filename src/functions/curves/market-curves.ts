import type { Call } from "../../cells/call/call";
import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { KEYS, label } from "../../cells/keys";
import { readCurveTo } from "../../cells/read/curve";
import { readMonthlyRates, readPanel, readQuoteTable } from "../../cells/read/quotes";
import { readNumber } from "../../cells/read/scalar";
import type { InputTable } from "../../cells/read/table";
import { figure, grid, type Output, table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { curveMessages } from "../../cells/wording/curves";
import { netOf } from "../../core/curves/compounding";
import type { Curve } from "../../core/curves/curve";
import { meanCurve, type Panel, unevenTenor } from "../../core/curves/mean-curve";
import { hodrickPrescott } from "../../core/numerics/hodrick-prescott";
import { sequence } from "../../core/numerics/sequence";
import { mean } from "../../core/numerics/sum";
import { sfcPaper } from "../sources";

const MEANS = text(
  "Mean over days, then over each vendor's segments, then over vendors",
  "Media sobre los días, luego sobre los segmentos de cada proveedor y luego sobre los proveedores",
);
const EXCESS = text("rate = corporate, net of inflation, − public", "tasa = corporativa, neta de inflación, − pública");
const UFR = text(
  "ufr = the mean of the trend's last window_months",
  "ufr = la media de los últimos window_months de la tendencia",
);

export const MEANCURVE: FunctionDefinition = {
  id: "MEANCURVE",
  family: "curves",
  summary: text(
    "Mean of the curves of several days and price vendors.",
    "Promedio de las curvas de varios días y proveedores de precios.",
  ),
  details: text(
    `${MEANS.en}. Give tenor and rate; or tenor and a column a curve; or a row a curve, under headers that are tenors in years. Any layout may have date, vendor and segment.`,
    `${MEANS.es}. Indique plazo y tasa; o plazo y una columna por curva; o una fila por curva, bajo encabezados que sean plazos en años. Cualquier forma admite fecha, proveedor y segmento.`,
  ),
  source: sfcPaper("1.1, 6a"),
  args: ["quotes"],
  options: {},
  results: ["tenor", "rate"],
  // prettier-ignore
  example: [[["vendor", 1, 10], ["A", 0.025, 0.036], ["A", 0.026, 0.037], ["B", 0.024, 0.035]]],
  *compute(call) {
    const quotes = readQuoteTable(call.input("quotes"));
    const panel = yield* readPanel(quotes);
    const { tenors, rates } = checkedMean(quotes, panel);
    return { main: table({ tenor: tenors, rate: rates }), steps: (trace) => trace.table(MEANS, meansBySource(panel)) };
  },
};

export const EXCESSRETURN: FunctionDefinition = {
  id: "EXCESSRETURN",
  family: "curves",
  summary: text(
    "Excess return of corporate over public debt, for TMR.",
    "Exceso de retorno de la deuda corporativa sobre la pública, para TMR.",
  ),
  details: text(
    `${EXCESS.en}. Inflation is the observed yearly rate, a month late: one number, or a column of corporate. Banks and the real sector, told apart by segment, weigh the same.`,
    `${EXCESS.es}. La inflación es la anual observada, con un mes de rezago: un número, o una columna de la tabla corporativa. Bancos y sector real, distinguidos por segmento, pesan lo mismo.`,
  ),
  source: sfcPaper("6a"),
  args: ["corporate", "public"],
  options: { inflation: OPTIONAL, deflation: "fisher", extrapolate: "none" },
  pairsOnly: ["inflation"],
  help: { inflation: text("Observed yearly inflation", "Inflación anual observada") },
  results: ["tenor", "rate"],
  // prettier-ignore
  example: [[["segment", 1, 10], ["banks", 0.078, 0.096], ["real", 0.08, 0.099]], [[1, 0.025], [10, 0.036]], "inflation", 0.05],
  *compute(call) {
    const quotes = readQuoteTable(call.input("corporate"), ["inflation"]);
    const inflation = readObservedInflation(call, quotes);
    const deflation = call.choice("deflation");
    const panel = yield* readPanel(quotes, (rate, row) => netOf(rate, inflation[row], deflation));
    const { tenors: tenor, rates: corporate, lastTenor } = checkedMean(quotes, panel);
    const publicRates = readCurveTo(call, "public", lastTenor).at(tenor).rates;
    return {
      main: table({ tenor, rate: corporate.map((rate, i) => rate - publicRates[i]) }),
      steps(trace) {
        trace.table(MEANS, meansBySource(panel));
        trace.table(EXCESS, table({ tenor, corporate, public: publicRates }));
      },
    };
  },
};

export const UFRESTIMATE: FunctionDefinition = {
  id: "UFRESTIMATE",
  family: "curves",
  summary: text("The SFC paper's estimate of the real UFR.", "Estimación de la UFR real según el documento de la SFC."),
  details: text(
    `The Hodrick-Prescott trend of the monthly means; ${UFR.en}. The paper uses the UVR rates at 1, 2 and 3 years.`,
    `La tendencia de Hodrick-Prescott de las medias mensuales; ${UFR.es}. El documento usa las tasas UVR a 1, 2 y 3 años.`,
  ),
  source: sfcPaper("5c"),
  args: ["rate_history"],
  options: { smoothing: 129_600, window_months: 60 },
  results: ["ufr", "rate_trend"],
  example: [[[0.021], [0.024], [0.022], [0.026], [0.023]], "window_months", 3],
  compute(call) {
    const input = call.input("rate_history");
    const rate = readMonthlyRates(input);
    const window = call.number("window_months");
    if (rate.length < window) throw input.refusal(curveMessages.shortHistory(rate.length, window));
    const trend = hodrickPrescott(rate, call.number("smoothing"));
    const working = table({ month: sequence(rate.length, 1), rate, rate_trend: trend });
    return {
      main: figure("ufr", mean(trend.slice(-window))),
      items: { rate_trend: working },
      steps: (trace) => trace.table(UFR, working),
    };
  },
};

function checkedMean({ input }: InputTable, panel: Panel): Curve {
  const curve = meanCurve(panel);
  const uneven = unevenTenor(panel, curve.tenors);
  if (uneven !== undefined) input.note(curveMessages.unevenQuotes(uneven));
  return curve;
}

function readObservedInflation(call: Call, quotes: InputTable): Float64Array {
  if (!quotes.has("inflation"))
    return new Float64Array(quotes.length).fill(readNumber(call.input("inflation"), "slip"));
  if (call.has("inflation")) throw quotes.input.refusal(curveMessages.inflationTwice);
  return quotes.numbers("inflation", { rule: KEYS.rate, blank: "slip" });
}

function meansBySource(panel: Panel): Output {
  const rows = [...panel].flatMap(([vendor, segments]) =>
    [...segments].flatMap(([segment, quotes]) =>
      [...quotes].map(([tenor, rates]) => [vendor, segment, tenor, rates.length, mean(rates)]),
    ),
  );
  return grid([["vendor", "segment", "tenor", "count", "mean"].map(label), ...rows]);
}
