import { Fault } from "../findings";
import { sequence } from "../numerics/sequence";
import type { Work } from "../work";
import { type Curve, TIME_TOLERANCE } from "./curve";
import { type Market, parMarket, zeroCouponMarket } from "./instruments";
import { WilsonCurve } from "./wilson-curve";

/** α is searched in millionths, from EIOPA's floor of 0.05. Above 3, sinh(α·200) leaves the range of a double. */
const GRID = 1e6;
const LOWEST_ALPHA = 0.05;
export const HIGHEST_ALPHA = 3;
/** The search climbs by a tenth of α at a time, then bisects the first step in which the curve converges. */
const CLIMB = 1.1;
/** The forward intensity must come within one basis point of the UFR's. */
const CONVERGENCE_TOLERANCE = 0.0001;

export interface SmithWilsonSettings {
  readonly ufr: number;
  /** Calibrated when left out. */
  readonly alpha?: number;
  /** The last liquid point, in years. Later inputs are ignored. */
  readonly llp: number;
  readonly convergencePeriod: number;
  readonly convergenceMin: number;
  /** 0 for zero rates; n for par rates that pay n coupons a year. */
  readonly coupons: number;
  /** The credit risk adjustment, subtracted from the inputs. */
  readonly cra: number;
  /** The volatility adjustment, added to the fitted zero rates up to `llp` before a second fit. */
  readonly va: number;
}

export interface SmithWilsonFit {
  readonly curve: WilsonCurve;
  /** The fit before the volatility adjustment; `curve` itself where there is none. */
  readonly basic: WilsonCurve;
  /** The inputs that were fitted, less `cra`. */
  readonly liquid: { readonly tenors: readonly number[]; readonly rates: readonly number[] };
  readonly convergencePoint: number;
}

/** Fits the liquid part of a curve exactly, and carries it on towards the ultimate forward rate. */
export function* fitSmithWilson(quotes: Curve, settings: SmithWilsonSettings): Work<SmithWilsonFit> {
  const { llp, coupons, va } = settings;
  const liquidYears = sequence(Math.floor(llp + TIME_TOLERANCE), 1);
  const tenors = liquidTenors(quotes, llp);
  if (va !== 0 && liquidYears.length === 0) throw new Fault("noLiquidInputs", { llp });
  const { rates: adjusted } = quotes.shifted(-settings.cra);
  const rates = tenors.map((_, i) => adjusted[quotes.isFlat ? 0 : i]);

  const w = Math.log1p(settings.ufr);
  const convergencePoint = Math.max(llp + settings.convergencePeriod, settings.convergenceMin);
  function* fit(market: Market): Work<WilsonCurve> {
    const { alpha } = settings;
    const fitted =
      alpha === undefined ? yield* calibrate(market, w, convergencePoint) : new WilsonCurve(market, w, alpha);
    return fitted.verified();
  }

  const basic = yield* fit(coupons === 0 ? zeroCouponMarket(tenors, rates) : parMarket(tenors, rates, coupons));
  const withVa = (year: number): number => basic.rate(year) + va;
  const curve = va === 0 ? basic : yield* fit(zeroCouponMarket(liquidYears, liquidYears.map(withVa)));
  return { curve, basic, liquid: { tenors, rates }, convergencePoint };
}

/** A curve's tenors up to the last liquid point; the whole years, for a flat one. */
export function liquidTenors(quotes: Curve, llp: number): number[] {
  const last = llp + TIME_TOLERANCE;
  const tenors = quotes.isFlat ? sequence(Math.floor(last), 1) : quotes.tenors.filter((tenor) => tenor <= last);
  if (tenors.length === 0) throw new Fault("noLiquidInputs", { llp });
  return tenors;
}

/** The curve of the least α on the grid that has converged by `convergencePoint`. */
function* calibrate(market: Market, w: number, convergencePoint: number): Work<WilsonCurve> {
  const gapAt = (step: number): number => new WilsonCurve(market, w, step / GRID).convergenceGap(convergencePoint);
  const converged = (gap: number): boolean => Math.abs(gap) <= CONVERGENCE_TOLERANCE;

  let below = LOWEST_ALPHA * GRID;
  let gapBelow = gapAt(below);
  while (!converged(gapBelow)) {
    if (below >= HIGHEST_ALPHA * GRID) throw new Fault("alphaNotFound", { convergencePoint, highest: HIGHEST_ALPHA });
    // A gap that changes sign has passed through the tolerance on the way, however narrowly.
    const side = Math.sign(gapBelow);
    const reached = (gap: number): boolean => converged(gap) || Math.sign(gap) === -side;
    let above = Math.min(Math.round(below * CLIMB), HIGHEST_ALPHA * GRID);
    let gapAbove = gapAt(above);
    while (reached(gapAbove) && above - below > 1) {
      const middle = Math.floor((below + above) / 2);
      const gap = gapAt(middle);
      if (reached(gap)) [above, gapAbove] = [middle, gap];
      else below = middle;
      yield;
    }
    [below, gapBelow] = [above, gapAbove];
    yield;
  }
  return new WilsonCurve(market, w, below / GRID);
}
