import { type Command, Option } from "commander";
import { Refusal } from "../cells/refusal";
import { type Language, languageOf, type Text, text } from "../cells/text";
import { FileError } from "../files";
import { messageOf } from "../functions";

const SYSTEM_FAULTS: Readonly<Record<string, Text>> = {
  ENOENT: text("There is no such file or folder.", "El archivo o la carpeta no existe."),
  EISDIR: text("It is a folder, not a file.", "Es una carpeta, no un archivo."),
  EACCES: text("Permission is denied.", "No tiene permiso."),
  EPERM: text(
    "Permission is denied, or another program has it open.",
    "No tiene permiso, u otro programa lo tiene abierto.",
  ),
  EBUSY: text("Another program has it open.", "Otro programa lo tiene abierto."),
  ENOSPC: text("The disk is full.", "El disco está lleno."),
};

export function languageOption(): Option {
  return new Option("--lang <language>", "language of messages (default: the system's)").choices(["es", "en"]);
}

/** The language of a command's messages: `--lang`, or else the system's. */
export function languageFor(command: Command): Language {
  return (
    command.optsWithGlobals<{ lang?: Language }>().lang ?? languageOf(Intl.DateTimeFormat().resolvedOptions().locale)
  );
}

/** What to tell the user of anything that a command threw. */
export function textOfFailure(error: unknown): Text {
  if (error instanceof FileError) return error.text;
  const { code = "", path } = (error ?? {}) as NodeJS.ErrnoException;
  return code in SYSTEM_FAULTS ? about(path, SYSTEM_FAULTS[code]) : messageOf(error);
}

/** A message behind the name of what it is about. */
export function about(subject: string | undefined, message: Text): Text {
  return subject ? text(`${subject}: ${message.en}`, `${subject}: ${message.es}`) : message;
}

export function refusal(en: string, es: string): Refusal {
  return new Refusal(text(en, es));
}

/** A file's text may be quoted, so control codes that a terminal would obey are left out. */
export function withoutControlCodes(line: string): string {
  return line.replace(/\p{Cc}/gu, " ");
}

/** Writes to standard error. */
export function warn(message: string): void {
  process.stderr.write(`${withoutControlCodes(message)}\n`);
}

export function reportNotes(notes: readonly Text[], language: Language): void {
  for (const note of notes) warn(`${text("Note", "Nota")[language]}: ${note[language]}`);
}

export function reportFailure(error: unknown, command: Command): void {
  warn(textOfFailure(error)[languageFor(command)]);
  process.exitCode = 1;
}
