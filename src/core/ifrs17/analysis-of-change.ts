import { type Discounting, TIME_TOLERANCE } from "../curves/curve";
import { type Flows, presentValue } from "../curves/flows";
import { sum } from "../numerics/sum";

export interface Basis {
  readonly flows: Flows;
  readonly curve: Discounting;
}

/** The values through which a best estimate passes between two closes. */
export interface Stages {
  readonly opening: number;
  readonly due: number;
  /** The flows not yet due, timed from the second close, and the opening curve as seen from there. */
  readonly rolled: Basis;
  readonly afterTime: number;
  /** With only the curve, or only the flows, changed. */
  readonly halfway: number;
  readonly closing: number;
}

export interface ChangeReadings {
  readonly flowsFirst: boolean;
  /** Whether a flow on the very day of the second close has been paid by then. */
  readonly paidOnTheDay: boolean;
}

/** Time passes along the opening curve's forward rates; then the curve and the flows change, one at a time. */
export function stagesOfChange(opening: Basis, closing: Basis, years: number, readings: ChangeReadings): Stages {
  const { times, amounts } = opening.flows;
  const limit = years + (readings.paidOnTheDay ? TIME_TOLERANCE : -TIME_TOLERANCE);
  const rolled = {
    flows: {
      times: Array.from(times, (time) => Math.max(0, time - years)),
      amounts: Array.from(amounts, (amount, i) => (times[i] > limit ? amount : 0)),
    },
    curve: { discount: (time: number) => opening.curve.discount(years + time) / opening.curve.discount(years) },
  };
  return {
    opening: presentValue(opening.flows, opening.curve),
    due: sum(Array.from(amounts, (amount, i) => (times[i] > limit ? 0 : amount))),
    rolled,
    afterTime: presentValue(rolled.flows, rolled.curve),
    halfway: readings.flowsFirst
      ? presentValue(closing.flows, rolled.curve)
      : presentValue(rolled.flows, closing.curve),
    closing: presentValue(closing.flows, closing.curve),
  };
}
