import { isError, type Value } from "../../../workbook/workbook";
import type { Arguments, Library } from "../arguments";
import { isWhole } from "../cells";
import { COMPARISONS } from "../operators";
import { cannot } from "../reasons";
import { type Grid, lifted, sound } from "../values";
import { numbersAmong, total } from "./aggregates";

/** Text that some locale would read as a number, a date or a logical value. */
const MAY_BE_A_VALUE = /^[\d\s.,%$/:()+-]*\d[\d\s.,%$/:()+-]*$|^(true|false|verdadero|falso|#.*)$/i;
const WHOLE_NUMBER = /^-?\d{1,15}$/;

export function hasWildcards(value: Value): boolean {
  return typeof value === "string" && /[*?~]/.test(value);
}

/** A criterion such as `2024`, `"Autos"` or `">0"`. Wildcards and empty criteria are left unchecked. */
function testOf(args: Arguments, criterion: Value): (cell: Value) => boolean {
  let wanted = sound(criterion) ?? 0;
  let operator = "=";
  if (typeof wanted === "string") {
    const [, sign, rest] = /^(<>|[<>]=?|=)?(.*)$/s.exec(wanted) ?? [];
    if (rest === "" || hasWildcards(rest)) throw args.unsupported;
    if (MAY_BE_A_VALUE.test(rest) && !WHOLE_NUMBER.test(rest)) throw cannot.knowLocale();
    [operator, wanted] = [sign ?? "=", WHOLE_NUMBER.test(rest) ? Number(rest) : rest];
  }
  return (cell) => {
    if (typeof wanted === "number" && typeof cell === "string" && MAY_BE_A_VALUE.test(cell)) throw cannot.knowLocale();
    return typeof cell === typeof wanted && !isError(cell) ? COMPARISONS[operator](cell, wanted) : operator === "<>";
  };
}

/** Applies `apply` to the cells of the range at `target` that meet the criteria. `ranges` are their ranges' positions. */
function where(
  args: Arguments,
  target: number,
  ranges: readonly number[],
  apply: (cells: Value[]) => Value,
): Value | Grid {
  const { rows, columns } = args.area(target);
  if (ranges.some((at) => !args.has(at + 1) || args.area(at).rows !== rows || args.area(at).columns !== columns))
    throw args.unsupported;
  const [cells, ...tested] = [target, ...ranges].map((at) => args.range(at).flat());
  return lifted(
    ranges.map((at) => args.values(at + 1)),
    (...criteria) => {
      const tests = criteria.map((criterion) => testOf(args, criterion));
      if (isWhole(args.area(target)) && tests.every((test) => test(null))) throw cannot.useWholeColumns();
      return apply(cells.filter((_, at) => tests.every((test, k) => test(tested[k][at]))));
    },
  );
}

const added = (cells: Value[]): number => total(numbersAmong(cells));
const counted = (cells: Value[]): number => cells.length;
const everyOther = (args: Arguments, first: number): number[] =>
  args.from(first).filter((at) => (at - first) % 2 === 0);

export const conditional: Library = {
  SUMIF: (args) => where(args, args.has(2) ? 2 : 0, [0], added),
  SUMIFS: (args) => where(args, 0, everyOther(args, 1), added),
  COUNTIF: (args) => where(args, 0, [0], counted),
  COUNTIFS: (args) => where(args, 0, everyOther(args, 0), counted),
};
