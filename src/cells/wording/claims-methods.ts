import { type Text, text } from "../text";
import { en, es } from "./phrase";

type Label = string | number;

/** What the reserving methods and their diagnostics say. */
export const methodMessages = {
  noSigma: (age: Label): Text =>
    text(
      en`σ from age ${age} was set to 0, for lack of two ratios: the error is understated.`,
      es`σ desde la edad ${age} se fijó en 0, a falta de dos cocientes: el error queda subestimado.`,
    ),
  sigmaExtrapolated: (age: Label): Text =>
    text(
      en`σ from age ${age} was extrapolated: it has under two ratios with a positive start.`,
      es`σ desde la edad ${age} se extrapoló: tiene menos de dos cocientes con inicio positivo.`,
    ),
  pairsLeftOut: (age: Label): Text =>
    text(
      en`σ from age ${age} leaves out development from zero or a negative amount.`,
      es`σ desde la edad ${age} omite el desarrollo que parte de cero o de un monto negativo.`,
    ),
  noLogLinearFit: text(
    "A log-linear fit needs two positive σ, so Mack's rule was used.",
    "El ajuste loglineal necesita dos σ positivos, así que se usó la regla de Mack.",
  ),
  tailWithoutError: text(
    'The tail adds no error of its own. Give "tail_se" and "tail_sigma".',
    'La cola no aporta error propio. Indique "tail_se" y "tail_sigma".',
  ),
  shortHorizon: (diagonals: number): Text =>
    text(
      en`The horizon is one origin period. For a whole year, add "diagonals", ${diagonals}.`,
      es`El horizonte es un periodo de origen. Para un año completo, agregue "diagonals"; ${diagonals}.`,
    ),
  tooManySimulations: (most: number): Text =>
    text(`the limit for a triangle of this size is ${most}.`, `el límite para un triángulo de este tamaño es ${most}.`),
  percentiles: text("percentiles", "percentiles"),
  noFreedom: text(
    "it has no more cells than parameters, so the simulations show no spread.",
    "no tiene más celdas que parámetros, así que las simulaciones no muestran dispersión.",
  ),
  noResidual: (count: number): Text =>
    text(
      `Cells that move although their fitted mean or σ is 0 give no residual: ${count}.`,
      `Las celdas que se mueven aunque su media ajustada o su σ es 0 no dan residuo: ${count}.`,
    ),
  negativeMeans: (runs: number): Text =>
    text(
      `Runs with a negative future mean m, drawn as −gamma(|m|): ${runs}. Negative pseudo-data were kept.`,
      `Simulaciones con una media futura m negativa, tomada como −gamma(|m|): ${runs}. Se conservaron los seudodatos negativos.`,
    ),
  unsupportedRuns: (runs: number): Text =>
    text(
      `Runs in which a factor had no positive denominator and was set to 1: ${runs}. The results may be unstable.`,
      `Simulaciones en que un factor quedó sin denominador positivo y se fijó en 1: ${runs}. Los resultados pueden ser inestables.`,
    ),
  zeroCdf: text(
    "Its factor to ultimate is 0, so it was taken as fully developed.",
    "Su factor acumulado es 0, así que se tomó como totalmente desarrollado.",
  ),
  noUsedUpPremium: text(
    "Σ premium / cdf is not positive, which leaves the loss ratio at 0.",
    "Σ prima / factor_acumulado no es positiva, lo que deja la siniestralidad en 0.",
  ),
  negativePremium: text("Its premium is negative.", "Su prima es negativa."),
  belowLatest: text("Its ultimate is below its latest value.", "Su costo final es menor que su valor actual."),
};
