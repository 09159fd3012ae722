import type { Cell } from "../../cells/cell";
import type { Key } from "../../cells/keys";
import type { Inputs } from "./inputs";
import type { Caption, WorkingSheet } from "./sheet";

/** Cells of the sheet that should equal a part of RES's result, row for row. */
export interface Claim {
  readonly name: Caption;
  readonly cells: readonly string[];
  readonly expected: readonly Cell[];
  readonly numberFormat: string;
}

export interface Desk {
  readonly sheet: WorkingSheet;
  readonly inputs: Inputs;
  /** A part of RES's result, as `get` names it, row after row. */
  result(part: string): Cell[];
}

/** The working of one function. */
export interface Method {
  /** The options that the formulas follow. A call with any other is refused. */
  readonly options: readonly Key[];
  write(desk: Desk): Claim[];
}

/** The claim that `count` cells are the column or figure `key` of the result. */
export function claim(desk: Desk, key: Key, cellAt: (row: number) => string, numberFormat: string): Claim {
  const expected = desk.result(key);
  return { name: key, cells: expected.map((_, row) => cellAt(row)), expected, numberFormat };
}
