import type { Cell } from "../cells/cell";

/** The longest that `calculated` waits. */
export const CALCULATION_WAIT_MS = 30_000;

/** One cell. Rows and columns count from 0, so A1 is row 0, column 0. */
export interface Position {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

/** A rectangle of cells, from its top left corner. */
export interface Area extends Position {
  readonly rows: number;
  readonly columns: number;
}

/** What a cell shows when its formula fails, such as `#VALUE!`, or has not finished (`#BUSY!`). */
export interface CellError {
  readonly error: string;
}

/** What is read from a cell: `null` when it is blank. A date is its serial number. */
export type Value = Cell | CellError | null;

/** A formula as Excel stores it: with its `=`, English function names, commas and decimal points. */
export interface Formula {
  readonly formula: string;
}

/** What is written to a cell. A string stays text whatever it looks like (`=1+1`, `0%`, `2020-01`); `null` empties. */
export type Content = Cell | Formula | null;

/** The few looks that a cell can have; `styles.ts` defines them. `input` marks a cell that the user is to change. */
export type StyleName = "title" | "heading" | "header" | "input" | "result" | "note" | "warning";

export interface Format {
  readonly area: Area;
  readonly style?: StyleName;
  /** An Excel format code in its English form, such as `0.00%` or `#,##0`. */
  readonly numberFormat?: string;
  /** The width of the area's columns, in characters. */
  readonly columnWidth?: number;
}

export interface DefinedName {
  readonly name: string;
  /** Missing when the name holds a constant or a formula, or its cells were deleted. */
  readonly area?: Area;
}

export interface Selection {
  readonly area: Area;
  /** The active cell; for a spilled cell, the one that holds the formula. */
  readonly cell: Position;
  readonly formula?: string;
  readonly value: Value;
}

/** Lines through points. The first column of `data` is x, each other one a series, and the first row names them. */
export interface ChartRequest {
  readonly data: Area;
  readonly title: string;
  readonly at: Position;
}

/**
 * All that the task pane knows of its host, Excel or the embedded sheet. A failed call rejects with an `Error`.
 * Sheet names and defined names ignore case. `address.ts` has the helpers for areas and names.
 */
export interface Workbook {
  readonly host: "excel" | "sheet";

  sheetNames(): Promise<string[]>;
  /** Adds an empty sheet at the end and returns its name: `wanted`, made valid, with a number if it was taken. */
  addSheet(wanted: string): Promise<string>;
  deleteSheet(sheet: string): Promise<void>;
  /** The smallest area that holds every value and formula of the sheet, or undefined when it is empty. */
  usedArea(sheet: string): Promise<Area | undefined>;

  /** Values at full precision, spilled cells included. A formula that gives empty text reads `""`, not `null`. */
  read(area: Area): Promise<Value[][]>;
  /** Writes a block of any size, over whatever is there. This is also how a formula is inserted. */
  write(corner: Position, rows: readonly (readonly Content[])[]): Promise<void>;
  /** Removes contents and formats. */
  clear(area: Area): Promise<void>;
  /** Applies the formats in order. */
  format(formats: readonly Format[]): Promise<void>;

  /** The names of the whole workbook, not those local to a sheet. */
  names(): Promise<DefinedName[]>;
  /** Creates the name, or moves it if it exists; the formulas that use it follow. */
  defineName(name: string, area: Area): Promise<void>;
  deleteName(name: string): Promise<void>;

  selection(): Promise<Selection>;
  /** Shows the area's sheet and selects the area. */
  select(area: Area): Promise<void>;
  /** Calls the listener when the selection or the active sheet changes. Returns a function that stops it. */
  onSelectionChanged(listener: () => void): () => void;
  /**
   * The values behind a reference as a formula on `sheet` writes it: `$B$2`, `'My sheet'!A1:B9`, `A:B` (cut to the
   * rows in use), `E5#`, a defined name or, in Excel, a table reference. Undefined when it refers to nothing.
   */
  readReference(reference: string, sheet: string): Promise<Value[][] | undefined>;
  /** Resolves once pending formulas have their results, or after half a minute if some stay busy. */
  calculated(): Promise<void>;

  /** Text that is saved with the workbook, outside its cells. `record-xml.ts` gives its form in an Excel file. */
  readRecord(key: string): Promise<string | undefined>;
  /** `undefined` removes the record. */
  writeRecord(key: string, text: string | undefined): Promise<void>;

  /** The year from which the workbook counts its dates. */
  dateSystem(): Promise<1900 | 1904>;
  /** Inserts one of the host's own charts. Only Excel has them. */
  insertChart?(chart: ChartRequest): Promise<void>;
}

export function isFormula(content: Content): content is Formula {
  return typeof content === "object" && content !== null;
}

export function isError(value: unknown): value is CellError {
  return typeof value === "object" && value !== null && "error" in value;
}
