import type { Cell } from "../cells/cell";
import type { DecimalMark } from "../cells/number-text";
import type { Text } from "../cells/text";

/** A cell as the file holds it. A CSV holds only text; a workbook's dates arrive as ISO text. */
export type RawCell = Cell | null;
export type RawRow = readonly RawCell[];

export interface Sheet {
  readonly name: string;
  /** Row `n` of the file is `rows[n - 1]`. Rows may differ in length. */
  readonly rows: readonly RawRow[];
  /** Columns that a workbook shows as percentages, so that their numbers are fractions. */
  readonly percentColumns?: ReadonlySet<number>;
  /** The whole lines, where `1,5` may as well be one number as two cells. */
  readonly unsplit?: readonly RawRow[];
}

/** An opened file or a pasted text. */
export interface Source {
  readonly name: string;
  readonly sheets: readonly Sheet[];
}

export interface Control {
  readonly signal?: AbortSignal;
  /** Called with the share done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

export const KINDS = [
  "curve",
  "curve_history",
  "betas",
  "inflation",
  "wage_growth",
  "uvr",
  "cpi",
  "minimum_wage",
  "series",
  "life_table",
  "triangle",
  "policies",
  "claims",
  "bonds",
  "parameters",
  "table",
] as const;
export type Kind = (typeof KINDS)[number];

export type Unit = "fraction" | "percent" | "basis_points" | "per_mille";
export type TenorUnit = "years" | "months" | "days";
export type DateOrder = "dmy" | "mdy";
/** Where years of two digits fall. `excel` puts 00 to 29 in the 2000s and the rest in the 1900s. */
export type Century = "1900" | "2000" | "excel";

/** The role of a column that is left out. */
export const IGNORE = "ignore";

/** What the user has settled. Whatever is absent is worked out from the content, or asked. */
export interface Choices {
  readonly sheet?: string;
  readonly kind?: Kind;
  /** The header's row, from 1; 0 where the table has none. */
  readonly headerRow?: number;
  /** Roles by `Column.index`, each one of `Reading.roles`. */
  readonly roles?: Readonly<Record<number, string>>;
  /** One of several curves, series or tables that stand side by side. */
  readonly series?: string;
  readonly unit?: Unit;
  readonly tenorUnit?: TenorUnit;
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
  readonly century?: Century;
  /** The day to take from a history, as ISO text or `last`. */
  readonly date?: string;
  /** The period of a history to average, as ISO text, ends included. It takes the place of `date`. */
  readonly from?: string;
  readonly to?: string;
}

export type SettingKey = "sheet" | "series" | "unit" | "tenorUnit" | "decimal" | "dateOrder" | "century" | "date";

export interface Option {
  readonly value: string;
  readonly label: Text;
}

/** A choice that bears on this table. Answer or correct it with `{ ...choices, [key]: option.value }`. */
export interface Setting {
  readonly key: SettingKey;
  readonly label: Text;
  readonly options: readonly Option[];
  /** The value in force; absent while it is an open question. */
  readonly value?: string;
}

/** A setting that the file leaves open. */
export interface Question extends Setting {
  /** The cause, with the cell that has two readings. */
  readonly text: Text;
}

export interface Column {
  /** Its place in the sheet, from 0. */
  readonly index: number;
  /** Its header as typed; empty where there is none. */
  readonly header: string;
  readonly role: string;
  /** Its first few cells, as the file holds them. */
  readonly sample: RawRow;
}

export type Format = "general" | "rate" | "date";

/** A table as the RES functions take it. Dates are serial numbers, rates are fractions, a zero rate is `0%`. */
export interface CleanTable {
  /** A rectangle, with `""` for a blank. */
  readonly cells: Cell[][];
  readonly hasHeader: boolean;
  /** One a column. */
  readonly formats: readonly Format[];
  /** For a table that keeps the file's rows, the row of the file that each came from. */
  readonly fileRows?: readonly number[];
  /** The date of the data as ISO text, where the file tells it: the day picked, or the last of a period or series. */
  readonly dataDate?: string;
  /** A parameter set that came with the table (EIOPA's UFR, alpha and so on): a header row, then keys and values. */
  readonly parameters?: Cell[][];
}

/** What a file holds, under the choices so far. It has a `table`, or else `questions` or a `problem`. */
export interface Reading {
  readonly kind: Kind;
  readonly sheet: string;
  /** Every sheet with cells; `candidate` marks those that look like data. */
  readonly sheets: readonly { readonly name: string; readonly candidate: boolean }[];
  /** From 1; 0 where the table has no header. */
  readonly headerRow: number;
  readonly columns: readonly Column[];
  /** The roles that a column may take in this kind of table. */
  readonly roles: readonly string[];
  /** The choices that bear on the table, settled or not. */
  readonly settings: readonly Setting[];
  /** Answering one may bring up the next. */
  readonly questions: readonly Question[];
  readonly problem?: Text;
  /** What was skipped or converted. */
  readonly notes: readonly Text[];
  readonly table?: CleanTable;
}
