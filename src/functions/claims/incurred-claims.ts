import type { Call } from "../../cells/call/call";
import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { fold } from "../../cells/keys/names";
import { PATTERN_OPTIONS, readPattern } from "../../cells/read/claims/pattern";
import { noteOtherValuationMonth, readFrequency } from "../../cells/read/claims/timeline";
import { type InputTriangle, readTriangle } from "../../cells/read/claims/triangle";
import { readUnpaid, UNPAID_OPTIONS } from "../../cells/read/claims/unpaid";
import { CURVE_OPTIONS, readCurve } from "../../cells/read/curve";
import { readVector } from "../../cells/read/vector";
import { column, type Output, table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { callMessages } from "../../cells/wording/calls";
import { liabilityMessages } from "../../cells/wording/claims-data";
import { valueMessages } from "../../cells/wording/values";
import { type ClaimsValuation, type ValuationBasis, valueClaims } from "../../core/claims/liability";
import type { Discounting } from "../../core/curves/curve";
import { periodicTimes } from "../../core/curves/flows";
import { RateVector } from "../../core/curves/rate-vector";
import { runOff } from "../../core/curves/run-off";
import { sequence } from "../../core/numerics/sequence";
import { sum } from "../../core/numerics/sum";
import { capitalRunOff, yearlyCosts } from "../../core/risk/cost-of-capital";
import { HISTORY_YEARS, LONG_TAIL_LINES } from "../../rules/claims-history";
import { decree } from "../sources";
import { calendarTable, liabilityTable, traceSchedules, unpaidTable } from "./liability-tables";
import { EXAMPLE_FIVE_YEARS, totalsOf, tracePattern } from "./projection";

export const INCURREDCLAIMS: FunctionDefinition = {
  id: "INCURREDCLAIMS",
  family: "claims",
  summary: text(
    "Liability for incurred claims from a paid triangle: payments, costs, discounting and risk adjustment.",
    "Pasivo por siniestros incurridos desde un triángulo de pagos: pagos, costos, descuento y ajuste por riesgo.",
  ),
  details: text(
    "Gross of recoveries, for one portfolio. Selected ultimates and case reserves are paid as the pattern's positive increments. Factors already project past inflation, so give inflation only with a triangle at constant prices. Costs and the risk adjustment are split in proportion. flows feeds DISCOUNT, and runoff feeds COCRA's driver.",
    "Bruto de recobros y salvamentos, para una cartera. Los costos finales elegidos y los avisados se pagan según los incrementos positivos del patrón. Los factores ya proyectan la inflación pasada: indique inflation solo con un triángulo a precios constantes. Los costos y el ajuste por riesgo se reparten en proporción. flujos alimenta a DISCOUNT, y extinción al inductor de COCRA.",
  ),
  source: decree("2.31.4.4.1, 2.31.4.4.7"),
  args: ["triangle", "curve"],
  options: {
    ...UNPAID_OPTIONS,
    inflation: OPTIONAL,
    direct_costs: 0,
    indirect_costs: 0,
    risk_adjustment: OPTIONAL,
    capital: OPTIONAL,
    coc: OPTIONAL,
    line: OPTIONAL,
    frequency: OPTIONAL,
    timing: "middle",
    valuation_date: OPTIONAL,
    ...PATTERN_OPTIONS,
    ...CURVE_OPTIONS,
  },
  pairsOnly: ["inflation"],
  help: {
    ultimate: text("Selected ultimates, by origin", "Costos finales elegidos, por origen"),
    incurred: text("Incurred triangle, for the case reserves", "Triángulo de incurridos, para la reserva de avisados"),
    capital: text(
      "Today's capital, run off with the best estimate",
      "Capital de hoy, que se extingue con la mejor estimación",
    ),
    frequency: text("Ages in a year; from the labels if left out", "Edades por año; según los rótulos si se omite"),
  },
  // prettier-ignore
  results: ["item", "reported", "unreported", "amount", "unpaid", "best_estimate", "risk_adjustment", "liability", "flows", "runoff", "by_calendar", "by_origin"],
  // prettier-ignore
  example: [EXAMPLE_FIVE_YEARS, 0.09, "line", "autos", "case_reserves", [[0], [1], [8], [25], [60]], "direct_costs", 0.03, "indirect_costs", 0.02, "capital", 30, "CO_GENERAL_2024"],
  compute(call) {
    const data = readTriangle(call.input("triangle"));
    const frequency = readFrequency(data);
    noteOtherValuationMonth(data);
    const pattern = readPattern(call, data);
    const unpaid = readUnpaid(data, pattern);
    const history = checkHistory(data, frequency);
    const basis = readBasis(call);
    const timing = call.choice("timing");
    const value = (amounts: readonly number[]): ClaimsValuation =>
      valueClaims({ times: periodicTimes(amounts.length, frequency, timing), amounts }, basis);
    const all = value(unpaid.payments);
    const reported = unpaid.caseReserves && value(unpaid.reportedPayments);
    if (!reported) call.note(liabilityMessages.noSplit);
    const risk = readRiskAdjustment(call, all, basis.curve);
    const byCalendar = (): Output => calendarTable(data, unpaid.payments, all, basis);
    const byOrigin = (): Output => unpaidTable(data, unpaid);
    const { times, amounts } = all.flows;
    return {
      main: liabilityTable(all, reported, risk.amount),
      items: {
        unpaid: all.unpaid,
        best_estimate: all.bestEstimate,
        risk_adjustment: risk.amount,
        liability: all.bestEstimate + risk.amount,
        flows: table({ time: times, amount: amounts, nominal: Array.from(times, () => call.has("inflation")) }),
        runoff: () => column(runOff(all.flows, basis.curve)),
        by_calendar: byCalendar,
        by_origin: byOrigin,
      },
      steps(trace) {
        tracePattern(trace, data, pattern);
        trace.figure("frequency", frequency);
        trace.figure(text("Years of history", "Años de historia"), history.years, `≥ ${history.needed}`);
        trace.table("by_origin", byOrigin());
        traceSchedules(trace, data, unpaid);
        trace.table(
          text(
            "amount = unpaid × index + costs; present_value = amount × discount",
            "monto = por_pagar × índice + costos; valor_presente = monto × descuento",
          ),
          byCalendar(),
        );
        if (reported) trace.table("reported", calendarTable(data, unpaid.reportedPayments, reported, basis));
        if (risk.working)
          trace.table(text("cost = coc × capital × P(year + 1)", "costo = coc × capital × P(año + 1)"), risk.working);
      },
    };
  },
};

function readBasis(call: Call): ValuationBasis {
  return {
    curve: readCurve(call),
    inflation: readVector(call, "inflation") ?? RateVector.NONE,
    directCosts: call.number("direct_costs"),
    indirectCosts: call.number("indirect_costs"),
  };
}

/** Notes a short history. With no `line`, it is held to the longer of the two. */
function checkHistory(
  { input: { call }, triangle }: InputTriangle,
  frequency: number,
): { years: number; needed: number } {
  const { general, longTail } = HISTORY_YEARS;
  const years = (triangle.lastDiagonal - triangle.firstDiagonal + 1) / frequency;
  const needed = call.has("line") && !LONG_TAIL_LINES.test(fold(String(call.text("line")))) ? general : longTail;
  if (years < needed) call.note(liabilityMessages.shortHistory(years, general, longTail));
  return { years, needed };
}

/** As given, or the cost of today's capital, run off as the best estimate is. */
function readRiskAdjustment(
  call: Call,
  all: ClaimsValuation,
  curve: Discounting,
): { amount: number; working?: Output } {
  if (!call.has("capital")) {
    if (!call.has("risk_adjustment")) call.note(liabilityMessages.noRiskAdjustment);
    const amount = call.optionalNumber("risk_adjustment") ?? 0;
    if (amount < 0) throw call.input("risk_adjustment").refusal(valueMessages.belowMin(amount, 0));
    return { amount };
  }
  const input = call.input("capital");
  if (call.has("risk_adjustment")) throw input.refusal(callMessages.eitherNotBoth("capital", "risk_adjustment"));
  if (all.bestEstimate <= 0) input.note(liabilityMessages.noRunOff);
  const driver = all.bestEstimate > 0 ? runOff(all.flows, curve).map((level) => Math.max(0, level)) : [1];
  const capital = capitalRunOff(call.number("capital"), driver);
  const cost = yearlyCosts(capital, curve, call.number("coc"));
  const year = sequence(driver.length);
  const discount = year.map((t) => curve.discount(t + 1));
  return { amount: sum(cost), working: table({ year, driver, capital, discount, cost }, totalsOf({ cost })) };
}
