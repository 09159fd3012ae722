import { Fault } from "../findings";
import { sequence } from "../numerics/sequence";

/** How far a tenor may be from a whole number of coupon periods, in periods. */
const PERIOD_TOLERANCE = 1e-6;
/** The most payment dates in one fit: sixty years of monthly coupons, with room to spare. */
export const MOST_FIT_DATES = 800;

/** A price, and the payments that it buys at consecutive `dates` of its market, from `firstDate`. */
export interface Instrument {
  readonly price: number;
  readonly firstDate: number;
  readonly payments: readonly number[];
}

/** The instruments that a curve must price exactly. `dates` are in years, rising. */
export interface Market {
  readonly dates: readonly number[];
  readonly instruments: readonly Instrument[];
}

export function zeroCouponMarket(tenors: readonly number[], rates: readonly number[]): Market {
  checkSize(tenors.length);
  const instruments = tenors.map((tenor, i) => ({ price: (1 + rates[i]) ** -tenor, firstDate: i, payments: [1] }));
  return { dates: tenors, instruments };
}

/** Swaps or bonds worth 1, each paying rate / `coupons` that many times a year. */
export function parMarket(tenors: readonly number[], rates: readonly number[], coupons: number): Market {
  const periods = tenors.map((tenor) => {
    const count = Math.round(tenor * coupons);
    if (count < 1 || Math.abs(tenor * coupons - count) > PERIOD_TOLERANCE)
      throw new Fault("brokenCouponPeriod", { tenor, coupons });
    return count;
  });
  const longest = periods[periods.length - 1];
  checkSize(longest);
  const instruments = periods.map((count, i) => ({
    price: 1,
    firstDate: 0,
    payments: sequence(count, 1).map((period) => rates[i] / coupons + (period === count ? 1 : 0)),
  }));
  return { dates: sequence(longest, 1).map((period) => period / coupons), instruments };
}

function checkSize(count: number): void {
  if (count > MOST_FIT_DATES) throw new Fault("tooManyFitDates", { count, limit: MOST_FIT_DATES });
}
