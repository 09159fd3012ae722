/**
 * A template is data: sheets of blocks that flow down the page, one blank row apart. It holds no cell address, so it
 * can be written into any workbook, more than once, in either language. `example.ts` is one to copy from.
 *
 * Formulas are written as Excel stores them (English, commas, decimal points) and refer to other blocks by name:
 *
 * - `Curve`: a figure, a table (with its header row) or a spill. Figures and tables become defined names, numbered if
 *   the workbook already has them. A spill becomes `$E$5#`, which follows it when its size changes.
 * - `Flows[amount]`: one column of a table, without its header, by its English header.
 * - `[@amount]`, `[^amount]`: inside a table, that column's cell in the same row and in the row above.
 * - `{lang}`: the language as text, as in `RES.CHAINLADDER(Paid, "lang", {lang})`.
 *
 * A name is matched with its exact letter case, and must be valid in Excel (`TES_2025`, not `TES2025`). Given as
 * `text("Paid", "Pagos")`, it is `Paid` in the template's formulas and `Pagos` in a Spanish workbook.
 */
import { text, type Text } from "../../cells/text";

/** The same in both languages, or one for each. */
export type Words = string | Text;

/** A string that starts with `=` is a formula. Other constants are marked as inputs, but for labels. */
export type Entry = number | boolean | Words | null;

export const FORMATS = {
  money: "#,##0",
  cents: "#,##0.00",
  percent: "0.00%",
  finePercent: "0.000%",
  factor: "0.0000",
  whole: "0",
  /** For a serial number: see `serialOf` in `core/dates`. The writer adjusts it to the workbook's date system. */
  date: "yyyy-mm-dd",
} as const;

/** The `source` of any data that is not real. */
export const MADE_UP: Text = text("Made-up data: replace with your own", "Datos ficticios: reemplácelos por los suyos");

export interface Figure {
  readonly label: Text;
  /** A constant, marked as an input, or a formula that gives one value, marked as a result. */
  readonly value: Entry;
  readonly name?: Words;
  readonly format?: string;
  /** A few words beside the value: its unit, its source, or `MADE_UP`. */
  readonly note?: Text;
}

/** Labelled values, one a row. */
export interface Figures {
  readonly kind: "figures";
  readonly title?: Text;
  readonly figures: readonly Figure[];
}

export interface Column {
  /** For a RES function to read it, a key and its Spanish alias: `text("tenor", "plazo")`. */
  readonly header: Words | number;
  readonly format?: string;
  /** Its constants are labels, not inputs. */
  readonly labels?: boolean;
}

/** Rows of constants and formulas under a header row. A short row ends in blanks, as in a triangle. */
export interface Table {
  readonly kind: "table";
  readonly title: Text;
  /** Shown under the title: where the data comes from, or `MADE_UP`. */
  readonly source?: Text;
  readonly name?: Words;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Entry[])[];
}

/** One formula that spills. Put one that may grow last on its sheet, or last in its stack of a final `Beside`. */
export interface Spill {
  readonly kind: "spill";
  readonly title: Text;
  readonly source?: Text;
  readonly name?: Words;
  readonly formula: Words;
  /** The rows to keep free and to format, header and total included. */
  readonly rows: number;
  /** One number format for each column that it spills; `null` for text. */
  readonly formats: readonly (string | null)[];
  /** The least width, in characters, of columns that spill long text, by their position. */
  readonly widths?: Readonly<Record<number, number>>;
  /** Whether its first row is a header (the default), and its last a total. */
  readonly header?: boolean;
  readonly total?: boolean;
}

/** A sentence or a few, broken into lines. */
export interface Note {
  readonly kind: "note";
  readonly text: Text;
}

/** Stacks of blocks side by side, one blank column apart. */
export interface Beside {
  readonly kind: "beside";
  readonly stacks: readonly (readonly Block[])[];
}

export type Block = Figures | Table | Spill | Note | Beside;

export interface TemplateSheet {
  /** At most 26 characters. */
  readonly name: Text;
  readonly blocks: readonly Block[];
}

export interface Template {
  readonly id: string;
  readonly title: Text;
  /** A sentence or two, shown in the list of templates and at the top of the first sheet. */
  readonly summary: Text;
  readonly sheets: readonly TemplateSheet[];
}
