import { table, type TableOutput } from "../../cells/result/output";
import type { Curve } from "../../core/curves/curve";
import { type Flows, presentValue } from "../../core/curves/flows";
import { sequence } from "../../core/numerics/sequence";

/** For a trace: each flow with its rate and its present value. */
export function discounted({ times, amounts }: Flows, curve: Curve): TableOutput {
  const rows = sequence(times.length).filter((row) => amounts[row] !== 0);
  const columns = {
    time: rows.map((row) => times[row]),
    amount: rows.map((row) => amounts[row]),
    rate: rows.map((row) => curve.rate(times[row])),
    present_value: rows.map((row) => amounts[row] * curve.discount(times[row])),
  };
  return table(columns, { present_value: presentValue({ times, amounts }, curve) });
}
