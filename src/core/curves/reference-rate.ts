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
