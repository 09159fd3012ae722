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
      `Cells that depart from the model, but have no variance in it and so no residual: ${count}.`,
      `Celdas que se apartan del modelo, pero no tienen varianza en él ni, por tanto, residuo: ${count}.`,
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
  noLambda: text(
    "it has no residuals from which to fit λ, so it develops by chain ladder.",
    "no tiene residuos para ajustar λ, así que se desarrolla por chain ladder.",
  ),
  noRho: (age: Label): Text =>
    text(
      en`the ratios of paid and incurred have no spread at age ${age}, so that step is not corrected.`,
      es`los cocientes entre pagado e incurrido no varían en la edad ${age}, así que ese paso no se corrige.`,
    ),
  paidAboveIncurred: text("Paid exceeds incurred.", "El pagado supera al incurrido."),
  munichDiverges: text(
    "Munich widens the chain ladder's gap between paid and incurred.",
    "Múnich amplía la brecha de chain ladder entre pagado e incurrido.",
  ),
  notWhole: (total: number): Text =>
    text(
      en`the shares add up to ${total}, not 1; if kept, they are scaled to 1.`,
      es`las proporciones suman ${total} y no 1; si se conservan, se reescalan a 1.`,
    ),
  noShares: text("it holds no share above 0. Fill it in.", "no tiene ninguna proporción mayor que 0. Complételo."),
  incurredWithoutTail: text(
    "The incurred and Munich columns have no tail.",
    "Las columnas de incurrido y de Múnich no llevan cola.",
  ),
  hidesAll: text(
    "it would hide the whole triangle; the first diagonal must stay.",
    "ocultaría todo el triángulo; la primera diagonal debe quedar.",
  ),
  needsIncurred: text('this method needs "incurred".', 'este método necesita "incurred".'),
  needsOriginColumn: text(
    "it has several rows. Add an origin column, or give one row for all.",
    "tiene varias filas. Agregue una columna de origen, o indique una sola fila para todos.",
  ),
  notALinkRatio: (age: Label): Text =>
    text(
      en`No ratio from age ${age}: its start is not positive.`,
      es`Sin cociente desde la edad ${age}: su inicio no es positivo.`,
    ),
  tiedColumn: (age: Label): Text =>
    text(
      en`The correlation test leaves out age ${age}: its ratios, or those before, are all equal.`,
      es`La prueba de correlación omite la edad ${age}: sus cocientes, o los anteriores, son todos iguales.`,
    ),
  tooFewRatios: text("too few ratios to test it.", "hay muy pocos cocientes para probarla."),
  nothingToCompare: text(
    "it has no cell to set against a prediction.",
    "no tiene celdas que comparar con una previsión.",
  ),
};
