import { FV, NORM, PMT, PV } from "@formulajs/formulajs";
import Decimal from "decimal.js";
import { isError, type Value } from "../../../workbook/workbook";
import type { ExcelFunction, Library } from "../arguments";
import { power } from "../operators";
import {
  EXCEL_DIGITS,
  finite,
  lifted,
  NOT_AVAILABLE,
  raise,
  sound,
  toFlag,
  toNumber,
  toText,
  toWhole,
} from "../values";

/** A function of single values, which takes arrays cell by cell. */
export function scalar(fewest: number, most: number, apply: (...values: Value[]) => Value): ExcelFunction {
  return (args) => {
    args.expect(fewest, most);
    return lifted(
      args.from().map((at) => args.values(at)),
      apply,
    );
  };
}

/** Formula.js returns its errors. */
export function numberFrom(result: unknown): number {
  return result instanceof Error ? raise(result.message) : finite(Number(result));
}

function numeric(fewest: number, most: number, apply: (...numbers: number[]) => unknown): ExcelFunction {
  return scalar(fewest, most, (...values) => numberFrom(apply(...values.map(toNumber))));
}

/** Excel rounds the decimal that it would show: 2.675 goes up, although the double is a little less. */
function rounding(mode: Decimal.Rounding): ExcelFunction {
  return numeric(2, 2, (value, digits) =>
    new Decimal(value.toPrecision(EXCEL_DIGITS)).toNearest(`1e${-Math.trunc(digits)}`, mode).toNumber(),
  );
}

function characters(take: (text: string, count: number) => string): ExcelFunction {
  return scalar(1, 2, (text, count = 1) =>
    toWhole(count) < 0 ? raise("#VALUE!") : take(toText(text), toWhole(count)),
  );
}

export const scalars: Library = {
  ABS: numeric(1, 1, Math.abs),
  EXP: numeric(1, 1, Math.exp),
  INT: numeric(1, 1, Math.floor),
  LN: numeric(1, 1, Math.log),
  LOG10: numeric(1, 1, Math.log10),
  MOD: numeric(2, 2, (value, by) => (by === 0 ? raise("#DIV/0!") : value - by * Math.floor(value / by))),
  POWER: numeric(2, 2, power),
  ROUND: rounding(Decimal.ROUND_HALF_UP),
  ROUNDDOWN: rounding(Decimal.ROUND_DOWN),
  ROUNDUP: rounding(Decimal.ROUND_UP),
  SIGN: numeric(1, 1, Math.sign),
  SINH: numeric(1, 1, Math.sinh),
  SQRT: numeric(1, 1, Math.sqrt),
  FV: numeric(3, 5, FV),
  PMT: numeric(3, 5, PMT),
  PV: numeric(3, 5, PV),
  "NORM.S.INV": numeric(1, 1, (p) => (p > 0 && p < 1 ? NORM.S.INV(p) : NaN)),

  CONCATENATE: scalar(1, Infinity, (...values) => values.map(toText).join("")),
  LEFT: characters((text, count) => text.slice(0, count)),
  RIGHT: characters((text, count) => text.slice(Math.max(0, text.length - count))),
  LEN: scalar(1, 1, (text) => toText(text).length),

  FALSE: scalar(0, 0, () => false),
  TRUE: scalar(0, 0, () => true),
  NOT: scalar(1, 1, (value) => !toFlag(value)),
  NA: scalar(0, 0, () => NOT_AVAILABLE),
  ISBLANK: scalar(1, 1, (value) => value === null),
  ISERROR: scalar(1, 1, isError),
  ISNA: scalar(1, 1, (value) => isError(value) && value.error === NOT_AVAILABLE.error),
  ISNUMBER: scalar(1, 1, (value) => typeof value === "number"),
  ISTEXT: scalar(1, 1, (value) => typeof value === "string"),
  N(args) {
    args.expect(1);
    const value = sound(args.value(0));
    return typeof value === "string" ? 0 : Number(value);
  },
};
