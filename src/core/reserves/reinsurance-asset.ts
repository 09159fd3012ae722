/** The share of an amount due in so many years that a reinsurer's default is expected to take. */
export function defaultLoss(yearlyProbability: number, years: number, recovery: number): number {
  return (1 - (1 - yearlyProbability) ** years) * (1 - recovery);
}
