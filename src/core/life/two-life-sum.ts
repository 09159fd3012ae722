import { MONTHS_IN_YEAR } from "../dates";
import type { MonthlySurvival } from "./monthly-survival";

const MOMENTS = 3;

/**
 * Sums c(k) × (p + share × (1 − p) × q) over months k, in two steps a year where a plain loop takes twelve. Between
 * the two lives' birthdays p and q are both linear in k, so the weight is a quadratic, and its sum follows from running
 * totals of c, c·k and c·k², which all policies share.
 */
export class TwoLifeSum {
  /** For each month, the three totals over the months before it. */
  private readonly totals: Float64Array;

  constructor(c: Float64Array) {
    const totals = (this.totals = new Float64Array(MOMENTS * (c.length + 1)));
    for (let k = 1; k < c.length; k++)
      for (let power = 0, term = c[k]; power < MOMENTS; power++, term *= k)
        totals[MOMENTS * (k + 1) + power] = totals[MOMENTS * k + power] + term;
  }

  /** Over the months from `from` up to, and without, `to`. */
  over(from: number, to: number, first: MonthlySurvival, second: MonthlySurvival, share: number): number {
    const { totals } = this;
    let sum = 0;
    // Until each life's next birthday, p = p0 + p1·k and share × q = q0 + q1·k.
    let p1 = first.slope(from);
    let p0 = first.at(from) - p1 * from;
    let q1 = share * second.slope(from);
    let q0 = share * second.at(from) - q1 * from;
    let firstTurns = first.nextBirthday(from);
    let secondTurns = second.nextBirthday(from);
    for (let k = from; k < to;) {
      const end = Math.min(firstTurns, secondTurns, to);
      const low = MOMENTS * k;
      const high = MOMENTS * end;
      sum +=
        (p0 + (1 - p0) * q0) * (totals[high] - totals[low]) +
        (p1 + (1 - p0) * q1 - p1 * q0) * (totals[high + 1] - totals[low + 1]) -
        p1 * q1 * (totals[high + 2] - totals[low + 2]);
      k = end;
      if (k === firstTurns) {
        p1 = first.slope(k);
        p0 = first.at(k) - p1 * k;
        firstTurns += MONTHS_IN_YEAR;
      }
      if (k === secondTurns) {
        q1 = share * second.slope(k);
        q0 = share * second.at(k) - q1 * k;
        secondTurns += MONTHS_IN_YEAR;
      }
    }
    return sum;
  }
}
