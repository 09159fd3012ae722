import type { Discounting } from "../curves/curve";
import { MONTHS_IN_YEAR } from "../dates";
import { lastMonthOf, type PensionBasis, pensionMonths, type Pensions } from "../life/pension";
import { portfolioSchedule } from "../life/pension-portfolio";
import { sum } from "../numerics/sum";

export interface WithdrawalTerms {
  readonly balance: number;
  /** Annual effective; the curve's forward rates if left out. */
  readonly fundReturn?: number;
  /** The CNU as a multiple of the best estimate of a monthly pension of 1 for the family. */
  readonly cnuFactor: number;
}

export interface WithdrawalYear {
  readonly opening: number;
  readonly cnu: number;
  /** The year's first monthly payment, and the annuity's beside it. */
  readonly pension: number;
  readonly annuityPension: number;
  readonly minimumWage: number;
  readonly paid: number;
  readonly closing: number;
}

/**
 * Retiro programado (Ley 100, art. 81), for as long as the pensioner may live: each year, pension = balance / CNU. The
 * family is taken to be alive at each year's start. The account pays no more than it holds, and has no wage floor.
 */
export function programmedWithdrawal(
  family: Omit<Pensions, "pension">,
  { balance, fundReturn, cnuFactor }: WithdrawalTerms,
  basis: PensionBasis,
  curve: Discounting,
): WithdrawalYear[] {
  const unit = { ...family, pension: Float64Array.of(1) };
  const schedule = portfolioSchedule(unit, basis, curve);
  const { index, discount, minimumWage } = schedule;
  const unfloored = { ...schedule, minimumWage: minimumWage.map(() => 0) };
  const last = lastMonthOf(family.pensioner, 0, basis.tables);
  const years: WithdrawalYear[] = [];
  let annuity: number | undefined;
  for (let from = 0, opening = balance; from < last && opening > 0; from += MONTHS_IN_YEAR) {
    const months = pensionMonths(unit, 0, basis, unfloored, from);
    const unitValue = sum(months.map(({ month, flow }) => flow * discount[month])) / (discount[from] * index[from]);
    if (unitValue === 0) break;
    const cnu = cnuFactor * unitValue;
    annuity ??= balance / unitValue;
    const pension = opening / cnu;
    let [closing, paid] = [opening, 0];
    for (const { month, amount, instalments } of months.slice(0, MONTHS_IN_YEAR)) {
      closing *=
        fundReturn === undefined ? discount[month - 1] / discount[month] : (1 + fundReturn) ** (1 / MONTHS_IN_YEAR);
      const payment = Math.min(closing, (pension * amount * instalments) / index[from]);
      closing -= payment;
      paid += payment;
    }
    years.push({
      opening,
      cnu,
      pension: (pension * index[from + 1]) / index[from],
      annuityPension: annuity * index[from + 1],
      minimumWage: minimumWage[from + 1],
      paid,
      closing,
    });
    opening = closing;
  }
  return years;
}
