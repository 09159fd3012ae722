import { type FunctionDefinition, REQUIRED } from "../../cells/call/definition";
import { readCurveTo, readQuotes, readTenors, TENORS_OPTION } from "../../cells/read/curve";
import { readSmithWilsonSettings, SMITH_WILSON_OPTIONS } from "../../cells/read/smith-wilson";
import { table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { curveMessages } from "../../cells/wording/curves";
import { blended, extendReferenceRates, liquidReferenceRates } from "../../core/curves/reference-rate";
import { liquidTenors } from "../../core/curves/smith-wilson";
import { tabulate } from "../../core/curves/tabulate";
import { sfcPaper } from "../sources";
import { traceFit } from "./smith-wilson";

const FORMULA = text(
  "private = public + excess × (1 − credit_share); rate = public_share × public + (1 − public_share) × private",
  "privada = pública + exceso × (1 − credit_share); tasa = public_share × pública + (1 − public_share) × privada",
);
const BLEND = text("rate = the weighted mean of the two fits", "tasa = la media ponderada de los dos ajustes");

export const TMR: FunctionDefinition = {
  id: "TMR",
  family: "curves",
  summary: text(
    "The SFC's market reference rate, with its public and private components.",
    "Tasa de mercado de referencia de la SFC, con sus componentes pública y privada.",
  ),
  details: text(
    `At each tenor of public up to llp: ${FORMULA.en}. Each column is then extended by its own Smith-Wilson fit (our reading; see extension). The rates are real, and the table serves as any function's curve.`,
    `En cada plazo de la curva pública hasta llp: ${FORMULA.es}. Luego cada columna se extiende con su propio ajuste de Smith-Wilson (nuestra lectura; vea extension). Las tasas son reales, y la tabla sirve de curva en cualquier función.`,
  ),
  source: sfcPaper("3c, 5–7"),
  args: ["public", "excess"],
  options: {
    public_share: REQUIRED,
    credit_share: REQUIRED,
    ufr: REQUIRED,
    ...SMITH_WILSON_OPTIONS,
    extension: "separate",
    extrapolate: "none",
    ...TENORS_OPTION,
  },
  help: {
    extrapolate: text("Keeps the last excess return up to llp", "Mantiene el último exceso de retorno hasta llp"),
  },
  results: ["tenor", "rate", "public", "private", "alpha", "convergence_point"],
  // prettier-ignore
  example: [[[1, 0.025], [5, 0.033], [20, 0.037]], 0.008, "SFC_TMR_2017", "tenors", [[1], [20], [50], [150]]],
  *compute(call) {
    const input = call.input("public");
    const quotes = readQuotes(input);
    const settings = readSmithWilsonSettings(input, quotes);
    const fitted = liquidTenors(quotes, settings.llp);
    const excess = readCurveTo(call, "excess", fitted[fitted.length - 1]);
    const shares = { publicShare: call.number("public_share"), creditShare: call.number("credit_share") };
    const isBlended = call.choice("extension") === "blended";
    const tenor = readTenors(call);
    const liquid = liquidReferenceRates(quotes, excess, shares, settings.llp);
    const fits = yield* extendReferenceRates(liquid, settings);
    if (quotes.tenors.length > fitted.length)
      call.note(curveMessages.pastLlp(quotes.tenors.length - fitted.length, settings.llp));
    const curves = [
      isBlended ? blended(fits, shares.publicShare) : fits.rate.curve,
      fits.public.curve,
      fits.private.curve,
    ];
    const [rate, publicRate, privateRate] = curves.map((curve) => tabulate(curve, tenor).rate);
    return {
      main: table({ tenor, rate, public: publicRate, private: privateRate }),
      items: { alpha: isBlended ? undefined : fits.rate.curve.alpha, convergence_point: fits.rate.convergencePoint },
      steps(trace) {
        const inputs = { tenor: fitted, public: liquid.public.rates, excess: excess.at(fitted).rates };
        trace.table(FORMULA, table({ ...inputs, private: liquid.private.rates, rate: liquid.rate.rates }));
        for (const key of ["public", "private", "rate"] as const) {
          if (key === "rate" && isBlended) return trace.say(BLEND);
          trace.figure(key, "Smith-Wilson");
          traceFit(trace, fits[key]);
        }
      },
    };
  },
};
