import { HIGHEST_ALPHA } from "../../core/curves/smith-wilson";
import { ADDED_RATE, choice, key, POSITIVE, RATE, RESULT, SPREAD, YEARS } from "./spec";

// prettier-ignore
export const curveKeys = {
  curve: key({ ...RATE, type: "range" }, "curva", "Annual effective rates: tenor and rate, one rate a year, or one flat rate", "Tasas efectivas anuales: plazo y tasa, una tasa por año o una tasa plana"),
  tenor: key({ ...YEARS, above: 0 }, "plazo vencimiento maturity term years años", "Tenor, in years", "Plazo, en años"),
  rate: key({ ...RATE, zeroAsText: true }, "tasa tasas rates", "Rate", "Tasa"),
  discount: key(RESULT, "descuento factor_descuento", "Discount factor", "Factor de descuento"),
  forward: key(RESULT, "forward", "Annual effective rate from the previous tenor", "Tasa efectiva anual desde el plazo anterior"),
  shift: key(ADDED_RATE, "desplazamiento", "Added to every rate of the curve, first", "Se suma a cada tasa de la curva, antes que todo"),
  illiquidity: key(SPREAD, "iliquidez prima_iliquidez prima_de_iliquidez", "Illiquidity premium: (1 + rate)(1 + premium) − 1", "Prima de iliquidez: (1 + tasa)(1 + prima) − 1"),
  extrapolate: key(choice({ none: ["no", "ninguna"], flat: ["plana", "plano"] }), "extrapolar", "Past the last tenor: refuse, or keep the last rate", "Después del último plazo: rechazar, o mantener la última tasa"),
  tenors: key({ ...YEARS, above: 0, type: "range" }, "plazos", "Tenors to return, in years; 1 to 150 if left out", "Plazos que se devuelven, en años; de 1 a 150 si se omite"),

  ufr: key(RATE, "ufr tasa_última tasa_límite", "Ultimate forward rate", "Tasa forward última"),
  alpha: key({ ...POSITIVE, max: HIGHEST_ALPHA, choices: { calibrate: ["calibrar"] } }, "alfa", "Speed of convergence to the UFR", "Velocidad de convergencia a la UFR"),
  llp: key({ ...YEARS, above: 0, max: 1000 }, "último_punto_líquido upl", "Last liquid point, in years", "Último punto líquido, en años"),
  convergence_period: key(YEARS, "periodo_convergencia periodo_de_convergencia", "Years from the last liquid point to convergence", "Años desde el último punto líquido hasta la convergencia"),
  convergence_min: key(YEARS, "convergencia_mínima", "Earliest tenor of convergence", "Plazo mínimo de convergencia"),
  convergence_point: key(RESULT, "punto_convergencia", "Tenor by which the forward rate should reach the UFR", "Plazo en que la tasa forward debe alcanzar la UFR"),
  coupons: key({ type: "number", integer: true, min: 0, max: 52, blankIsZero: true }, "cupones", "Coupons a year; 0 for zero rates", "Cupones por año; 0 para tasas cero cupón"),
  cra: key(SPREAD, "ajuste_crédito", "Credit risk adjustment, subtracted from the inputs", "Ajuste por riesgo de crédito, que se resta de las tasas"),
  va: key(SPREAD, "ajuste_volatilidad", "Volatility adjustment", "Ajuste por volatilidad"),
};
