import { sum } from "../../../core/numerics/sum";
import type { Input } from "../../call/input";
import type { Key } from "../../keys";
import { SHARE } from "../../keys/spec";
import { methodMessages } from "../../wording/claims-methods";
import { readTable } from "../table";
import { rowsByOrigin } from "./by-origin";
import type { InputTriangle } from "./triangle";

/** Shares typed to a few decimals, such as three of 33.33%, still make a whole. */
const WHOLE_TOLERANCE = 1e-3;

/** Shares scaled to add up to exactly 1. A sum that is not near 1 is a slip, and one of 0 is refused. */
export function asWhole(shares: readonly number[], input: Input, row?: number): number[] {
  const total = sum(shares);
  if (total === 0) throw input.refusal(methodMessages.noShares, row);
  if (Math.abs(total - 1) > WHOLE_TOLERANCE) input.slip(methodMessages.notWhole(total), row);
  return shares.map((share) => share / total);
}

/** For each origin, the weight of each of `methods`. Those that the call lacks the data for may only weigh 0. */
export function readWeights(
  input: Input,
  data: InputTriangle,
  methods: readonly Key[],
  lacking: readonly Key[],
): number[][] {
  const table = readTable(input, { required: [], optional: ["origin", ...methods, ...lacking] });
  const columns = methods.map((method) => table.numbers(method, { rule: SHARE }));
  for (const method of lacking) {
    const row = table.numbers(method, { rule: SHARE }).findIndex((weight) => weight > 0);
    if (row >= 0) table.reject(row, method, methodMessages.needsIncurred);
  }
  table.check();
  if (!table.has("origin") && table.length > 1) throw input.refusal(methodMessages.needsOriginColumn);
  const rows = table.has("origin") ? rowsByOrigin(table, data) : data.origins.map(() => 0);
  return rows.map((row, origin) => {
    if (!data.triangle.hasStarted(origin)) return methods.map(() => 0);
    const weights = columns.map((column) => column[row] ?? 0);
    return asWhole(weights, input, table.placeOf(row).row);
  });
}
