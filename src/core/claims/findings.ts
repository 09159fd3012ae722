export interface ClaimsFindings {
  tailNeedsFactors: { found: number };
  tailDoesNotDecay: { slope: number };
}
