import { label } from "../../cells/keys";
import { calendarLabels } from "../../cells/read/claims/timeline";
import type { InputTriangle } from "../../cells/read/claims/triangle";
import type { Unpaid } from "../../cells/read/claims/unpaid";
import { grid, type Output, type Shown, table } from "../../cells/result/output";
import type { Trace } from "../../cells/result/trace";
import { type ClaimsValuation, reportedShare, type ValuationBasis } from "../../core/claims/liability";
import { sequence } from "../../core/numerics/sequence";
import { originTable, totalsOf } from "./projection";

/** The rows of the result, which add up to the liability. */
const STEPS = ["unpaid", "inflation", "direct_costs", "indirect_costs", "discount", "risk_adjustment"];

export function liabilityTable(
  all: ClaimsValuation,
  ofReported: ClaimsValuation | undefined,
  riskAdjustment: number,
): Output {
  const stepsOf = (part: ClaimsValuation, risk: number): number[] => [
    part.unpaid,
    part.inflation,
    part.directCosts,
    part.indirectCosts,
    part.discounting,
    risk,
  ];
  const amount = stepsOf(all, riskAdjustment);
  const reported = ofReported && stepsOf(ofReported, riskAdjustment * reportedShare(ofReported, all));
  const split = reported && { reported, unreported: amount.map((whole, at) => whole - reported[at]) };
  const columns = { ...split, amount };
  return table({ item: STEPS.map(label), ...columns }, totalsOf(columns));
}

export function unpaidTable(data: InputTriangle, { paid, unpaid, caseReserves }: Unpaid): Output {
  const ultimate = paid.map((amount, origin) => amount + unpaid[origin]);
  const split = caseReserves && {
    reported: caseReserves,
    unreported: unpaid.map((amount, origin) => amount - caseReserves[origin]),
  };
  const columns = { paid, ultimate, unpaid, ...split };
  return originTable(data, columns, totalsOf(columns));
}

function futureLabels(data: InputTriangle, periods: number): Shown[] {
  return sequence(periods, data.triangle.lastDiagonal + 1).map(calendarLabels(data));
}

export function calendarTable(
  data: InputTriangle,
  payments: readonly number[],
  { inflated, flows }: ClaimsValuation,
  basis: ValuationBasis,
): Output {
  const time = Array.from(flows.times);
  const discount = time.map((t) => basis.curve.discount(t));
  const costs = {
    direct_costs: Array.from(inflated.amounts, (amount) => amount * basis.directCosts),
    indirect_costs: Array.from(inflated.amounts, (amount) => amount * basis.indirectCosts),
    amount: flows.amounts,
  };
  const present_value = discount.map((factor, period) => factor * flows.amounts[period]);
  const index = time.map((t) => basis.inflation.index(t));
  return table(
    { calendar: futureLabels(data, time.length), time, unpaid: payments, index, ...costs, discount, present_value },
    totalsOf({ unpaid: payments, ...costs, present_value }),
  );
}

export function traceSchedules(trace: Trace, data: InputTriangle, { schedules }: Unpaid): void {
  const periods = schedules.reduce((most, { length }) => Math.max(most, length), 0);
  const rows = schedules.map((schedule, origin) => [data.origins[origin], ...schedule]);
  trace.table("by_calendar", grid([[label("origin"), ...futureLabels(data, periods)], ...rows]));
}
