import { Fault } from "../findings";
import { type Discounting, TIME_TOLERANCE } from "./curve";
import type { Flows } from "./flows";

const LONGEST_RUN_OFF = 1000;

/**
 * The value, at years 0, 1, 2, …, of the flows still to come, on the curve's own forward rates. Year 0 is the present
 * value; the list ends with the last year after which something is paid.
 */
export function runOff({ times, amounts }: Flows, curve: Discounting): number[] {
  const paidInYear = [0];
  for (let i = 0; i < times.length; i++) {
    if (amounts[i] === 0) continue;
    const year = Math.max(0, Math.ceil(times[i] - TIME_TOLERANCE) - 1);
    if (year >= LONGEST_RUN_OFF) throw new Fault("runOffTooLong", { time: times[i], limit: LONGEST_RUN_OFF });
    while (paidInYear.length <= year) paidInYear.push(0);
    paidInYear[year] += amounts[i] * curve.discount(times[i]);
  }
  for (let year = paidInYear.length - 2; year >= 0; year--) paidInYear[year] += paidInYear[year + 1];
  return paidInYear.map((stillToPay, year) => stillToPay / curve.discount(year));
}
