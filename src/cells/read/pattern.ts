import type { Pattern } from "../../core/claims/chain-ladder";
import { estimateFactors, type FactorEstimate, type FactorRules } from "../../core/claims/factors";
import { exponentialTail, type FittedTail } from "../../core/claims/tail";
import { parseIsoDate } from "../../core/dates";
import type { Call } from "../call/call";
import { OPTIONAL, type Options } from "../call/definition";
import type { Input } from "../call/input";
import { isBlank, isBlankRow } from "../cell";
import { findKey } from "../keys";
import { fold } from "../keys/names";
import { triangleMessages } from "../wording/claims";
import { readList } from "./list";
import { type InputTriangle, TRIANGLE_OPTIONS } from "./triangle";

/** The options of every method that builds on chain ladder factors. */
export const PATTERN_OPTIONS = {
  average: "volume",
  last: OPTIONAL,
  exclude: OPTIONAL,
  drop_high: false,
  drop_low: false,
  factors: OPTIONAL,
  tail: 1,
  ...TRIANGLE_OPTIONS,
} satisfies Options;

/** A pattern, with how it was reached. */
export interface InputPattern extends Pattern {
  readonly rules: FactorRules;
  /** From the data, before any factor that the user selected. */
  readonly estimates: readonly FactorEstimate[];
  readonly fittedTail?: FittedTail;
}

export function readPattern(call: Call, data: InputTriangle): InputPattern {
  const exclude = call.optionalInput("exclude");
  const rules: FactorRules = {
    average: call.choice("average"),
    isExcluded: exclude && readExclusions(exclude, data),
    last: call.optionalNumber("last"),
    dropHigh: call.flag("drop_high"),
    dropLow: call.flag("drop_low"),
  };
  const estimates = estimateFactors(data.triangle, rules);
  const selected = call.has("factors") ? readSelected(call.input("factors"), estimates.length) : [];
  const factors = estimates.map(({ factor, denominator }, age) => {
    if (selected[age]) return selected[age];
    if (denominator <= 0) call.note(triangleMessages.factorSetToOne(data.ages[age]));
    if (factor <= 0) call.note(triangleMessages.factorNotPositive(data.ages[age], factor));
    return factor;
  });
  const tail = call.numberOrChoice("tail");
  if (typeof tail === "number") return { rules, estimates, factors, tail };
  const fittedTail = exponentialTail(factors);
  return { rules, estimates, factors, tail: fittedTail.factor, fittedTail };
}

/** One factor an age; 0 where a blank keeps the estimate. */
function readSelected(input: Input, needed: number): number[] {
  const factors = readList(input, { keepTrailing: true });
  const filled = factors.reduce((count, factor, age) => (factor ? age + 1 : count), 0);
  if (factors.length < needed || filled > needed)
    throw input.refusal(triangleMessages.factorCount(filled > needed ? filled : factors.length, needed));
  return factors;
}

/** Rows of origin and starting age, by the triangle's own labels. */
function readExclusions(input: Input, { triangle, origins, ages }: InputTriangle): FactorRules["isExcluded"] {
  const excluded = new Set<number>();
  const [originNames, ageNames] = [origins.map(nameOf), ages.map(nameOf)];
  input.cells.forEach((cells, row) => {
    const [origin, age] = cells;
    if (isBlankRow(cells) || (typeof origin === "string" && findKey(origin, ["origin"]))) return;
    if (input.width < 2 || !isBlankRow(cells.slice(2))) throw input.refusal(triangleMessages.notOriginAndAge, row);
    const [i, j] = [originNames.indexOf(nameOf(origin)), ageNames.indexOf(nameOf(age))];
    if (i < 0 || j < 0 || !triangle.isObserved(i, j) || !triangle.isObserved(i, j + 1))
      throw input.refusal(triangleMessages.noSuchRatio(origin, age), row);
    excluded.add(i * triangle.ages + j);
  });
  return (origin, age) => excluded.has(origin * triangle.ages + age);
}

/** A label in the form in which two are compared: 2020 is "2020", and a date is its ISO text. */
function nameOf(label: unknown): string {
  if (isBlank(label)) return "0";
  return typeof label === "string" ? String(parseIsoDate(label) ?? fold(label)) : String(label);
}
