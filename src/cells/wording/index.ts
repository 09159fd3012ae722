import type { Finding, FindingCode, Findings } from "../../core/findings";
import type { Text } from "../text";
import { claimsWording } from "./claims";
import { curveWording } from "./curves";
import { moneyWording } from "./money";
import { matchingWording } from "./matching";
import { lifeWording } from "./life";
import type { Wording } from "./wording";

const WORDING: Wording<Findings> = {
  // Curves and asset matching
  ...curveWording,
  ...matchingWording,
  // Risk adjustment
  // Claims
  ...claimsWording,
  // Life and pricing
  ...lifeWording,
  // NIIF 17 and the other reserves
  ...moneyWording,
};

/** What the core found, in words. */
export function worded<Code extends FindingCode>({ code, facts }: Finding<Code>): Text {
  return WORDING[code](facts);
}
