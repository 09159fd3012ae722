import { choiceLabel } from "../../cells/keys";
import { text, type Text } from "../../cells/text";
import type { ReserveType } from "../../core/reserves/classes";
import { keyed, reconciliation, rollForward, statement, textThenMoney, wide } from "./close-blocks";
import * as data from "./monthly-close-data";
import { type Block, type Entry, type Figure, FORMATS, MADE_UP, type Template } from "./template";

const { cents, percent } = FORMATS;
const ALL_TABLES = 'Roll_forward, "close2", Reserve_balances, "close3", Disease, "lang", {lang}';

const input = (label: Text, name: Text, value: Entry, format: string): Figure => ({ label, name, value, format });

const assumptions: Block = {
  kind: "figures",
  title: text("Made-up assumptions, in millions of pesos", "Supuestos ficticios, en millones de pesos"),
  figures: [
    input(
      text("Date of the close", "Fecha del cierre"),
      text("Close_date", "Fecha_cierre"),
      data.CLOSE_DATE,
      FORMATS.date,
    ),
    input(
      text("Period", "Periodo"),
      text("Close_period", "Periodo_cierre"),
      "=YEAR(Close_date)*100+MONTH(Close_date)",
      FORMATS.whole,
    ),
    input(text("Rate at the close", "Tasa al cierre"), text("Close_rate", "Tasa_cierre"), 0.085, percent),
    input(text("Life: locked-in rate", "Vida: tasa inicial"), text("Life_rate", "Tasa_vida"), 0.09, percent),
    input(text("Inflation", "Inflación"), text("Close_inflation", "Inflacion_cierre"), 0.035, percent),
    input(
      text("Motor: loss ratio", "Autos: siniestralidad"),
      text("Motor_loss_ratio", "Siniestralidad_autos"),
      0.72,
      percent,
    ),
    input(
      text("Motor: expense ratio", "Autos: razón de gastos"),
      text("Motor_expense_ratio", "Gastos_autos"),
      0.12,
      percent,
    ),
    input(text("Motor: capital", "Autos: capital"), text("Motor_capital", "Capital_autos"), 260, FORMATS.money),
    input(
      text("Pensions: risk adjustment", "Pensiones: ajuste por riesgo"),
      text("Pension_risk", "Riesgo_pensiones"),
      42,
      FORMATS.money,
    ),
    input(
      text("Disease reserve: opening", "Enfermedad laboral: saldo inicial"),
      text("Disease_opening", "Inicial_enfermedad"),
      910,
      FORMATS.money,
    ),
  ],
};

const UPR = 'RES.UPR(Motor_policies, Close_date, "loss_ratio", Motor_loss_ratio, "expense_ratio", Motor_expense_ratio';
const CLAIMS =
  'RES.INCURREDCLAIMS(Motor_paid, Close_rate, "case_reserves", Motor_cases, "capital", Motor_capital, "CO_GENERAL_2024"';
const PENSIONS = 'RES.MATHRESERVE(Pension_values, "risk_adjustment", Pension_risk, "occupational", TRUE';

const balance = (line: Text, type: ReserveType, opening: number, closing: string, ...asset: Entry[]): Entry[] => [
  line,
  choiceLabel("reserve_type", type),
  opening,
  closing,
  ...asset,
];

const balances: Block = {
  kind: "table",
  title: text("Reserves booked by their change", "Reservas que se registran por su variación"),
  source: MADE_UP,
  name: text("Reserve_balances", "Saldos_reservas"),
  columns: [
    ...keyed(undefined, "line", "reserve_type"),
    ...keyed(cents, "opening", "closing", "opening_asset", "reinsurance_asset"),
  ],
  rows: [
    balance(data.MOTOR, "unearned_premium", 2350, `=${UPR}, "get", "total.reserve")`),
    balance(data.MOTOR, "premium_loss", 95, `=${UPR}, "get", "total.loss")`),
    balance(data.MOTOR, "reported_claims", 790, `=${CLAIMS}, "get", "total.reported")`, 150, 162),
    balance(data.MOTOR, "unreported_claims", 560, `=${CLAIMS}, "get", "total.unreported")`),
    balance(data.OCCUPATIONAL, "occupational_pensions", 1330, `=${PENSIONS}, "get", "total.reserve")`),
  ],
};

const spill = (
  title: Text,
  name: string,
  call: string,
  rows: number,
  formats: (string | null)[],
  widths = {},
): Block => ({
  kind: "spill",
  title,
  name,
  formula: `=${call}, "lang", {lang})`,
  rows,
  formats,
  widths,
  total: true,
});

const unexpired = spill(text("Unexpired risk", "Riesgos en curso"), "Unexpired", UPR, 7, [
  null,
  FORMATS.factor,
  cents,
  cents,
  null,
]);
const claims = spill(
  text("Incurred claims", "Siniestros incurridos"),
  "Motor_claims",
  CLAIMS,
  8,
  textThenMoney(1, 3),
  wide(0),
);
const pensionValues = spill(
  text("Best estimate", "Mejor estimación"),
  "Pension_values",
  'RES.PENSION(Occupational_pensions, Close_rate, "CO_PENSIONS_2024", "valuation_date", Close_date, "inflation", Close_inflation',
  5,
  [null, cents, null],
);
const mathematical = spill(text("Mathematical reserve", "Reserva matemática"), "Mathematical", PENSIONS, 5, [
  ...textThenMoney(1, 7),
  null,
]);
const disease = spill(
  text("Occupational disease reserve", "Reserva de enfermedad laboral"),
  "Disease",
  'RES.DISEASERESERVE(Contributions, "CO_OCCUPATIONAL_2024", "opening", Disease_opening',
  3,
  textThenMoney(3, 5),
  wide(2, 6),
);
const life = rollForward(
  '=RES.GMM(Life_month, Life_flows, Life_rate, "frequency", 12, "opening", Life_opening, "current_curve", Close_rate, "use_oci", TRUE, "lang", {lang})',
  3,
);

const summary: Block = {
  kind: "spill",
  title: text("Summary of reserves", "Resumen de reservas"),
  name: "Summary",
  formula: `=RES.SUMMARY(${ALL_TABLES})`,
  rows: 9,
  formats: textThenMoney(2, 6),
  widths: wide(1, 6),
  total: true,
};

const journal: Block = {
  kind: "spill",
  title: text("Journal entries", "Asientos contables"),
  name: "Journal",
  formula: `=RES.JOURNAL(${ALL_TABLES.replace(",", ", Account_codes,")})`,
  rows: 40,
  formats: textThenMoney(6, 2),
  widths: wide(3, 4),
  total: true,
};

export const monthlyClose: Template = {
  id: "monthly-close",
  title: text("Monthly close", "Cierre mensual"),
  summary: text(
    "Three lines from their data to the summary of reserves and the journal entries.",
    "Tres ramos, desde sus datos hasta el resumen de reservas y los asientos contables.",
  ),
  sheets: [
    { name: text("Close", "Cierre"), blocks: [assumptions, balances] },
    {
      name: text("Close motor", "Cierre autos"),
      blocks: [{ kind: "beside", stacks: [[data.policies, unexpired], [data.paid, claims], [data.caseReserves]] }],
    },
    {
      name: text("Close occupational", "Cierre laborales"),
      blocks: [data.contributions, disease, data.pensioners, pensionValues, mathematical],
    },
    { name: text("Close life", "Cierre vida"), blocks: [data.lifeOpening, data.lifeMovements, life, data.lifeFlows] },
    {
      name: text("Close summary", "Cierre resumen"),
      blocks: [summary, statement(`=RES.STATEMENT(Roll_forward, "lang", {lang})`), reconciliation(100)],
    },
    {
      name: text("Close journal", "Cierre asientos"),
      blocks: [{ kind: "beside", stacks: [[data.accounts], [journal]] }],
    },
  ],
};
