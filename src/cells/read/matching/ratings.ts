import { BEST_RATING, type DefaultTable, GOVERNMENT, plainRating, ratingIn } from "../../../core/matching/credit";
import { DEFAULT_RATES_2015 } from "../../../rules/default-rates";
import type { Call } from "../../call/call";
import { isBlank } from "../../cell";
import { KEYS } from "../../keys";
import { matchingMessages } from "../../wording/matching";
import { type InputTable, readTable } from "../table";

/** The `default_table` option, or the built-in table. */
export function readDefaultTable(call: Call): DefaultTable {
  const input = call.optionalInput("default_table");
  if (!input) return DEFAULT_RATES_2015;
  const table = readTable(input, { required: ["rating"], keepOthers: true });
  const { others } = table;
  if (others.length === 0 || others.some(({ header }, i) => parseInt(header) !== i + 1))
    throw input.refusal(matchingMessages.defaultYears);
  const years = others.map(({ column }) => table.numbers(column, { rule: KEYS.pd }));
  const rates = new Map<string, number[]>();
  table.texts("rating").forEach((rating, row) => {
    const cumulative = years.map((year) => year[row]);
    const gap = cumulative.findIndex((rate, year) => rate === 0 && cumulative[year - 1] > 0);
    if (gap > 0) table.slip(row, others[gap].column, matchingMessages.defaultRateGap);
    rates.set(plainRating(String(rating)), cumulative);
  });
  table.check();
  if (!rates.has(BEST_RATING) || rates.has("") || rates.size < table.length)
    throw input.refusal(matchingMessages.defaultRatings);
  return rates;
}

/**
 * Each row's rating as the default table holds it. A share or a fund has none and enters at day 0, so the rows that
 * `isCash` names may be blank: they lose nothing.
 */
export function readRatings(table: InputTable, defaults: DefaultTable, isCash: (row: number) => boolean): string[] {
  const ratings = new Array<string>(table.length).fill(GOVERNMENT);
  const known = new Map<unknown, string | undefined>();
  const listed = [...defaults.keys()].join(", ");
  let unrated = 0;
  table.each("rating", (cell, complain, row) => {
    if (!known.has(cell)) known.set(cell, ratingIn(defaults, String(cell)));
    const rating = known.get(cell);
    if (rating) ratings[row] = rating;
    else if (isBlank(cell) && isCash(row)) unrated++;
    else complain.error(matchingMessages.unknownRating(cell, listed));
  });
  table.check();
  if (unrated > 0) table.input.note(matchingMessages.unrated(unrated));
  return ratings;
}
