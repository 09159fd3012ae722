import { text } from "../cells/text";
import { evidenceOf } from "./evidence";
import { FileError } from "./file-error";
import { checkWidths, gridOf, mostly, type Grid } from "./grid";
import { detectKind } from "./kinds/detect";
import { eiopaGridOf } from "./kinds/eiopa";
import { readerOf } from "./kinds/index";
import { noRows, type Work } from "./kinds/kind";
import { parameterHeaderRow, turned } from "./orientation";
import { isNumber, textOf } from "./raw-cell";
import { OpenQuestion, OPTIONS, optionsOf, Settings } from "./settings";
import { IGNORE, type Choices, type Column, type Kind, type Reading, type Sheet, type Source } from "./types";
import { Values } from "./values";

const SAMPLE_CELLS = 5;
/** A sheet is judged a candidate on its first rows. */
const JUDGED_ROWS = 400;

type Draft = { -readonly [K in keyof Reading]: Reading[K] };

/** Works out what a source holds under the choices so far. Call it again whenever a choice changes. */
export function recognise(source: Source, choices: Choices = {}): Reading {
  const settings = new Settings(choices);
  const sheets = source.sheets.map((sheet) => ({
    name: sheet.name,
    candidate: source.sheets.length === 1 || isCandidate(sheet),
  }));
  const reading: Draft = {
    kind: choices.kind ?? "table",
    sheet: (sheets.find(({ candidate }) => candidate) ?? sheets[0]).name,
    sheets,
    headerRow: 0,
    columns: [],
    roles: [],
    settings: [],
    questions: [],
    notes: [],
  };
  try {
    const { kind, work, fromText } = prepare(chooseSheet(source, sheets, settings), source.name, settings, reading);
    if (fromText && work.grid.header) checkWidths(work.grid.body, work.grid.header);
    reading.table = readerOf(kind, work.grid).read(work);
  } catch (error) {
    if (error instanceof OpenQuestion) reading.questions = [error.question];
    else if (error instanceof FileError) reading.problem = error.text;
    else throw error;
  }
  return { ...reading, settings: settings.list, notes: settings.notes };
}

/** A sheet of data has a column of numbers; a menu or a page of notes has none. */
function isCandidate(sheet: Sheet): boolean {
  const head = { ...sheet, rows: sheet.rows.slice(0, JUDGED_ROWS) };
  const grid = eiopaGridOf(head) ?? gridOf(head);
  return grid.body.length > 0 && grid.columns.some((column) => mostly(grid, column, isNumber));
}

function chooseSheet({ sheets }: Source, judged: Reading["sheets"], settings: Settings): Sheet {
  if (sheets.length === 1) return sheets[0];
  const candidates = judged.filter(({ candidate }) => candidate).map(({ name }) => name);
  const names = [...new Set([...candidates, ...sheets.map(({ name }) => name)])];
  const chosen = settings.settle("sheet", optionsOf(names), candidates.length === 1 ? candidates[0] : undefined, () =>
    text(
      "The workbook has more than one sheet that may hold the table.",
      "El libro tiene más de una hoja que puede contener la tabla.",
    ),
  );
  return sheets.find(({ name }) => name === chosen) ?? sheets[0];
}

/** Finds the table, its kind and its columns' roles, and tells `reading` of each as soon as it is known. */
function prepare(
  sheet: Sheet,
  fileName: string,
  settings: Settings,
  reading: Draft,
): { kind: Kind; work: Work; fromText: boolean } {
  const { choices } = settings;
  reading.sheet = sheet.name;
  const grid = locate(splitAsChosen(sheet, settings), settings);
  if (grid.body.length === 0) throw noRows();
  const kind = choices.kind ?? detectKind(grid, fileName);
  const reader = readerOf(kind, grid);
  const roles = reader.guessRoles(grid).map((role, at) => choices.roles?.[grid.columns[at].index] ?? role);
  Object.assign(reading, {
    kind,
    headerRow: grid.header?.row ?? 0,
    columns: columnsOf(grid, roles),
    roles: [...reader.roles(grid), IGNORE],
  });
  settings.notes.push(...grid.notes);
  const values = new Values(evidenceOf(grid.body), settings);
  return { kind, work: { grid, roles, values, settings }, fromText: sheet.percentColumns === undefined };
}

function splitAsChosen(sheet: Sheet, settings: Settings): Sheet {
  if (!sheet.unsplit) return sheet;
  const mark = settings.settle("decimal", OPTIONS.decimal, undefined, () =>
    text(
      "Each line has two readings: one number with a decimal comma, or two cells parted by a comma.",
      "Cada línea tiene dos lecturas: un número con coma decimal, o dos celdas separadas por una coma.",
    ),
  );
  return mark === "," ? { name: sheet.name, rows: sheet.unsplit } : sheet;
}

function locate(sheet: Sheet, settings: Settings): Grid {
  const { headerRow, kind } = settings.choices;
  if (headerRow !== undefined) return gridOf(sheet, headerRow);
  const eiopa = eiopaGridOf(sheet);
  if (eiopa) return eiopa;
  const upright = turned(sheet, kind);
  if (!upright) return gridOf(sheet, parameterHeaderRow(sheet));
  settings.note("The file's rows were read as columns.", "Las filas del archivo se leyeron como columnas.");
  return gridOf(upright);
}

function columnsOf(grid: Grid, roles: readonly string[]): Column[] {
  const first = grid.body.slice(0, SAMPLE_CELLS);
  return grid.columns.map(({ index, label, header }, at) => ({
    index,
    header: label || textOf(header),
    role: roles[at],
    sample: first.map(({ cells }) => cells[index] ?? null),
  }));
}
