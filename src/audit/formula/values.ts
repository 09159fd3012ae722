import { type Area, type CellError, isError, type Value } from "../../workbook/workbook";
import { AUDIT_LIMITS } from "../limits";
import { cannot } from "./reasons";

export type Grid = readonly (readonly Value[])[];

export class Reference {
  constructor(readonly area: Area) {}
}

/** What a part of a formula gives. */
export type Operand = Value | Grid | Reference;

/** An Excel error on its way out of a calculation; `caught` turns it back into a value. */
export class Raised {
  constructor(readonly value: CellError) {}
}

/** Excel compares numbers, and writes them, to this many digits. */
export const EXCEL_DIGITS = 15;
export const NOT_AVAILABLE: CellError = { error: "#N/A" };

export function raise(error: string): never {
  throw new Raised({ error });
}

export function caught<T>(work: () => T): T | CellError {
  try {
    return work();
  } catch (error) {
    if (error instanceof Raised) return error.value;
    throw error;
  }
}

export function isGrid(operand: Operand): operand is Grid {
  return Array.isArray(operand);
}

export function gridOf(rows: number, columns: number, cell: (row: number, column: number) => Value): Value[][] {
  if (rows * columns > AUDIT_LIMITS.rangeCells) throw cannot.holdSoMany();
  const grid: Value[][] = [];
  for (let row = 0; row < rows; row++) {
    const cells = new Array<Value>(columns);
    for (let column = 0; column < columns; column++) cells[column] = cell(row, column);
    grid.push(cells);
  }
  return grid;
}

export function firstErrorIn(grid: Grid): CellError | undefined {
  for (let row = 0; row < grid.length; row++)
    for (let column = 0; column < grid[row].length; column++) {
      const cell = grid[row][column];
      if (typeof cell === "object" && cell !== null) return cell;
    }
  return undefined;
}

export function transposed(grid: Grid): Grid {
  return gridOf(grid[0].length, grid.length, (row, column) => grid[column][row]);
}

/** A cell of an array that is stretched to a larger size: a lone row or column repeats, and the rest is #N/A. */
export function stretched(grid: Grid, row: number, column: number): Value {
  const cell = grid[grid.length === 1 ? 0 : row]?.[grid[0].length === 1 ? 0 : column];
  return cell === undefined ? NOT_AVAILABLE : cell;
}

/** Applies a function of single values to arrays, cell by cell. */
export function lifted(operands: readonly (Value | Grid)[], apply: (...values: Value[]) => Value): Value | Grid {
  if (!operands.some(isGrid)) return caught(() => apply(...(operands as Value[])));
  const grids = operands.map((operand) => (isGrid(operand) ? operand : [[operand]]));
  const rows = Math.max(...grids.map((grid) => grid.length));
  const columns = Math.max(...grids.map((grid) => grid[0].length));
  return gridOf(rows, columns, (row, column) =>
    caught(() => apply(...grids.map((grid) => stretched(grid, row, column)))),
  );
}

export function sound(value: Value): Exclude<Value, CellError> {
  if (isError(value)) throw new Raised(value);
  return value;
}

export function finite(value: number): number {
  return Number.isFinite(value) ? value : raise("#NUM!");
}

/** Text is read only where every locale reads it alike: `12` and `0%`, but not `1.5` or a date. */
export function toNumber(value: Value): number {
  const plain = sound(value);
  if (typeof plain !== "string") return Number(plain);
  const match = /^\s*([+-]?\d{1,15})(%?)\s*$/.exec(plain);
  if (match) return Number(match[1]) / (match[2] ? 100 : 1);
  if (/\d/.test(plain)) throw cannot.knowLocale();
  return raise("#VALUE!");
}

export function toWhole(value: Value): number {
  return Math.trunc(toNumber(value));
}

export function toText(value: Value): string {
  const plain = sound(value) ?? "";
  if (typeof plain === "string") return plain;
  if (!Number.isInteger(plain) || Math.abs(Number(plain)) >= 10 ** EXCEL_DIGITS) throw cannot.knowLocale();
  return String(plain);
}

export function toFlag(value: Value): boolean {
  const plain = sound(value);
  if (typeof plain !== "string") return Boolean(plain);
  if (plain === "") raise("#VALUE!");
  throw cannot.knowLocale();
}

const TYPE_ORDER = ["number", "string", "boolean"];

/** Excel's order: numbers, then text, then logical values. NaN for two different texts, whose order is the locale's. */
export function order(left: Value, right: Value): number {
  const filled = (value: Value, other: Value): string | number | boolean =>
    sound(value) ?? (typeof other === "string" ? "" : typeof other === "boolean" ? false : 0);
  const [a, b] = [filled(left, right), filled(right, left)];
  if (typeof a !== typeof b) return TYPE_ORDER.indexOf(typeof a) - TYPE_ORDER.indexOf(typeof b);
  if (typeof a === "string") return a.toLowerCase() === String(b).toLowerCase() ? 0 : NaN;
  const [x, y] = [Number(a), Number(b)];
  const isClose = x !== y && Math.abs(x - y) < Math.abs(x) * 10 ** (2 - EXCEL_DIGITS);
  return isClose ? Number(x.toPrecision(EXCEL_DIGITS)) - Number(y.toPrecision(EXCEL_DIGITS)) : x - y;
}

export function knownOrder(left: Value, right: Value): number {
  const sign = order(left, right);
  if (Number.isNaN(sign)) throw cannot.knowLocale();
  return sign;
}
