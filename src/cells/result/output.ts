import type { Cell } from "../cell";
import type { Key } from "../keys";
import type { Text } from "../text";
import type { Trace } from "./trace";

/** A cell of a result, or words to be put in the result's language. */
export type Shown = Cell | Text;

/** Headed by dictionary keys, or by names that the data decides, such as a percentile's. */
export type Columns = Readonly<Record<string, ArrayLike<Shown>>>;

export interface TableOutput {
  readonly kind: "table";
  readonly columns: Columns;
  readonly total?: Readonly<Record<string, number>>;
}

export type Output =
  | TableOutput
  | { readonly kind: "figure"; readonly key: Key; readonly value: Shown }
  | { readonly kind: "figures"; readonly figures: Readonly<Record<string, Shown>> }
  | { readonly kind: "column"; readonly values: ArrayLike<Shown>; readonly key?: string }
  | { readonly kind: "grid"; readonly rows: readonly ArrayLike<Shown>[] };

/** Something that `get` can name. A function is called only when its item is asked for. */
export type Item = Shown | Output | (() => Shown | Output);

export interface Result {
  /** What the formula gives without `get`. */
  readonly main: Output;
  readonly items?: Readonly<Partial<Record<Key, Item>>>;
  /** Writes the intermediate steps. It runs only for a trace, which adds the parameters and the result itself. */
  steps(trace: Trace): void;
}

/** One number, with the key that names it. */
export function figure(key: Key, value: Shown): Output {
  return { kind: "figure", key, value };
}

/** Named figures, spilled as `item` and `value`. */
export function figures(named: Readonly<Partial<Record<Key, Shown>>>): Output {
  return { kind: "figures", figures: named as Record<string, Shown> };
}

/** A header row, the rows, and a `total` row if any totals are given. The first column carries its label. */
export function table(columns: Columns, total?: Readonly<Record<string, number>>): TableOutput {
  return { kind: "table", columns, total };
}

/** A bare column, with no header. */
export function column(values: ArrayLike<Shown>): Output {
  return { kind: "column", values };
}

/** Cells exactly as given. Short rows are padded. */
export function grid(rows: readonly ArrayLike<Shown>[]): Output {
  return { kind: "grid", rows };
}

export function isOutput(item: Item): item is Output {
  return typeof item === "object" && "kind" in item;
}
