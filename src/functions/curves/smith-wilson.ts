import type { FunctionDefinition } from "../../cells/call/definition";
import { readQuotes, readTenors, TENORS_OPTION } from "../../cells/read/curve";
import { readSmithWilsonSettings, SMITH_WILSON_OPTIONS } from "../../cells/read/smith-wilson";
import { table } from "../../cells/result/output";
import type { Trace } from "../../cells/result/trace";
import { text } from "../../cells/text";
import { curveMessages } from "../../cells/wording/curves";
import { fitSmithWilson, type SmithWilsonFit } from "../../core/curves/smith-wilson";
import { tabulate } from "../../core/curves/tabulate";
import { literature, sfcPaper, sources } from "../sources";

export const SMITHWILSON: FunctionDefinition = {
  id: "SMITHWILSON",
  family: "curves",
  summary: text(
    "Extends a curve towards an ultimate forward rate, by Smith-Wilson.",
    "Extiende una curva hacia una tasa forward última, por Smith-Wilson.",
  ),
  details: text(
    "Every input up to llp (the last tenor, if left out) is priced exactly. Calibrated alpha is the least value from 0.05, in millionths, at which the forward intensity at max(llp + convergence_period, convergence_min) is within one basis point of the UFR's. va is added to the fitted rates of years 1 to llp, and the curve is fitted again.",
    "Cada dato hasta llp (el último plazo, si se omite) se reproduce exactamente. El alfa calibrado es el menor valor desde 0,05, en millonésimas, con el que la intensidad forward en máx(llp + convergence_period; convergence_min) queda a un punto básico de la de la UFR. va se suma a las tasas ajustadas de los años 1 a llp, y la curva se ajusta de nuevo.",
  ),
  source: sources(literature("Smith & Wilson (2001)"), sfcPaper("5c")),
  args: ["curve", "ufr"],
  settable: "ufr",
  options: { ...SMITH_WILSON_OPTIONS, ...TENORS_OPTION },
  results: ["tenor", "rate", "discount", "forward", "alpha", "convergence_point"],
  // prettier-ignore
  example: [[[1, 0.025], [5, 0.034], [10, 0.037], [20, 0.039]], 0.0225, "tenors", [[1], [20], [50], [150]]],
  *compute(call) {
    const input = call.input("curve");
    const quotes = readQuotes(input);
    const settings = readSmithWilsonSettings(input, quotes);
    const tenors = readTenors(call);
    const fit = yield* fitSmithWilson(quotes, settings);
    const ignored = quotes.tenors.length - fit.liquid.tenors.length;
    if (ignored > 0) call.note(curveMessages.pastLlp(ignored, settings.llp));
    return {
      main: table({ ...tabulate(fit.curve, tenors) }),
      items: { alpha: fit.curve.alpha, convergence_point: fit.convergencePoint },
      steps: (trace) => traceFit(trace, fit),
    };
  },
};

/** The inputs, α and weights from which any point of a fitted curve can be worked out again. */
export function traceFit(trace: Trace, { curve, basic, liquid, convergencePoint }: SmithWilsonFit): void {
  trace.table(
    text("Inputs fitted, less cra", "Datos ajustados, menos cra"),
    table({ tenor: liquid.tenors, rate: liquid.rates }),
  );
  trace.figure(text("w", "w"), curve.w, "ln(1 + ufr)");
  if (basic !== curve) {
    const { dates } = curve.market;
    trace.figure(text("alpha before va", "alfa antes de va"), basic.alpha);
    trace.table(
      text("First fit plus va, fitted again", "Primer ajuste más va, ajustado de nuevo"),
      table({ tenor: dates, rate: dates.map((year) => curve.rate(year)) }),
    );
  }
  trace.figure("alpha", curve.alpha);
  const gap = curve.convergenceGap(convergencePoint);
  if (!Number.isNaN(gap))
    trace.figure(
      text("Forward intensity less w, at convergence", "Intensidad forward menos w, en la convergencia"),
      gap,
    );
  const formula = "P(t) = e^(−w·t) × (1 + Σ q × H(t, u)); H = α·min(t, u) − e^(−α·max(t, u)) × sinh(α·min(t, u))";
  trace.table(text(formula, formula), table({ u: curve.market.dates, q: curve.q }));
  trace.say(text("rate = P(t)^(−1/t) − 1", "tasa = P(t)^(−1/t) − 1"));
}
