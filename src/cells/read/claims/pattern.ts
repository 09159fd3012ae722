import type { Pattern } from "../../../core/claims/chain-ladder";
import { BY_VOLUME, estimateFactors, type FactorEstimate, type FactorRules } from "../../../core/claims/factors";
import { fitTail, type FittedTail } from "../../../core/claims/tail";
import type { Triangle } from "../../../core/claims/triangle";
import { Fault } from "../../../core/findings";
import type { Call } from "../../call/call";
import { OPTIONAL, type Options } from "../../call/definition";
import type { Input } from "../../call/input";
import { isBlankRow } from "../../cell";
import { findKey } from "../../keys";
import { worded } from "../../wording";
import { triangleMessages } from "../../wording/claims";
import { joined } from "../../wording/phrase";
import { readList } from "../list";
import { nameOf } from "./labels";
import { type InputTriangle, TRIANGLE_OPTIONS } from "./triangle";

/** The options that choose the factors within the triangle. */
export const FACTOR_OPTIONS = {
  average: "volume",
  last: OPTIONAL,
  exclude: OPTIONAL,
  drop_high: false,
  drop_low: false,
  factors: OPTIONAL,
  ...TRIANGLE_OPTIONS,
} satisfies Options;

/** The options of every method that projects to ultimate with chain ladder factors. */
export const PATTERN_OPTIONS = { ...FACTOR_OPTIONS, tail: 1, tail_periods: 100 } satisfies Options;

/** A pattern, with how it was reached. */
export interface InputPattern extends Pattern {
  readonly rules: FactorRules;
  /** From the data, before any factor that the user selected. */
  readonly estimates: readonly FactorEstimate[];
  readonly fittedTail?: FittedTail;
}

/** The factors and the tail that `PATTERN_OPTIONS` ask for. */
export function readPattern(call: Call, data: InputTriangle): InputPattern {
  const pattern = readFactors(call, data);
  const tail = call.numberOrChoice("tail");
  if (typeof tail === "number") return { ...pattern, tail };
  try {
    const fittedTail = fitTail(pattern.factors, tail, call.number("tail_periods"));
    if (!fittedTail.converges) call.note(triangleMessages.tailDiverges(fittedTail.periods));
    return { ...pattern, tail: fittedTail.factor, fittedTail };
  } catch (error) {
    if (call.strict || !(error instanceof Fault)) throw error;
    call.note(joined([worded(error), triangleMessages.tailSetToOne]));
    return pattern;
  }
}

/** The factors that `FACTOR_OPTIONS` ask for, with no tail, estimated on the triangle or on a `part` of it. */
export function readFactors(call: Call, data: InputTriangle, part: Triangle = data.triangle): InputPattern {
  const exclude = call.optionalInput("exclude");
  const rules: FactorRules = {
    average: call.choice("average"),
    isExcluded: exclude && readExclusions(exclude, data),
    last: call.optionalNumber("last"),
    dropHigh: call.flag("drop_high"),
    dropLow: call.flag("drop_low"),
  };
  const selected = call.has("factors") ? readSelected(call.input("factors"), data.triangle.ages - 1) : [];
  return patternBy(data, rules, estimateFactors(part, rules), selected);
}

/** Volume-weighted factors from every ratio, for the methods whose theory allows no other. */
export function plainPattern(data: InputTriangle): InputPattern {
  return patternBy(data, BY_VOLUME, estimateFactors(data.triangle, BY_VOLUME), []);
}

function patternBy(
  { input, ages }: InputTriangle,
  rules: FactorRules,
  estimates: readonly FactorEstimate[],
  selected: readonly number[],
): InputPattern {
  const factors = estimates.map(({ factor, denominator }, age) => {
    if (selected[age]) return selected[age];
    if (denominator <= 0) input.note(triangleMessages.factorSetToOne(ages[age]));
    if (factor <= 0) input.note(triangleMessages.factorNotPositive(ages[age], factor));
    return factor;
  });
  return { rules, estimates, factors, tail: 1 };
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
    if (isBlankRow(cells) || (typeof origin === "string" && findKey(origin, ["origin", "year", "period"]))) return;
    if (input.width < 2 || !isBlankRow(cells.slice(2))) throw input.refusal(triangleMessages.notOriginAndAge, row);
    const [i, j] = [originNames.indexOf(nameOf(origin)), ageNames.indexOf(nameOf(age))];
    if (i < 0 || j < 0 || !triangle.isObserved(i, j) || !triangle.isObserved(i, j + 1))
      throw input.refusal(triangleMessages.noSuchRatio(origin, age), row);
    excluded.add(i * triangle.ages + j);
  });
  return (origin, age) => excluded.has(origin * triangle.ages + age);
}
