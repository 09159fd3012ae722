import type { Discounting } from "../curves/curve";
import { type Flows, presentValue } from "../curves/flows";
import { yieldOf } from "../curves/yield";
import type { Work } from "../work";
import { lessShare } from "./credit";

export interface CreditRisk {
  readonly assetYield: number;
  readonly deriskedYield: number;
  /** The first less the second. */
  readonly fundamentalSpread: number;
}

export interface MatchingAdjustment extends CreditRisk {
  readonly bestEstimate: number;
  readonly assetRate: number;
  readonly liabilityRate: number;
  readonly adjustment: number;
}

/** Flows less their expected loss: amount × (1 − pd × (1 − recovery)). */
export function derisk(flows: Flows, pd: ArrayLike<number>, recovery: number): Flows {
  return lessShare(flows, (row) => pd[row] * (1 - recovery));
}

/** How much of a portfolio's yield pays for expected default. */
export function* creditRisk(assets: Flows, derisked: Flows, assetValue: number): Work<CreditRisk> {
  const assetYield = yield* yieldOf(assets, assetValue);
  const deriskedYield = yield* yieldOf(derisked, assetValue);
  return { assetYield, deriskedYield, fundamentalSpread: assetYield - deriskedYield };
}

/** Solvency II's matching adjustment, as section 6.2 of the thesis sets it out. */
export function* matchingAdjustment(
  { assets, derisked, assetValue }: { assets: Flows; derisked: Flows; assetValue: number },
  liabilities: Flows,
  curve: Discounting,
): Work<MatchingAdjustment> {
  const bestEstimate = presentValue(liabilities, curve);
  const assetRate = yield* yieldOf(liabilities, assetValue);
  const liabilityRate = yield* yieldOf(liabilities, bestEstimate);
  const risk = yield* creditRisk(assets, derisked, assetValue);
  const adjustment = assetRate - liabilityRate - risk.fundamentalSpread;
  return { ...risk, bestEstimate, assetRate, liabilityRate, adjustment };
}
