import { recognise } from "../ifrs17/recognition";
import type { Money } from "../numerics/money";
import type { Work } from "../work";

/** One group's policies, in rounded money. `premium` is received at recognition and is not in the best estimate. */
export interface GroupPolicies {
  readonly bestEstimate: readonly number[];
  readonly riskAdjustment: readonly number[];
  readonly premium: readonly number[];
}

/** A group's CSM or loss at recognition, shared by its policies' own (Decreto 2555, art. 2.31.4.3.2, April 2024 draft). */
export function* marginsAtRecognition(policies: GroupPolicies, money: Money): Work<{ csm: number[]; loss: number[] }> {
  const { bestEstimate, riskAdjustment, premium } = policies;
  const own = premium.map((received, i) => recognise(received, bestEstimate[i], riskAdjustment[i]));
  const fulfilment = yield* money.sumInSteps([
    ...bestEstimate,
    ...riskAdjustment,
    ...premium.map((received) => -received),
  ]);
  return {
    csm: yield* money.allocateInSteps(
      Math.max(0, -fulfilment),
      own.map(({ csm }) => csm),
    ),
    loss: yield* money.allocateInSteps(
      Math.max(0, fulfilment),
      own.map(({ loss }) => loss),
    ),
  };
}
