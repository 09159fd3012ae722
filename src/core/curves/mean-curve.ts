import { mean } from "../numerics/sum";
import { Curve } from "./curve";

/** One vendor's rates for one segment of the market: at each tenor, a rate a day. */
export type Quotes = Map<number, number[]>;
/** Quotes by vendor, then by segment. */
export type Panel = Map<string, Map<string, Quotes>>;

/**
 * SFC paper, sections 1.1 and 6a: at each tenor, the mean over days, then over each vendor's segments (banks and real
 * sector), then over vendors. So a vendor weighs the same however many curves it publishes.
 */
export function meanCurve(panel: Panel): Curve {
  const vendors = [...panel.values()].map((segments) => gathered([...segments.values()]));
  const means = [...gathered(vendors)].sort(([a], [b]) => a - b);
  return new Curve(
    means.map(([tenor]) => tenor),
    means.map(([, rates]) => mean(rates)),
  );
}

/** The first tenor that some vendor or segment quotes on more or fewer days than its other tenors, or never. */
export function unevenTenor(panel: Panel, tenors: readonly number[]): number | undefined {
  const all = [...panel.values()].flatMap((segments) => [...segments.values()]);
  return tenors.find((tenor) =>
    all.some((quotes) => !quotes.has(tenor) || quotes.get(tenor)?.length !== quotes.get(tenors[0])?.length),
  );
}

export function addQuote(quotes: Quotes, tenor: number, rate: number): void {
  const rates = quotes.get(tenor);
  if (rates) rates.push(rate);
  else quotes.set(tenor, [rate]);
}

/** At each tenor, the mean of each member that has it. */
function gathered(members: readonly Quotes[]): Quotes {
  const means: Quotes = new Map();
  for (const member of members) for (const [tenor, rates] of member) addQuote(means, tenor, mean(rates));
  return means;
}
