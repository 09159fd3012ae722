import { RateVector } from "../../core/curves/rate-vector";
import type { Call } from "../call/call";
import { type Key, KEYS } from "../keys";
import { curveMessages } from "../wording/curves";
import { valuationDateFor } from "./flows";
import { isLoneSeries, readList } from "./list";
import { readTable } from "./table";

const FIRST_CALENDAR_YEAR = 1900;
const LAST_CALENDAR_YEAR = 2500;

/** Year-by-year rates: one number, a column, or year and rate. Undefined when the option is left out. */
export function readVector(call: Call, key: Key): RateVector | undefined {
  const input = call.optionalInput(key);
  if (!input) return undefined;
  const rates = { rule: KEYS.rate, blank: "slip" } as const;
  if (isLoneSeries(input)) return new RateVector(readList(input, rates));

  const table = readTable(input, { required: ["year", ["rate", key]], positional: ["year", "rate"] });
  const years = table.numbers("year", { rule: { integer: true, min: 1, max: LAST_CALENDAR_YEAR } });
  const values = Array.from(table.numbers(table.has(key) ? key : "rate", rates));
  table.check();
  const firstYear = years[0] >= FIRST_CALENDAR_YEAR ? years[0] : 1;
  const stray = years.findIndex((year, row) => year !== firstYear + row);
  if (stray >= 0) table.reject(stray, "year", curveMessages.yearOutOfSequence(years[stray], firstYear + stray));
  table.check();
  return new RateVector(values, firstYear > 1 ? { firstYear, valuationDate: valuationDateFor(input) } : undefined);
}
