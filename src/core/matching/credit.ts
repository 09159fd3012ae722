import { TIME_TOLERANCE } from "../curves/curve";
import type { Flows } from "../curves/flows";

/** For each rating, the share of issuers that have defaulted by years 1, 2, … It has a row for AAA. */
export type DefaultTable = ReadonlyMap<string, readonly number[]>;

export const GOVERNMENT = "GOV";
export const BEST_RATING = "AAA";
const SAME_AS = new Map([
  ["NACION", GOVERNMENT],
  ["NACIÓN", GOVERNMENT],
  ["CC", "CCC"],
  ["C", "CCC"],
]);

/** A rating without case or notch. `CCC/C`, as S&P heads its last row, is CCC. */
export function plainRating(typed: string): string {
  return typed
    .trim()
    .toUpperCase()
    .replace(/([+\-−–]|\/C)$/, "")
    .trim();
}

/** The rating under which a table holds `typed`, or GOVERNMENT; undefined if it is unknown. */
export function ratingIn(table: DefaultTable, typed: string): string | undefined {
  const plain = plainRating(typed);
  const rating = table.has(plain) ? plain : (SAME_AS.get(plain) ?? plain);
  return rating === GOVERNMENT || table.has(rating) ? rating : undefined;
}

/** The default rate by the end of the year in which `time` falls, held within the table's years. */
export function defaultRate(table: DefaultTable, rating: string, time: number): number {
  const rates = table.get(rating);
  return rates ? rates[Math.min(Math.max(Math.ceil(time - TIME_TOLERANCE), 1), rates.length) - 1] : 0;
}

/** SFC paper, section 8c. The TMR already bears the risk of AAA, so only the risk beyond it is cut. */
export function haircut(table: DefaultTable, rating: string, time: number): number {
  if (rating === GOVERNMENT) return 0;
  return Math.max(0, defaultRate(table, rating, time) - defaultRate(table, BEST_RATING, time));
}

/** Flows less a share of each. */
export function lessShare({ times, amounts }: Flows, shareOf: (row: number) => number): Flows {
  const kept = new Float64Array(times.length);
  for (let row = 0; row < kept.length; row++) kept[row] = amounts[row] * (1 - shareOf(row));
  return { times, amounts: kept };
}
