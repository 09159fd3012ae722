/** One class of assets in a reference portfolio. */
export interface Holding {
  readonly issuer: "eea_government" | "government" | "other";
  readonly averageSpread: number;
  readonly defaultSpread: number;
  readonly downgradeSpread: number;
}

/** The part of a spread that pays for credit risk (thesis, section 6.2), with the shares of its long-term average. */
export function riskCorrection(holding: Holding, shareOfAverage: number): number {
  const floor = shareOfAverage * holding.averageSpread;
  return holding.issuer === "other" ? Math.max(holding.defaultSpread + holding.downgradeSpread, floor) : floor;
}

/** What the country adds to the currency's risk-corrected spread. The thesis misprints the second term as 2·country. */
export function countryTerm(currency: number, country: number, threshold: number): number {
  return country > threshold ? Math.max(country - 2 * currency, 0) : 0;
}
