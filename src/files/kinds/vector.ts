import { calendarOf, isoOf } from "../../core/dates";
import { FileError } from "../file-error";
import { mostly } from "../grid";
import { isDate, isNumber } from "../raw-cell";
import { IGNORE, type CleanTable } from "../types";
import { rateCell } from "../values";
import { rateColumnsOf, tenorColumnOf, yearsByPosition } from "./curve";
import { chooseColumn, columnsAs, oneColumnAs, someColumnsAs, tableOf, type Reader, type Work } from "./kind";
import { rateReader } from "./rates";
import { isLevelsByPeriod, readSeries, seriesRoles } from "./series";

const FORMATS = { year: "general", rate: "rate" } as const;
const DECEMBER = 12;

/** Year-by-year rates, given as such or worked out from a series of prices or wages. `key` picks among columns. */
export function vector(key: string): Reader {
  return {
    roles: () => ["year", "rate", "date", "month", "value"],

    guessRoles(grid) {
      if (mostly(grid, grid.columns[0], isDate) || isLevelsByPeriod(grid)) return seriesRoles(grid);
      const numeric = grid.columns.filter((column) => mostly(grid, column, isNumber));
      const year = tenorColumnOf(grid) ?? (numeric.length > 1 ? numeric[0] : undefined);
      const own = numeric.filter((column) => column.key === key);
      const rates = own.length > 0 ? own : rateColumnsOf(grid, [year]);
      return grid.columns.map((column) => (column === year ? "year" : rates.includes(column) ? "rate" : IGNORE));
    },

    read: (work) => (columnsAs(work, "date").length > 0 ? fromSeries(work) : fromYears(work)),
  };
}

function fromYears(work: Work): CleanTable {
  const { grid, values, settings } = work;
  const column = chooseColumn(settings, someColumnsAs(work, "rate"));
  const year = columnsAs(work, "year").length > 0 ? oneColumnAs(work, "year") : undefined;
  const years = year ? grid.body.map((line) => values.number(line, year.index)) : yearsByPosition(grid);
  const rateOf = rateReader(work, [column]);
  return tableOf(
    FORMATS,
    grid.body.map((line, at) => [years[at], rateCell(rateOf(line, column))]),
  );
}

/** A year's rate is the growth from one December to the next, or the December figure of a series of yearly rates. */
function fromSeries(work: Work): CleanTable {
  const { points, rates } = readSeries(work);
  const yearly = new Set(points.map(([date]) => calendarOf(date).year)).size === points.length;
  if (rates && !yearly) {
    throw new FileError(
      "content",
      "The series has several rates a year. Load the index itself, or one rate for each year.",
      "La serie tiene varias tasas por año. Cargue el índice, o una sola tasa por año.",
    );
  }
  const closing = points.filter(([date]) => yearly || calendarOf(date).month === DECEMBER);
  const byYear = new Map(closing.map(([date, value]) => [calendarOf(date).year, value]));
  const rows = [...byYear].flatMap(([year, value]) => {
    const before = byYear.get(year - 1);
    return rates ? [[year, rateCell(value)]] : before ? [[year, rateCell(value / before - 1)]] : [];
  });
  if (!rates) {
    work.settings.note(
      "Each year's rate is the growth of the series over that year. It is history, not a forecast.",
      "La tasa de cada año es el crecimiento de la serie en ese año. Es historia, no una proyección.",
    );
  }
  return { ...tableOf(FORMATS, rows), dataDate: isoOf(closing[closing.length - 1][0]) };
}
