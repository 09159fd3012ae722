import type { Language } from "../cells/text";
import type { Control } from "../files/types";
import { sha256 } from "../workbook/register";
import type { FileFacts } from "./report/types";
import type { SavedBook } from "./saved-book";
import { readSavedBook } from "./xlsx/read";

export interface AuditOptions extends Control {
  readonly language: Language;
  readonly tolerance?: number;
}

export interface AuditedFile {
  readonly book: SavedBook;
  readonly facts: FileFacts;
}

/** Rejects with a `FileError` if the file is not a workbook that can be read. */
export async function openForAudit(bytes: Uint8Array, name: string, control: Control = {}): Promise<AuditedFile> {
  const book = await readSavedBook(bytes, control);
  const hash = await sha256(bytes as Uint8Array<ArrayBuffer>);
  return { book, facts: { name, bytes: bytes.length, sha256: hash, dateSystem: book.dateSystem } };
}
