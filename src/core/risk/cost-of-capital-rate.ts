export interface EquityMarket {
  /** The risk-free rate in dollars. */
  readonly riskFree: number;
  readonly beta: number;
  readonly equityPremium: number;
  readonly countryRisk: number;
  readonly currencyPremium: number;
  readonly localRiskFree: number;
}

/** An insurer's own cost-of-capital rate (the URF's technical paper on the April 2024 draft, formulas 2 to 4). */
export function costOfCapitalRate(market: EquityMarket): {
  costOfEquity: number;
  localCostOfEquity: number;
  coc: number;
} {
  const costOfEquity = market.riskFree + market.beta * market.equityPremium + market.countryRisk;
  const localCostOfEquity = (1 + costOfEquity) * (1 + market.currencyPremium) - 1;
  return { costOfEquity, localCostOfEquity, coc: localCostOfEquity - market.localRiskFree };
}
