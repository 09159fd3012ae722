import { text } from "../../cells/text";
import { serialOf } from "../../core/dates";
import { type Block, type Column, FORMATS, MADE_UP, type Template } from "./template";

export const [MAN, WOMAN] = [text("male", "hombre"), text("female", "mujer")];
export const INVENTED = text("Made-up figure", "Cifra ficticia");
/** The monthly minimum wage of 2026, in pesos. */
export const MINIMUM_WAGE = 1_750_905;
const AGE = "0.0";
/** Room for a newborn beneficiary's whole life. */
const MOST_YEARS = 112;

export const FAMILY: readonly Column[] = [
  { header: text("spouse_sex", "sexo_cónyuge") },
  { header: text("spouse_age", "edad_cónyuge"), format: AGE },
  { header: text("child_sex", "sexo_hijo") },
  { header: text("child_age", "edad_hijo"), format: AGE },
];

const POLICIES = [
  ["P-01", MAN, 67.4, false, 3_200_000, 13, WOMAN, 63.1],
  ["P-02", WOMAN, 61.8, false, MINIMUM_WAGE, 13, MAN, 66.5],
  ["P-03", MAN, 78.2, false, 5_400_000, 14, WOMAN, 74.9],
  ["P-04", WOMAN, 84.6, false, 2_100_000, 14],
  ["P-05", MAN, 44.3, true, 2_600_000, 13, WOMAN, 41.7, WOMAN, 9.5],
  ["P-06", WOMAN, 52.9, true, MINIMUM_WAGE, 13, null, null, MAN, 17.2],
  ["P-07", MAN, 63, false, 9_800_000, 13, WOMAN, 55.4, MAN, 21.3],
  ["P-08", WOMAN, 70.5, false, 4_150_000, 13],
];

const pension = (rest: string): string =>
  `=RES.PENSION(Pensions, Rate, Basis, "valuation_date", Valuation_date, "illiquidity", Illiquidity, "inflation", Inflation, "wage_growth", Wage_growth, ${rest})`;

const results: Block = {
  kind: "figures",
  title: text("Results, in pesos", "Resultados, en pesos"),
  figures: [
    {
      label: text("Best estimate", "Mejor estimación"),
      name: text("Pensions_best_estimate", "Mejor_estimacion_pensiones"),
      value: pension('"get", "total.best_estimate"'),
      format: FORMATS.money,
    },
    {
      label: text("Capital for longevity", "Capital por longevidad"),
      name: text("Longevity_capital", "Capital_longevidad"),
      value: `${pension('"longevity", Longevity, "get", "total.best_estimate"')}-Pensions_best_estimate`,
      format: FORMATS.money,
      note: text("What the shock adds", "Lo que agrega el choque"),
    },
    {
      label: text("Risk adjustment", "Ajuste por riesgo"),
      name: text("Pensions_risk_adjustment", "Ajuste_riesgo_pensiones"),
      value: '=RES.COCRA(Longevity_capital, Rate, Cost_of_capital, "driver", Runoff)',
      format: FORMATS.money,
      note: text("Cost of holding that capital", "Costo de mantener ese capital"),
    },
    {
      label: text("Best estimate + risk adjustment", "Mejor estimación + ajuste por riesgo"),
      name: text("Pensions_total", "Total_pensiones"),
      value: "=Pensions_best_estimate+Pensions_risk_adjustment",
      format: FORMATS.money,
      note: text("Before any CSM", "Antes del CSM, si lo hay"),
    },
  ],
};

const DRAFT = text("Draft decree, 2024", "Proyecto de decreto, 2024");

const assumptions: Block = {
  kind: "figures",
  title: text("Assumptions", "Supuestos"),
  figures: [
    {
      label: text("Nominal discount rate", "Tasa de descuento nominal"),
      name: text("Rate", "Tasa_pensiones"),
      value: 0.075,
      format: FORMATS.percent,
      note: INVENTED,
    },
    {
      label: text("Illiquidity premium", "Prima de iliquidez"),
      name: text("Illiquidity", "Iliquidez"),
      value: 0.0039,
      format: FORMATS.percent,
      note: DRAFT,
    },
    {
      label: text("Inflation", "Inflación"),
      name: text("Inflation", "Inflacion_pensiones"),
      value: 0.03,
      format: FORMATS.percent,
      note: INVENTED,
    },
    {
      label: text("Growth of the minimum wage", "Crecimiento del salario mínimo"),
      name: text("Wage_growth", "Crecimiento_salario"),
      value: 0.045,
      format: FORMATS.percent,
      note: INVENTED,
    },
    {
      label: text("Longevity shock", "Choque de longevidad"),
      name: text("Longevity", "Longevidad"),
      value: 0.2,
      format: FORMATS.percent,
      note: INVENTED,
    },
    {
      label: text("Cost of capital", "Costo del capital"),
      name: text("Cost_of_capital", "Costo_capital_pensiones"),
      value: 0.06,
      format: FORMATS.percent,
      note: DRAFT,
    },
    {
      label: text("Valuation date", "Fecha de valoración"),
      name: text("Valuation_date", "Fecha_valoracion"),
      value: serialOf(2026, 11, 30),
      format: FORMATS.date,
      note: text("A month's end", "Un fin de mes"),
    },
  ],
};

const basis: Block = {
  kind: "table",
  title: text("Parameter set", "Conjunto de parámetros"),
  source: text("The minimum wage is that of 2026", "El salario mínimo es el de 2026"),
  name: text("Basis", "Bases_pensiones"),
  columns: [{ header: text("key", "clave"), labels: true }, { header: text("value", "valor") }],
  rows: [
    [text("minimum_wage", "salario_mínimo"), MINIMUM_WAGE],
    [text("funeral", "auxilio_funerario"), true],
    [text("expense_loading", "recargo_gastos"), 0.02],
  ],
};

const policies: Block = {
  kind: "table",
  title: text("Pensioners", "Pensionados"),
  source: MADE_UP,
  name: text("Pensions", "Pensiones"),
  columns: [
    { header: "id", labels: true },
    { header: text("sex", "sexo") },
    { header: text("age", "edad"), format: AGE },
    { header: text("disabled", "inválido") },
    { header: text("pension", "pensión"), format: FORMATS.money },
    { header: text("payments", "mesadas") },
    ...FAMILY,
  ],
  rows: POLICIES,
};

const values: Block = {
  kind: "spill",
  title: text("Policy by policy", "Póliza a póliza"),
  name: "Values",
  formula: pension('"lang", {lang}'),
  rows: POLICIES.length + 2,
  formats: [null, FORMATS.money, null],
  widths: { 1: 20 },
  total: true,
};

const runoff: Block = {
  kind: "spill",
  title: text("Run-off, from today", "Extinción, desde hoy"),
  source: text("One figure a year", "Una cifra por año"),
  name: "Runoff",
  formula: pension('"get", "runoff"'),
  rows: MOST_YEARS,
  formats: [FORMATS.money],
  header: false,
};

export const pensions: Template = {
  id: "pensions",
  title: text("A pension portfolio and its risk adjustment", "Una cartera de pensiones y su ajuste por riesgo"),
  summary: text(
    "Pensions with survivors, valued policy by policy. A longevity shock gives the capital, and the run-off carries it to the risk adjustment.",
    "Pensiones con sobrevivientes, valoradas póliza a póliza. Un choque de longevidad da el capital, y la extinción lo lleva al ajuste por riesgo.",
  ),
  sheets: [
    {
      name: text("Pensions", "Pensiones"),
      blocks: [{ kind: "beside", stacks: [[results, assumptions, basis], [policies, values], [runoff]] }],
    },
  ],
};
