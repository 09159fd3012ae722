import type { CurveFindings } from "../../core/curves/findings";
import { type Text, text } from "../text";
import { en, es, quoted } from "./phrase";
import type { Wording } from "./wording";

export const curveWording: Wording<CurveFindings> = {
  beyondCurve: ({ time, lastTenor }) =>
    text(
      en`curve: it ends at ${lastTenor} years, and a rate is needed at ${time}. Extend it with RES.SMITHWILSON, or add "extrapolate", "flat".`,
      es`curve: termina en ${lastTenor} años y se necesita una tasa en ${time}. Extiéndala con RES.SMITHWILSON, o agregue "extrapolate"; "flat".`,
    ),
  rateAtOrBelowMinusOne: ({ tenor, rate }) =>
    text(
      en`curve: once adjusted, the rate at ${tenor} years is ${rate}, which is −100% or less. Check the adjustments.`,
      es`curve: ya ajustada, la tasa a ${tenor} años es ${rate}, es decir −100% o menos. Revise los ajustes.`,
    ),
  rateTooLarge: ({ tenor }) =>
    text(
      en`The rate at ${tenor} years is too large to work with. Check the rates.`,
      es`La tasa a ${tenor} años es demasiado grande para operar con ella. Revise las tasas.`,
    ),
  vectorStartsLate: ({ firstYear, neededYear }) =>
    text(
      en`A vector (inflation or wage_growth) starts in ${firstYear}, and the rate of ${neededYear} is needed. Add that year.`,
      es`Un vector (inflation o wage_growth) empieza en ${firstYear} y se necesita la tasa de ${neededYear}. Agregue ese año.`,
    ),
  noLiquidInputs: ({ llp }) =>
    text(
      en`llp: ${llp} leaves no tenor to fit. Raise it.`,
      es`llp: ${llp} no deja ningún plazo para ajustar. Auméntelo.`,
    ),
  brokenCouponPeriod: ({ tenor, coupons }) =>
    text(
      en`curve: the tenor ${tenor} is not a whole number of periods at ${coupons} coupons a year. Correct it, or coupons.`,
      es`curve: el plazo ${tenor} no es un número entero de periodos con ${coupons} cupones al año. Corríjalo, o corrija coupons.`,
    ),
  tooManyFitDates: ({ count, limit }) =>
    text(
      en`curve: the fit has ${count} payment dates, and the limit is ${limit}. Use fewer tenors, or a lower llp.`,
      es`curve: el ajuste tiene ${count} fechas de pago y el límite es ${limit}. Use menos plazos, o un llp menor.`,
    ),
  alphaNotFound: ({ convergencePoint, highest }) =>
    text(
      en`alpha: the calibration did not converge: no value up to ${highest} reaches the UFR by year ${convergencePoint}. Lengthen convergence_period, or give alpha.`,
      es`alpha: la calibración no convergió: ningún valor hasta ${highest} alcanza la UFR en el año ${convergencePoint}. Amplíe convergence_period, o indique alpha.`,
    ),
  runOffTooLong: ({ time, limit }) =>
    text(
      en`A flow falls at ${time} years, and the limit for a run-off is ${limit}. Check the times.`,
      es`Un flujo cae a ${time} años y el límite para la extinción es ${limit}. Revise los tiempos.`,
    ),
  fitFailed: () =>
    text(
      "curve: the fit does not give back its inputs. Remove tenors that nearly coincide, or raise alpha.",
      "curve: el ajuste no reproduce sus datos. Quite los plazos que casi coinciden, o aumente alpha.",
    ),
  discountNotPositive: ({ tenor }) =>
    text(
      en`curve: the fitted discount factor at ${tenor} years is not positive. Check the last rates and the ufr, or raise alpha.`,
      es`curve: el factor de descuento ajustado a ${tenor} años no es positivo. Revise las últimas tasas y la ufr, o aumente alpha.`,
    ),
  noYield: ({ price, lowest, highest }) =>
    text(
      en`No single rate from ${100 * lowest}% to ${100 * highest}% makes the flows worth ${price}. Check their signs and the value.`,
      es`Ninguna tasa única entre ${100 * lowest}% y ${100 * highest}% hace que los flujos valgan ${price}. Revise sus signos y el valor.`,
    ),
  yieldNotUnique: ({ first, second }) =>
    text(
      en`The yield is not unique: ${first} and ${second} both fit, as the flows change sign more than once. Value them on a curve.`,
      es`La TIR no es única: sirven ${first} y ${second}, pues los flujos cambian de signo más de una vez. Valórelos con una curva.`,
    ),
  yieldNotConverged: () =>
    text(
      "The search for a unique yield did not converge. Check the flows' signs, or value them on a curve.",
      "La búsqueda de una TIR única no convergió. Revise los signos de los flujos, o valórelos con una curva.",
    ),
  worthNothing: () =>
    text(
      "flows: their present value is 0, so they have no duration. Measure receipts and payments apart.",
      "flows: su valor presente es 0, así que no tienen duración. Mida por separado ingresos y pagos.",
    ),
  tooFewRates: ({ count, needed }) =>
    text(
      en`curve: it has ${count} rates, and the fit needs ${needed}. Add tenors.`,
      es`curve: tiene ${count} tasas y el ajuste necesita ${needed}. Agregue plazos.`,
    ),
  betasNotConverged: () =>
    text(
      "curve: the fit of the betas did not converge. Spread the tenors, or give another tau1 or tau2.",
      "curve: el ajuste de los betas no convergió. Separe los plazos, o indique otro tau1 o tau2.",
    ),
  rateNotConvertible: ({ rate }) =>
    text(
      en`The rate ${rate} is 100% or more a period, and has no equivalent. Check it, and compounding.`,
      es`La tasa ${rate} es del 100% o más por periodo y no tiene equivalente. Revísela, y revise compounding.`,
    ),
};

/** What the readers of curves, flows and vectors say. */
export const curveMessages = {
  repeatedTenor: (tenor: number): Text =>
    text(
      en`the tenor ${tenor} appears twice. Keep one rate for it.`,
      es`el plazo ${tenor} aparece dos veces. Deje una sola tasa para él.`,
    ),
  tenorsNotRising: (tenor: number): Text =>
    text(
      en`${tenor} is not above the tenor before it. Put the tenors in rising order.`,
      es`${tenor} no es mayor que el plazo anterior. Ordene los plazos de menor a mayor.`,
    ),
  flatNeedsLlp: text(
    "a flat rate has no last tenor. Add llp, or give tenors and rates.",
    "una tasa plana no tiene último plazo. Agregue llp, o indique plazos y tasas.",
  ),
  pastLlp: (count: number, llp: number): Text =>
    text(
      en`Inputs past llp (${llp} years) were not fitted: ${count}.`,
      es`Datos posteriores a llp (${llp} años) que no se ajustaron: ${count}.`,
    ),
  endsEarly: (last: number, needed: number): Text =>
    text(
      en`it ends at ${last} years, and a rate is needed at ${needed}. Add tenors, or "extrapolate", "flat".`,
      es`termina en ${last} años y se necesita una tasa en ${needed}. Agregue plazos, o "extrapolate"; "flat".`,
    ),
  mixedTerms: text(
    'some flows are marked nominal and others are not, so no one rate suits them. Add "inflation".',
    'unos flujos están marcados como nominales y otros no, así que ninguna tasa sirve para todos. Agregue "inflation".',
  ),
  strayFigure: (name: unknown, names: string): Text =>
    text(
      en`${quoted(name)} is unknown or repeated. Give one row for each of: ${names}.`,
      es`${quoted(name)} no se conoce o está repetido. Indique una fila por cada uno de estos: ${names}.`,
    ),
  betasLayout: text(
    "give one set: beta0, beta1, beta2, tau1; or beta0, beta1, beta2, beta3, tau1, tau2. Each tau is above 0.",
    "indique un solo juego: beta0, beta1, beta2, tau1; o beta0, beta1, beta2, beta3, tau1, tau2. Cada tau es mayor que 0.",
  ),
  betasInPercent: text(
    'a beta is over 1 in size, so they look like percentages. Add "in_percent", TRUE or FALSE.',
    'un beta pasa de 1 en valor absoluto, así que parecen porcentajes. Agregue "in_percent"; VERDADERO o FALSO.',
  ),
  betasRounded: text(
    "they look rounded to two decimals, which moves the rates. Prefer the published rates, or unrounded betas.",
    "parecen redondeados a dos decimales, lo que altera las tasas. Prefiera las tasas publicadas, o betas sin redondear.",
  ),
  tauAtEdge: text(
    "A tau stopped at a bound of the search: do not trust the betas outside the fitted tenors.",
    "Un tau se detuvo en un límite de la búsqueda: no confíe en los betas fuera de los plazos ajustados.",
  ),
  quotesLayout: text(
    "no curve was found. Head the columns tenor and rate; or tenor and one a curve; or date and the tenors.",
    "no se encontró ninguna curva. Encabece las columnas con plazo y tasa; o plazo y una por curva; o fecha y los plazos.",
  ),
  unevenQuotes: (tenor: number): Text =>
    text(
      en`the tenor ${tenor} has more or fewer quotes than others, or a vendor lacks it. Check for missing or repeated rows.`,
      es`el plazo ${tenor} tiene más o menos cotizaciones que otros, o le falta a un proveedor. Revise si faltan o se repiten filas.`,
    ),
  inflationTwice: text(
    "inflation is both a column and an option. Keep one.",
    "la inflación está como columna y como opción. Deje solo una.",
  ),
  monthMissing: (year: number, month: number): Text =>
    text(
      en`no date falls in month ${month} of ${year}. Add it.`,
      es`ninguna fecha cae en el mes ${month} de ${year}. Agréguelo.`,
    ),
  shortHistory: (months: number, window: number): Text =>
    text(
      en`it has ${months} months, and window_months is ${window}. Add months, or shorten it.`,
      es`tiene ${months} meses y window_months es ${window}. Agregue meses, o acórtelo.`,
    ),
  impliedYears: (most: number): Text =>
    text(en`its last tenor must be from 1 to ${most} years.`, es`su último plazo debe estar entre 1 y ${most} años.`),
  rates: text("rates", "tasas"),
  shocks: text("shocks", "choques"),
  sources: text("vendors and segments", "proveedores y segmentos"),
  beforeValuation: (date: string, valuation: string): Text =>
    text(
      `${date} is before the valuation date, ${valuation}. Remove past flows.`,
      `${date} es anterior a la fecha de valoración, ${valuation}. Quite los flujos pasados.`,
    ),
  farFlow: (found: Text): Text =>
    text(
      en`${found} is more than 200 years away. Check the column's unit.`,
      es`${found} queda a más de 200 años. Revise la unidad de la columna.`,
    ),
  longColumn: (count: number): Text =>
    text(
      en`${count} periods run for more than 200 years. If they are months, add "frequency", 12.`,
      es`${count} periodos abarcan más de 200 años. Si son meses, agregue "frequency"; 12.`,
    ),
  allAmountsZero: text("every amount is blank or 0.", "todos los montos están vacíos o en 0."),
  timeBackToZero: text(
    "this flow's time is blank or 0, below later ones. It was taken as due now.",
    "el tiempo de este flujo está vacío o en 0, debajo de otros posteriores. Se tomó como exigible hoy.",
  ),
  needsValuationDate: text(
    'dates and calendar years need a starting point. Add "valuation_date" and its date.',
    'las fechas y los años calendario necesitan un punto de partida. Agregue "valuation_date" y su fecha.',
  ),
  yearOutOfSequence: (found: number, expected: number): Text =>
    text(
      en`found the year ${found} where ${expected} should be. Give one rate a year, in order, from 1 or by calendar year.`,
      es`aparece el año ${found} donde debería estar ${expected}. Indique una tasa por año, en orden, desde 1 o por año calendario.`,
    ),
};
