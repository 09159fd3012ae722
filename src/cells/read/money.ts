import { Money } from "../../core/numerics/money";
import type { Call } from "../call/call";
import type { Options } from "../call/definition";
import { readNumber } from "./scalar";

/** The option of every function whose amounts must add up. */
export const MONEY_OPTIONS = { decimals: 2 } satisfies Options;

/** Whole pesos are a usual choice, so 0 decimals is no slip. */
export function readMoney(call: Call): Money {
  return new Money(readNumber(call.input("decimals"), 0));
}
