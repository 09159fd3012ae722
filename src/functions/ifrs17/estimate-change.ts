import type { Call } from "../../cells/call/call";
import type { FunctionDefinition } from "../../cells/call/definition";
import { CURVE_OPTIONS, readCurve } from "../../cells/read/curve";
import { FLOW_OPTIONS, type InputFlows, readFlows } from "../../cells/read/flows";
import { MONEY_OPTIONS, readMoney } from "../../cells/read/money";
import { figures, table, type TableOutput } from "../../cells/result/output";
import { text } from "../../cells/text";
import { closeMessages } from "../../cells/wording/ifrs17";
import { TIME_TOLERANCE } from "../../core/curves/curve";
import type { Flows } from "../../core/curves/flows";
import { addMonths, DAYS_IN_YEAR, MONTHS_IN_YEAR } from "../../core/dates";
import { type Basis, stagesOfChange } from "../../core/ifrs17/analysis-of-change";
import { sequence } from "../../core/numerics/sequence";
import { sum } from "../../core/numerics/sum";
import { ifrs17 } from "../sources";

export const ESTIMATECHANGE: FunctionDefinition = {
  id: "ESTIMATECHANGE",
  family: "ifrs17",
  summary: text(
    "Explains a best estimate's change between two closes: time passed, curve and flows.",
    "Explica el cambio de una mejor estimación entre dos cierres: paso del tiempo, curva y flujos.",
  ),
  details: text(
    "Time passes along the first curve's forward rates, and flows up to the second close fall due. Then the curve changes, and then the flows. Flows are taken as given, already indexed. valuation_date is the first close; with dated flows, whole months run by the calendar.",
    "El tiempo pasa con las tasas forward de la primera curva y vencen los flujos hasta el segundo cierre. Luego cambia la curva y después los flujos. Los flujos se toman como vienen, ya indexados. fecha_valoración es el primer cierre; si los flujos tienen fecha, los meses enteros se cuentan por calendario.",
  ),
  source: ifrs17("87, 101"),
  args: ["flows", "curve", "closing_flows", "closing_curve", "time"],
  options: { flows_first: false, ...FLOW_OPTIONS, ...CURVE_OPTIONS, ...MONEY_OPTIONS },
  help: { time: text("Years between the closes: 1/12 for a month", "Años entre los cierres: 1/12 para un mes") },
  results: ["opening", "interest_expense", "flows_due", "rate_effect", "estimate_change", "closing"],
  example: [[[100], [100], [100]], 0.08, [[105], [110]], 0.07, 1],
  *compute(call) {
    const money = readMoney(call);
    const first = readFlows(call.input("flows"), { ignored: ["nominal"] });
    const years = yearsBetweenCloses(call, first);
    const opening = { flows: first, curve: readCurve(call) };
    yield;
    const second = readFlows(call.input("closing_flows"), { ignored: ["nominal"] });
    const closing = {
      flows: fromSecondClose(second, yearsBetweenCloses(call, second)),
      curve: readCurve(call, "closing_curve"),
    };
    const flowsFirst = call.flag("flows_first");
    yield;
    const paidOnTheDay = first.table !== undefined || call.choice("timing") !== "start";
    const stages = stagesOfChange(opening, closing, years, { flowsFirst, paidOnTheDay });
    const [earlier, later] = [money.add(stages.halfway, -stages.afterTime), money.add(stages.closing, -stages.halfway)];
    return {
      main: figures({
        opening: money.round(stages.opening),
        interest_expense: money.add(stages.afterTime, stages.due, -stages.opening),
        flows_due: -money.round(stages.due),
        ...(flowsFirst
          ? { estimate_change: earlier, rate_effect: later }
          : { rate_effect: earlier, estimate_change: later }),
        closing: money.round(stages.closing),
      }),
      steps(trace) {
        trace.table("opening", discounted(opening));
        trace.table(text("After time has passed", "Tras el paso del tiempo"), discounted(stages.rolled));
        const halfway = flowsFirst
          ? { ...stages.rolled, flows: closing.flows }
          : { ...stages.rolled, curve: closing.curve };
        trace.table(text("After the first change", "Tras el primer cambio"), discounted(halfway));
        trace.table("closing", discounted(closing));
      },
    };
  },
};

/** Dates count ACT/365, so for them a whole number of months runs by the calendar: January is 31/365, not 1/12. */
function yearsBetweenCloses(call: Call, flows: InputFlows): number {
  const years = call.number("time");
  const months = Math.round(years * MONTHS_IN_YEAR);
  if (!flows.table?.has("date") || Math.abs(years - months / MONTHS_IN_YEAR) > TIME_TOLERANCE) return years;
  const firstClose = call.date("valuation_date");
  return (addMonths(firstClose, months) - firstClose) / DAYS_IN_YEAR;
}

/** Dates are read from the first close, so they are moved to the second. */
function fromSecondClose(flows: InputFlows, years: number): Flows {
  if (!flows.table?.has("date")) return flows;
  const times = Array.from(flows.times, (time, row) => {
    if (time < years - TIME_TOLERANCE) flows.table?.reject(row, "date", closeMessages.beforeSecondClose);
    return Math.max(0, time - years);
  });
  return { times, amounts: flows.amounts };
}

function discounted({ flows: { times, amounts }, curve }: Basis): TableOutput {
  const rows = sequence(times.length).filter((row) => amounts[row] !== 0);
  const discount = rows.map((row) => curve.discount(times[row]));
  const present_value = rows.map((row, at) => amounts[row] * discount[at]);
  return table(
    { time: rows.map((row) => times[row]), amount: rows.map((row) => amounts[row]), discount, present_value },
    { present_value: sum(present_value) },
  );
}
