import type { Money } from "../numerics/money";

export interface ReleaseSchedule {
  readonly opening: readonly number[];
  readonly release: readonly number[];
  readonly closing: readonly number[];
}

/** An amount amortised in proportion to each period's coverage units (Decreto 2555, art. 2.31.4.1.5, April 2024 draft). */
export function releaseByUnits(amount: number, units: readonly number[], money: Money): ReleaseSchedule {
  const release = money.allocate(amount, units);
  const balances = [money.round(amount)];
  release.forEach((released, period) => balances.push(money.add(balances[period], -released)));
  return { opening: balances.slice(0, -1), release, closing: balances.slice(1) };
}
