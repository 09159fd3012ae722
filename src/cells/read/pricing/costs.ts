import type { Cause } from "../../../core/pricing/ley-100";
import type { Input } from "../../call/input";
import { KEYS } from "../../keys";
import { pricingMessages } from "../../wording/pricing";
import { readList } from "../list";
import { readTable } from "../table";

export interface ClaimCosts {
  readonly costs: ArrayLike<number>;
  /** Each claim's segment. */
  readonly names: readonly (string | number)[];
  readonly causes?: readonly Cause[];
}

/** Each claim's suma adicional, from a table or a lone column. A claim that costs nothing counts in a mean. */
export function readCosts(input: Input): ClaimCosts {
  if (input.width === 1) {
    const costs = readList(input, { rule: KEYS.suma_adicional, keepTrailing: true });
    if (costs[costs.length - 1] === 0) input.slip(pricingMessages.endsWithNoCost, input.height - 1, 0);
    return { costs, names: costs.map(() => "") };
  }
  const claims = readTable(input, {
    required: ["suma_adicional"],
    optional: ["id", "segment", "cause"],
    ignored: ["pension", "capital_needed"],
    positional: ["segment", "suma_adicional"],
  });
  const causes = claims.has("cause") ? claims.choices("cause") : undefined;
  const read = { costs: claims.numbers("suma_adicional"), names: claims.texts("segment"), causes };
  claims.check();
  return read;
}
