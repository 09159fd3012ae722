import type { Cell } from "../cell";
import { isKey, KEYS, label } from "../keys";
import { LIMITS } from "../limits";
import { Refusal } from "../refusal";
import type { Language } from "../text";
import { callMessages } from "../wording/calls";
import type { Output, Shown, TableOutput } from "./output";

/** A true zero rate, in a form that no reader takes for a blank. */
export const TRUE_ZERO = "0%";

/** An output as plain, rectangular cells. Nothing else reaches a cell, so NaN and Infinity never do. */
export function render(output: Output, language: Language): Cell[][] {
  switch (output.kind) {
    case "figure":
      return [[cellOf(output.value, language, 0, 0)]];
    case "figures": {
      const { figures } = output;
      const columns = { item: Object.keys(figures).map(label), value: Object.values(figures) };
      return renderTable({ kind: "table", columns }, language);
    }
    case "column": {
      const zero = zeroOf(output.key);
      checkSize(output.values.length);
      const rows = Array.from(output.values, (value, row) => [value === 0 ? zero : cellOf(value, language, row, 0)]);
      return rows.length > 0 ? rows : [[""]];
    }
    case "grid":
      return renderGrid(output.rows, language);
    case "table":
      return renderTable(output, language);
  }
}

function renderTable({ columns, total }: TableOutput, language: Language): Cell[][] {
  const keys = Object.keys(columns);
  const values = Object.values(columns);
  const zeros = keys.map(zeroOf);
  const height = values[0].length;
  checkSize(height * keys.length);
  const rows: Cell[][] = [keys.map((key) => label(key)[language])];
  for (let row = 0; row < height; row++) {
    const cells = new Array<Cell>(keys.length);
    for (let at = 0; at < keys.length; at++) {
      const value = values[at][row];
      cells[at] = value === 0 ? zeros[at] : cellOf(value, language, row + 1, at);
    }
    rows.push(cells);
  }
  if (total)
    rows.push(keys.map((key, at) => cellOf(at ? (total[key] ?? "") : label("total"), language, height + 1, at)));
  return rows;
}

function renderGrid(rows: readonly ArrayLike<Shown>[], language: Language): Cell[][] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width === 0) return [[""]];
  checkSize(rows.length * width);
  return rows.map((values, row) => {
    const cells: Cell[] = [];
    for (let at = 0; at < width; at++) cells.push(at < values.length ? cellOf(values[at], language, row, at) : "");
    return cells;
  });
}

function cellOf(value: Shown, language: Language, row: number, column: number): Cell {
  if (typeof value === "number") {
    if (!Number.isFinite(value)) throw new Refusal(callMessages.notFinite(row + 1, column + 1));
    return value === 0 ? 0 : value;
  }
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value?.[language] !== "string") throw new Error(`row ${row + 1}, column ${column + 1} has no value`);
  return value[language];
}

function zeroOf(key: string | undefined): Cell {
  return key !== undefined && isKey(key) && KEYS[key].zeroAsText ? TRUE_ZERO : 0;
}

function checkSize(cells: number): void {
  if (cells > LIMITS.cellsReturned) throw new Refusal(callMessages.tooManyCells(cells, LIMITS.cellsReturned));
}
