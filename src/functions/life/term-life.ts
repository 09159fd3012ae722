import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { CURVE_OPTIONS, readCurve } from "../../cells/read/curve";
import { traceTables } from "../../cells/read/life/life-table";
import { readTracedRow } from "../../cells/read/life/people";
import { readTermBasis, TERM_BASIS_OPTIONS } from "../../cells/read/life/term-basis";
import { readTermPolicies, TERM_COLUMNS } from "../../cells/read/life/term-policies";
import { type InputTable, readTable } from "../../cells/read/table";
import { table } from "../../cells/result/output";
import type { Trace } from "../../cells/result/trace";
import { text } from "../../cells/text";
import type { Curve } from "../../core/curves/curve";
import { MONTHS_IN_YEAR } from "../../core/dates";
import { type FundProjection, NO_GUARANTEE, projectFund } from "../../core/life/savings-fund";
import { netOutflow, TermModel, type TermParts, termParts } from "../../core/life/term-life";
import { sequence } from "../../core/numerics/sequence";
import { sum } from "../../core/numerics/sum";
import { finish, type Work } from "../../core/work";
import { decree } from "../sources";
import { FLOW_SUMS, flowItems, type MonthlyFlows, wantsFlows } from "./run-off";

const ROWS_BETWEEN_PAUSES = 256;

export const TERMLIFE: FunctionDefinition = {
  id: "TERMLIFE",
  family: "life",
  summary: text(
    "Best estimate of term life policies from their monthly flows, with any savings fund apart.",
    "Mejor estimación de seguros de vida temporales según sus flujos mensuales, con el fondo de ahorro aparte.",
  ),
  details: text(
    "Columns: id, age (exact, today) or birth, term (years from issue), sum_assured, premium (each instalment, unless tariff works it out); optionally sex, issue_date (else it starts now), disability_sum, count, repricing, savings_fund, deposit, guaranteed_rate. Flows fall at each month's start, up to the contract boundary, with q(12) = 1 − (1 − q)^(1/12); lapses follow deaths and disability. Tariff premium = risk premium / (1 − premium_loading). The result's columns are present values, but for premium and savings_fund; best_estimate is outflows less premiums, without the fund or its guarantee, which MATHRESERVE takes from this table. guarantee is the value of topping the curve's forward rates up to the guaranteed rate, with no time value.",
    "Columnas: id, edad (exacta, hoy) o nacimiento, temporalidad (años desde la expedición), valor_asegurado, prima (cada cuota, salvo que la calcule la opción tarifa); opcionales: sexo, fecha_expedición (si falta, empieza ahora), valor_asegurado_invalidez, cantidad, retarifación, fondo_de_ahorro, aporte, tasa_garantizada. Los flujos caen al inicio de cada mes, hasta el límite del contrato, con q(12) = 1 − (1 − q)^(1/12); la caducidad va después de muerte e invalidez. Prima de tarifa = prima de riesgo / (1 − recargo_prima). Las columnas del resultado son valores presentes, salvo prima y fondo_de_ahorro; mejor_estimación es egresos menos primas, sin el fondo ni su garantía, que MATHRESERVE toma de esta tabla. garantía es el valor de completar las tasas forward de la curva hasta la tasa garantizada, sin valor temporal.",
  ),
  source: decree("2.31.4.3.2"),
  args: ["policies", "table", "curve"],
  options: {
    valuation_date: OPTIONAL,
    age_basis: "nearest",
    repricing: OPTIONAL,
    ...TERM_BASIS_OPTIONS,
    m_means: OPTIONAL,
    trace_id: OPTIONAL,
    ...CURVE_OPTIONS,
  },
  help: {
    table: text(
      "Life table, of men if female_table is given. A select table has the attained age, then one column a policy year, headed 0, 1, 2, …",
      "Tabla de mortalidad, de hombres si se indica tabla_mujeres. Una tabla selecta lleva la edad alcanzada y una columna por año de póliza, con encabezados 0, 1, 2, …",
    ),
    frequency: text("Premiums a year", "Primas al año"),
    inflation: text(
      "Inflation of expenses: one rate, or year by year",
      "Inflación de los gastos: una tasa, o año por año",
    ),
    decimals: text("Decimals to which a level tariff is rounded", "Decimales a los que se redondea la tarifa nivelada"),
  },
  // prettier-ignore
  results: ["id", "premium", "premium_income", "death_claims", "disability_claims", "commissions", "expenses", "best_estimate", "savings_fund", "guarantee", "note", "flows", "monthly", "runoff", "yearly"],
  batching: { table: "policies", sums: { ...FLOW_SUMS, monthly: ["month", "nominal"] }, whole: ["trace_id"] },
  // prettier-ignore
  example: [[["id", "age", "term", "sum_assured", "premium"], ["T-1", 40, 10, 100_000_000, 35_000], ["T-2", 52, 5, 80_000_000, 60_000]], "RV08_MALE", 0.08, "lapse", 0.05, "commission_rate", 0.2],
  *compute(call) {
    const rows = readTable(call.input("policies"), TERM_COLUMNS);
    const basis = readTermBasis(call, rows.has("sex"));
    const curve = readCurve(call);
    const { ids, notes } = rows.identify();
    yield;
    const readFunds = fundReader(rows);
    const model = new TermModel(yield* readTermPolicies(rows, basis, notes), basis, curve);
    const traced = readTracedRow(call, ids);
    const { values, premium } = yield* model.values();
    const { fund, guarantee, fundOf } = yield* readFunds(model, curve);
    const columns = { ...named(values), best_estimate: netOutflow(values), savings_fund: fund, guarantee };
    const totals = Object.fromEntries(Object.entries(columns).map(([key, column]) => [key, sum(column)]));

    const early = wantsFlows(call) ? yield* model.flows() : undefined;
    const projected = (): { flows: TermParts; assured: Float64Array } => early ?? finish(model.flows());
    const monthly = (): MonthlyFlows => {
      const { flows, assured } = projected();
      // Sums assured and premiums are fixed in money, so no flow may be indexed again.
      return {
        amounts: netOutflow(flows),
        units: assured.map((amount) => amount / MONTHS_IN_YEAR),
        firstMonth: 0,
        nominal: true,
      };
    };
    return {
      main: table({ id: ids, premium, ...columns, note: notes.column }, totals),
      items: {
        ...flowItems(monthly, curve),
        monthly() {
          const { flows } = projected();
          const month = sequence(model.months);
          return table({ month, ...named(flows), amount: netOutflow(flows), nominal: month.map(() => true) });
        },
      },
      steps(trace) {
        traceTables(trace, call, ["table", "female_table"]);
        trace.figure("id", ids[traced]);
        tracePolicy(trace, model, traced);
        if (guarantee[traced] > 0) traceFund(trace, fundOf(traced), curve);
      },
    };
  },
};

function named({ premiums, deaths, disability, commissions, expenses }: TermParts): Record<string, Float64Array> {
  return { premium_income: premiums, death_claims: deaths, disability_claims: disability, commissions, expenses };
}

interface Funds {
  readonly fund: Float64Array;
  readonly guarantee: Float64Array;
  fundOf(row: number): FundProjection;
}

/** Reads the fund's columns now, so that their bad rows are counted with the rest, and values them later. */
function fundReader(rows: InputTable): (model: TermModel, curve: Curve) => Work<Funds> {
  const [balance, deposit] = [rows.numbers("savings_fund"), rows.numbers("deposit")];
  const rate = rows.numbers("guaranteed_rate", { blank: NO_GUARANTEE });
  return function* (model, curve) {
    const { count, months } = model.policies;
    const discount: number[] = [];
    const fundOf = (row: number): FundProjection => {
      while (discount.length <= months[row]) discount.push(curve.discount(discount.length / MONTHS_IN_YEAR));
      const fund = {
        balance: count[row] * balance[row],
        deposit: count[row] * deposit[row],
        guaranteedRate: rate[row],
      };
      return projectFund(fund, model.project(row).inForce, discount, months[row]);
    };
    const guarantee = new Float64Array(rows.length);
    for (let row = 0; row < rows.length; row++) {
      if (row % ROWS_BETWEEN_PAUSES === 0) yield;
      if (rate[row] !== NO_GUARANTEE) guarantee[row] = fundOf(row).guarantee;
    }
    return { fund: balance.map((amount, row) => count[row] * amount), guarantee, fundOf };
  };
}

function tracePolicy(trace: Trace, model: TermModel, row: number): void {
  const { months, ageMonths } = model.policies;
  const month = sequence(months[row]);
  const flows = termParts(months[row]);
  const { inForce, deathRate, disabilityRate, lapseRate } = model.addFlows(row, flows);
  const amount = netOutflow(flows);
  const present = amount.map((net, k) => net * model.discount[k]);
  const rates = { in_force: inForce, death_rate: deathRate, disability_rate: disabilityRate, lapse: lapseRate };
  trace.table(
    text(
      "Monthly rates. Next in_force = in_force × (1 − death_rate − disability_rate) × (1 − lapse); present_value = amount × discount",
      "Tasas mensuales. vigentes siguiente = vigentes × (1 − tasa_muerte − tasa_invalidez) × (1 − caducidad); valor_presente = monto × descuento",
    ),
    table(
      {
        month,
        age: month.map((k) => Math.floor((ageMonths[row] + k) / MONTHS_IN_YEAR)),
        ...rates,
        ...named(flows),
        amount,
        discount: model.discount,
        present_value: present,
      },
      { present_value: sum(present) },
    ),
  );
}

function traceFund(trace: Trace, { balances, topUps, guarantee }: FundProjection, curve: Curve): void {
  const month = sequence(balances.length, 1);
  const discount = month.map((k) => curve.discount(k / MONTHS_IN_YEAR));
  trace.table(
    text(
      "guarantee = in_force × (earlier fund + deposit) × (return credited − return earned) × discount",
      "garantía = vigentes × (fondo anterior + aporte) × (rendimiento abonado − rendimiento obtenido) × descuento",
    ),
    table(
      {
        month,
        savings_fund: balances,
        amount: topUps,
        discount,
        guarantee: topUps.map((cost, k) => cost * discount[k]),
      },
      { guarantee },
    ),
  );
}
