import type { Arguments, ExcelFunction, Library } from "../arguments";
import { type Grid, gridOf, NOT_AVAILABLE, raise, toFlag, toNumber, toWhole, transposed } from "../values";

type Turn = (grid: Grid) => Grid;
const asItIs: Turn = (grid) => grid;

function stacking(turn: Turn): ExcelFunction {
  return (args) => {
    args.expect(1, Infinity);
    const rows = args.from().flatMap((at) => turn(args.asArrays.grid(at)));
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    return turn(
      gridOf(rows.length, width, (row, column) => (column < rows[row].length ? rows[row][column] : NOT_AVAILABLE)),
    );
  };
}

function choosing(turn: Turn): ExcelFunction {
  return ({ asArrays: args }) => {
    args.expect(2, Infinity);
    const rows = turn(args.grid(0));
    const chosen = args.from(1).flatMap((at) => args.grid(at).flat().map(toWhole));
    return turn(chosen.map((at) => (at !== 0 && rows.at(at > 0 ? at - 1 : at)) || raise("#VALUE!")));
  };
}

function cutting(cut: <T>(list: readonly T[], count: number) => T[]): ExcelFunction {
  return ({ asArrays: args }) => {
    args.expect(2, 3);
    const grid = args.grid(0);
    const rows = args.has(1) ? cut(grid, args.whole(1, 0)) : grid;
    const columns = args.whole(2, 0);
    return filled(args, args.has(2) ? rows.map((row) => cut(row, columns)) : rows);
  };
}

/** An empty array is #CALC!, which a file does not hold in the cell. */
function filled(args: Arguments, grid: Grid): Grid {
  if (grid.length === 0 || grid[0].length === 0) throw args.unsupported;
  return grid;
}

export const arrays: Library = {
  TRANSPOSE: (args) => transposed(args.asArrays.grid(0)),
  VSTACK: stacking(asItIs),
  HSTACK: stacking(transposed),
  CHOOSEROWS: choosing(asItIs),
  CHOOSECOLS: choosing(transposed),
  TAKE: cutting((list, count) => (count < 0 ? list.slice(count) : list.slice(0, count))),
  DROP: cutting((list, count) => (count < 0 ? list.slice(0, count) : list.slice(count))),
  SEQUENCE(args) {
    args.expect(1, 4);
    const [rows, columns] = [args.whole(0, 1), args.whole(1, 1)];
    const [start, step] = [2, 3].map((at) => (args.has(at) ? toNumber(args.value(at)) : 1));
    if (rows < 1 || columns < 1) throw args.unsupported;
    return gridOf(rows, columns, (row, column) => start + (row * columns + column) * step);
  },
  FILTER({ asArrays: args }) {
    args.expect(2, 3);
    const [grid, mask] = [args.grid(0), args.grid(1)];
    const turn = mask[0].length === 1 && mask.length === grid.length ? asItIs : transposed;
    const [rows, flags] = [turn(grid), turn(mask)];
    if (flags[0].length > 1 || flags.length !== rows.length) raise("#VALUE!");
    const kept = rows.filter((_, at) => toFlag(flags[at][0]));
    return kept.length === 0 && args.has(2) ? args.operand(2) : turn(filled(args, kept));
  },
};
