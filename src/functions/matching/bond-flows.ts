import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { type ListedBond, readBonds } from "../../cells/read/matching/bonds";
import { readDefaultTable, readRatings } from "../../cells/read/matching/ratings";
import type { InputTable } from "../../cells/read/table";
import { type Columns, type Shown, table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { DAYS_IN_YEAR, monthsBetween } from "../../core/dates";
import { Fault } from "../../core/findings";
import { bondPayments, type Payment } from "../../core/matching/bonds";
import { defaultRate } from "../../core/matching/credit";
import { sfcPaper } from "../sources";

const MOST_FLOWS = 1_000_000;
const COUPONS = text(
  "A coupon is face × coupon / frequency (see coupon_basis); for cpi, face × (((1 + inflation)(1 + coupon))^(1 / frequency) − 1). Dates count back from maturity, where face is repaid",
  "Un cupón es valor_nominal × cupón / frecuencia (vea coupon_basis); para ipc, valor_nominal × (((1 + inflación)(1 + cupón))^(1 / frecuencia) − 1). Las fechas se cuentan hacia atrás desde el vencimiento, cuando se paga el valor nominal",
);

export const BONDFLOWS: FunctionDefinition = {
  id: "BONDFLOWS",
  family: "matching",
  summary: text(
    "Flows of a list of bonds, as RTIA, CALCE and MATCHINGADJ take them.",
    "Flujos de una lista de títulos, como los reciben RTIA, CALCE y MATCHINGADJ.",
  ),
  details: text(
    `Columns: bond_type, face, coupon, maturity_date; optionally frequency (1), id, rating, line, market_rate, purchase_rate and eligible. Types: fixed and cpi give nominal flows; uvr (face in UVR) and real (in today's money) give real ones; other, such as shares, enters whole at day 0. ${COUPONS.en}. A rating adds pd from default_table. For CALCE, use "time_unit", "month".`,
    `Columnas: tipo_título, valor_nominal, cupón, fecha_vencimiento; opcionalmente frecuencia (1), id, calificación, ramo, tasa_mercado, tasa_compra y elegible. Tipos: fija e ipc dan flujos nominales; uvr (valor nominal en UVR) y real (en moneda de hoy) dan flujos reales; otro, como las acciones, entra completo en el día 0. ${COUPONS.es}. La calificación agrega pd según default_table. Para CALCE, use "time_unit"; "month".`,
  ),
  source: sfcPaper("8c"),
  args: ["bonds", "valuation_date"],
  options: { uvr: OPTIONAL, inflation: OPTIONAL, coupon_basis: "nominal", time_unit: "days", default_table: OPTIONAL },
  // prettier-ignore
  results: ["id", "days", "month", "date", "amount", "nominal", "rating", "pd", "line", "market_rate", "purchase_rate", "eligible"],
  // prettier-ignore
  example: [
    [["id", "bond_type", "face", "coupon", "maturity_date", "rating"], ["T-1", "uvr", 10, 0.03, "2028-03-25", "GOV"], ["B-1", "fixed", 5000, 0.11, "2027-09-15", "AA"]],
    "2025-12-31", "uvr", 400,
  ],
  *compute(call) {
    const today = call.date("valuation_date");
    const { bonds, table: list } = readBonds(call, today);
    const { ids } = list.identify();
    const defaults = list.has("rating") ? readDefaultTable(call) : undefined;
    const ratings = defaults ? readRatings(list, defaults, (row) => bonds[row].type === "other") : [];
    const flows: (Payment & { row: number })[] = [];
    for (const [row, bond] of bonds.entries()) {
      const payments = bond.type === "other" ? [{ date: today, amount: bond.face }] : bondPayments(bond, today);
      for (const { date, amount } of payments) flows.push({ date, amount, row });
      if (flows.length > MOST_FLOWS) throw new Fault("tooManyBondFlows", { limit: MOST_FLOWS });
      yield;
    }
    const unit = call.choice("time_unit");
    const byFlow = (byBond: ArrayLike<Shown>): Shown[] => flows.map(({ row }) => byBond[row]);
    const columns: Record<string, Shown[]> = {
      id: byFlow(ids),
      [unit]: flows.map(({ date }) =>
        unit === "date" ? date : unit === "days" ? date - today : monthsBetween(today, date),
      ),
      amount: flows.map(({ amount }) => amount),
      nominal: byFlow(bonds.map(({ type }) => type === "fixed" || type === "cpi")),
    };
    yield;
    for (const [key, values] of Object.entries(passedThrough(list, bonds))) columns[key] = byFlow(values);
    if (defaults)
      columns.pd = flows.map(({ row, date }) => defaultRate(defaults, ratings[row], (date - today) / DAYS_IN_YEAR));
    return {
      main: table(columns),
      steps(trace) {
        const terms = (["face", "coupon", "frequency"] as const).map((key) => [key, bonds.map((bond) => bond[key])]);
        trace.table(COUPONS, table({ id: ids, ...Object.fromEntries(terms) }));
      },
    };
  },
};

/** The calce takes indexed fixed income only, whatever the list says. */
function passedThrough(list: InputTable, bonds: readonly ListedBond[]): Columns {
  const columns: Record<string, Shown[]> = {};
  for (const key of ["line", "rating"] as const) if (list.has(key)) columns[key] = list.texts(key);
  for (const key of ["market_rate", "purchase_rate"] as const)
    if (list.has(key))
      columns[key] = Array.from(list.numbers(key, { blank: NaN }), (rate) => (Number.isNaN(rate) ? "" : rate));
  if (list.has("market_rate") || list.has("eligible"))
    columns.eligible = list
      .flags("eligible", true)
      .map((isListed, row) => isListed && !["fixed", "other"].includes(bonds[row].type));
  return columns;
}
