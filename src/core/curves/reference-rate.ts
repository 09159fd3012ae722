import { sequence } from "../numerics/sequence";
import type { Work } from "../work";
import { Curve, type Discounting } from "./curve";
import { fitSmithWilson, liquidTenors, type SmithWilsonFit, type SmithWilsonSettings } from "./smith-wilson";

/** The TMR, and its components of public and of private debt. */
export interface ReferenceRates<T> {
  readonly rate: T;
  readonly public: T;
  readonly private: T;
}

export interface ReferenceShares {
  readonly publicShare: number;
  readonly creditShare: number;
}

/** SFC paper, section 3c, at each tenor of the public curve up to the last liquid point. */
export function liquidReferenceRates(
  quotes: Curve,
  excess: Curve,
  { publicShare, creditShare }: ReferenceShares,
  llp: number,
): ReferenceRates<Curve> {
  const tenors = liquidTenors(quotes, llp);
  const publicDebt = new Curve(tenors, quotes.at(tenors).rates);
  const privateDebt = publicDebt.withRates((rate, tenor) => rate + excess.rate(tenor) * (1 - creditShare));
  const rates = publicDebt.rates.map((rate, i) => publicShare * rate + (1 - publicShare) * privateDebt.rates[i]);
  return { rate: new Curve(tenors, rates), public: publicDebt, private: privateDebt };
}

/** SFC paper, section 5c: each of the three vectors, carried on by a Smith-Wilson fit of its own. */
export function* extendReferenceRates(
  liquid: ReferenceRates<Curve>,
  settings: SmithWilsonSettings,
): Work<ReferenceRates<SmithWilsonFit>> {
  return {
    rate: yield* fitSmithWilson(liquid.rate, settings),
    public: yield* fitSmithWilson(liquid.public, settings),
    private: yield* fitSmithWilson(liquid.private, settings),
  };
}

/** The other reading of section 5c: the TMR as the weighted mean of its two components once they are extended. */
export function blended(fits: ReferenceRates<SmithWilsonFit>, publicShare: number): Discounting {
  const rate = (t: number): number =>
    publicShare * fits.public.curve.rate(t) + (1 - publicShare) * fits.private.curve.rate(t);
  return { discount: (t) => (1 + rate(t)) ** -t };
}

/** Resolución 3099 de 2015 follows the market to year 15, and has one rate from there to year 30. */
export const RESOLUTION_3099_MARKET_YEARS = 15;
const RESOLUTION_3099_YEARS = 30;

/** The vector of Resolución 3099 de 2015, as section 4c of the SFC paper quotes it. */
export function resolution3099Vector(
  publicDebt: Curve,
  excess: Curve,
  { publicShare, creditShare }: ReferenceShares,
  longRate: number,
): Curve {
  const years = sequence(RESOLUTION_3099_YEARS, 1);
  const rates = years.map((year) => {
    if (year > RESOLUTION_3099_MARKET_YEARS) return longRate;
    const rate = publicDebt.rate(year);
    return publicShare * rate + (1 - publicShare) * ((1 + rate) * (1 + excess.rate(year) * (1 - creditShare)) - 1);
  });
  return new Curve(years, rates);
}

/** The vector of Chile's NCG 374 de 2015, as section 4c of the SFC paper quotes it. */
export function ncg374Vector(publicDebt: Curve, excess: Curve, safetyFactor: number): Curve {
  return publicDebt.withRates((rate, tenor) => (1 + rate) * (1 + excess.rate(tenor) * safetyFactor) - 1);
}
