import { ADDED_RATE, AMOUNT, choice, key, RANGE, RATE, RESULT, SHARE, TEXT, YEARS } from "./spec";

// prettier-ignore
export const riskKeys = {
  capital: key({ ...RANGE, min: 0 }, "capital", "Capital requirement", "Requerimiento de capital"),
  coc: key({ ...RATE, min: 0 }, "costo_capital costo_de_capital coste_de_capital", "Cost-of-capital rate", "Tasa de costo de capital"),
  driver: key({ ...RANGE, min: 0 }, "inductor", "A figure a year, from today, in proportion to which the capital runs off", "Una cifra por año, desde hoy, en proporción a la cual se extingue el capital"),
  duration: key(YEARS, "duración", "Duration, in years", "Duración, en años"),
  taper: key(SHARE, "atenuación", "The capital of year t weighs taper^t", "El capital del año t pesa atenuación^t"),
  taper_floor: key({ ...SHARE, blankIsZero: true }, "piso_atenuación", "Least weight under taper", "Peso mínimo con atenuación"),
  cost: key(RESULT, "costo", "Cost", "Costo"),

  modules: key({ ...RANGE, min: 0 }, "módulos", "Capital of each risk module: a column, or module and capital", "Capital de cada módulo de riesgo: una columna, o módulo y capital"),
  module: key(TEXT, "módulo riesgo risk", "Risk module", "Módulo de riesgo"),
  correlation: key({ ...RANGE, min: -1, max: 1 }, "correlación", "Correlation", "Correlación"),
  absorption: key({ ...AMOUNT, min: 0 }, "absorción", "Loss absorption, as a positive amount to subtract", "Absorción de pérdidas, como un monto positivo que se resta"),
  undiversified: key(RESULT, "sin_diversificar", "Sum of the modules", "Suma de los módulos"),
  diversified: key(RESULT, "diversificado", "Capital of the modules together", "Capital de los módulos en conjunto"),
  by_module: key(RESULT, "por_módulo", "Each module's part of the diversified capital", "Parte de cada módulo en el capital diversificado"),
  group_capital: key({ ...RANGE, min: 0 }, "capital_por_grupo", "Underwriting capital of each group: a column, or group and capital", "Capital de suscripción de cada grupo: una columna, o grupo y capital"),

  outcomes: key(RANGE, "desenlaces", "A column of simulated outcomes; or their mean, with se", "Una columna de resultados simulados; o su media, con el error estándar"),
  distribution: key(choice({ normal: ["normal"], lognormal: ["lognormal", "log_normal"] }), "distribución", "Distribution fitted to the mean and standard error", "Distribución que se ajusta a la media y al error estándar"),
  confidence: key({ ...SHARE, above: 0, max: 0.999999 }, "confianza nivel_de_confianza", "Confidence level", "Nivel de confianza"),
  value_at_risk: key(RESULT, "valor_en_riesgo var", "Outcome that is not exceeded at the confidence level", "Resultado que no se supera con el nivel de confianza"),
  tail_value_at_risk: key(RESULT, "valor_en_riesgo_de_cola tvar", "Mean of the outcomes beyond the confidence level", "Media de los resultados más allá del nivel de confianza"),
  tail_adjustment: key(RESULT, "ajuste_de_cola", "Tail value at risk less the mean", "Valor en riesgo de cola menos la media"),

  risk_free: key(RATE, "libre_de_riesgo", "Risk-free rate in dollars", "Tasa libre de riesgo en dólares"),
  equity_beta: key({ type: "number", min: 0 }, "beta_patrimonio", "Levered beta of the equity", "Beta apalancado del patrimonio"),
  equity_premium: key(RATE, "prima_de_mercado", "Equity market risk premium", "Prima por riesgo del mercado accionario"),
  local_risk_free: key(RATE, "libre_de_riesgo_local", "Risk-free rate in local currency", "Tasa libre de riesgo en moneda local"),
  country_risk: key(ADDED_RATE, "riesgo_país", "Country risk premium", "Prima por riesgo país"),
  currency_premium: key(ADDED_RATE, "prima_cambiaria", "Currency premium", "Prima cambiaria"),
  cost_of_equity: key(RESULT, "costo_patrimonio", "Cost of equity in dollars", "Costo del patrimonio en dólares"),
  local_cost_of_equity: key(RESULT, "costo_patrimonio_local", "Cost of equity in local currency", "Costo del patrimonio en moneda local"),
};
