import { Curve, TIME_TOLERANCE } from "../../core/curves/curve";
import { sequence } from "../../core/numerics/sequence";
import type { Call } from "../call/call";
import { OPTIONAL, type Options } from "../call/definition";
import type { Input } from "../call/input";
import { findKey, type Key, KEYS } from "../keys";
import { LIMITS } from "../limits";
import { isWords } from "../number-text";
import { curveMessages } from "../wording/curves";
import { rangeMessages } from "../wording/ranges";
import { isLoneSeries, readList } from "./list";
import { type InputTable, readTable } from "./table";

export const DEFAULT_TENORS = sequence(150, 1);
/** The columns that spilled curves, and the TMR, have beside `tenor` and `rate`. */
const SPILLED_BESIDE = ["discount", "forward", "public", "private"] as const;

/** The options of a function whose rule fixes its rates. */
export const FIXED_CURVE_OPTIONS = { shift: 0, extrapolate: "none" } satisfies Options;
/** The options of every other function that discounts on a curve. */
export const CURVE_OPTIONS = { illiquidity: 0, ...FIXED_CURVE_OPTIONS } satisfies Options;
export const TENORS_OPTION = { tenors: OPTIONAL } satisfies Options;

/** A curve to discount on: as given, then with `shift`, `illiquidity` and `extrapolate`. */
export function readCurve(call: Call, key: Key = "curve"): Curve {
  return adjustedCurve(call, readQuotes(call.input(key)));
}

export function adjustedCurve(call: Call, quotes: Curve, shift = call.number("shift")): Curve {
  const extend = call.choice("extrapolate") === "flat" && !quotes.extendsFlat;
  const curve = (extend ? new Curve(quotes.tenors, quotes.rates, true) : quotes).shifted(shift);
  return "illiquidity" in call.definition.options ? curve.withIlliquidity(call.number("illiquidity")) : curve;
}

/** A curve that must have a rate at `tenor`, if need be through `extrapolate`. */
export function readCurveTo(call: Call, key: Key, tenor: number): Curve {
  const input = call.input(key);
  const quotes = readQuotes(input);
  if (call.choice("extrapolate") === "flat") return new Curve(quotes.tenors, quotes.rates, true);
  if (quotes.extendsFlat || tenor <= quotes.lastTenor + TIME_TOLERANCE) return quotes;
  throw input.refusal(curveMessages.endsEarly(quotes.lastTenor, tenor));
}

/** A curve as given: one flat rate, rates for years 1, 2, …, or tenors and rates. */
export function readQuotes(input: Input): Curve {
  if (isLoneSeries(input)) {
    checkSpotHeader(input, input.cells.flat().filter(isWords).pop());
    const rates = readList(input, { rule: KEYS.rate, blank: "slip" });
    checkTenorCount(input, rates.length);
    return input.isOneCell ? Curve.flat(rates[0]) : new Curve(sequence(rates.length, 1), rates);
  }
  const pair = ["tenor", "rate"] as const;
  const table = readTable(input, { required: pair, positional: pair, ignored: SPILLED_BESIDE });
  checkSpotHeader(input, table.headerOf("rate"));
  return curveIn(table, "rate");
}

/** The wrong column of a spilled curve holds numbers that would pass for rates. */
function checkSpotHeader(input: Input, header = ""): void {
  if (findKey(header, ["discount", "forward"])) input.slip(rangeMessages.notSpotRates(header));
}

/** The curve that one column of a table makes with its `tenor` column. The rows may come in any order. */
export function curveIn(table: InputTable, column: Key): Curve {
  const tenors = table.numbers("tenor");
  return curveOfRows(table, sequence(table.length), tenors, table.numbers(column, { rule: KEYS.rate, blank: "slip" }));
}

/** The curve in some rows of a table, given its two columns. */
export function curveOfRows(
  table: InputTable,
  rows: readonly number[],
  tenors: Float64Array,
  rates: Float64Array,
): Curve {
  checkTenorCount(table.input, rows.length);
  table.check();
  const order = [...rows];
  if (rows.some((row, at) => at > 0 && tenors[row] < tenors[rows[at - 1]])) order.sort((a, b) => tenors[a] - tenors[b]);
  for (let i = 1; i < order.length; i++)
    if (tenors[order[i]] - tenors[order[i - 1]] < TIME_TOLERANCE)
      table.reject(order[i], "tenor", curveMessages.repeatedTenor(tenors[order[i]]));
  table.check();
  return new Curve(
    order.map((row) => tenors[row]),
    order.map((row) => rates[row]),
  );
}

/** The tenors at which to spill a curve: the `tenors` option, or `fallback`. */
export function readTenors(call: Call, fallback: readonly number[] = DEFAULT_TENORS): readonly number[] {
  const input = call.optionalInput("tenors");
  if (!input) return fallback;
  const tenors = readList(input);
  checkTenorCount(input, tenors.length);
  const early = tenors.findIndex((tenor, i) => i > 0 && tenor - tenors[i - 1] < TIME_TOLERANCE);
  if (early > 0) throw input.refusal(curveMessages.tenorsNotRising(tenors[early]));
  return tenors;
}

/** The `tenors` option, or else a curve's own tenors; the usual years, for a flat curve. */
export function readOwnTenors(call: Call, curve: Curve): readonly number[] {
  return readTenors(call, curve.isFlat ? DEFAULT_TENORS : curve.tenors);
}

function checkTenorCount(input: Input, count: number): void {
  if (count > LIMITS.tenors) throw input.refusal(rangeMessages.tooMany(count, LIMITS.tenors, rangeMessages.tenors));
}
