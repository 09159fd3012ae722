import type { Money } from "../numerics/money";

/** What the calce gives at one close. */
export interface CalceClose {
  readonly baseReserve: number;
  readonly financialReserve: number;
  readonly assetCost: number;
  readonly assetValue: number;
}

/** The two reserves in equity, as differences of rounded balances, so that financial + mismatch = base to the cent. */
export function equityReserves(close: CalceClose, money: Money): { mismatch: number; fluctuation: number } {
  return {
    mismatch: money.add(close.baseReserve, -close.financialReserve),
    fluctuation: money.add(close.assetValue, -close.assetCost),
  };
}

/** Circular 803, IV: what moves between two closes. Only the interest on the base reserve touches profit. */
export function calceMovements(
  previous: CalceClose,
  current: CalceClose,
  baseInterest: number,
  money: Money,
): { interest: number; mismatch: number; fluctuation: number; otherBase: number } {
  const [before, after] = [equityReserves(previous, money), equityReserves(current, money)];
  return {
    interest: money.round(baseInterest),
    mismatch: money.add(after.mismatch, -before.mismatch),
    fluctuation: money.add(after.fluctuation, -before.fluctuation),
    otherBase: money.add(current.baseReserve, -previous.baseReserve, -baseInterest),
  };
}
