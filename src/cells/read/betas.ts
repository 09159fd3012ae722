import type { NelsonSiegel } from "../../core/curves/nelson-siegel";
import type { Call } from "../call/call";
import type { Input } from "../call/input";
import type { Key } from "../keys";
import { curveMessages } from "../wording/curves";
import { readFigures } from "./figures";
import { isList, readList } from "./list";
import { readTable } from "./table";

export const BETA_KEYS = ["beta0", "beta1", "beta2", "beta3"] as const;
export const TAU_KEYS = ["tau1", "tau2"] as const;
const PERCENT = 100;
/** A percentage with two decimals is a whole number of basis points. */
const BASIS_POINTS = 1e4;
const ROUNDING_TOLERANCE = 1e-9;

/** Betas as fractions, and each τ: from a list in order, from names and values, or from one row under headers. */
export function readBetas(call: Call): NelsonSiegel {
  const input = call.input("betas");
  const values = isList(input) ? readList(input, { rule: {} }) : namedValues(input);
  const split = values.length / 2 + 1;
  const [given, taus] = [values.slice(0, split), values.slice(split)];
  if (![4, 6].includes(values.length) || taus.some((tau) => tau <= 0)) throw input.refusal(curveMessages.betasLayout);
  const inPercent = call.flag("in_percent");
  if (!call.isGiven("in_percent") && given.some((beta) => Math.abs(beta) > 1)) input.slip(curveMessages.betasInPercent);
  const betas = given.map((beta) => (inPercent ? beta / PERCENT : beta));
  if (betas.every((beta) => Math.abs(beta * BASIS_POINTS - Math.round(beta * BASIS_POINTS)) < ROUNDING_TOLERANCE))
    input.note(curveMessages.betasRounded);
  return { betas, taus };
}

function namedValues(input: Input): number[] {
  const keys = [...BETA_KEYS, ...TAU_KEYS];
  const found = input.width === 2 ? readFigures(input, keys) : underHeaders(input, keys);
  const needed =
    found.has("beta3") || found.has("tau2") ? keys : keys.filter((key) => key !== "beta3" && key !== "tau2");
  if (!needed.every((key) => found.has(key))) throw input.refusal(curveMessages.betasLayout);
  return needed.map((key) => found.get(key) as number);
}

function underHeaders(input: Input, keys: readonly Key[]): Map<Key, number> {
  const table = readTable(input, { required: ["beta0"], optional: keys, ignored: ["date"] });
  if (table.length > 1) throw input.refusal(curveMessages.betasLayout);
  return new Map(keys.filter((key) => table.has(key)).map((key) => [key, table.numbers(key)[0]]));
}
