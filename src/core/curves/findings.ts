import type { NoFacts } from "../findings";

export interface CurveFindings {
  beyondCurve: { time: number; lastTenor: number };
  rateAtOrBelowMinusOne: { tenor: number; rate: number };
  rateTooLarge: { tenor: number };
  vectorStartsLate: { firstYear: number; neededYear: number };
  noLiquidInputs: { llp: number };
  brokenCouponPeriod: { tenor: number; coupons: number };
  tooManyFitDates: { count: number; limit: number };
  alphaNotFound: { convergencePoint: number; highest: number };
  fitFailed: NoFacts;
  runOffTooLong: { time: number; limit: number };
  discountNotPositive: { tenor: number };
  noYield: { price: number; lowest: number; highest: number };
  yieldNotUnique: { first: number; second: number };
  yieldNotConverged: NoFacts;
  worthNothing: NoFacts;
  tooFewRates: { count: number; needed: number };
  betasNotConverged: NoFacts;
  rateNotConvertible: { rate: number };
}
