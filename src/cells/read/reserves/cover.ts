import { isoOf } from "../../../core/dates";
import { unexpiredShare } from "../../../core/reserves/unearned-premium";
import type { Work } from "../../../core/work";
import { reserveMessages } from "../../wording/reserves";
import { requireTogether } from "../ifrs17/columns";
import type { InputTable } from "../table";

/** The columns that, beside `start` and `end`, a table of policies may have. */
export const COVER_COLUMNS = ["id", "cover", "units", "remaining_units"] as const;

/** Each policy's unexpired share at any date, by its days of cover. */
export function* readDaysOfCover(policies: InputTable): Work<(date: number) => Float64Array> {
  const start = policies.dates("start");
  yield;
  const end = policies.dates("end");
  yield;
  for (let row = 0; row < policies.length; row++) {
    if (!start[row] || !end[row] || end[row] > start[row]) continue;
    const message = reserveMessages.endsEarly(isoOf(start[row]), isoOf(end[row]));
    if (end[row] < start[row]) policies.reject(row, "end", message);
    else policies.slip(row, "end", message);
  }
  return (date) => start.map((first, row) => unexpiredShare(first, end[row], date));
}

/** The unexpired shares, with remaining_units / units in the rows that give their own coverage units. */
export function withCoverageUnits(policies: InputTable, byDays: Float64Array): Float64Array {
  requireTogether(policies, "units", "remaining_units");
  requireTogether(policies, "remaining_units", "units");
  if (!policies.has("units")) return byDays;
  const units = policies.numbers("units");
  return policies.numbers("remaining_units").map((remaining, row) => {
    if (remaining > units[row]) policies.reject(row, "remaining_units", reserveMessages.exceeds(remaining, units[row]));
    return units[row] > 0 ? remaining / units[row] : byDays[row];
  });
}
