import { mostly, type Grid, type GridColumn } from "../grid";
import { fold, isMissing, isNumber, roughly, textOf } from "../raw-cell";
import { type CleanTable, IGNORE } from "../types";
import { chooseColumn, oneColumnAs, someColumnsAs, tableOf, type Reader, type Work } from "./kind";
import { rateReader } from "./rates";

/** The other columns of a printed life table: deaths, survival, expectation of life. */
const DERIVED = /^(dx|px|ex|e0x|tx|mx)$/;
const LEAST_RADIX = 1000;

const symbolsOf = ({ label }: GridColumn): string[] =>
  fold(label)
    .replace(/[°º]?\(x\)/g, "x")
    .split(/[^a-z\d]+/);

export function ageColumnOf(grid: Grid): GridColumn | undefined {
  return grid.columns.find(({ key, header }) => key === "age" || /^(x|(edad|age) ?\(?x\)?)$/.test(fold(header)));
}

export function lifeSymbolOf(column: GridColumn): string | undefined {
  return symbolsOf(column).find((word) => word === "qx" || word === "lx");
}

/** Survivors start at their radix and fall; rates of death start low. */
function roleByContent({ body }: Grid, { index }: GridColumn): string {
  const figures = body.map(({ cells }) => roughly(cells[index])).filter(Number.isFinite);
  const [first, last] = [figures[0], figures[figures.length - 1]];
  return first >= LEAST_RADIX || (first >= 1 && last < first) ? "lx" : "qx";
}

export const lifeTable: Reader = {
  roles: () => ["age", "qx", "lx"],

  guessRoles(grid) {
    const age = ageColumnOf(grid) ?? grid.columns[0];
    const symbols = grid.columns.map(lifeSymbolOf);
    const preferred = symbols.includes("qx") ? "qx" : symbols.find((symbol) => symbol !== undefined);
    return grid.columns.map((column, at) => {
      if (column === age) return "age";
      if (preferred) return symbols[at] === preferred ? preferred : IGNORE;
      const usable = mostly(grid, column, isNumber) && !symbolsOf(column).some((word) => DERIVED.test(word));
      return usable ? roleByContent(grid, column) : IGNORE;
    });
  },

  read(work) {
    const { grid, values, roles } = work;
    const age = oneColumnAs(work, "age");
    const columns = someColumnsAs(work, "qx", "lx");
    if (columns.length > 1 && columns.every(({ header }) => /^\d+$/.test(textOf(header))))
      return selectTable(work, age, columns);
    const column = chooseColumn(work.settings, columns);
    const role = roles[grid.columns.indexOf(column)];
    const rateOf = role === "qx" ? rateReader(work, [column], 1) : undefined;
    const rows = grid.body
      .filter(({ cells }) => !isMissing(cells[column.index]))
      .map((line) => [values.number(line, age.index), rateOf?.(line, column) ?? values.number(line, column.index)]);
    return tableOf({ age: "general", [role]: "general" }, rows);
  },
};

/** A select table has one column of rates for each policy year, and all of them go through. */
function selectTable(work: Work, age: GridColumn, columns: readonly GridColumn[]): CleanTable {
  const rateOf = rateReader(work, columns, 1);
  const header = ["age", ...columns.map((column) => Number(textOf(column.header)))];
  const rows = work.grid.body.map((line) => [
    work.values.number(line, age.index),
    ...columns.map((column) => rateOf(line, column) ?? ""),
  ]);
  return { cells: [header, ...rows], hasHeader: true, formats: header.map(() => "general") };
}
