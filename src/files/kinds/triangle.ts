import type { Cell } from "../../cells/cell";
import { isoOf } from "../../core/dates";
import { mostly, type Grid } from "../grid";
import type { Line } from "../header-rows";
import { fold, isMissing, isNumber, textOf } from "../raw-cell";
import { IGNORE } from "../types";
import { columnsAs, oneColumnAs, someColumnsAs, type Reader, withBlankLines, type Work } from "./kind";

const SUMMARY_HEADER = /^(total|suma?|latest|ultim[oa]|ultimate|diagonal|premium|primas?)\b/;

/** Whether each row of figures ends no later than the one above it, and the last ends well before the first. */
export function isStaircase(grid: Grid): boolean {
  const columns = grid.columns.filter(({ header }) => !SUMMARY_HEADER.test(fold(header)));
  const ends = grid.body.map(({ cells }) => columns.findLastIndex(({ index }) => isNumber(cells[index])));
  const descends = ends.every((end, at) => at === 0 || end <= ends[at - 1]);
  return ends.length >= 3 && descends && new Set(ends).size >= 3;
}

/** Keeps the labels as they stand: which cells are labels, and whether it is cumulative, is the function's to judge. */
export const triangle: Reader = {
  roles: () => ["origin", "amount"],

  guessRoles: (grid) =>
    grid.columns.map((column, at) => {
      const isAge = isNumber(column.header) || /\d$/.test(textOf(column.header));
      if (at === 0 && ((grid.header && !isAge) || !mostly(grid, column, isNumber))) return "origin";
      return SUMMARY_HEADER.test(fold(column.header)) ? IGNORE : "amount";
    }),

  read(work) {
    const { grid, values } = work;
    const amounts = someColumnsAs(work, "amount");
    const origin = columnsAs(work, "origin").length > 0 ? oneColumnAs(work, "origin") : undefined;
    const rows = (origin || grid.header ? grid.body : withBlankLines(work)).map((line) => [
      ...(origin ? [labelOf(work, line, origin.index)] : []),
      ...amounts.map(({ index }) => (isMissing(line.cells[index]) ? "" : values.number(line, index))),
    ]);
    const { header } = grid;
    const ages = header && [...(origin ? ["origin"] : []), ...amounts.map(({ index }) => labelOf(work, header, index))];
    return {
      cells: ages ? [ages, ...rows] : rows,
      hasHeader: ages !== undefined,
      formats: rows[0].map(() => "general"),
    };
  },
};

function labelOf({ values }: Work, line: Line, column: number): Cell {
  const typed = textOf(line.cells[column]);
  const day = values.dayIn(line, column);
  if (day !== undefined) return isoOf(day);
  // A label such as 2020.10 names a month, and would lose its zero as a number.
  return /^\d{4}[.,]\d?[1-9]0?$/.test(typed) ? typed : (values.numberIn(line, column) ?? typed);
}
