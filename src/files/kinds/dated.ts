import { text } from "../../cells/text";
import { isoOf, parseIsoDate } from "../../core/dates";
import { monthEndOf } from "../date-text";
import { FileError } from "../file-error";
import { mostly, type Grid, type GridColumn } from "../grid";
import type { Line } from "../header-rows";
import { fold, isDate, isMissing, textOf } from "../raw-cell";
import { OpenQuestion, optionsOf } from "../settings";
import { refuse } from "../values";
import { columnsAs, oneColumnAs, noRows, type Work } from "./kind";

export interface DatedLine {
  readonly date: number;
  readonly line: Line;
}

export function dateColumnOf(grid: Grid): GridColumn | undefined {
  return (
    grid.columns.find(({ header }) => /^(date|fecha)\b/.test(fold(header))) ??
    grid.columns.find((column) => mostly(grid, column, isDate))
  );
}

/** The lines that have a figure in one of some columns, oldest first. */
export function datedLines(work: Work, columns: readonly GridColumn[]): DatedLine[] {
  const { index } = oneColumnAs(work, "date");
  const [month] = columnsAs(work, "month");
  const dateOf = (line: Line): number =>
    month
      ? (monthEndOf(`${textOf(line.cells[index])} ${textOf(line.cells[month.index])}`) ??
        refuse(line, month.index, "a month of a year", "un mes de un año"))
      : work.values.date(line, index);
  const lines = work.grid.body
    .filter(({ cells }) => columns.some((column) => !isMissing(cells[column.index])))
    .map((line) => ({ date: dateOf(line), line }));
  if (lines.length === 0) throw noRows();
  return lines.sort((one, other) => one.date - other.date);
}

export function checkDistinct(lines: readonly DatedLine[]): void {
  const at = lines.findIndex(({ date }, place) => place > 0 && date === lines[place - 1].date);
  if (at < 0) return;
  const [rows, day] = [`${lines[at - 1].line.row}, ${lines[at].line.row}`, isoOf(lines[at].date)];
  throw new FileError(
    "content",
    `Two rows (${rows}) give a figure for ${day}. Delete one of them.`,
    `Dos filas (${rows}) dan un dato para ${day}. Elimine una de ellas.`,
  );
}

/** The lines of the day that the user picks from a history or, where it may be averaged, of the period. */
export function pickLines({ settings }: Work, lines: readonly DatedLine[]): DatedLine[] {
  const days = [...new Set(lines.map(({ date }) => isoOf(date)))].reverse();
  const [last, first] = [days[0], days[days.length - 1]];
  const { date, from, to } = settings.choices;
  const options = optionsOf(days);
  const day = date === "last" || (date === undefined && days.length === 1) ? last : date;
  const period = from !== undefined || to !== undefined;
  settings.show("date", options, period ? undefined : day);
  if (!period && day === undefined) {
    const cause = text(
      `The file is a history from ${first} to ${last}.`,
      `El archivo es un histórico del ${first} al ${last}.`,
    );
    throw new OpenQuestion({ key: "date", label: text("Date", "Fecha"), options, text: cause });
  }

  const [start, end] = (period ? [from ?? first, to ?? last] : [day, day]).map((typed) => serialOfChoice(typed ?? ""));
  const picked = lines.filter((line) => line.date >= start && line.date <= end);
  if (picked.length > 0) return picked;
  const wanted = start === end ? isoOf(start) : `${isoOf(start)} – ${isoOf(end)}`;
  const nearest = days.find((other) => other < isoOf(start)) ?? first;
  throw new FileError(
    "content",
    `The history has no figures for ${wanted}. A date near it that has them is ${nearest}.`,
    `El histórico no tiene datos para ${wanted}. Una fecha cercana que sí los tiene es ${nearest}.`,
  );
}

function serialOfChoice(typed: string): number {
  const serial = parseIsoDate(typed);
  if (serial !== undefined) return serial;
  throw new FileError(
    "content",
    `"${typed}" is not a date. Write it as 2026-12-31.`,
    `"${typed}" no es una fecha. Escríbala como 2026-12-31.`,
  );
}
