import type { Call } from "../../cells/call/call";
import type { Key } from "../../cells/keys";
import { column, type Item, table } from "../../cells/result/output";
import type { Curve } from "../../core/curves/curve";
import { MONTHS_IN_YEAR } from "../../core/dates";
import { sequence } from "../../core/numerics/sequence";
import { sum } from "../../core/numerics/sum";

/** A portfolio's expected flows, one a month. */
export interface MonthlyFlows {
  readonly amounts: Float64Array;
  /** The month of the first: 1 for flows at each month's end, 0 for flows at its start. */
  readonly firstMonth: number;
  readonly nominal: boolean;
  /** The coverage units of each month. */
  readonly units: Float64Array;
}

/** Each of `flowItems` is linear in the policies. */
export const FLOW_SUMS = { flows: ["time", "nominal"], runoff: [], yearly: ["year"] } as const;

/** Whether the formula asks for flows, which cost more than values. */
export function wantsFlows(call: Call): boolean {
  return (["flows", "runoff", "yearly", "monthly"] as const).some((key) => call.wants(key));
}

/** The items that feed DISCOUNT, COCRA, RTIA and the CSM. A year's value is that of its twelve flows and all later ones. */
export function flowItems(monthly: () => MonthlyFlows, curve: Curve): Partial<Record<Key, Item>> {
  const timesOf = ({ amounts, firstMonth }: MonthlyFlows): Float64Array =>
    amounts.map((_, k) => (k + firstMonth) / MONTHS_IN_YEAR);
  const byYear = (months: Float64Array): number[] =>
    sequence(Math.max(1, Math.ceil(months.length / MONTHS_IN_YEAR))).map((year) =>
      sum(months.subarray(year * MONTHS_IN_YEAR, (year + 1) * MONTHS_IN_YEAR)),
    );
  const valuesOf = (flows: MonthlyFlows): number[] => {
    const values = byYear(timesOf(flows).map((time, k) => flows.amounts[k] * curve.discount(time)));
    return values.map((_, year) => sum(values.slice(year)) / curve.discount(year));
  };
  return {
    flows() {
      const flows = monthly();
      return table({
        time: timesOf(flows),
        amount: flows.amounts,
        nominal: Array.from(flows.amounts, () => flows.nominal),
      });
    },
    runoff: () => column(valuesOf(monthly())),
    yearly() {
      const flows = monthly();
      const runoff = valuesOf(flows);
      return table({
        year: sequence(runoff.length, 1),
        amount: byYear(flows.amounts),
        units: byYear(flows.units),
        runoff,
      });
    },
  };
}
