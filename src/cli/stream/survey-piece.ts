import { findKey, type Key } from "../../cells/keys";
import { proofsIn } from "../../files/evidence";
import type { Line } from "../../files/header-rows";
import { isEmpty, textOf } from "../../files/raw-cell";
import { ENTRY, writeEntry } from "./id-index";
import { linesIn } from "./layout";
import type { PolicyFile } from "./open-stream";
import type { Piece } from "./pieces";

/** A column with more distinct texts than this holds names or figures, not a choice among a few words. */
export const MOST_WORDS = 100;

/** What one piece of a file tells that the others need to know. */
export interface PieceSurvey {
  readonly dataRows: number;
  readonly skippedRows: readonly number[];
  readonly ids: Uint32Array;
  readonly proofs: readonly number[];
  readonly words: readonly (readonly string[])[];
}

export interface SurveyTask {
  readonly file: PolicyFile;
  readonly piece: Piece;
  /** The id's key, and any others that tell one row from another. */
  readonly identity: readonly Key[];
}

export function surveyPiece({ file, piece, identity }: SurveyTask): PieceSurvey {
  const { body, skipped } = linesIn(piece, file.layout);
  // To a function, a row of zeros is a blank row.
  const data = body.filter(({ cells }) => !cells.every((cell) => cell === "0" || isEmpty(cell)));
  const [id, ...others] = identity.map(
    (key) => file.layout.fields.find(({ header }) => findKey(String(header), [key]))?.index ?? -1,
  );
  return {
    dataRows: data.length,
    skippedRows: skipped.map(({ row }) => row),
    ids: idsIn(data, id, others),
    proofs: proofsIn(body),
    words: file.layout.fields.map(({ index }) => wordsIn(data, index)),
  };
}

function idsIn(lines: readonly Line[], column: number, others: readonly number[]): Uint32Array {
  const entries = new Uint32Array(lines.length * ENTRY);
  let filled = 0;
  for (const { row, cells } of lines) {
    const id = textOf(cells[column]);
    if (id === "" || id === "0") continue;
    const identity = others.reduce((whole, other) => `${whole}\n${textOf(cells[other])}`, id);
    writeEntry(entries, ENTRY * filled++, identity, row);
  }
  return entries.subarray(0, filled * ENTRY);
}

function wordsIn(lines: readonly Line[], column: number): string[] {
  const words = new Set<string>();
  for (let at = 0; at < lines.length && words.size < MOST_WORDS; at++) words.add(String(lines[at].cells[column] ?? ""));
  return [...words].filter((word) => /\p{L}/u.test(word));
}
