import type { Value } from "../../../workbook/workbook";
import type { Arguments, ExcelFunction, Library } from "../arguments";
import {
  type Grid,
  isGrid,
  knownOrder,
  lifted,
  NOT_AVAILABLE,
  order,
  raise,
  sound,
  toFlag,
  toWhole,
  transposed,
} from "../values";
import { hasWildcards } from "./conditional";

/** The position of a value, or −1. A sorted search of a list that is not sorted depends on how Excel halves it. */
function position(args: Arguments, wanted: Value, list: readonly Value[], direction: number): number {
  if (sound(wanted) === null || hasWildcards(wanted)) throw args.unsupported;
  const isLike = (value: Value): boolean => typeof value === typeof wanted;
  if (direction === 0)
    return list.findIndex(
      (value) => isLike(value) && (value === wanted || (typeof value === "string" && order(value, wanted) === 0)),
    );
  const like = list.filter(isLike);
  if (like.some((value, at) => at > 0 && direction * knownOrder(like[at - 1], value) > 0)) throw args.unsupported;
  const sign = (value: Value): number =>
    typeof value === "number" ? value - Number(wanted) : knownOrder(value, wanted);
  return list.findLastIndex((value) => isLike(value) && direction * sign(value) <= 0);
}

function listAt(args: Arguments, at: number): Value[] {
  const grid = args.range(at);
  if (grid.length > 1 && grid[0].length > 1) throw args.unsupported;
  return grid.flat();
}

function tableLookup(byRows: (table: Grid) => Grid): ExcelFunction {
  return (args) => {
    args.expect(3, 4);
    const table = byRows(args.range(1));
    const keys = table.map(([key]) => key);
    const direction = args.count < 4 || toFlag(args.value(3)) ? 1 : 0;
    return lifted([args.values(0), args.values(2)], (wanted, column) => {
      const [row, at] = [position(args, wanted, keys, direction), toWhole(column) - 1];
      if (row < 0) return NOT_AVAILABLE;
      return at < 0 ? raise("#VALUE!") : at < table[row].length ? table[row][at] : raise("#REF!");
    });
  };
}

export const lookups: Library = {
  MATCH(args) {
    args.expect(2, 3);
    const [list, direction] = [listAt(args, 1), args.count < 3 ? 1 : Math.sign(args.whole(2, 0))];
    return lifted([args.values(0)], (wanted) => position(args, wanted, list, direction) + 1 || NOT_AVAILABLE);
  },
  VLOOKUP: tableLookup((table) => table),
  HLOOKUP: tableLookup(transposed),
  XLOOKUP(given) {
    const args = given.asArrays;
    if (args.count < 3 || args.whole(4, 0) !== 0 || args.whole(5, 1) !== 1) throw args.unsupported;
    const [wanted, list, isDown] = [args.values(0), listAt(args, 1), args.range(1)[0].length === 1];
    const results = isDown ? args.range(2) : transposed(args.range(2));
    if (results.length !== list.length) raise("#VALUE!");
    const found = (value: Value): readonly Value[] | undefined => results[position(args, value, list, 0)];
    if (isGrid(wanted))
      return lifted([wanted], (value) => (found(value) ?? [args.has(3) ? args.value(3) : NOT_AVAILABLE])[0]);
    const row = found(wanted);
    if (!row) return args.has(3) ? args.operand(3) : NOT_AVAILABLE;
    return isDown ? [row] : transposed([row]);
  },
};
