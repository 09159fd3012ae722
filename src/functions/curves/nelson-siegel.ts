import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { BETA_KEYS, readBetas, TAU_KEYS } from "../../cells/read/betas";
import { readQuotes, readTenors, TENORS_OPTION } from "../../cells/read/curve";
import { figures, type Output, table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { curveMessages } from "../../cells/wording/curves";
import { rangeMessages } from "../../cells/wording/ranges";
import { type Compounding, convertRate } from "../../core/curves/compounding";
import { Curve } from "../../core/curves/curve";
import { fitNelsonSiegel, type NelsonSiegel, nelsonSiegelRate } from "../../core/curves/nelson-siegel";
import { tabulateCurve } from "../../core/curves/tabulate";
import { sequence } from "../../core/numerics/sequence";
import { literature, sfcPaper, sources } from "../sources";
import { OWN_TENORS } from "./curve";

const MARKET_YEARS = sequence(30, 1);
const MOST_FITTED = 1000;
const SOURCE = sources(literature("Nelson & Siegel (1987), Svensson (1994)"), sfcPaper("5a"));
const FORMULA = literature("β0 + β1·f(t/τ1) + β2·h(t/τ1) + β3·h(t/τ2); f(x) = (1 − e^−x) / x; h(x) = f(x) − e^−x");

export const NELSONSIEGEL: FunctionDefinition = {
  id: "NELSONSIEGEL",
  family: "curves",
  summary: text(
    "A curve from Nelson-Siegel or Svensson betas.",
    "Una curva a partir de los betas de Nelson-Siegel o de Svensson.",
  ),
  details: text(
    `${FORMULA.en}. Betas come in order, or with their names. Confirm with their publisher how the formula's rate compounds; the result is annual effective.`,
    `${FORMULA.es}. Los betas van en orden, o con sus nombres. Confirme con quien los publica la capitalización de la tasa de la fórmula; el resultado es efectivo anual.`,
  ),
  source: SOURCE,
  args: ["betas"],
  options: { compounding: "continuous", in_percent: false, ...TENORS_OPTION },
  help: { tenors: text("Tenors to return; 1 to 30 if left out", "Plazos que se devuelven; de 1 a 30 si se omite") },
  results: ["tenor", "rate", "discount", "forward", "short_rate"],
  example: [[[0.11234], [-0.02871], [0.01456], [3.7]], "tenors", [[1], [5], [10]]],
  compute(call) {
    const model = readBetas(call);
    const compounding = call.choice("compounding");
    return {
      main: table({ ...tabulateCurve(curveOf(model, compounding, readTenors(call, MARKET_YEARS))) }),
      items: { short_rate: convertRate(nelsonSiegelRate(model, 0), compounding, "annual") },
      steps: (trace) => trace.table(FORMULA, named(model)),
    };
  },
};

export const NELSONSIEGELFIT: FunctionDefinition = {
  id: "NELSONSIEGELFIT",
  family: "curves",
  summary: text("Fits Nelson-Siegel or Svensson to zero rates.", "Ajusta Nelson-Siegel o Svensson a tasas cero cupón."),
  details: text(
    "Least squares in the continuous rates, so betas feeds NELSONSIEGEL as it is. A τ that is not given is searched on a grid up to 30 years, then refined.",
    "Mínimos cuadrados sobre las tasas continuas, de modo que los betas sirven tal cual en NELSONSIEGEL. Un τ que no se indique se busca en una malla hasta 30 años y luego se refina.",
  ),
  source: SOURCE,
  args: ["curve"],
  options: { svensson: false, tau1: OPTIONAL, tau2: OPTIONAL, ...TENORS_OPTION },
  help: { tenors: OWN_TENORS },
  results: ["tenor", "rate", "discount", "forward", "betas", "rmse"],
  // prettier-ignore
  example: [[[1, 0.091], [2, 0.097], [5, 0.108], [10, 0.115], [20, 0.118]]],
  *compute(call) {
    const input = call.input("curve");
    const { tenors, rates } = readQuotes(input);
    if (tenors.length > MOST_FITTED)
      throw input.refusal(rangeMessages.tooMany(tenors.length, MOST_FITTED, rangeMessages.tenors));
    const taus = TAU_KEYS.slice(0, call.flag("svensson") ? 2 : 1).map((key) => call.optionalNumber(key));
    const wanted = readTenors(call, tenors);
    const fit = yield* fitNelsonSiegel(tenors, rates.map(Math.log1p), taus);
    if (fit.isAtEdge) call.note(curveMessages.tauAtEdge);
    return {
      main: table({ ...tabulateCurve(curveOf(fit, "continuous", wanted)) }),
      items: { betas: named(fit), rmse: fit.rmse },
      steps(trace) {
        trace.table(literature(`ln(1 + rate) = ${FORMULA.en}`), named(fit));
        trace.table(
          "curve",
          table({ tenor: tenors, rate: rates, fitted_rate: curveOf(fit, "continuous", tenors).rates }),
        );
      },
    };
  },
};

function curveOf(model: NelsonSiegel, compounding: Compounding, tenors: readonly number[]): Curve {
  return new Curve(
    tenors,
    tenors.map((tenor) => convertRate(nelsonSiegelRate(model, tenor), compounding, "annual")),
  );
}

function named({ betas, taus }: NelsonSiegel): Output {
  return figures(
    Object.fromEntries([...betas.map((beta, i) => [BETA_KEYS[i], beta]), ...taus.map((tau, i) => [TAU_KEYS[i], tau])]),
  );
}
