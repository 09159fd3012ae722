export type ReserveClass = "remaining_coverage" | "incurred_claims";

/**
 * The class of each reserve (Decreto 2555, arts. 2.31.4.1.2, 2.31.4.3.2 and 2.31.4.4.8, April 2024 draft). The decree
 * classes neither asset insufficiency, savings nor the transition: they follow the reserve that they adjust.
 */
export const RESERVE_CLASSES = {
  unearned_premium: "remaining_coverage",
  premium_loss: "remaining_coverage",
  mathematical: "remaining_coverage",
  occupational_pensions: "incurred_claims",
  savings: "remaining_coverage",
  asset_insufficiency: "remaining_coverage",
  reported_claims: "incurred_claims",
  unreported_claims: "incurred_claims",
  disease: "incurred_claims",
  deviation: "remaining_coverage",
  earthquake: "remaining_coverage",
  catastrophe: "remaining_coverage",
  transition: "remaining_coverage",
  occupational_transition: "incurred_claims",
} as const satisfies Record<string, ReserveClass>;

export type ReserveType = keyof typeof RESERVE_CLASSES;

/** Every other reserve is held gross (art. 2.31.4.1.3). */
export const NET_OF_REINSURANCE: readonly ReserveType[] = ["earthquake", "catastrophe"];
