import type { Money } from "../numerics/money";

/** What is recognised of a first-application difference after some periods, in equal parts (draft decree, art. 13). */
export function recognisedAfter(difference: number, elapsed: number, periods: number, money: Money): number {
  return money.round(difference * Math.min(1, elapsed / periods));
}
