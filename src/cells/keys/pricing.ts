import { AMOUNT, choice, DATE, FLAG, key, POSITIVE, RANGE, RATE, RESULT, SHARE } from "./spec";

const MONEY = { ...AMOUNT, min: 0 } as const;
const CHANGES = { ...RATE, type: "range" } as const;

// prettier-ignore
export const pricingKeys = {
  exposed: key({ ...RANGE, above: 0 }, "expuestos afiliados_expuestos", "Members exposed", "Afiliados expuestos"),
  incidence: key(SHARE, "incidencia tasa_incidencia", "Claims a year for each member exposed", "Siniestros al año por afiliado expuesto"),
  adjust: key(RANGE, "ajustar", "Abnormal years: rows of year and the factor that multiplies its claims", "Años atípicos: filas de año y factor que multiplica sus siniestros"),
  severity: key(MONEY, "severidad", "Mean cost of a claim", "Costo medio de un siniestro"),
  covers: key(RANGE, "amparos coberturas", "A table of cover, incidence, exposed and severity", "Una tabla de amparo, incidencia, expuestos y severidad"),
  payroll: key(POSITIVE, "masa_salarial", "The year's wages of all members", "Salarios del año de todos los afiliados"),
  wage_share: key({ ...RATE, above: 0 }, "tope_cotización", "Share of wages for the insurance, the fund's commission and Fogafín (Ley 100, art. 20)", "Proporción del salario para el seguro, la comisión del fondo y Fogafín (Ley 100, art. 20)"),
  claims_cost: key(RESULT, "costo_siniestros", "Σ incidence × exposed × severity", "Σ incidencia × expuestos × severidad"),
  pure_rate: key(RESULT, "tasa_pura", "Cost of claims over payroll", "Costo de los siniestros sobre la masa salarial"),
  risk_rate: key(RESULT, "tasa_riesgo", "Pure rate, with funeral and incapacity", "Tasa pura, con auxilio funerario e incapacidad"),
  commercial_rate: key(RESULT, "tasa_comercial", "Risk rate, with the loading", "Tasa de riesgo, con el recargo"),
  left_over: key(RESULT, "remanente", "Share of wages left for the fund's commission and Fogafín", "Proporción del salario que queda para la comisión del fondo y Fogafín"),
  assumption: key(RESULT, "supuesto", "The assumption that moves", "El supuesto que cambia"),
  rate_change: key(RESULT, "cambio_tasa", "Change in the rate", "Cambio en la tasa"),
  discount_changes: key(CHANGES, "cambios_descuento", "Shifts of the curve to try; ±0.5% and ±1% if left out", "Desplazamientos de la curva por probar; ±0,5% y ±1% si se omite"),
  wage_changes: key(CHANGES, "cambios_salario", "Shifts of the minimum wage's growth to try; ±0.5% and ±1% if left out", "Desplazamientos del crecimiento del salario mínimo por probar; ±0,5% y ±1% si se omite"),
  incidence_changes: key(CHANGES, "cambios_incidencia", "Relative changes of incidence to try; ±10% if left out", "Cambios relativos de la incidencia por probar; ±10% si se omite"),
  severity_changes: key(CHANGES, "cambios_severidad", "Relative changes of severity to try; ±10% if left out", "Cambios relativos de la severidad por probar; ±10% si se omite"),

  cause: key(choice({ disability: ["invalidez"], survivors: ["sobrevivencia", "sobrevivientes", "muerte", "death"], pensioner_death: ["sustitución", "muerte_pensionado"] }), "causa amparo cover", "disability, survivors (a member's death) or pensioner_death", "invalidez, sobrevivencia (muerte de un afiliado) o sustitución (muerte de un pensionado)"),
  ibl: key(POSITIVE, "ibl ingreso_base ingreso_base_liquidación", "Monthly income base (IBL); on a pensioner's death, the pension", "Ingreso base de liquidación mensual; si muere un pensionado, su mesada"),
  weeks: key({ type: "number", min: 0, max: 5000 }, "semanas semanas_cotizadas", "Weeks of contributions", "Semanas cotizadas"),
  disability_degree: key(SHARE, "grado_invalidez pcl", "Loss of working capacity, from 50% to 100%", "Pérdida de capacidad laboral, de 50% a 100%"),
  savings: key(MONEY, "saldo_cuenta saldo balance", "Balance of the member's account", "Saldo de la cuenta del afiliado"),
  bono: key(MONEY, "bono bono_pensional valor_bono valor_bono_pensional", "Bono pensional", "Bono pensional"),
  capital_needed: key(RESULT, "capital_necesario", "Capital that pays for the pension", "Capital que financia la pensión"),
  suma_adicional: key(MONEY, "suma_adicional", "What the insurer adds to reach the capital needed", "Lo que aporta la aseguradora para completar el capital necesario"),
  segment_weights: key(RANGE, "pesos_segmentos", "Rows of segment and weight, adding up to 1; the claims' own counts if left out", "Filas de segmento y peso, que suman 1; los conteos de los siniestros si se omite"),
  segments: key(RESULT, "segmentos", "Each segment's count, weight and mean", "Cantidad, peso y media de cada segmento"),
  cnu: key(RESULT, "cnu", "Capital needed for a monthly pension of 1", "Capital necesario unitario: el de una mesada de 1"),
  cnu_factor: key({ ...POSITIVE, slipBelow: 0.5 }, "factor_cnu", "The CNU as a multiple of the best estimate", "El CNU como múltiplo de la mejor estimación"),
  withdrawn: key(RESULT, "retirado", "Pensions paid from the account in the year", "Mesadas pagadas de la cuenta en el año"),
  annuity_pension: key(RESULT, "mesada_renta_vitalicia", "Monthly pension of the annuity that the same balance buys", "Mesada de la renta vitalicia que compra el mismo saldo"),
  fund_return: key(RATE, "rentabilidad_cuenta", "Yearly return of the account; the curve's forward rates if left out", "Rentabilidad anual de la cuenta; las tasas forward de la curva si se omite"),

  payment_date: key(DATE, "fecha_pago fecha_de_pago", "Date of payment", "Fecha de pago"),
  litigation: key(FLAG, "litigio proceso_jurídico", "TRUE for a claim in litigation", "VERDADERO si el siniestro tiene proceso jurídico"),
  median: key(RESULT, "mediana", "Median", "Mediana"),
  maximum: key(RESULT, "máximo", "Maximum", "Máximo"),
  over_a_year: key(RESULT, "más_de_un_año", "Share paid after more than 365 days", "Proporción pagada después de más de 365 días"),
  litigation_share: key(RESULT, "proporción_litigio", "Share in litigation", "Proporción con proceso jurídico"),
  litigation_mean: key(RESULT, "media_litigio", "Mean days of the claims in litigation", "Media de días de los siniestros con proceso jurídico"),
};
