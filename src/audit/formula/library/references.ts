import { SHEET_COLUMNS, SHEET_ROWS } from "../../../workbook/address";
import type { Area } from "../../../workbook/workbook";
import type { Arguments, ExcelFunction, Library } from "../arguments";
import { gridOf, isGrid, lifted, type Operand, raise, Reference, sound, toWhole } from "../values";

function areaOf(operand: Operand): Area {
  if (operand instanceof Reference) return operand.area;
  const grid = isGrid(operand) ? operand : [[sound(operand)]];
  return { sheet: "", row: 0, column: 0, rows: grid.length, columns: grid[0].length };
}

/** The part of an area that INDEX picks. 0 takes every row or column; a lone index counts along a lone row. */
function picked(args: Arguments, area: Area, first: number, second: number | undefined): Area {
  const [row, column] = second === undefined && area.rows === 1 ? [0, first] : [first, second ?? 0];
  if (row < 0 || column < 0) raise("#VALUE!");
  if (row > area.rows || column > area.columns) raise("#REF!");
  // Excel answers this with a row of an array, and with #REF! for a range.
  if (second === undefined && area.rows > 1 && area.columns > 1) throw args.unsupported;
  return {
    sheet: area.sheet,
    row: area.row + Math.max(0, row - 1),
    column: area.column + Math.max(0, column - 1),
    rows: row ? 1 : area.rows,
    columns: column ? 1 : area.columns,
  };
}

function numbering(side: "row" | "column"): ExcelFunction {
  return (args) => {
    const area = args.has(0) ? args.area(0) : args.evaluation.formula.area;
    const [rows, columns] = side === "row" ? [area.rows, 1] : [1, area.columns];
    if (rows * columns === 1) return area[side] + 1;
    if (!args.has(0) || args.evaluation.formula.kind === "plain") throw args.unsupported;
    return gridOf(rows, columns, (down, across) => area[side] + down + across + 1);
  };
}

export const references: Library = {
  ANCHORARRAY: (args) => new Reference(args.evaluation.cells.spillAt(args.area(0))),
  SINGLE: (args) => args.evaluation.single(args.operand(0)),
  ROWS: (args) => areaOf(args.asArrays.operand(0)).rows,
  COLUMNS: (args) => areaOf(args.asArrays.operand(0)).columns,
  ROW: numbering("row"),
  COLUMN: numbering("column"),
  INDEX(args) {
    args.expect(2, 3);
    const source = args.asArrays.operand(0);
    const whole = areaOf(source);
    const part = (first: number, second?: number): Operand => {
      const area = picked(args, whole, first, second);
      if (source instanceof Reference) return new Reference(area);
      const grid = args.evaluation.grid(source);
      if (area.rows * area.columns === 1) return grid[area.row][area.column];
      return gridOf(area.rows, area.columns, (row, column) => grid[area.row + row][area.column + column]);
    };
    const indices = args.from(1).map((at) => args.values(at));
    const [first, second] = indices;
    if (!isGrid(first) && !isGrid(second)) return part(toWhole(first), args.count > 2 ? toWhole(second) : undefined);
    return lifted(
      indices,
      (row, column) => args.evaluation.range(part(toWhole(row), args.count > 2 ? toWhole(column) : undefined))[0][0],
    );
  },
  OFFSET(args) {
    args.expect(3, 5);
    const from = args.area(0);
    const [row, column] = [from.row + args.whole(1, 0), from.column + args.whole(2, 0)];
    const [rows, columns] = [args.whole(3, from.rows), args.whole(4, from.columns)];
    if (rows < 0 || columns < 0) throw args.unsupported;
    if (row < 0 || column < 0 || rows * columns === 0 || row + rows > SHEET_ROWS || column + columns > SHEET_COLUMNS)
      raise("#REF!");
    return new Reference({ sheet: from.sheet, row, column, rows, columns });
  },
};
