import { TIME_TOLERANCE } from "../../../core/curves/curve";
import { type Fractional, singleLife, type Status, twoLives } from "../../../core/life/life-table";
import type { Call } from "../../call/call";
import { OPTIONAL, type Options } from "../../call/definition";
import type { Key } from "../../keys";
import { lifeMessages } from "../../wording/life";
import { readNumber } from "../scalar";
import { ADJUSTMENT_OPTIONS, readAdjustment, readLifeTable } from "./life-table";

export const ONE_LIFE_OPTIONS = { fractional: "linear", ...ADJUSTMENT_OPTIONS } satisfies Options;
export const TWO_LIVES_OPTIONS = {
  table2: OPTIONAL,
  age2: OPTIONAL,
  status: "joint",
  ...ONE_LIFE_OPTIONS,
} satisfies Options;

/** The first life's age, of which 0 is a true one. */
export function readAge(call: Call): number {
  return readNumber(call.input("age"), 0);
}

/** The life of `table` and `age`, together with a second where the function takes one and it is given. */
export function readStatus(call: Call): Status {
  const adjustment = readAdjustment(call);
  const fractional: Fractional = call.choice("fractional");
  const first = singleLife(readLifeTable(call.input("table"), adjustment), readAge(call), fractional);
  requireWith(call, "table2", "age2");
  requireWith(call, "age2", "table2");
  if (!call.isGiven("table2")) return first;
  const second = singleLife(readLifeTable(call.input("table2"), adjustment), call.number("age2"), fractional);
  return twoLives(first, second, call.choice("status"));
}

/** Refuses an option that is given without another. */
export function requireWith(call: Call, key: Key, needed: Key): void {
  if (call.isGiven(key) && !call.isGiven(needed)) throw call.input(key).refusal(lifeMessages.needs(needed));
}

/** A term in years, if given, with a note where it ends inside a period. */
export function readTerm(call: Call, key: Key, frequency: number): number | undefined {
  const term = call.optionalNumber(key);
  if (term && Math.abs(term - Math.round(term * frequency) / frequency) > TIME_TOLERANCE)
    call.note(lifeMessages.brokenPeriod, { name: key });
  return term;
}
