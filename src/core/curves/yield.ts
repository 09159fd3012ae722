import { Fault } from "../findings";
import { bracketedRoot, type Tangent } from "../numerics/root";
import type { Work } from "../work";
import type { Discounting } from "./curve";
import { type Flows, netByTime, presentValue } from "./flows";

/** Yields are looked for from −99% to 100,000%. */
const LOWEST_YIELD = -0.99;
const HIGHEST_YIELD = 1000;
/** The most points at which the search for further yields looks. Only a yield at a tangent needs more. */
const MOST_PROBES = 2000;

/** Payments of one sign, with the logarithms of their sizes, so that no rate overflows their value. */
interface Side {
  readonly times: number[];
  readonly logAmounts: number[];
}

/** At a force of interest, ln(receipts' value / payments' value) and its slope, with the duration of each side. */
interface Probe extends Tangent {
  readonly force: number;
  readonly receipts: number;
  readonly payments: number;
}

/** The annual effective rate at which flows are worth `price`. It is refused unless there is exactly one. */
export function* yieldOf(flows: Flows, price: number): Work<number> {
  const [receipts, payments] = sidesOf(flows, price);
  const none = { price, lowest: LOWEST_YIELD, highest: HIGHEST_YIELD };
  if (receipts.times.length === 0 || payments.times.length === 0) throw new Fault("noYield", none);
  const probe = (force: number): Probe => {
    const [got, paid] = [valued(receipts, force), valued(payments, force)];
    const [value, slope] = [got.logValue - paid.logValue, paid.duration - got.duration];
    return { force, value, slope, receipts: got.duration, payments: paid.duration };
  };
  const rates: number[] = [];
  for (const [a, b] of yield* bracketRoots(probe)) {
    const force = yield* a.value < 0 ? bracketedRoot(probe, a.force, b.force) : bracketedRoot(probe, b.force, a.force);
    if (force === undefined) throw new Fault("yieldNotConverged", {});
    rates.push(Math.expm1(force));
  }
  if (rates.length === 0) throw new Fault("noYield", none);
  if (rates.length > 1) throw new Fault("yieldNotUnique", { first: rates[0], second: rates[1] });
  return rates[0];
}

/** The single rate at which flows are worth what they are worth on a curve (SFC paper, section 7a). */
export function equivalentRate(flows: Flows, curve: Discounting): Work<number> {
  return yieldOf(flows, presentValue(flows, curve));
}

/**
 * Intervals that hold one root each, up to two of them. A side's duration falls as the rate rises, so the durations at
 * the ends of an interval bound the slope inside it. That proves the interval monotone or free of roots, or it is split.
 */
function* bracketRoots(probe: (force: number) => Probe): Work<[Probe, Probe][]> {
  const brackets: [Probe, Probe][] = [];
  const pending = [[probe(Math.log1p(LOWEST_YIELD)), probe(Math.log1p(HIGHEST_YIELD))]];
  for (let probes = 0; pending.length > 0 && brackets.length < 2;) {
    const [a, b] = pending.pop() as Probe[];
    const [leastSlope, greatestSlope] = [b.payments - a.receipts, a.payments - b.receipts];
    const crosses = a.value < 0 !== b.value < 0;
    const reach = Math.max(-leastSlope, greatestSlope) * (b.force - a.force);
    if (leastSlope > 0 || greatestSlope < 0) {
      if (crosses) brackets.push([a, b]);
    } else if (crosses || !(Math.abs(a.value + b.value) > reach)) {
      if (++probes > MOST_PROBES) throw new Fault("yieldNotConverged", {});
      const middle = probe((a.force + b.force) / 2);
      pending.push([middle, b], [a, middle]);
      yield;
    }
  }
  return brackets;
}

function sidesOf(flows: Flows, price: number): [receipts: Side, payments: Side] {
  const net = netByTime(flows);
  net.set(0, (net.get(0) ?? 0) - price);
  const sides: [Side, Side] = [
    { times: [], logAmounts: [] },
    { times: [], logAmounts: [] },
  ];
  for (const [time, amount] of net) {
    if (amount === 0) continue;
    const side = sides[amount > 0 ? 0 : 1];
    side.times.push(time);
    side.logAmounts.push(Math.log(Math.abs(amount)));
  }
  return sides;
}

function valued({ times, logAmounts }: Side, force: number): { logValue: number; duration: number } {
  let largest = -Infinity;
  for (let i = 0; i < times.length; i++) largest = Math.max(largest, logAmounts[i] - force * times[i]);
  let [value, timed] = [0, 0];
  for (let i = 0; i < times.length; i++) {
    const term = Math.exp(logAmounts[i] - force * times[i] - largest);
    value += term;
    timed += term * times[i];
  }
  return { logValue: largest + Math.log(value), duration: timed / value };
}
