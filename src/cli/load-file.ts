import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { Refusal } from "../cells/refusal";
import { type Text, text } from "../cells/text";
import { checkLimit, FileError, openFile, type Question, type Reading, type Source } from "../files";
import { OpenQuestion } from "../files/settings";
import { type FileFlags, type FileReference, flagName, flagValue } from "./file-flags";
import { about } from "./messages";

export const STANDARD_INPUT = "-";
const LISTED_OPTIONS = 60;

/** A file's bytes, refused past the limit before they are read. */
export async function readBytes(path: string): Promise<Uint8Array> {
  if (path !== STANDARD_INPUT) checkLimit("fileBytes", (await stat(path)).size);
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of path === STANDARD_INPUT ? process.stdin : createReadStream(path)) {
    checkLimit("fileBytes", (size += piece.length));
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

export function openReference({ path, flags }: FileReference): Promise<Source> {
  return naming(path, async () => openFile(await readBytes(path), basename(path), flags));
}

/** Puts the file's name before any fault in it. */
export async function naming<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof FileError) throw new Refusal(about(path, error.text));
    if (error instanceof OpenQuestion) throw refusalOf(path, { questions: [error.question] });
    if (error instanceof Error && "syscall" in error && !("path" in error)) Object.assign(error, { path });
    throw error;
  }
}

/** The refusal of a reading that has no table: its problem, or its question with the flag that settles it. */
export function refusalOf(path: string, { problem, questions }: Pick<Reading, "problem" | "questions">): Refusal {
  return new Refusal(about(path, problem ?? withRemedy(questions[0])));
}

function withRemedy({ key, options, text: cause }: Question): Text {
  const flag = `--${flagName(key satisfies keyof FileFlags)}`;
  if (key === "date") {
    return text(
      `${cause.en} Pick a day with --date ${options[0].value} or --date last, or average a period with --from and --to.`,
      `${cause.es} Elija un día con --date ${options[0].value} o --date last, o promedie un periodo con --from y --to.`,
    );
  }
  const list = options
    .slice(0, LISTED_OPTIONS)
    .map(({ value }) => flagValue(value))
    .join(" | ");
  return text(`${cause.en} Settle it with ${flag}: ${list}.`, `${cause.es} Indíquelo con ${flag}: ${list}.`);
}
