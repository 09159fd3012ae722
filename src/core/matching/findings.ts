import type { NoFacts } from "../findings";

export interface MatchingFindings {
  negativeTranche: { tranche: number; side: string; amount: number };
  noBaseSensitivity: NoFacts;
  tooManyBondFlows: { limit: number };
}
