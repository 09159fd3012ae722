import { createReadStream } from "node:fs";
import { FileError } from "../../files";
import { plainLines } from "../../files/csv";
import { type Encoding, utf16Of, utf8Balance, withWindowsSpan } from "../../files/encoding";

/** Whole rows of a file. Where they are cut depends on the file alone, so results do not depend on the threads. */
export interface Piece {
  readonly text: string;
  /** The row of the file at which it starts, from 1. */
  readonly firstRow: number;
  readonly last: boolean;
  /** How far into the file it ends. */
  readonly bytesRead: number;
}

export interface TextFile {
  readonly path: string;
  readonly encoding: Encoding;
  readonly pieceBytes: number;
}

/** In characters. A longer row most likely has a quotation mark that was left open. */
const LONGEST_ROW = 1_000_000;

/** As for a file read whole, every byte counts in telling UTF-8 from Windows-1252. */
export async function encodingOf(path: string, head: Uint8Array): Promise<Encoding> {
  const utf16 = utf16Of(head);
  if (utf16) return utf16;
  let balance = 0;
  for await (const decoded of createReadStream(path, "utf8")) balance += utf8Balance(decoded);
  return balance >= 0 ? "utf-8" : "windows-1252";
}

/** The last piece takes in the one before it, so that a footer is never judged without the rows above it. */
export async function* piecesOf({ path, encoding, pieceBytes }: TextFile, delimiter: string): AsyncGenerator<Piece> {
  const decoder = new TextDecoder(encoding);
  const held: Piece[] = [];
  let [rest, returns, bytesRead, firstRow] = ["", "", 0, 1];
  for await (const bytes of createReadStream(path, { highWaterMark: pieceBytes })) {
    bytesRead += bytes.length;
    const decoded = returns + withWindowsSpan(decoder.decode(bytes, { stream: true }), encoding);
    returns = /\r*$/.exec(decoded.slice(-2))?.[0] ?? "";
    rest += plainLines(decoded.slice(0, decoded.length - returns.length));
    const { end, rows } = wholeRows(rest, delimiter);
    if (rest.length - end > LONGEST_ROW) throw endlessRow(firstRow + rows);
    if (rows === 0) continue;
    held.push({ text: rest.slice(0, end), firstRow, last: false, bytesRead });
    rest = rest.slice(end);
    firstRow += rows;
    if (held.length > 2) yield* held.splice(0, 1);
  }
  const text = held.map((piece) => piece.text).join("") + rest + decoder.decode();
  yield { text, firstRow: held[0]?.firstRow ?? firstRow, last: true, bytesRead };
}

/** Counts the line ends that are outside quotes, and finds where the last of those rows ends. */
function wholeRows(text: string, delimiter: string): { rows: number; end: number } {
  let [rows, end] = [0, 0];
  let open = openingQuote(text, 0, delimiter);
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    let close = -1;
    while (open < at) open = openingQuote(text, (close = closingQuote(text, open)) + 1, delimiter);
    if (close > at) at = close;
    else [rows, end] = [rows + 1, at + 1];
  }
  return { rows, end };
}

/** A quote opens only at the start of a cell. The text's length stands for none. */
function openingQuote(text: string, from: number, delimiter: string): number {
  let at = text.indexOf('"', from);
  while (at > 0 && text[at - 1] !== delimiter && text[at - 1] !== "\n") at = text.indexOf('"', at + 1);
  return at < 0 ? text.length : at;
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at < 0 ? text.length : at;
}

function endlessRow(row: number): FileError {
  return new FileError(
    "oversized",
    `Row ${row} is past the limit of ${LONGEST_ROW} characters. Check that its quotation marks are closed.`,
    `La fila ${row} supera el límite de ${LONGEST_ROW} caracteres. Revise que sus comillas estén cerradas.`,
  );
}
