import { MONTHS_IN_YEAR } from "../dates";
// The savings fund of a life policy and its guaranteed return (Decreto 2555, art. 2.31.4.3.2, rules 1 and 2, April 2024 draft).

/** A guaranteed rate that every return beats. */
export const NO_GUARANTEE = -1;

export interface SavingsFund {
  readonly balance: number;
  /** Paid in at the start of each month in force. */
  readonly deposit: number;
  /** Annual effective. */
  readonly guaranteedRate: number;
}

export interface FundProjection {
  readonly balances: readonly number[];
  readonly topUps: readonly number[];
  /** The present value of the top-ups. */
  readonly guarantee: number;
}

/**
 * The fund of a policy that stays in force, at each month's end, and the expected cost of its guarantee then. The assets
 * earn the curve's forward rates; the fund is credited with the greater of that and the guarantee, and the insurer
 * pays the gap. This is the guarantee's intrinsic value: it has no time value.
 *
 * `inForce` and `discount` run from month 0 to `months`.
 */
export function projectFund(
  { balance, deposit, guaranteedRate }: SavingsFund,
  inForce: ArrayLike<number>,
  discount: ArrayLike<number>,
  months: number,
): FundProjection {
  const guaranteed = (1 + guaranteedRate) ** (1 / MONTHS_IN_YEAR);
  const [balances, topUps]: number[][] = [[], []];
  let guarantee = 0;
  for (let k = 0, fund = balance; k < months; k++) {
    const earned = discount[k] / discount[k + 1];
    const credited = Math.max(earned, guaranteed);
    const topUp = inForce[k + 1] * (fund + deposit) * (credited - earned);
    fund = (fund + deposit) * credited;
    balances.push(fund);
    topUps.push(topUp);
    guarantee += topUp * discount[k + 1];
  }
  return { balances, topUps, guarantee };
}
