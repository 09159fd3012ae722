import { chainLadder, type Pattern } from "../../../core/claims/chain-ladder";
import { addPayments, paymentTiming } from "../../../core/claims/payments";
import type { Call } from "../../call/call";
import { OPTIONAL, type Options } from "../../call/definition";
import { LIMITS } from "../../limits";
import { Refusal } from "../../refusal";
import { callMessages } from "../../wording/calls";
import { triangleMessages } from "../../wording/claims";
import { liabilityMessages } from "../../wording/claims-data";
import { methodMessages } from "../../wording/claims-methods";
import { rangeMessages } from "../../wording/ranges";
import { readList } from "../list";
import { hasClaims, readByOrigin } from "./by-origin";
import { firstAgeShare } from "./timeline";
import { type InputTriangle, readCompanion } from "./triangle";
import { asWhole } from "./weights";

/** A difference this small beside the amount paid is rounding. */
const ROUNDING = 1e-12;
const NEXT_PERIOD = [1];

export const UNPAID_OPTIONS = {
  ultimate: OPTIONAL,
  case_reserves: OPTIONAL,
  incurred: OPTIONAL,
  floor_at_case: false,
  tail_pattern: OPTIONAL,
  elapsed_share: OPTIONAL,
} satisfies Options;

/** What is still to be paid, at the triangle's prices. */
export interface Unpaid {
  /** By origin. */
  readonly paid: readonly number[];
  readonly unpaid: readonly number[];
  readonly caseReserves?: readonly number[];
  /** For each origin, its payments in each period from the valuation date. */
  readonly schedules: readonly (readonly number[])[];
  /** By period: all payments, and those of the case reserves. */
  readonly payments: readonly number[];
  readonly reportedPayments: readonly number[];
}

/** The future payments of a paid triangle, by `UNPAID_OPTIONS`. */
export function readUnpaid(data: InputTriangle, pattern: Pattern): Unpaid {
  const { triangle, origins } = data;
  const { call } = data.input;
  const tailPattern = readTailPattern(call, pattern);
  const ladder = chainLadder(triangle, pattern);
  const caseReserves = readCaseReserves(data);
  const unpaid = unpaidAmounts(data, readUltimates(data, ladder.ultimate), caseReserves);
  const payments: number[] = [];
  const reportedPayments: number[] = [];
  const schedules = origins.map((name, origin) => {
    const { perUnitPaid, shares } = paymentTiming(pattern, tailPattern, Math.max(0, triangle.lastAge(origin)));
    const schedule: number[] = [];
    const timing = shares.length > 0 ? shares : NEXT_PERIOD;
    const isLadders = Math.abs(unpaid[origin] - ladder.ibnr[origin]) <= ROUNDING * Math.abs(ladder.latest[origin]);
    if (!isLadders && shares.length === 0 && unpaid[origin] !== 0)
      call.slip(liabilityMessages.nothingToFollow(name), { name: "tail_pattern" });
    if (isLadders) addPayments(schedule, ladder.latest[origin], perUnitPaid);
    else addPayments(schedule, unpaid[origin], timing);
    addPayments(payments, 1, schedule);
    addPayments(reportedPayments, caseReserves?.[origin] ?? 0, timing);
    return schedule;
  });
  return { paid: ladder.latest, unpaid, caseReserves, schedules, payments, reportedPayments };
}

function readTailPattern(call: Call, { tail }: Pattern): number[] {
  const input = call.optionalInput("tail_pattern");
  if (!input && tail !== 1) throw new Refusal(liabilityMessages.needsTailPattern, { name: "tail_pattern" });
  if (!input) return [];
  const shares = readList(input);
  if (shares.length > LIMITS.triangleSide)
    throw input.refusal(rangeMessages.tooMany(shares.length, LIMITS.triangleSide, rangeMessages.rows));
  return asWhole(shares, input);
}

function readCaseReserves(data: InputTriangle): number[] | undefined {
  const { call } = data.input;
  if (!call.has("incurred"))
    return call.has("case_reserves") ? readByOrigin(call.input("case_reserves"), data) : undefined;
  const input = call.input("incurred");
  if (call.has("case_reserves")) throw input.refusal(callMessages.eitherNotBoth("incurred", "case_reserves"));
  const incurred = readCompanion(input, data).triangle;
  return data.origins.map((_, origin) => incurred.latest(origin) - data.triangle.latest(origin));
}

/** Selected, or the chain ladder's. That of an incomplete newest origin is cut to the part that has occurred. */
function readUltimates(data: InputTriangle, ofLadder: readonly number[]): number[] {
  const { triangle, notes } = data;
  const { call } = data.input;
  const selected = call.optionalInput("ultimate");
  const ultimates = selected ? readByOrigin(selected, data, (origin) => hasClaims(data, origin)) : [...ofLadder];
  ultimates.forEach((_, origin) => {
    if (!selected && triangle.hasStarted(origin) && !hasClaims(data, origin))
      notes.add(origin, triangleMessages.nothingToDevelop);
  });
  const newest = Math.min(triangle.origins - 1, Math.floor(triangle.lastDiagonal / triangle.step));
  const byAge = Math.min(1, (triangle.lastDiagonal - newest * triangle.step + firstAgeShare(data)) / triangle.step);
  const share = call.optionalNumber("elapsed_share") ?? (selected ? 1 : byAge);
  if (share < 1) notes.add(newest, liabilityMessages.partElapsed(share));
  else if (byAge < 1 && !call.has("elapsed_share")) notes.add(newest, liabilityMessages.partSelected);
  const paid = triangle.latest(newest);
  if (
    !call.has("elapsed_share") &&
    share < 1 &&
    paid > 0 &&
    ultimates[newest] >= paid &&
    ultimates[newest] * share < paid * (1 - ROUNDING)
  )
    call.slip(liabilityMessages.cutBelowPaid(data.origins[newest], share), { name: "elapsed_share" });
  ultimates[newest] *= share;
  return ultimates;
}

function unpaidAmounts(data: InputTriangle, ultimates: readonly number[], caseReserves?: readonly number[]): number[] {
  const { triangle, notes } = data;
  const floored = caseReserves && data.input.call.flag("floor_at_case");
  return ultimates.map((ultimate, origin) => {
    const paid = triangle.latest(origin);
    const rounding = ROUNDING * Math.abs(paid);
    const unpaid = Math.abs(ultimate - paid) <= rounding ? 0 : ultimate - paid;
    const reserve = caseReserves?.[origin] ?? 0;
    if (reserve < 0) notes.add(origin, methodMessages.paidAboveIncurred);
    if (unpaid >= reserve - rounding) return unpaid;
    if (floored) notes.add(origin, liabilityMessages.raisedToCase);
    else notes.add(origin, caseReserves ? liabilityMessages.belowCase : methodMessages.belowLatest);
    return floored ? reserve : unpaid;
  });
}
