import { label } from "../../cells/keys";
import { type Text, text } from "../../cells/text";
import { FIRST_YEAR, madeUpPayments, VALUATION_DATE, YEARS } from "./claims-data";
import { type Block, type Figure, FORMATS, MADE_UP, type Spill, type Template } from "./template";

const { money, factor, percent, whole, date } = FORMATS;
const INVENTED = text("Made-up figure", "Cifra ficticia");
const ORIGIN_ROWS = YEARS + 2;
/** The columns of `factor_acumulado` and `error_parámetro`. */
const WIDE_HEADERS = { 2: 19, 7: 18 };
const ORIGINS_AND_AVERAGES = YEARS + 8;

/** Premium, case reserves, and the weights of chain ladder and Bornhuetter-Ferguson. */
const BY_ORIGIN = [
  [400_000, 0, 1, 0],
  [420_000, 0, 1, 0],
  [450_000, 2000, 1, 0],
  [475_000, 14_000, 1, 0],
  [505_000, 45_000, 0.5, 0.5],
  [535_000, 120_000, 0, 1],
];

const LIABILITY = `RES.INCURREDCLAIMS(Paid, Rate, "ultimate", Methods, "case_reserves", Origins[case_reserves], "direct_costs", Direct_costs, "indirect_costs", Indirect_costs, "capital", Capital, "CO_GENERAL_2024", "line", Line, "lang", {lang}`;

const times = (count: number, format: string): string[] => new Array<string>(count).fill(format);

function assumption(name: Text, caption: Text, value: Figure["value"], format?: string): Figure {
  return { name, label: caption, value, format, note: INVENTED };
}

/** A result by origin, with its total and its column of notes. */
function byOrigin(title: Text, formula: string, formats: readonly string[], name?: string): Spill {
  return {
    kind: "spill",
    title,
    name,
    formula,
    rows: ORIGIN_ROWS,
    formats: [whole, ...formats, null],
    widths: WIDE_HEADERS,
    total: true,
  };
}

// prettier-ignore
const assumptions: Block = {
  kind: "figures",
  title: text("Assumptions, in thousands of pesos", "Supuestos, en miles de pesos"),
  figures: [
    assumption(text("Valuation_date", "Fecha_corte"), text("Valuation date", "Fecha de corte"), VALUATION_DATE, date),
    assumption(text("Line", "Ramo"), text("Line of business", "Ramo"), text("Motor", "Automóviles")),
    assumption(text("Loss_ratio", "Siniestralidad"), text("Expected loss ratio", "Siniestralidad esperada"), 0.7, percent),
    assumption(text("Rate", "Tasa"), text("Discount rate", "Tasa de descuento"), 0.09, percent),
    assumption(text("Direct_costs", "Costos_directos"), text("Direct costs", "Costos directos"), 0.03, percent),
    assumption(text("Indirect_costs", "Costos_indirectos"), text("Indirect costs", "Costos indirectos"), 0.02, percent),
    assumption(text("Capital", "Capital"), text("Underwriting capital", "Capital de suscripción"), 90_000, money),
  ],
};

const liability: readonly Block[] = [
  assumptions,
  {
    kind: "spill",
    title: text("Liability for incurred claims", "Pasivo por siniestros incurridos"),
    source: text("Cost of capital of the 2024 draft decree", "Costo de capital del proyecto de decreto de 2024"),
    name: "Liability",
    formula: `=${LIABILITY})`,
    rows: 8,
    formats: [null, ...times(3, money)],
    total: true,
  },
  {
    kind: "spill",
    title: text("Payments by calendar year", "Pagos por año calendario"),
    formula: `=${LIABILITY}, "get", "by_calendar")`,
    rows: YEARS + 1,
    formats: [whole, FORMATS.cents, money, factor, ...times(3, money), factor, money],
    widths: { 4: 19, 5: 19 },
  },
];

const methods: readonly Block[] = [
  {
    kind: "spill",
    title: text("Paid triangle, from the list", "Triángulo de pagos, desde la lista"),
    name: "Paid",
    formula: '=RES.TRIANGLE(Payments, "valuation_date", Valuation_date, "lang", {lang})',
    rows: YEARS + 1,
    formats: [whole, ...times(YEARS, money)],
  },
  {
    kind: "spill",
    title: text("Link ratios and their averages", "Cocientes y sus promedios"),
    formula: '=RES.LINKRATIOS(Paid, "lang", {lang})',
    rows: ORIGINS_AND_AVERAGES,
    formats: [null, ...times(YEARS, factor), null],
    widths: { 0: 22, 6: 19 },
  },
  {
    kind: "table",
    title: text("Premium and case reserves", "Prima y reserva de avisados"),
    source: MADE_UP,
    name: text("Origins", "Origenes"),
    columns: [
      { header: label("origin"), format: whole, labels: true },
      { header: label("premium"), format: money },
      { header: label("case_reserves"), format: money },
    ],
    rows: BY_ORIGIN.map((row, at) => [FIRST_YEAR + at, ...row.slice(0, 2)]),
  },
  {
    kind: "table",
    title: text("Weight of each method", "Peso de cada método"),
    name: text("Weights", "Pesos"),
    columns: [
      { header: label("origin"), format: whole, labels: true },
      { header: label("chain_ladder"), format: percent },
      { header: label("bornhuetter"), format: percent },
    ],
    rows: BY_ORIGIN.map((row, at) => [FIRST_YEAR + at, ...row.slice(2)]),
  },
  byOrigin(
    text("Ultimates by method, and the selection", "Costos finales por método, y la selección"),
    '=RES.COMPAREMETHODS(Paid, Origins, Loss_ratio, "method_weights", Weights, "lang", {lang})',
    times(8, money),
    "Methods",
  ),
];

const diagnostics: readonly Block[] = [
  byOrigin(text("Mack's standard error", "Error estándar de Mack"), '=RES.MACK(Paid, "lang", {lang})', [
    money,
    factor,
    ...times(5, money),
    percent,
  ]),
  byOrigin(
    text("Bootstrap", "Bootstrap"),
    '=RES.BOOTSTRAP(Paid, "simulations", 2000, "lang", {lang})',
    times(5, money),
  ),
  {
    kind: "spill",
    title: text("Mack's tests", "Pruebas de Mack"),
    source: text(
      "At Mack's 50% level, chance alone rejects the first test one time in two",
      "Con el nivel de 50% de Mack, el solo azar rechaza la primera prueba una de cada dos veces",
    ),
    formula: '=RES.MACKTESTS(Paid, "lang", {lang})',
    rows: 3,
    formats: [null, ...times(5, factor), null],
    widths: { 0: 28 },
  },
  {
    kind: "spill",
    title: text("Residuals by calendar year", "Residuos por año calendario"),
    formula: '=RES.RESIDUALS(Paid, "by", "calendar", "lang", {lang})',
    rows: YEARS + 1,
    formats: [whole, whole, ...times(3, money), factor],
    total: true,
  },
  {
    ...byOrigin(
      text("Back-test of the last year", "Prueba retrospectiva del último año"),
      '=RES.BACKTEST(Paid, "lang", {lang})',
      [whole, ...times(3, money)],
    ),
    rows: YEARS,
  },
];

const payments: Block = {
  kind: "table",
  title: text("Claim payments", "Pagos de siniestros"),
  source: MADE_UP,
  name: text("Payments", "Pagos"),
  columns: [
    { header: label("claim"), labels: true },
    { header: label("occurrence_date"), format: date },
    { header: label("transaction_date"), format: date },
    { header: label("amount"), format: money },
  ],
  rows: madeUpPayments(),
};

export const claims: Template = {
  id: "claims",
  title: text("From a list of claims to the liability", "De la lista de siniestros al pasivo"),
  summary: text(
    "A list of payments becomes a triangle, ultimates by five methods, diagnostics and the liability for incurred claims.",
    "Una lista de pagos se convierte en triángulo, costos finales por cinco métodos, diagnósticos y el pasivo por siniestros incurridos.",
  ),
  sheets: [
    { name: text("Incurred claims", "Siniestros incurridos"), blocks: liability },
    { name: text("Claims methods", "Métodos de siniestros"), blocks: methods },
    { name: text("Claims diagnostics", "Diagnóstico de siniestros"), blocks: diagnostics },
    { name: text("Claims list", "Lista de siniestros"), blocks: [payments] },
  ],
};
