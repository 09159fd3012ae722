import { finish, inSteps, type Work } from "../../core/work";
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
  return finish(rendering(output, language));
}

/** `render`, pausing within a long table or column. */
export function* rendering(output: Output, language: Language): Work<Cell[][]> {
  switch (output.kind) {
    case "figure":
      return [[cellOf(output.value, language, 0, 0)]];
    case "figures": {
      const { figures } = output;
      const columns = { item: Object.keys(figures).map(label), value: Object.values(figures) };
      return yield* renderTable({ kind: "table", columns }, language);
    }
    case "column": {
      const rows = yield* withRows([], [output.values], [zeroOf(output.key)], language);
      return rows.length > 0 ? rows : [[""]];
    }
    case "grid":
      return renderGrid(output.rows, language);
    case "table":
      return yield* renderTable(output, language);
  }
}

function* renderTable({ columns, total }: TableOutput, language: Language): Work<Cell[][]> {
  const keys = Object.keys(columns);
  const header = keys.map((key) => label(key)[language]);
  const rows = yield* withRows([header], Object.values(columns), keys.map(zeroOf), language);
  if (total)
    rows.push(keys.map((key, at) => cellOf(at ? (total[key] ?? "") : label("total"), language, rows.length, at)));
  return rows;
}

/** Appends some columns' cells to `rows`. `zeros` has what each column shows for a 0. */
function* withRows(
  rows: Cell[][],
  columns: readonly ArrayLike<Shown>[],
  zeros: readonly Cell[],
  language: Language,
): Work<Cell[][]> {
  const height = columns[0].length;
  checkSize(height * columns.length);
  yield* inSteps(height, (from, to) => {
    for (let row = from; row < to; row++) {
      const cells = new Array<Cell>(columns.length);
      for (let at = 0; at < columns.length; at++) {
        const value = columns[at][row];
        cells[at] = value === 0 ? zeros[at] : cellOf(value, language, rows.length, at);
      }
      rows.push(cells);
    }
  });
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
