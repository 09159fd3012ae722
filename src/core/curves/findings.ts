import type { NoFacts } from "../findings";

export interface CurveFindings {
  beyondCurve: { time: number; lastTenor: number };
  rateAtOrBelowMinusOne: { tenor: number; rate: number };
  vectorStartsLate: { firstYear: number; neededYear: number };
  noLiquidInputs: { llp: number };
  brokenCouponPeriod: { tenor: number; coupons: number };
  tooManyFitDates: { count: number; limit: number };
  alphaNotFound: { convergencePoint: number; highest: number };
  fitFailed: NoFacts;
  runOffTooLong: { time: number; limit: number };
  discountNotPositive: { tenor: number };
}
