import { sequence } from "../numerics/sequence";
import { type Deflation, netOf } from "./compounding";
import { Curve } from "./curve";
import type { RateVector } from "./rate-vector";

/** Inflation from today to each whole year, as the gap between the peso and the UVR curve (SFC paper, section 8). */
export function impliedInflation(nominal: Curve, real: Curve, years: number, deflation: Deflation): Curve {
  const tenors = sequence(years, 1);
  return new Curve(
    tenors,
    tenors.map((year) => netOf(nominal.rate(year), real.rate(year), deflation)),
  );
}

/** Fisher's relation at each tenor: (1 + nominal)^t = (1 + real)^t × index(t). */
export function convertedCurve(curve: Curve, inflation: RateVector, to: "nominal" | "real"): Curve {
  const power = to === "nominal" ? 1 : -1;
  return curve.withRates((rate, tenor) => (1 + rate) * inflation.index(tenor) ** (power / tenor) - 1);
}
