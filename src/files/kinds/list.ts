import type { Cell } from "../../cells/cell";
import { LAST_SERIAL } from "../../core/dates";
import { mostly, type Grid, type GridColumn } from "../grid";
import type { Line } from "../header-rows";
import { bareHeader, specOf, unitIn } from "../headers";
import { isDate, isEmpty, isNumber, textOf } from "../raw-cell";
import { IGNORE, type Format, type Unit } from "../types";
import { compactDate, rateCell, refuse, type Values } from "../values";
import { columnsAs, noRows, type Reader, withBlankLines, type Work } from "./kind";
import { DECIMAL_PLACES, hasPercentSign, settleUnit, shifted } from "./rates";

/** The role of a column that goes through under its own header. */
export const KEEP = "keep";
const BOOLEANS = new Map([
  ["true", true],
  ["verdadero", true],
  ["false", false],
  ["falso", false],
]);
const ACCOUNTING_ZERO = /^\$?\s*[-–—]$/;
const WHOLE_NUMBER = /^(0|[1-9]\d{0,14})$/;

/** How the cells of one column are read. It is plain data, so that it can be sent to another thread. */
export interface Field {
  readonly index: number;
  readonly header: Cell;
  readonly type: "text" | "date" | "rate" | "any";
  readonly unit: Unit;
}

/** Any table, row for row: numbers and dates become values, and what is neither is left for the function to judge. */
export function list(keys: readonly string[]): Reader {
  return {
    roles: (grid) => [...new Set([KEEP, ...keys, ...grid.columns.flatMap(({ key }) => key ?? [])])],
    guessRoles: (grid) => grid.columns.map(({ key }) => key ?? KEEP),
    read(work) {
      const { grid, values } = work;
      checkTimes(work);
      const fields = fieldsOf(work);
      const lines = fields.length === 1 ? withBlankLines(work) : grid.body;
      if (fields.length === 0) throw noRows();
      const rows = lines.map((line) => fields.map((field) => cellOf(values, line, field)));
      return {
        cells: grid.header ? [fields.map(({ header }) => header), ...rows] : rows,
        hasHeader: grid.header !== undefined,
        formats: fields.map(({ type }): Format => (type === "date" || type === "rate" ? type : "general")),
        fileRows: [...(grid.header ? [grid.header] : []), ...lines].map(({ row }) => row),
      };
    },
  };
}

export function fieldsOf(work: Work): Field[] {
  const { grid, roles, values } = work;
  return grid.columns.flatMap((column, at): Field[] => {
    if (roles[at] === IGNORE) return [];
    const key = roles[at] === KEEP ? column.key : roles[at];
    const type = typeOf(grid, column, key);
    const declared =
      type === "rate" && (unitIn(column.label) !== undefined || work.settings.choices.unit !== undefined);
    const own = grid.header && isNumber(column.header) ? values.numberIn(grid.header, column.index) : undefined;
    const header = key !== undefined && key !== column.key ? key : (own ?? bareHeader(column.header));
    return [{ index: column.index, header, type, unit: declared ? settleUnit(work, [column]) : "fraction" }];
  });
}

function typeOf(grid: Grid, column: GridColumn, key: string | undefined): Field["type"] {
  const spec = specOf(key);
  if (spec?.type === "text") return "text";
  if (spec?.type === "date" || mostly(grid, column, isDate)) return "date";
  const marked = column.shownAsPercent || unitIn(column.label) !== undefined;
  return key !== "value" && (spec?.percentAbove !== undefined || marked) ? "rate" : "any";
}

export function cellOf(values: Values, line: Line, { index, type, unit }: Field): Cell {
  const cell = line.cells[index] ?? "";
  if (cell === "" || typeof cell === "boolean") return cell;
  if (type === "text") return typeof cell === "string" ? identifierOf(cell) : cell;
  const number = values.numberIn(line, index);
  if (number === undefined) return wordsOf(values, line, index);
  if (type === "date") return (number > LAST_SERIAL ? compactDate(number) : undefined) ?? number;
  if (hasPercentSign(line, index)) return rateCell(number);
  return type === "rate" ? rateCell(shifted(number, DECIMAL_PLACES[unit])) : number;
}

/** `007` and a number too long for a double stay as typed. */
function identifierOf(cell: string): Cell {
  const typed = textOf(cell);
  return WHOLE_NUMBER.test(typed) ? Number(typed) : typed;
}

function wordsOf(values: Values, line: Line, index: number): Cell {
  const typed = textOf(line.cells[index]);
  if (/\d/.test(typed)) return values.dayIn(line, index) ?? typed;
  return BOOLEANS.get(typed.toLowerCase()) ?? (ACCOUNTING_ZERO.test(typed) ? "" : typed);
}

/** A function would read a blank time as today, and so count an unlabelled row of totals as a flow. */
function checkTimes(work: Work): void {
  const [time] = columnsAs(work, "amount").length > 0 ? columnsAs(work, "time", "tenor", "month", "days") : [];
  const line = time && work.grid.body.find(({ cells }) => isEmpty(cells[time.index]));
  if (line) refuse(line, time.index, "a time", "un plazo");
}
