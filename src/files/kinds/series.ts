import { isoOf } from "../../core/dates";
import { mostly, type Grid, type GridColumn } from "../grid";
import { unitIn } from "../headers";
import { fold, isNumber, roughly, textOf } from "../raw-cell";
import { IGNORE } from "../types";
import { rateCell } from "../values";
import { checkDistinct, dateColumnOf, datedLines } from "./dated";
import { chooseColumn, someColumnsAs, tableOf, type Reader, type Work } from "./kind";
import { hasPercentSign, rateReader } from "./rates";

/** No rate, even in percent, is expected above this. */
export const LARGEST_PERCENTAGE = 40;
const YEAR_OR_MONTH = /^(19|20|21)\d\d(0[1-9]|1[0-2])?$/;

export function seriesRoles(grid: Grid): string[] {
  const date = dateColumnOf(grid) ?? grid.columns[0];
  const byYear = mostly(grid, date, (cell) => /^\d{4}$/.test(textOf(cell)));
  return grid.columns.map((column) => {
    if (column === date) return "date";
    return byYear && column.key === "month" ? "month" : mostly(grid, column, isNumber) ? "value" : IGNORE;
  });
}

/** Whether a table gives an index or an amount for each year, or each month written as 202312. */
export function isLevelsByPeriod(grid: Grid): boolean {
  const [first, ...others] = grid.columns;
  const isLevel = (column: GridColumn): boolean =>
    !holdsRates(grid, column) && mostly(grid, column, (cell) => roughly(cell) > LARGEST_PERCENTAGE);
  return mostly(grid, first, (cell) => YEAR_OR_MONTH.test(textOf(cell))) && others.some(isLevel);
}

/** Whether a column of a series holds rates, rather than an index or an amount. */
export function holdsRates({ body }: Grid, { index, label, key, shownAsPercent }: GridColumn): boolean {
  if (shownAsPercent || key === "rate" || unitIn(label) || body.some((line) => hasPercentSign(line, index)))
    return true;
  return /\b(tasa|rate|variacion|inflacion|inflation|growth|crecimiento|incremento)\b/.test(fold(label));
}

/** The chosen column's figures, oldest first, without the dates that have none. */
export function readSeries(work: Work): { points: (readonly [date: number, value: number])[]; rates: boolean } {
  const column = chooseColumn(work.settings, someColumnsAs(work, "value"));
  const lines = datedLines(work, [column]);
  checkDistinct(lines);
  const missing = work.grid.body.length - lines.length;
  if (missing > 0) {
    work.settings.note(
      `Dates left out for having no figure: ${missing}.`,
      `Fechas omitidas por no tener dato: ${missing}.`,
    );
  }
  const rateOf = holdsRates(work.grid, column) ? rateReader(work, [column]) : undefined;
  const points = lines.map(
    ({ date, line }) => [date, rateOf?.(line, column) ?? work.values.number(line, column.index)] as const,
  );
  return { points, rates: rateOf !== undefined };
}

/** A figure for each date, under the header `key` unless the figures are rates. */
export function series(key: string): Reader {
  return {
    roles: () => ["date", "month", "value"],
    guessRoles: seriesRoles,
    read(work) {
      const { points, rates } = readSeries(work);
      const rows = points.map(([date, value]) => [date, rates ? rateCell(value) : value]);
      const table = tableOf(rates ? { date: "date", rate: "rate" } : { date: "date", [key]: "general" }, rows);
      return { ...table, dataDate: isoOf(points[points.length - 1][0]) };
    },
  };
}
