import { type Text, text } from "../../cells/text";
import { serialOf } from "../../core/dates";
import { FAMILY, INVENTED, MAN, MINIMUM_WAGE, WOMAN } from "./pensions";
import { type Block, type Figure, FORMATS, MADE_UP, type Template } from "./template";

const EXERCISE = text("Tarifación Seguro Previsional 2024", "Tarifación Seguro Previsional 2024");
const [DISABILITY, SURVIVORS] = [text("disability", "invalidez"), text("survivors", "sobrevivencia")];
const [LOW, HIGH] = [text("low", "bajo"), text("high", "alto")];
const INCIDENCE = "0.0000000";
const SENSITIVITY_ROWS = 14;

/** Year, claims of disability and of survivors, and members exposed. */
const EXPERIENCE = [
  [2018, 1802, 1390, 2_236_297],
  [2019, 1833, 1419, 2_257_517],
  [2020, 1389, 1473, 2_253_114],
  [2021, 1570, 1779, 2_273_738],
  [2022, 1378, 1649, 2_412_411],
  [2023, 1015, 1631, 2_403_624],
];

const CLAIMS = [
  ["S-1", DISABILITY, LOW, 1_900_000, 420, 0.55, 35_000_000, MAN, 46, WOMAN, 43, MAN, 12],
  ["S-2", DISABILITY, LOW, 2_300_000, 780, 0.7, 70_000_000, WOMAN, 51, MAN, 54],
  ["S-3", DISABILITY, HIGH, 7_500_000, 1100, 0.68, 380_000_000, MAN, 54, WOMAN, 50],
  ["S-4", SURVIVORS, LOW, 1_800_000, 300, null, 22_000_000, null, null, WOMAN, 34, WOMAN, 5],
  ["S-5", SURVIVORS, LOW, 2_100_000, 610, null, 55_000_000, null, null, null, null, MAN, 11],
  ["S-6", SURVIVORS, HIGH, 6_800_000, 950, null, 310_000_000, null, null, WOMAN, 49],
];

const LOADINGS = '"funeral_rate", Funeral_rate, "incapacity_rate", Incapacity_rate, "loading", Loading';
const BASIS =
  '"valuation_date", SIS_date, "minimum_wage", Minimum_wage, "inflation", SIS_inflation, "wage_growth", SIS_wage_growth';

function result(label: Text, name: Text, item: string): Figure {
  return {
    label,
    name,
    value: `=RES.SISRATE(Covers, Payroll, ${LOADINGS}, "get", "${item}")`,
    format: FORMATS.percent,
  };
}

const results: Block = {
  kind: "figures",
  title: text("The tariff, as a share of wages", "La tarifa, como proporción de los salarios"),
  figures: [
    result(text("Pure rate", "Tasa pura"), text("Pure_rate", "Tasa_pura"), "pure_rate"),
    result(
      text("With funeral and incapacity", "Con auxilio funerario e incapacidad"),
      text("Risk_rate", "Tasa_riesgo"),
      "risk_rate",
    ),
    result(text("Commercial rate", "Tasa comercial"), text("Commercial_rate", "Tasa_comercial"), "commercial_rate"),
    result(
      text("Left of the 3% of wages", "Remanente del 3% del salario"),
      text("Left_over", "Remanente"),
      "left_over",
    ),
  ],
};

const assumptions: Block = {
  kind: "figures",
  title: text("Assumptions of the published exercise", "Supuestos del ejercicio publicado"),
  figures: [
    {
      label: text("Years averaged", "Años promediados"),
      name: text("Years_averaged", "Anios_promedio"),
      value: EXPERIENCE.length,
      format: FORMATS.whole,
    },
    {
      label: text("Payroll, in millions of pesos", "Masa salarial, en millones de pesos"),
      name: text("Payroll", "Masa_salarial"),
      value: 75_697_751.36429,
      format: FORMATS.money,
    },
    {
      label: text("Funeral benefit", "Auxilio funerario"),
      name: text("Funeral_rate", "Tasa_funerario"),
      value: 0.0002,
      format: FORMATS.percent,
    },
    {
      label: text("Temporary incapacity", "Incapacidad temporal"),
      name: text("Incapacity_rate", "Tasa_incapacidad"),
      value: 0.0015,
      format: FORMATS.percent,
    },
    {
      label: text("Administration and commission", "Administración y comisión"),
      name: text("Loading", "Recargo"),
      value: 0.0061,
      format: FORMATS.percent,
    },
  ],
};

const experience: Block = {
  kind: "table",
  title: text("1. Claims, developed to ultimate", "1. Siniestros, desarrollados hasta su valor final"),
  source: EXERCISE,
  name: text("Experience", "Experiencia"),
  columns: [
    { header: text("year", "año"), labels: true },
    { header: DISABILITY, format: FORMATS.money },
    { header: SURVIVORS, format: FORMATS.money },
    { header: text("exposed", "expuestos"), format: FORMATS.money },
  ],
  rows: EXPERIENCE,
};

const covers: Block = {
  kind: "table",
  title: text("2. Covers, with severity in millions of pesos", "2. Amparos, con la severidad en millones de pesos"),
  source: EXERCISE,
  name: text("Covers", "Amparos"),
  columns: [
    { header: text("cover", "amparo"), labels: true },
    { header: text("incidence", "incidencia"), format: INCIDENCE },
    { header: text("exposed", "expuestos"), format: FORMATS.money },
    { header: text("severity", "severidad"), format: FORMATS.cents },
  ],
  rows: [
    [
      DISABILITY,
      '=RES.INCIDENCE(Experience[disability], Experience[exposed], "last", Years_averaged)',
      2_403_624,
      441.488714,
    ],
    [
      SURVIVORS,
      '=RES.INCIDENCE(Experience[survivors], Experience[exposed], "last", Years_averaged)',
      2_403_624,
      388.816879,
    ],
  ],
};

const sensitivity: Block = {
  kind: "spill",
  title: text("3. How the rate moves", "3. Cómo se mueve la tasa"),
  source: text(
    "The rows for discount and wage use the made-up claims of the next sheet",
    "Las filas de descuento y salario usan los siniestros ficticios de la hoja siguiente",
  ),
  name: "Sensitivity",
  formula: `=RES.SISSENSITIVITY(Covers, Payroll, SIS_claims, SIS_rate, ${LOADINGS}, ${BASIS}, "segment_weights", Weights, "lang", {lang})`,
  rows: SENSITIVITY_ROWS,
  widths: { 0: 21, 4: 15 },
  formats: [null, "0.0%", FORMATS.finePercent, FORMATS.finePercent, FORMATS.finePercent, FORMATS.finePercent],
};

const basis: Block = {
  kind: "figures",
  title: text("Basis", "Bases"),
  figures: [
    {
      label: text("Valuation date", "Fecha de valoración"),
      name: text("SIS_date", "Fecha_SIS"),
      value: serialOf(2026, 6, 30),
      format: FORMATS.date,
    },
    {
      label: text("Minimum wage", "Salario mínimo"),
      name: text("Minimum_wage", "Salario_minimo"),
      value: MINIMUM_WAGE,
      format: FORMATS.money,
      note: text("That of 2026", "El de 2026"),
    },
    {
      label: text("Nominal discount rate", "Tasa de descuento nominal"),
      name: text("SIS_rate", "Tasa_SIS"),
      value: 0.08,
      format: FORMATS.percent,
      note: INVENTED,
    },
    {
      label: text("Inflation", "Inflación"),
      name: text("SIS_inflation", "Inflacion_SIS"),
      value: 0.03,
      format: FORMATS.percent,
      note: INVENTED,
    },
    {
      label: text("Growth of the minimum wage", "Crecimiento del salario mínimo"),
      name: text("SIS_wage_growth", "Crecimiento_SIS"),
      value: 0.04,
      format: FORMATS.percent,
      note: INVENTED,
    },
  ],
};

const weights: Block = {
  kind: "table",
  title: text("Segments, by income", "Segmentos, por ingreso"),
  source: MADE_UP,
  name: text("Weights", "Pesos_segmentos"),
  columns: [
    { header: text("segment", "segmento"), labels: true },
    { header: text("weight", "peso"), format: FORMATS.percent },
  ],
  rows: [
    [LOW, 0.85],
    [HIGH, 0.15],
  ],
};

const claims: Block = {
  kind: "table",
  title: text("Typical claims, in pesos", "Siniestros típicos, en pesos"),
  source: MADE_UP,
  name: text("SIS_claims", "Siniestros_SIS"),
  columns: [
    { header: "id", labels: true },
    { header: text("cause", "causa") },
    { header: text("segment", "segmento") },
    { header: "ibl", format: FORMATS.money },
    { header: text("weeks", "semanas") },
    { header: text("disability_degree", "grado_invalidez"), format: "0%" },
    { header: text("savings", "saldo_cuenta"), format: FORMATS.money },
    { header: text("sex", "sexo") },
    { header: text("age", "edad") },
    ...FAMILY,
  ],
  rows: CLAIMS,
};

const sums: Block = {
  kind: "spill",
  title: text("Suma adicional of each claim", "Suma adicional de cada siniestro"),
  name: "Sums",
  formula: `=RES.SUMAADICIONAL(SIS_claims, SIS_rate, ${BASIS}, "lang", {lang})`,
  rows: CLAIMS.length + 2,
  widths: { 4: 20 },
  formats: [null, null, null, FORMATS.money, FORMATS.money, FORMATS.money, null],
  total: true,
};

function severity(label: Text, name: Text, cause: string): Figure {
  return {
    label,
    name,
    value: `=RES.SEVERITY(Sums, "cause", "${cause}", "segment_weights", Weights)/1000000`,
    format: FORMATS.cents,
  };
}

const severities: Block = {
  kind: "figures",
  title: text("Severity of these claims, in millions", "Severidad de estos siniestros, en millones"),
  figures: [
    severity(text("Disability", "Invalidez"), text("Disability_severity", "Severidad_invalidez"), "disability"),
    severity(text("Survivors", "Sobrevivencia"), text("Survivors_severity", "Severidad_sobrevivencia"), "survivors"),
  ],
};

export const sisTariff: Template = {
  id: "sis-tariff",
  title: text("SIS tariff", "Tarifa del seguro previsional (SIS)"),
  summary: text(
    "From claim counts to the rates of a published 2024 exercise: 1.75%, 1.92% and 2.53%. Change an assumption, and the rate moves.",
    "De los conteos de siniestros a las tasas de un ejercicio publicado de 2024: 1,75%, 1,92% y 2,53%. Cambie un supuesto y la tasa se mueve.",
  ),
  sheets: [
    {
      name: text("SIS tariff", "Tarifa SIS"),
      blocks: [
        {
          kind: "beside",
          stacks: [
            [results, assumptions],
            [experience, covers, sensitivity],
          ],
        },
      ],
    },
    {
      name: text("SIS severity", "Severidad SIS"),
      blocks: [
        {
          kind: "beside",
          stacks: [
            [severities, basis, weights],
            [claims, sums],
          ],
        },
      ],
    },
  ],
};
