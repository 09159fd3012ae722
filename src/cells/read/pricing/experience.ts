import { chainLadder } from "../../../core/claims/chain-ladder";
import { estimateFactors } from "../../../core/claims/factors";
import { sequence } from "../../../core/numerics/sequence";
import type { Call } from "../../call/call";
import type { Input } from "../../call/input";
import { isBlank } from "../../cell";
import { findKey, type Key, KEYS } from "../../keys";
import { LIMITS } from "../../limits";
import { triangleMessages } from "../../wording/claims";
import { pricingMessages } from "../../wording/pricing";
import { rangeMessages } from "../../wording/ranges";
import { isList, readList } from "../list";
import { readTable } from "../table";
import { readTriangle } from "../claims/triangle";
import { nameOf } from "./segments";

const COUNT_RULE = { min: 0 };
const YEAR_COLUMNS: readonly Key[] = ["year", "origin"];

/** Figures by year. Without labels, the years count from 1. */
export interface ByYear {
  readonly labels?: readonly (string | number)[];
  readonly values: readonly number[];
}

export interface ClaimCounts extends ByYear {
  /** Where the counts were developed from a triangle. */
  readonly development?: { readonly latest: readonly number[]; readonly cdf: readonly number[] };
}

/** A column of counts; year and claims; CHAINLADDER's table; or a triangle, developed by chain ladder. */
export function readClaimCounts(input: Input): ClaimCounts {
  if (isList(input)) return { values: readList(input, { rule: COUNT_RULE, keepTrailing: true }) };
  const isHeaded = input.cells
    .slice(0, 3)
    .some((row) => row.slice(1).some((cell) => typeof cell === "string" && findKey(cell, ["claims", "ultimate"])));
  if (isHeaded || (input.width === 2 && !input.call.isGiven("labels")))
    return readByYear(input, ["claims", "ultimate"]);
  const { triangle, origins, ages } = readTriangle(input);
  const factors = estimateFactors(triangle, { average: "volume" }).map(({ factor, denominator }, age) => {
    if (denominator <= 0) input.note(triangleMessages.factorSetToOne(ages[age]));
    return factor;
  });
  const { latest, cdf, ultimate } = chainLadder(triangle, { factors, tail: 1 });
  const started = sequence(triangle.origins).filter((origin) => triangle.hasStarted(origin));
  return {
    labels: started.map((i) => origins[i]),
    values: started.map((i) => ultimate[i]),
    development: { latest, cdf },
  };
}

function readByYear(input: Input, keys: readonly Key[]): ByYear {
  const table = readTable(input, {
    required: [YEAR_COLUMNS, keys],
    ignored: ["latest", "cdf", "ibnr", "claims", "exposed"],
    positional: ["year", keys[0]],
  });
  const labels = table.texts(table.has("year") ? "year" : "origin");
  const column = keys.find((key) => table.has(key)) ?? keys[0];
  const values = Array.from(
    table.numbers(column, { rule: column === "claims" || column === "ultimate" ? COUNT_RULE : KEYS[column] }),
  );
  const seen = new Set<string>();
  labels.forEach((year, row) => {
    if (seen.has(nameOf(year))) table.reject(row, undefined, pricingMessages.repeatedLabel(year));
    seen.add(nameOf(year));
  });
  table.check();
  return { labels, values };
}

export interface Years {
  readonly labels: readonly (string | number)[];
  readonly counts: ClaimCounts;
  readonly exposed: readonly number[];
  /** The factor of each year's claims. */
  readonly factors: readonly number[];
  readonly excluded: ReadonlySet<number>;
}

/** Claims and exposure side by side: by label where both have labels, and otherwise by position. */
export function readYears(call: Call): Years {
  const counts = readClaimCounts(call.input("claims"));
  const input = call.input("exposed");
  const exposure: ByYear = isList(input) ? { values: readList(input) } : readByYear(input, ["exposed"]);
  const { length } = exposure.values;
  if (length > LIMITS.triangleSide)
    throw input.refusal(rangeMessages.tooMany(length, LIMITS.triangleSide, rangeMessages.rows));
  const filled = counts.labels
    ? counts.values.length
    : counts.values.reduce((last, count, at) => (count ? at + 1 : last), 0);
  if (counts.values.length < length || filled > length)
    throw input.refusal(pricingMessages.yearCount(length, Math.max(filled, Math.min(counts.values.length, length))));

  const labels = counts.labels ?? exposure.labels ?? sequence(length, 1);
  const positions = new Map(labels.map((year, at) => [nameOf(year), at]));
  const positionIn = (from: Input, year: unknown): number => {
    const at = positions.get(nameOf(year));
    if (at === undefined) throw from.refusal(pricingMessages.noSuchYear(year));
    return at;
  };
  const exposed = [...exposure.values];
  exposure.labels?.forEach((year, at) => (exposed[positionIn(input, year)] = exposure.values[at]));
  const factors = labels.map(() => 1);
  const adjust = call.optionalInput("adjust");
  if (adjust) {
    const given = readByYear(adjust, ["factor"]);
    given.labels?.forEach((year, at) => (factors[positionIn(adjust, year)] = given.values[at]));
  }
  const exclude = call.optionalInput("exclude");
  const isYear = (cell: unknown): boolean =>
    !isBlank(cell) && !(typeof cell === "string" && findKey(cell, [...YEAR_COLUMNS, "exclude"]));
  const excluded = new Set(
    exclude?.cells
      .flat()
      .filter(isYear)
      .map((year) => positionIn(exclude, year)),
  );
  return { labels, counts, exposed, factors, excluded };
}
