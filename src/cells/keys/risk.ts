import { key, RANGE, RATE, RESULT, SHARE, YEARS } from "./spec";

// prettier-ignore
export const riskKeys = {
  capital: key({ ...RANGE, min: 0 }, "capital", "Capital requirement", "Requerimiento de capital"),
  coc: key({ ...RATE, min: 0 }, "costo_capital costo_de_capital coste_de_capital", "Cost-of-capital rate", "Tasa de costo de capital"),
  driver: key({ ...RANGE, min: 0 }, "inductor", "A figure a year, from today, in proportion to which the capital runs off", "Una cifra por año, desde hoy, en proporción a la cual se extingue el capital"),
  duration: key(YEARS, "duración", "Duration, in years", "Duración, en años"),
  taper: key(SHARE, "atenuación", "The capital of year t weighs taper^t", "El capital del año t pesa atenuación^t"),
  taper_floor: key({ ...SHARE, blankIsZero: true }, "piso_atenuación", "Least weight under taper", "Peso mínimo con atenuación"),
  cost: key(RESULT, "costo", "Cost", "Costo"),
};
