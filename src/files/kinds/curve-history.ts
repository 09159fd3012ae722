import { isoOf } from "../../core/dates";
import { mean } from "../../core/numerics/sum";
import { mostly, type Grid, type GridColumn } from "../grid";
import type { Line } from "../header-rows";
import { bareHeader, tenorIn } from "../headers";
import { isNumber, textOf } from "../raw-cell";
import { IGNORE, type CleanTable } from "../types";
import { rateCell } from "../values";
import { rateColumnsOf, tenorColumnOf } from "./curve";
import { checkDistinct, dateColumnOf, datedLines, pickLines, type DatedLine } from "./dated";
import {
  chooseColumn,
  chooseSeries,
  columnsAs,
  oneColumnAs,
  someColumnsAs,
  tableOf,
  type Reader,
  type Work,
} from "./kind";
import { rateReader, readTenors } from "./rates";

interface Quote extends DatedLine {
  readonly tenor: number;
  readonly rate: number | undefined;
}

/** The columns whose header is a tenor, as in `pesos - 5 años` or `5`. */
export function tenorHeadedColumns(grid: Grid): GridColumn[] {
  return grid.columns.filter(
    (column) => (isNumber(column.header) || tenorIn(column.label)) && mostly(grid, column, isNumber),
  );
}

/** One row a day with one column a tenor, or one row for each day and tenor. */
export const curveHistory: Reader = {
  roles: () => ["date", "tenor", "rate"],

  guessRoles(grid) {
    const date = dateColumnOf(grid);
    const wide = tenorHeadedColumns(grid);
    const tenor = wide.length > 0 ? undefined : tenorColumnOf(grid);
    const rates = wide.length > 0 ? wide : rateColumnsOf(grid, [date, tenor]);
    return grid.columns.map((column) =>
      column === date ? "date" : column === tenor ? "tenor" : rates.includes(column) ? "rate" : IGNORE,
    );
  },

  read: (work) => averaged(work, columnsAs(work, "tenor").length > 0 ? quotesByRow(work) : quotesByColumn(work)),
};

function quotesByRow(work: Work): Quote[] {
  const column = chooseColumn(work.settings, someColumnsAs(work, "rate"));
  const { index, label } = oneColumnAs(work, "tenor");
  const rateOf = rateReader(work, [column]);
  const lines = pickLines(work, datedLines(work, [column]));
  const tenors = readTenors(
    work,
    lines.map(({ line }) => [line, index]),
    label,
  );
  return lines.map((dated, at) => ({ ...dated, tenor: tenors[at], rate: rateOf(dated.line, column) }));
}

function quotesByColumn(work: Work): Quote[] {
  const all = someColumnsAs(work, "rate");
  const names = curveNames(all);
  const distinct = [...new Set(names)];
  const chosen = distinct[chooseSeries(work.settings, distinct)];
  const columns = all.filter((_, at) => names[at] === chosen);
  const headings: Line = { row: work.grid.header?.row ?? 1, cells: headingCells(columns) };
  const tenors = readTenors(
    work,
    columns.map(({ index }) => [headings, index]),
    columns[0].label,
  );
  const rateOf = rateReader(work, columns);
  return pickLines(work, datedLines(work, columns)).flatMap((dated) =>
    columns.map((column, at) => ({ ...dated, tenor: tenors[at], rate: rateOf(dated.line, column) })),
  );
}

function headingCells(columns: readonly GridColumn[]): Line["cells"] {
  const cells: GridColumn["header"][] = [];
  for (const { index, header, label } of columns) cells[index] = isNumber(header) ? header : label;
  return cells;
}

/** Each column's curve: its heading without the tenor and the words that all share, such as `pesos` or `UVR`. */
function curveNames(columns: readonly GridColumn[]): string[] {
  const words = columns.map(({ header, label }) => {
    const rest = isNumber(header) ? label.replace(textOf(header), "") : (tenorIn(label)?.rest ?? label);
    return bareHeader(rest).match(/[\p{L}\d]+/gu) ?? ([] as string[]);
  });
  const shared = (word: string): boolean => words.every((others) => others.includes(word));
  return words.map((own) => own.filter((word) => !shared(word)).join(" ") || own.join(" "));
}

/** The arithmetic mean of each tenor's rates, over the days on which it has one. */
function averaged({ settings }: Work, quotes: readonly Quote[]): CleanTable {
  const byTenor = new Map<number, Quote[]>();
  for (const quote of quotes) {
    if (!byTenor.has(quote.tenor)) byTenor.set(quote.tenor, []);
    if (quote.rate !== undefined) byTenor.get(quote.tenor)?.push(quote);
  }
  const days = new Set(quotes.map(({ date }) => date)).size;
  const [first, last] = [isoOf(quotes[0].date), isoOf(quotes[quotes.length - 1].date)];
  if (days > 1)
    settings.note(
      `Average of ${days} days, from ${first} to ${last}.`,
      `Promedio de ${days} días, del ${first} al ${last}.`,
    );

  const rows = [...byTenor].flatMap(([tenor, own]) => {
    checkDistinct(own);
    const lacking = days - own.length;
    if (lacking > 0) {
      settings.note(
        `Tenor ${tenor} has no rate on ${lacking} of ${days} days.`,
        `El plazo ${tenor} no tiene tasa en ${lacking} de ${days} días.`,
      );
    }
    return own.length > 0 ? [[tenor, rateCell(mean(own.map(({ rate }) => rate ?? 0)))]] : [];
  });
  rows.sort((one, other) => Number(one[0]) - Number(other[0]));
  return { ...tableOf({ tenor: "general", rate: "rate" }, rows), dataDate: last };
}
