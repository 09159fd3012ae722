import { type Key, label } from "../../cells/keys";
import { text } from "../../cells/text";
import { sequence } from "../../core/numerics/sequence";
import { findFunction } from "../../functions";
import { type Column, FORMATS, type Spill } from "./template";

/** Columns headed by keys, with one number format. */
export function keyed(format: string | undefined, ...keys: Key[]): Column[] {
  return keys.map((key) => ({ header: label(key), format }));
}

/** Formats for some columns of text, and then some of money. */
export function textThenMoney(texts: number, amounts: number): (string | null)[] {
  return [...new Array<null>(texts).fill(null), ...new Array<string>(amounts).fill(FORMATS.cents)];
}

const KEY_WIDTH = 27;

/** Room for a long key in the columns from `first` to `last`. */
export function wide(first: number, last = first): Record<number, number> {
  return Object.fromEntries(sequence(last - first + 1, first).map((column) => [column, KEY_WIDTH]));
}

/** The table of RES.GMM: four labels, its figures and a note. */
export function rollForward(formula: string, rows: number): Spill {
  const columns = findFunction("GMM")?.results.length ?? 0;
  return {
    kind: "spill",
    title: text("Roll-forward", "Movimiento"),
    source: text("Its values are the next close's opening", "Sus valores son el saldo inicial del siguiente cierre"),
    name: "Roll_forward",
    formula,
    rows,
    formats: [...textThenMoney(4, columns - 5), null],
    widths: wide(6, columns - 2),
    total: true,
  };
}

export function statement(formula: string): Spill {
  const title = text("Results of the group", "Resultados del grupo");
  return { kind: "spill", title, name: "Statement", formula, rows: 12, formats: textThenMoney(1, 1), widths: wide(0) };
}

export function reconciliation(paragraph: 100 | 101, options = ""): Spill {
  const title = text(`Reconciliation of IFRS 17.${paragraph}`, `Conciliación del párrafo ${paragraph} de la NIIF 17`);
  return {
    kind: "spill",
    title,
    name: `Paragraph_${paragraph}`,
    formula: `=RES.RECONCILE(Roll_forward, ${paragraph}, ${options}"lang", {lang})`,
    rows: 17,
    widths: wide(0, 4),
    formats: textThenMoney(1, paragraph === 100 ? 5 : 4),
  };
}
