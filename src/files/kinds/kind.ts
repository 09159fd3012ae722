import type { Cell } from "../../cells/cell";
import { text } from "../../cells/text";
import { FileError } from "../file-error";
import { nameOf, type Grid, type GridColumn } from "../grid";
import type { Line } from "../header-rows";
import { columnLetters } from "../raw-cell";
import { optionsOf, type Settings } from "../settings";
import type { CleanTable, Format } from "../types";
import type { Values } from "../values";

/** One reading of a table in progress. */
export interface Work {
  readonly grid: Grid;
  /** One for each of the grid's columns. */
  readonly roles: readonly string[];
  readonly values: Values;
  readonly settings: Settings;
}

/** How one kind of table is read. */
export interface Reader {
  /** The roles that a column may take, besides being left out. */
  roles(grid: Grid): readonly string[];
  guessRoles(grid: Grid): string[];
  read(work: Work): CleanTable;
}

export function columnsAs({ grid, roles }: Work, ...wanted: string[]): GridColumn[] {
  return grid.columns.filter((_, at) => wanted.includes(roles[at]));
}

/** The columns with one of some roles, of which there must be at least one. */
export function someColumnsAs(work: Work, ...wanted: string[]): GridColumn[] {
  const columns = columnsAs(work, ...wanted);
  if (columns.length > 0) return columns;
  throw new FileError(
    "content",
    `No column was recognised as "${wanted[0]}". Check the sheet, the header and the kind of table.`,
    `No se reconoció ninguna columna como "${wanted[0]}". Revise la hoja, el encabezado y el tipo de tabla.`,
  );
}

export function oneColumnAs(work: Work, role: string): GridColumn {
  const [first, second] = someColumnsAs(work, role);
  if (!second) return first;
  const both = `${columnLetters(first.index)}, ${columnLetters(second.index)}`;
  throw new FileError(
    "content",
    `Two columns (${both}) are marked as "${role}". Leave one out.`,
    `Hay dos columnas (${both}) marcadas como "${role}". Omita una.`,
  );
}

/** The one that the user wants of several series that stand side by side. */
export function chooseSeries(settings: Settings, names: readonly string[]): number {
  if (names.length === 1) return 0;
  const cause = text(`The table holds ${names.length} series.`, `La tabla contiene ${names.length} series.`);
  return names.indexOf(settings.settle("series", optionsOf(names), undefined, () => cause));
}

export function chooseColumn(settings: Settings, columns: readonly GridColumn[]): GridColumn {
  const names = columns.map(nameOf);
  const isRepeated = (name: string): boolean => names.indexOf(name) !== names.lastIndexOf(name);
  const distinct = names.map((name, at) => (isRepeated(name) ? `${name} (${columnLetters(columns[at].index)})` : name));
  return columns[chooseSeries(settings, distinct)];
}

/** A table from its headers, each with its format, and its rows. */
export function tableOf(formats: Readonly<Record<string, Format>>, rows: readonly Cell[][]): CleanTable {
  if (rows.length === 0) throw noRows();
  return { cells: [Object.keys(formats), ...rows], hasHeader: true, formats: Object.values(formats) };
}

export function noRows(): FileError {
  return new FileError("empty", "The table has no rows of data.", "La tabla no tiene filas de datos.");
}

/** Where rows have no labels, a row's place is its period, so an empty line is a row of empty cells. */
export function withBlankLines({ grid: { body }, settings }: Work): Line[] {
  const byRow = new Map(body.map((line) => [line.row, line]));
  const length = body[body.length - 1].row - body[0].row + 1;
  if (length > body.length) {
    settings.note(
      "Blank rows inside the table count as blank cells.",
      "Las filas vacías dentro de la tabla cuentan como celdas vacías.",
    );
  }
  return Array.from({ length }, (_, at) => byRow.get(body[0].row + at) ?? { row: body[0].row + at, cells: [] });
}
