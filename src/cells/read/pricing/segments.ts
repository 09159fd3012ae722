import { sum } from "../../../core/numerics/sum";
import type { Segment } from "../../../core/pricing/tariff";
import type { Call } from "../../call/call";
import type { ChoiceOf } from "../../keys";
import { fold } from "../../keys/names";
import { pricingMessages } from "../../wording/pricing";
import { readTable } from "../table";

/** How far rounding may leave the weights from adding up to 1. */
const WEIGHT_TOLERANCE = 1e-6;

type Name = string | number;

export interface NamedSegment extends Segment {
  readonly name: Name;
}

/** A label in the form in which two are compared. */
export const nameOf = (label: unknown): string => fold(String(label));

/** The given rows by their name, in order of first appearance. */
export function grouped(names: readonly Name[], rows: readonly number[]): Map<string, { name: Name; rows: number[] }> {
  const groups = new Map<string, { name: Name; rows: number[] }>();
  for (const row of rows) {
    const key = nameOf(names[row]);
    const group = groups.get(key);
    if (group) group.rows.push(row);
    else groups.set(key, { name: names[row], rows: [row] });
  }
  return groups;
}

/** The segments of some claims, weighted by `segment_weights` or else by their counts. Weights may differ by cause. */
export function readSegments(
  call: Call,
  names: readonly Name[],
  rows: readonly number[],
  cause?: ChoiceOf<"cause">,
): NamedSegment[] {
  const groups = grouped(names, rows);
  const input = call.optionalInput("segment_weights");
  if (!input) return [...groups.values()].map((group) => ({ ...group, weight: group.rows.length / rows.length }));

  const table = readTable(input, {
    required: ["segment", "weight"],
    optional: ["cause"],
    positional: ["segment", "weight"],
  });
  const [weighted, weights, causes] = [
    table.texts("segment"),
    table.numbers("weight"),
    table.choices("cause", undefined),
  ];
  const segments = new Map<string, NamedSegment>();
  weighted.forEach((name, row) => {
    if (cause && causes[row] && causes[row] !== cause) return;
    const group = groups.get(nameOf(name));
    if (segments.has(nameOf(name))) table.reject(row, "segment", pricingMessages.repeatedLabel(name));
    else if (group) segments.set(nameOf(name), { ...group, weight: weights[row] });
    else if (weights[row] > 0) table.reject(row, "segment", pricingMessages.emptySegment(name));
  });
  table.check();
  for (const [key, { name }] of groups) if (!segments.has(key)) throw input.refusal(pricingMessages.unweighted(name));
  const total = sum([...segments.values()].map(({ weight }) => weight));
  if (Math.abs(total - 1) > WEIGHT_TOLERANCE) input.slip(pricingMessages.weightsTotal(total));
  return [...segments.values()];
}
