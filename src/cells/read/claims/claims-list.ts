import type { ClaimsList } from "../../../core/claims/claims-list";
import { GRAIN_MONTHS, monthOfDate, type Timeline } from "../../../core/claims/periods";
import { diagonalOfMonth, timelineTo } from "../../../core/claims/tally";
import { isoOf } from "../../../core/dates";
import type { Work } from "../../../core/work";
import type { Call } from "../../call/call";
import type { Input } from "../../call/input";
import type { Key } from "../../keys";
import { fold } from "../../keys/names";
import { LIMITS } from "../../limits";
import { buildMessages } from "../../wording/claims-data";
import { type InputTable, readTable } from "../table";

/** The `claims` argument, for the `tally` and `segment` options. */
export function* readClaimsList(input: Input): Work<ClaimsList> {
  const { call } = input;
  const counting = call.choice("tally") === "count";
  const required: Key[] = ["occurrence_date", "transaction_date"];
  if (!counting) required.push("amount");
  if (call.has("segment")) required.push("segment");
  const optional = (["amount", "segment", "claim"] as const).filter((key) => !required.includes(key));
  const table = readTable(input, { required, optional });
  yield;
  const occurred = table.dates("occurrence_date");
  yield;
  const transacted = table.dates("transaction_date");
  yield;
  const amounts = counting ? undefined : table.numbers("amount");
  yield;
  const ids = counting && table.has("claim") ? table.texts("claim") : undefined;
  if (counting && !ids) input.note(buildMessages.rowsAsClaims);
  yield;
  const isChosen = call.has("segment") ? readSegment(call, table) : undefined;
  for (let row = 0; row < table.length; row++)
    if (transacted[row] < occurred[row] && transacted[row] > 0)
      table.slip(row, "transaction_date", buildMessages.beforeOccurrence);
  table.check();
  return { occurred, transacted, amounts, ids, isChosen };
}

function readSegment(call: Call, table: InputTable): (row: number) => boolean {
  const segment = call.text("segment");
  const wanted = fold(String(segment));
  const chosen = new Uint8Array(table.length);
  table.each("segment", (cell, _, row) => (chosen[row] = Number(fold(String(cell || "")) === wanted)));
  if (!chosen.includes(1)) throw call.input("segment").refusal(buildMessages.noSuchSegment(segment));
  return (row) => chosen[row] === 1;
}

/** The months in an origin and in an age that `grain` and `age_grain` ask for. Ages follow `grain` unless given. */
export function readGrains(call: Call, present?: Timeline): { originMonths: number; ageMonths: number } {
  const asked = (key: "grain" | "age_grain"): number | undefined =>
    call.has(key) ? GRAIN_MONTHS[call.choice(key)] : undefined;
  const originMonths = asked("grain") ?? present?.originMonths ?? GRAIN_MONTHS.year;
  const ageMonths = asked("age_grain") ?? originMonths;
  if (originMonths % ageMonths !== 0) throw call.input("age_grain").refusal(buildMessages.agesTooCoarse);
  return { originMonths, ageMonths };
}

/** From `first_origin`, or the earliest occurrence of any segment, so that all of a list's triangles line up. */
export function readTimelineFor(call: Call, { occurred }: ClaimsList, valuationDate: number): Timeline {
  const { originMonths, ageMonths } = readGrains(call);
  const first = call.has("first_origin") ? call.date("first_origin") : earliest(occurred);
  if (first > valuationDate) throw call.input("valuation_date").refusal(buildMessages.nothingByThen);
  const [month, cut] = [monthOfDate(first), monthOfDate(valuationDate)];
  const timeline = timelineTo(cut, month - (month % originMonths), originMonths, ageMonths);
  if (diagonalOfMonth(timeline, cut) >= LIMITS.triangleSide)
    throw call.input("claims").refusal(buildMessages.tooLong(isoOf(first), LIMITS.triangleSide));
  return timeline;
}

function earliest(dates: Float64Array): number {
  let first = Infinity;
  for (let row = 0; row < dates.length; row++) if (dates[row] > 0 && dates[row] < first) first = dates[row];
  return first;
}
