import { deflated, type Flows, indexed } from "../../../core/curves/flows";
import type { Call } from "../../call/call";
import { OPTIONAL, type Options } from "../../call/definition";
import type { Key } from "../../keys";
import { Refusal } from "../../refusal";
import { curveMessages } from "../../wording/curves";
import { matchingMessages } from "../../wording/matching";
import { FLOW_OPTIONS, type InputFlows, readFlows, TERM_FLOW_COLUMNS } from "../flows";
import { readVector } from "../vector";

/** The columns that BONDFLOWS spills for one function, which another passes over without a note. */
const BOND_COLUMNS: readonly Key[] = ["rating", "pd", "line", "market_rate", "purchase_rate", "eligible"];

/** The options of a function whose flows may be real, nominal or both. */
export const INFLATED_FLOW_OPTIONS = { inflation: OPTIONAL, ...FLOW_OPTIONS } satisfies Options;

/** One side of a balance sheet, with the rows that already include inflation, where it says so. */
export interface Side extends InputFlows {
  readonly name: Key;
  readonly nominal?: readonly boolean[];
}

/** Flows that may name their bond or policy. */
export function readSide(call: Call, name: Key, required: readonly Key[] = [], optional: readonly Key[] = []): Side {
  return readMarkedFlows(call, name, required, [...optional, "id"]);
}

/** Flows, with their `nominal` column if they have one. */
export function readMarkedFlows(
  call: Call,
  name: Key,
  required: readonly Key[] = [],
  optional: readonly Key[] = [],
): Side {
  const columns = {
    required,
    optional: [...optional, "nominal"] as const,
    ignored: [...BOND_COLUMNS, ...TERM_FLOW_COLUMNS],
  };
  const flows = readFlows(call.input(name), columns);
  return { ...flows, name, nominal: flows.table?.has("nominal") ? flows.table.flags("nominal") : undefined };
}

/** The sides in today's prices. `inflation` and rows marked nominal need each other. */
export function inRealTerms(call: Call, sides: readonly Side[]): Flows[] {
  const inflation = readVector(call, "inflation");
  const marked = sides.find(({ nominal }) => nominal?.includes(true));
  if (marked && !inflation) throw new Refusal(matchingMessages.nominalNeedsInflation, { name: marked.name });
  if (inflation && !marked) throw new Refusal(matchingMessages.inflationNeedsNominal, { name: "inflation" });
  return sides.map((side) => (inflation && side.nominal ? deflated(side, inflation, side.nominal) : side));
}

/** The sides as they will be paid: `inflation` indexes the rows that are not marked nominal, as in DISCOUNT. */
export function asPaid(call: Call, sides: readonly Side[]): readonly Flows[] {
  const inflation = readVector(call, "inflation");
  if (inflation) return sides.map((side) => indexed(side, inflation, side.nominal));
  const real = realAmongNominal(sides);
  if (real) call.slip(curveMessages.mixedTerms, { name: real.name });
  return sides;
}

/** A side with future rows marked as real, where others are marked nominal. */
export function realAmongNominal(sides: readonly Side[]): Side | undefined {
  const marking = (flag: boolean): Side | undefined =>
    sides.find(({ nominal, times }) => nominal?.some((marked, row) => marked === flag && times[row] > 0));
  return marking(true) && marking(false);
}
