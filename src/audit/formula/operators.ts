import type { Value } from "../../workbook/workbook";
import { finite, knownOrder, order, raise, toNumber, toText } from "./values";

type Binary = (left: Value, right: Value) => Value;

const arithmetic =
  (apply: (a: number, b: number) => number): Binary =>
  (left, right) =>
    finite(apply(toNumber(left), toNumber(right)));

export function power(base: number, exponent: number): number {
  if (base === 0 && exponent <= 0) raise(exponent === 0 ? "#NUM!" : "#DIV/0!");
  const root = 1 / exponent;
  // Excel takes odd roots of negative numbers.
  return base < 0 && Math.abs(root) > 1 && Math.abs(root % 2) === 1 ? -((-base) ** exponent) : base ** exponent;
}

export const COMPARISONS: Readonly<Record<string, (left: Value, right: Value) => boolean>> = {
  "=": (a, b) => order(a, b) === 0,
  "<>": (a, b) => order(a, b) !== 0,
  "<": (a, b) => knownOrder(a, b) < 0,
  "<=": (a, b) => knownOrder(a, b) <= 0,
  ">": (a, b) => knownOrder(a, b) > 0,
  ">=": (a, b) => knownOrder(a, b) >= 0,
};

export const BINARY: Readonly<Record<string, Binary | undefined>> = {
  ...COMPARISONS,
  "+": arithmetic((a, b) => a + b),
  "-": arithmetic((a, b) => a - b),
  "*": arithmetic((a, b) => a * b),
  "/": arithmetic((a, b) => (b === 0 ? raise("#DIV/0!") : a / b)),
  "^": arithmetic(power),
  "&": (a, b) => toText(a) + toText(b),
};

export const UNARY: Readonly<Record<string, (value: Value) => Value>> = {
  "+": (value) => value,
  "-": (value) => -toNumber(value),
  "%": (value) => toNumber(value) / 100,
};
