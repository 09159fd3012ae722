import { text } from "../../cells/text";
import { serialOf } from "../../core/dates";
import { BOND_COLUMNS, INVENTED, VALUATION_DATE } from "./market";
import { type Block, FORMATS, MADE_UP, type Template } from "./template";

const PAYMENT_YEARS = 30;
const CALL = 'RES.CALCE(Asset_flows, Policy_flows, Market_rate, Calce_set, "debt", Debt_flows, "lang", {lang}, "get"';
const { cents, factor, percent, whole } = FORMATS;
const FLOW_COLUMNS = [
  { header: text("month", "mes"), labels: true },
  { header: text("amount", "monto"), format: FORMATS.money },
];

const assumptions: Block = {
  kind: "figures",
  title: text("Assumptions; amounts in UF", "Supuestos; montos en UF"),
  figures: [
    VALUATION_DATE,
    {
      label: text("Market rate (TM)", "Tasa de mercado (TM)"),
      name: text("Market_rate", "Tasa_mercado"),
      value: 0.045,
      format: percent,
      note: INVENTED,
    },
    {
      label: text("Months since the last close", "Meses desde el cierre anterior"),
      name: text("Elapsed", "Meses_cierre"),
      value: 3,
      format: whole,
    },
    {
      label: text("Parameter set", "Conjunto de parámetros"),
      name: text("Calce_set", "Conjunto_calce"),
      value: "CL_CALCE_1988",
      note: text("Circular 803 of 1988, Chile", "Circular 803 de 1988, Chile"),
    },
  ],
};

const annex: Block = {
  kind: "spill",
  title: text("1. Annex of asset and liability flows", "1. Anexo de flujos de activos y pasivos"),
  name: "Annex",
  formula: `=${CALL}, "annex")`,
  rows: 7,
  formats: [whole, cents, cents, factor, factor],
  total: true,
};

const balances: Block = {
  kind: "spill",
  title: text("2. Balances at this close", "2. Saldos de este cierre"),
  name: "Balances",
  formula: `=${CALL}, "balances")`,
  rows: 7,
  formats: [null, cents],
};

const entries: Block = {
  kind: "spill",
  title: text("3. Entries since the last close", "3. Asientos desde el cierre anterior"),
  name: "Entries",
  formula: '=RES.CALCEENTRIES(Last_close, Balances, Calce_set, "elapsed_months", Elapsed, "lang", {lang})',
  rows: 8,
  formats: [null, null, cents, cents],
  widths: { 1: 42 },
  total: true,
};

const instruments: Block = {
  kind: "spill",
  title: text("4. Instrument by instrument", "4. Instrumento por instrumento"),
  name: "Instruments",
  formula: `=${CALL}, "instruments")`,
  rows: 6,
  formats: [null, cents, cents, cents, null],
  total: true,
};

const bonds: Block = {
  kind: "table",
  title: text("Bonds; one that is not indexed is not eligible", "Títulos; el que no está indexado no es elegible"),
  source: MADE_UP,
  name: text("Bonds", "Titulos"),
  columns: [
    ...BOND_COLUMNS,
    { header: text("market_rate", "tasa_mercado"), format: percent },
    { header: text("purchase_rate", "tasa_compra"), format: percent },
  ],
  rows: [
    ["A-1", "real", 30_000, 0.04, 1, serialOf(2029, 12, 31), 0.041, 0.046],
    ["A-2", "real", 22_000, 0.045, 1, serialOf(2032, 6, 30), 0.044, 0.048],
    ["A-3", "real", 25_000, 0.05, 1, serialOf(2038, 9, 30), 0.049, 0.047],
    ["A-4", "real", 12_000, 0.05, 1, serialOf(2045, 3, 31), 0.05, 0.053],
    ["A-5", text("fixed", "fija"), 8_000, 0.08, 1, serialOf(2028, 3, 31)],
  ],
};

const lastClose: Block = {
  kind: "table",
  title: text("Balances at the last close", "Saldos del cierre anterior"),
  source: MADE_UP,
  name: text("Last_close", "Cierre_anterior"),
  columns: [
    { header: text("item", "concepto"), labels: true },
    { header: text("value", "valor"), format: cents },
  ],
  rows: [
    [text("base_reserve", "reserva_base"), 105_400],
    [text("financial_reserve", "reserva_financiera"), 98_700],
    [text("asset_cost", "costo_activos"), 88_900],
    [text("asset_value", "valor_activos"), 89_300],
  ],
};

const debt: Block = {
  kind: "table",
  title: text("Financial debt", "Pasivos financieros"),
  source: MADE_UP,
  name: text("Debt_flows", "Flujos_deuda"),
  columns: FLOW_COLUMNS,
  rows: [
    [24, 2_000],
    [60, 3_000],
  ],
};

const policies: Block = {
  kind: "table",
  title: text("Expected payments of the annuities", "Pagos esperados de las rentas"),
  source: MADE_UP,
  name: text("Policy_flows", "Flujos_polizas"),
  columns: FLOW_COLUMNS,
  rows: Array.from({ length: PAYMENT_YEARS }, (_, year) => [12 * (year + 1), 300 * (PAYMENT_YEARS - year)]),
};

const assetFlows: Block = {
  kind: "spill",
  title: text("Flows of the bonds", "Flujos de los títulos"),
  name: "Asset_flows",
  formula: '=RES.BONDFLOWS(Bonds, Valuation_date, "time_unit", "month", "lang", {lang})',
  rows: 80,
  formats: [null, "0.0", cents, null, percent, percent, null],
};

export const calce: Template = {
  id: "calce",
  title: text("Calce: Chile's Circular 803", "Calce: Circular 803 de Chile"),
  summary: text(
    "From bonds and annuity payments to the circular's annex, its reserves and the entries between two closes.",
    "De los títulos y los pagos de las rentas al anexo de la circular, sus reservas y los asientos entre dos cierres.",
  ),
  sheets: [
    { name: text("Calce", "Calce"), blocks: [assumptions, annex, balances, entries, instruments] },
    {
      name: text("Calce data", "Datos del calce"),
      blocks: [{ kind: "beside", stacks: [[bonds, lastClose, debt, policies], [assetFlows]] }],
    },
  ],
};
