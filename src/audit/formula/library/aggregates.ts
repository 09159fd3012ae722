import { MEDIAN, NPV, PERCENTILE, STDEV } from "@formulajs/formulajs";
import { isError, type Value } from "../../../workbook/workbook";
import type { Arguments, ExcelFunction, Library } from "../arguments";
import { finite, isGrid, raise, Reference, sound, toFlag, toNumber } from "../values";
import { numberFrom } from "./scalars";

/** The values of some arguments, one after another. A value typed in the formula goes through `typed`. */
function gathered(args: Arguments, positions: readonly number[], typed: (value: Value) => Value): Value[] {
  return positions.flatMap((at) => {
    const operand = args.operand(at);
    return operand instanceof Reference || isGrid(operand) ? args.evaluation.range(operand).flat() : [typed(operand)];
  });
}

/** Text, blanks and logical values in a range are passed over. */
export function numbersAmong(values: readonly Value[]): number[] {
  return values.filter((value): value is number => typeof sound(value) === "number");
}

/** In Excel's order, without compensation, so that the rounding is Excel's. */
export function total(numbers: readonly number[]): number {
  return numbers.reduce((sum, value) => sum + value, 0);
}

function ofNumbers(apply: (numbers: number[]) => unknown): ExcelFunction {
  return (args) => numberFrom(apply(numbersAmong(gathered(args, args.from(), toNumber))));
}

function folding(step: (a: number, b: number) => number): ExcelFunction {
  return ofNumbers((numbers) => (numbers.length > 0 ? numbers.reduce((a, b) => step(a, b)) : 0));
}

function ofFlags(apply: (flags: boolean[]) => boolean): ExcelFunction {
  return (args) => {
    const values = gathered(args, args.from(), toFlag).filter(
      (value) => sound(value) !== null && typeof value !== "string",
    );
    return values.length > 0 ? apply(values.map(Boolean)) : raise("#VALUE!");
  };
}

const sampleDeviation = ofNumbers((numbers) => (numbers.length > 1 ? STDEV.S(numbers) : raise("#DIV/0!")));

const percentile: ExcelFunction = (args) => {
  args.expect(2);
  const [numbers, share] = [numbersAmong(args.range(0).flat()), toNumber(args.value(1))];
  return numbers.length > 0 && share >= 0 && share <= 1 ? numberFrom(PERCENTILE.INC(numbers, share)) : raise("#NUM!");
};

export const aggregates: Library = {
  SUM: ofNumbers(total),
  SUMSQ: ofNumbers((numbers) => total(numbers.map((value) => value * value))),
  PRODUCT: folding((a, b) => a * b),
  MAX: folding(Math.max),
  MIN: folding(Math.min),
  AVERAGE: ofNumbers((numbers) => (numbers.length > 0 ? total(numbers) / numbers.length : raise("#DIV/0!"))),
  MEDIAN: ofNumbers((numbers) => (numbers.length > 0 ? MEDIAN(numbers) : NaN)),
  STDEV: sampleDeviation,
  "STDEV.S": sampleDeviation,
  PERCENTILE: percentile,
  "PERCENTILE.INC": percentile,
  AND: ofFlags((flags) => flags.every(Boolean)),
  OR: ofFlags((flags) => flags.some(Boolean)),
  COUNT(args) {
    const typed = (value: Value): Value => {
      if (typeof value !== "number" && !isError(value)) throw args.unsupported;
      return value;
    };
    return gathered(args, args.from(), typed).filter((value) => typeof value === "number").length;
  },
  COUNTA: (args) => gathered(args, args.from(), () => true).filter((value) => value !== null).length,
  NPV: (args) => numberFrom(NPV(toNumber(args.value(0)), numbersAmong(gathered(args, args.from(1), toNumber)))),
  SUMPRODUCT(args) {
    args.expect(1, Infinity);
    const grids = args.from().map((at) => args.asArrays.range(at));
    if (grids.some((grid) => grid.length !== grids[0].length || grid[0].length !== grids[0][0].length))
      raise("#VALUE!");
    const lists = grids.map((grid) =>
      grid.flat().map((value) => (typeof sound(value) === "number" ? Number(value) : 0)),
    );
    return finite(total(lists[0].map((_, at) => lists.reduce((product, list) => product * list[at], 1))));
  },
};
