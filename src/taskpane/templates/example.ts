import { text } from "../../cells/text";
import { FORMATS, MADE_UP, type Block, type Template } from "./template";

/** The real reference rate (TMR) for 2016 Q4, years 1 to 30: table 6 of the SFC's 2017 consultation paper. */
export const TMR_2016_Q4: readonly number[] = [
  0.0244, 0.0284, 0.0309, 0.0326, 0.0339, 0.0348, 0.0356, 0.0362, 0.0367, 0.037, 0.0374, 0.0376, 0.0379, 0.038, 0.0382,
  0.0383, 0.0385, 0.0386, 0.0387, 0.0387, 0.0387, 0.0387, 0.0386, 0.0385, 0.0383, 0.0382, 0.038, 0.0378, 0.0376, 0.0374,
];

const PAYMENT_YEARS = 40;

const PAID = [
  [2011, 3510, 6120, 7390, 7980, 8240, 8330],
  [2012, 3820, 6790, 8110, 8790, 9050],
  [2013, 4160, 7180, 8740, 9410],
  [2014, 4390, 7820, 9370],
  [2015, 4870, 8460],
  [2016, 5230],
];

const SFC_PAPER = text("SFC consultation paper, 2017", "Documento de consulta SFC, 2017");
const INVENTED = text("Made-up figure", "Cifra ficticia");

const assumptions: Block = {
  kind: "figures",
  title: text("Assumptions", "Supuestos"),
  figures: [
    {
      label: text("Inflation", "Inflación"),
      name: text("Inflation", "Inflacion"),
      value: 0.03,
      format: FORMATS.percent,
      note: INVENTED,
    },
    {
      label: text("Real long-term rate (UFR)", "Tasa real de largo plazo (UFR)"),
      name: text("Real_UFR", "UFR_real"),
      value: 0.0225,
      format: FORMATS.percent,
      note: SFC_PAPER,
    },
    {
      label: text("Speed of convergence (alpha)", "Velocidad de convergencia (alfa)"),
      name: text("Alpha", "Alfa"),
      value: 0.078054,
      format: "0.000000",
      note: SFC_PAPER,
    },
    {
      label: text("Cost of capital", "Costo del capital"),
      name: text("Cost_of_capital", "Costo_capital"),
      value: 0.06,
      format: FORMATS.percent,
      note: text("Draft decree, 2024 (life)", "Proyecto de decreto, 2024 (vida)"),
    },
    {
      label: text("Capital / best estimate", "Capital / mejor estimación"),
      name: text("Capital_share", "Proporcion_capital"),
      value: 0.08,
      format: FORMATS.percent,
      note: INVENTED,
    },
    {
      label: text("Tail factor of the claims", "Factor de cola de los siniestros"),
      name: text("Tail", "Cola"),
      value: 1.01,
      format: FORMATS.factor,
      note: INVENTED,
    },
  ],
};

const results: Block = {
  kind: "figures",
  title: text("Results, in millions of pesos", "Resultados, en millones de pesos"),
  figures: [
    {
      label: text("Best estimate", "Mejor estimación"),
      name: text("Best_estimate", "Mejor_estimacion"),
      value: "=RES.DISCOUNT(Flows, Extended)",
      format: FORMATS.cents,
      note: text("Present value of the payments", "Valor presente de los pagos"),
    },
    {
      label: text("Risk adjustment", "Ajuste por riesgo"),
      name: text("Risk_adjustment", "Ajuste_riesgo"),
      value: '=RES.COCRA(Capital_share*Best_estimate, Extended, Cost_of_capital, "driver", Flows[unpaid])',
      format: FORMATS.cents,
      note: text("Cost of holding the capital", "Costo de mantener el capital"),
    },
    {
      label: text("IBNR", "IBNR"),
      name: "Total_IBNR",
      value: '=RES.CHAINLADDER(Paid, "tail", Tail, "get", "total.ibnr")',
      format: FORMATS.cents,
      note: text("From the sheet Claims", "De la hoja Siniestros"),
    },
  ],
};

const steps: Block[] = [
  text(
    "1. The SFC's curve is real and the payments are nominal, so inflation is added to each rate and to the UFR.",
    "1. La curva de la SFC es real y los pagos son nominales: se agrega la inflación a cada tasa y a la UFR.",
  ),
  text("2. RES.SMITHWILSON extends it to 150 years.", "2. RES.SMITHWILSON la extiende a 150 años."),
  text(
    "3. RES.DISCOUNT discounts the payments on it. RES.COCRA runs the capital off with what is unpaid.",
    "3. RES.DISCOUNT descuenta los pagos. RES.COCRA libera el capital a medida que se paga.",
  ),
].map((step) => ({ kind: "note", text: step }));

const curve: Block = {
  kind: "table",
  title: text("1. Curve: TMR, 2016 Q4", "1. Curva: TMR, 2016 T4"),
  source: text("SFC consultation paper, table 6", "Documento de consulta SFC, tabla 6"),
  name: text("Curve", "Curva"),
  columns: [
    { header: text("tenor", "plazo"), labels: true },
    { header: "real", format: FORMATS.percent },
    { header: text("rate", "tasa"), format: FORMATS.percent },
  ],
  rows: TMR_2016_Q4.map((rate, index) => [index + 1, rate, "=(1+[@real])*(1+Inflation)-1"]),
};

const extended: Block = {
  kind: "spill",
  title: text("2. The nominal curve, to 150 years", "2. La curva nominal, a 150 años"),
  source: text("One formula fills this table", "Una sola fórmula llena esta tabla"),
  name: "Extended",
  formula: '=RES.SMITHWILSON(Curve, (1+Real_UFR)*(1+Inflation)-1, "alpha", Alpha, "lang", {lang})',
  rows: 151,
  formats: [FORMATS.whole, FORMATS.finePercent, "0.000000", FORMATS.finePercent],
};

const flows: Block = {
  kind: "table",
  title: text("3. Expected payments, by year", "3. Pagos esperados, por año"),
  source: MADE_UP,
  name: text("Flows", "Flujos"),
  columns: [
    { header: text("time", "tiempo"), labels: true },
    { header: text("amount", "monto"), format: FORMATS.money },
    { header: text("unpaid", "por pagar"), format: FORMATS.money },
  ],
  rows: Array.from({ length: PAYMENT_YEARS }, (_, index) => [
    index + 1,
    (PAYMENT_YEARS - index) * 125,
    index === 0 ? "=SUM(Flows[amount])" : "=[^unpaid]-[^amount]",
  ]),
};

const paid: Block = {
  kind: "table",
  title: text(
    "Cumulative paid claims, by year of occurrence and months since",
    "Siniestros pagados acumulados, por año de ocurrencia y meses de desarrollo",
  ),
  source: MADE_UP,
  name: text("Paid", "Pagados"),
  columns: [
    { header: text("origin", "origen"), labels: true },
    ...PAID.map((_, age) => ({ header: 12 * (age + 1), format: FORMATS.money })),
  ],
  rows: PAID,
};

const reserve: Block = {
  kind: "spill",
  title: text("Chain ladder", "Chain ladder"),
  source: text(
    "On a paid triangle, the IBNR is all that is still to be paid, reported claims included.",
    "Con un triángulo de pagos, el IBNR es todo lo que falta pagar, incluidos los siniestros avisados.",
  ),
  formula: '=RES.CHAINLADDER(Paid, "tail", Tail, "lang", {lang})',
  rows: PAID.length + 2,
  formats: [FORMATS.whole, FORMATS.money, FORMATS.factor, FORMATS.money, FORMATS.money, null],
  total: true,
};

export const example: Template = {
  id: "example",
  title: text("First steps: from a curve to the reserves", "Primeros pasos: de la curva a las reservas"),
  summary: text(
    "A curve extended to 150 years, a best estimate, its risk adjustment and an IBNR, each from one formula.",
    "Una curva extendida a 150 años, la mejor estimación, su ajuste por riesgo y el IBNR, cada uno con una fórmula.",
  ),
  sheets: [
    {
      name: text("Example", "Ejemplo"),
      blocks: [{ kind: "beside", stacks: [[results, assumptions, ...steps], [curve], [extended], [flows]] }],
    },
    { name: text("Claims", "Siniestros"), blocks: [paid, reserve] },
  ],
};
