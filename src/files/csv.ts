import Papa from "papaparse";
import { hasReading, readingsOf } from "../cells/number-text";
import { FileError } from "./file-error";
import { checkLimit } from "./limits";
import type { Sheet } from "./types";

/** In order of preference: a comma comes last, since it also stands inside numbers and prose. */
const DELIMITERS = ["\t", ";", "|", ","];
/** Splits nothing: for a file of one column. */
const NO_DELIMITER = "\x1f";
const SNIFFED_CHARACTERS = 65_536;
const SNIFFED_ROWS = 200;
const SEP_LINE = /^"?sep=(.)"?[;,\t]*(?=\n)/i;

export interface Dialect {
  readonly delimiter: string;
  /** Whether each line reads both as one number with a decimal comma and as two cells. */
  readonly doubtful: boolean;
}

/** One kind of line end, and neither a byte-order mark nor the end-of-file mark of old exports. */
export function plainLines(content: string): string {
  const unmarked = content.slice(content.startsWith("\ufeff") ? 1 : 0, content.endsWith("\x1a") ? -1 : undefined);
  return unmarked.includes("\r") ? unmarked.replace(/\r{0,2}\n|\r/g, "\n") : unmarked;
}

/** Blanks a `sep=` line, so that rows keep their numbers. */
export function withoutSepLine(lines: string): string {
  return lines.replace(SEP_LINE, "");
}

/** The delimiter that a `sep=` line names, or else the first that splits most of the lines. */
export function dialectOf(lines: string): Dialect {
  const declared = SEP_LINE.exec(lines)?.[1];
  if (declared) return { delimiter: declared, doubtful: false };
  const head = lines.slice(0, SNIFFED_CHARACTERS);
  const split = (delimiter: string): string[][] =>
    Papa.parse<string[]>(head, { delimiter, newline: "\n", preview: SNIFFED_ROWS, skipEmptyLines: true }).data;
  const shares = DELIMITERS.map((delimiter) => shareSplit(split(delimiter)));
  const found = DELIMITERS.find((_, at) => shares[at] >= 0.5) ?? DELIMITERS[shares.indexOf(Math.max(...shares))];
  if (Math.max(...shares) === 0) return { delimiter: NO_DELIMITER, doubtful: false };
  return found === "," ? commaDialect(head.split("\n", SNIFFED_ROWS)) : { delimiter: found, doubtful: false };
}

/** Titles and footers say little of the delimiter, so only the lines with digits are counted, if there are any. */
function shareSplit(rows: readonly string[][]): number {
  // A mark on one line alone is a part of its text.
  if (rows.length > 2 && rows.filter((row) => row.length > 1).length < 2) return 0;
  const withDigits = rows.filter((row) => row.some((cell) => /\d/.test(cell)));
  const counted = withDigits.length > 0 ? withDigits : rows;
  return counted.filter((row) => row.length > 1).length / Math.max(counted.length, 1);
}

/** Tells cells parted by commas from one column of numbers with decimal commas. */
function commaDialect(lines: readonly string[]): Dialect {
  const isNumber = (line: string): boolean => hasReading(readingsOf(line));
  const filled = lines.filter((line) => line.trim() !== "");
  const figures = filled.filter((line) => !/\p{L}{2}/u.test(line));
  if (figures.length === 0 || !figures.every(isNumber)) return { delimiter: ",", doubtful: false };
  const header = filled[filled.indexOf(figures[0]) - 1];
  if (header?.includes(",") || !figures.some((line) => line.includes(","))) return { delimiter: ",", doubtful: false };
  const oneColumn =
    figures.every((line) => /^\s*-?0,/.test(line)) || (header !== undefined && !/\s/.test(header.trim()));
  return oneColumn ? { delimiter: NO_DELIMITER, doubtful: false } : { delimiter: ",", doubtful: true };
}

/** Splits whole lines into cells. `firstRow` is the row of the file at which they start, for the message. */
export function splitRows(lines: string, delimiter: string, firstRow = 1): string[][] {
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter, newline: "\n" });
  const broken = errors.find(({ type }) => type === "Quotes");
  if (broken) {
    const row = firstRow + (broken.row ?? 0);
    throw new FileError(
      "damaged",
      `Row ${row} has a quotation mark that is not closed where its cell ends. Mend it, or save the file again as CSV.`,
      `La fila ${row} tiene unas comillas que no se cierran al final de la celda. Corríjalas, o guarde de nuevo el archivo como CSV.`,
    );
  }
  if (lines.endsWith("\n")) data.pop();
  return data;
}

/** Counts before splitting, so that a file of a hundred million empty cells is refused without being built. */
function checkSize(lines: string, delimiter: string): void {
  const count = (mark: string): number => {
    let found = 0;
    for (let at = lines.indexOf(mark); at >= 0; at = lines.indexOf(mark, at + 1)) found++;
    return found;
  };
  const rows = count("\n");
  checkLimit("rows", rows);
  checkLimit("cells", rows + count(delimiter));
}

export function readCsv(content: string, name: string, delimiter?: string): Sheet {
  const marked = plainLines(content);
  const dialect = delimiter ? { delimiter, doubtful: false } : dialectOf(marked);
  const lines = withoutSepLine(marked);
  checkSize(lines, dialect.delimiter);
  const rows = splitRows(lines, dialect.delimiter);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  checkLimit("columns", width);
  checkLimit("cells", width * rows.length);
  return { name, rows, unsplit: dialect.doubtful ? splitRows(lines, NO_DELIMITER) : undefined };
}
