import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx/xlsx";
import { localAddress, sameName } from "../workbook/address";
import type { Area, Position, Value } from "../workbook/workbook";

/** A formula as the file holds it, without its `=`. */
export interface SavedFormula {
  /** The cell of the formula and, for an array, every cell that it fills. */
  readonly area: Area;
  /** `spill` is a dynamic array; `array` is entered with Ctrl+Shift+Enter and has a fixed size. */
  readonly kind: "plain" | "spill" | "array";
  readonly source: string;
  /** For a shared formula, the cell for which `source` is written. */
  readonly sharedFrom?: Position;
}

export interface SavedName {
  readonly name: string;
  /** Given for a name that is local to a sheet. */
  readonly sheet?: string;
  readonly source: string;
}

export interface SavedTable {
  readonly name: string;
  readonly area: Area;
  readonly headerRows: number;
  readonly totalRows: number;
  readonly columns: readonly string[];
}

/** Rows with holes: a cell that the file does not hold takes no room. */
type Sparse<T> = (T | undefined)[][];

export class SavedSheet {
  readonly values: Sparse<Value> = [];
  /** For each cell, the formula that fills it. */
  readonly owners: Sparse<SavedFormula> = [];
  readonly formulas: SavedFormula[] = [];
  width = 0;

  constructor(readonly name: string) {}

  valueAt(row: number, column: number): Value {
    return this.values[row]?.[column] ?? null;
  }

  setValue(row: number, column: number, value: Value): void {
    (this.values[row] ??= [])[column] = value;
    this.width = Math.max(this.width, column + 1);
  }

  addFormula(formula: SavedFormula): void {
    const { row, column, rows, columns } = formula.area;
    this.formulas.push(formula);
    for (let down = row; down < row + rows; down++)
      for (let across = column; across < column + columns; across++) (this.owners[down] ??= [])[across] = formula;
  }
}

/** What a workbook's file holds, with nothing calculated. */
export interface SavedBook {
  readonly sheets: readonly SavedSheet[];
  readonly names: readonly SavedName[];
  readonly tables: readonly SavedTable[];
  /** The pane's records, by key. */
  readonly records: ReadonlyMap<string, string>;
  readonly dateSystem: 1900 | 1904;
  readonly manualCalculation?: boolean;
  readonly precisionAsDisplayed?: boolean;
}

export function sheetNamed({ sheets }: SavedBook, name: string): SavedSheet | undefined {
  return sheets.find((sheet) => sheet.name === name) ?? sheets.find((sheet) => sameName(sheet.name, name));
}

/** A formula written for one cell, as it reads when copied to another. */
export function moved(source: string, from: Position, to: Position): string {
  const corner = ({ sheet, row, column }: Position): string => localAddress({ sheet, row, column });
  return translateFormulaToA1(translateFormulaToR1C1(source, corner(from)), corner(to));
}

/** The formula as its own cell has it. */
export function sourceOf({ source, sharedFrom, area }: SavedFormula): string {
  return sharedFrom ? moved(source, sharedFrom, area) : source;
}
