import { choiceLabel, type Key, label } from "../../cells/keys";
import { text } from "../../cells/text";
import { serialOf } from "../../core/dates";
import type { ReserveType } from "../../core/reserves/classes";
import { keyed } from "./close-blocks";
import { FORMATS, MADE_UP, type Table } from "./template";

/** The made-up data of the monthly close: December 2027, in millions of pesos. */
export const CLOSE_DATE = serialOf(2027, 12, 31);

export const MOTOR = text("Motor", "Autos");
export const LIFE = text("Life", "Vida");
export const OCCUPATIONAL = text("Occupational", "Laborales");

const data = { kind: "table", source: MADE_UP } as const;

export const policies: Table = {
  ...data,
  title: text("Motor policies", "Pólizas de autos"),
  name: text("Motor_policies", "Polizas_autos"),
  columns: [
    ...keyed(undefined, "id", "group"),
    ...keyed(FORMATS.date, "start", "end"),
    ...keyed(FORMATS.money, "premium", "expenses", "commercial_discount"),
  ],
  rows: (
    [
      ["A", 3, 1200, 150, null],
      ["A", 7, 950, 110, null],
      ["B", 10, 1400, 210, 260],
      ["B", 12, 800, 95, null],
      ["A", 13, 600, 70, null],
    ] as const
  ).map(([group, month, ...amounts], at) => [
    `P-${at + 1}`,
    group,
    serialOf(2027, month, 15),
    serialOf(2028, month, 15),
    ...amounts,
  ]),
};

const PAID = [
  [2023, 1510, 2120, 2290, 2340, 2350],
  [2024, 1620, 2310, 2480, 2540],
  [2025, 1760, 2450, 2660],
  [2026, 1890, 2690],
  [2027, 2040],
];

export const paid: Table = {
  ...data,
  title: text("Motor: cumulative paid claims", "Autos: siniestros pagados acumulados"),
  name: text("Motor_paid", "Pagados_autos"),
  columns: [
    { header: label("origin"), labels: true },
    ...PAID.map((_, age) => ({ header: 12 * (age + 1), format: FORMATS.money })),
  ],
  rows: PAID,
};

export const caseReserves: Table = {
  ...data,
  title: text("Case reserves", "Avisados"),
  name: text("Motor_cases", "Avisados_autos"),
  columns: keyed(FORMATS.money, "case_reserves"),
  rows: [[0], [8], [45], [190], [620]],
};

export const pensioners: Table = {
  ...data,
  title: text("Occupational pensions", "Pensiones de riesgos laborales"),
  name: text("Occupational_pensions", "Pensiones_laborales"),
  columns: [...keyed(undefined, "id", "sex", "age", "disabled"), ...keyed(FORMATS.cents, "pension")],
  rows: [
    ["R-1", text("male", "hombre"), 52.4, true, 2.6],
    ["R-2", text("female", "mujer"), 47.9, true, 3.1],
    ["R-3", text("female", "mujer"), 63.2, false, 2.2],
  ],
};

export const contributions: Table = {
  ...data,
  title: text("Contributions of the month", "Cotizaciones del mes"),
  name: text("Contributions", "Cotizaciones"),
  columns: [
    ...keyed(undefined, "line"),
    ...keyed(FORMATS.whole, "period"),
    ...keyed(FORMATS.money, "earned_contributions", "drawn"),
  ],
  rows: [[OCCUPATIONAL, "=Close_period", 2400, 15]],
};

export const lifeOpening: Table = {
  ...data,
  title: text("Balances of the previous close", "Saldos del cierre anterior"),
  name: text("Life_opening", "Apertura_vida"),
  columns: [
    ...keyed(undefined, "group"),
    ...keyed(FORMATS.whole, "period", "group_age"),
    ...keyed(FORMATS.cents, "best_estimate", "locked_estimate", "risk_adjustment", "csm", "loss_component"),
  ],
  rows: [["V-2027", 202711, 11, 855, 853, 39, 240, 0]],
};

export const lifeMovements: Table = {
  ...data,
  title: text("What happened in the month", "Lo ocurrido en el mes"),
  name: text("Life_month", "Mes_vida"),
  columns: [
    ...keyed(undefined, "group", "line"),
    ...keyed(FORMATS.whole, "period"),
    ...keyed(FORMATS.money, "claims", "expenses"),
  ],
  rows: [["V-2027", LIFE, "=Close_period", 66, 9]],
};

export const lifeFlows: Table = {
  ...data,
  title: text("Flows expected for this month and the following", "Flujos esperados para este mes y los siguientes"),
  name: text("Life_flows", "Flujos_vida"),
  columns: [
    ...keyed(undefined, "group"),
    ...keyed(FORMATS.whole, "period"),
    ...keyed(FORMATS.money, "claims", "expenses", "units"),
  ],
  rows: Array.from({ length: 13 }, (_, month) => ["V-2027", month ? 202800 + month : 202712, 60, 10, 100 - month]),
};

const GENERAL_CODES: readonly (readonly [Key, string])[] = [
  ["cash", "A-10"],
  ["ceded_claims", "A-20"],
  ["remaining_coverage", "P-10"],
  ["incurred_claims", "P-20"],
  ["oci", "O-10"],
  ["revenue", "I-10"],
  ["reinsurance_recovery", "I-20"],
  ["service_expenses", "G-10"],
  ["reserve_expense", "G-20"],
  ["finance_expense", "G-30"],
];
const RESERVE_CODES: readonly (readonly [ReserveType, string])[] = [
  ["unearned_premium", "P-11"],
  ["disease", "P-21"],
];

export const accounts: Table = {
  ...data,
  title: text("Your account codes", "Sus códigos de cuenta"),
  name: text("Account_codes", "Codigos_cuenta"),
  columns: [{ header: label("item"), labels: true }, { header: label("account") }],
  rows: [
    ...GENERAL_CODES.map(([key, code]) => [label(key), code]),
    ...RESERVE_CODES.map(([type, code]) => [choiceLabel("reserve_type", type), code]),
  ],
};
