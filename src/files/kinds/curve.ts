import { isoOf } from "../../core/dates";
import { dateWithin } from "../date-text";
import { FileError } from "../file-error";
import { mostly, nameOf, type Grid, type GridColumn } from "../grid";
import { tenorIn } from "../headers";
import { fold, isNumber, textOf } from "../raw-cell";
import { IGNORE, type CleanTable, type RawCell } from "../types";
import { rateCell } from "../values";
import { chooseColumn, columnsAs, oneColumnAs, someColumnsAs, tableOf, type Reader, type Work } from "./kind";
import { rateReader, readTenors } from "./rates";

const TENOR_HEADER = /\b(tenors?|plazos?|terms?|maturity|maturities|vencimiento|madurez|nodos?)\b/;
const NOT_RATES = ["discount", "forward", "amount"];
const TIME_KEYS = ["tenor", "time", "year", "month", "days"];

const isTenor = (cell: RawCell): boolean => isNumber(cell) || tenorIn(textOf(cell)) !== undefined;

/** The column whose header says that it holds tenors. */
export function tenorColumnOf(grid: Grid): GridColumn | undefined {
  const candidates = grid.columns.filter((column) => mostly(grid, column, isTenor));
  return (
    candidates.find(({ key }) => key === "tenor") ??
    candidates.find(({ key, header }) => TIME_KEYS.includes(key ?? "") || TENOR_HEADER.test(fold(header)))
  );
}

/** The columns of numbers that may hold the rates: those headed `rate`, if any are. */
export function rateColumnsOf(grid: Grid, taken: readonly (GridColumn | undefined)[]): GridColumn[] {
  const numeric = grid.columns.filter((column) => !taken.includes(column) && mostly(grid, column, isNumber));
  const headed = numeric.filter(({ key }) => key === "rate");
  return headed.length > 0 ? headed : numeric.filter(({ key }) => !NOT_RATES.includes(key ?? ""));
}

export const curve: Reader = {
  roles: () => ["tenor", "rate"],

  guessRoles(grid) {
    const usable = grid.columns.filter((column) => mostly(grid, column, isTenor));
    const tenor = tenorColumnOf(grid) ?? (usable.length > 1 ? usable.find(({ key }) => key !== "rate") : undefined);
    const rates = rateColumnsOf(grid, [tenor]);
    return grid.columns.map((column) => (column === tenor ? "tenor" : rates.includes(column) ? "rate" : IGNORE));
  },

  read: (work) => readCurve(work, chooseColumn(work.settings, someColumnsAs(work, "rate"))),
};

/** A missing rate stays blank, for the function to name, unless other curves beside it account for the gap. */
export function readCurve(work: Work, column: GridColumn): CleanTable {
  const { grid, settings } = work;
  const rateOf = rateReader(work, [column]);
  const tenors = tenorsOf(work);
  const all = grid.body.map((line, at) => [tenors[at], rateCell(rateOf(line, column))]);
  const rows = columnsAs(work, "rate").length > 1 ? all.filter(([, rate]) => rate !== "") : all;
  const missing = all.length - rows.length;
  if (missing > 0)
    settings.note(`Tenors left out for having no rate: ${missing}.`, `Plazos omitidos por no tener tasa: ${missing}.`);
  const date = dateWithin(nameOf(column)) ?? dateWithin(grid.title);
  return {
    ...tableOf({ tenor: "general", rate: "rate" }, rows),
    dataDate: date === undefined ? undefined : isoOf(date),
  };
}

function tenorsOf(work: Work): number[] {
  const { grid, settings } = work;
  if (columnsAs(work, "tenor").length > 0) {
    const { index, label } = oneColumnAs(work, "tenor");
    return readTenors(
      work,
      grid.body.map((line) => [line, index]),
      label,
    );
  }
  settings.note(
    "With no tenors given, the rates are those of years 1, 2, 3…",
    "Al no haber plazos, las tasas son las de los años 1, 2, 3…",
  );
  return yearsByPosition(grid);
}

/** In a lone column, an empty line is an empty cell: the rates after it do not move up a year. */
export function yearsByPosition({ body }: Grid): number[] {
  const gap = body.find((line, at) => at > 0 && line.row > body[at - 1].row + 1);
  if (!gap) return body.map((_, at) => at + 1);
  throw new FileError(
    "content",
    `Row ${gap.row - 1} is blank in a column of yearly rates. Fill it in or delete it, or add a column of years.`,
    `La fila ${gap.row - 1} está vacía en una columna de tasas anuales. Complétela o elimínela, o agregue una columna de años.`,
  );
}
