import type { ClaimsFindings } from "./claims/findings";
import type { CurveFindings } from "./curves/findings";
import type { MoneyFindings } from "./numerics/money";
import type { MatchingFindings } from "./matching/findings";
import type { LifeFindings } from "./life/findings";

/** Everything that the core can report, by code, with the facts that each carries. `cells/wording` words them. */
export interface Findings
  extends
    ClaimsFindings,
    MatchingFindings,
    LifeFindings,
    // NIIF 17 and the other reserves
    MoneyFindings,
    // Curves and discounting
    CurveFindings {}

export type FindingCode = keyof Findings;

/** A judgement that a method made, or the reason why it could not go on. */
export interface Finding<Code extends FindingCode = FindingCode> {
  readonly code: Code;
  readonly facts: Findings[Code];
}

export type NoFacts = Record<string, never>;

export function finding<Code extends FindingCode>(code: Code, facts: Findings[Code]): Finding {
  return { code, facts };
}

/** What the core throws when a method has no answer for its inputs. */
export class Fault<Code extends FindingCode = FindingCode> extends Error implements Finding<Code> {
  override readonly name = "Fault";

  constructor(
    readonly code: Code,
    readonly facts: Findings[Code],
  ) {
    super(`${code} ${JSON.stringify(facts)}`);
  }
}
