import { calendarOf } from "../dates";
import { recognise } from "./recognition";

export type Profitability = "onerous" | "resilient" | "remaining";

export interface Contract {
  readonly inflows: number;
  readonly outflows: number;
  readonly risk_adjustment: number;
  readonly prior_acquisition: number;
}

/** A margin this small a part of the inflows is the error of adding doubles, not a loss. */
const BREAK_EVEN = 1e-14;

/**
 * The three classes of IFRS 17.16. A contract has no significant possibility of becoming onerous, here, when it stays
 * profitable with outflows that are higher by `headroom`.
 */
export function profitabilityOf(contract: Contract, headroom: number): Profitability {
  const { inflows, outflows, risk_adjustment, prior_acquisition } = contract;
  const isOnerous = (rise: number): boolean =>
    recognise(inflows, outflows * (1 + rise), risk_adjustment, prior_acquisition).loss > BREAK_EVEN * inflows;
  return isOnerous(0) ? "onerous" : isOnerous(headroom) ? "remaining" : "resilient";
}

/** The year in which the annual cohort of an issue date starts (IFRS 17.22). */
export function cohortOf(issueDate: number, firstMonth: number): number {
  const { year, month } = calendarOf(issueDate);
  return month >= firstMonth ? year : year - 1;
}

/** How far premium allocation is from the general model (IFRS 17.53(a)): 100% where only the latter is 0. */
export function relativeGap(premiumAllocation: number, general: number): number {
  const gap = Math.abs(premiumAllocation - general);
  return gap === 0 ? 0 : gap / Math.abs(general || premiumAllocation);
}
