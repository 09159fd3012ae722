import { readCsv } from "./csv";
import { decode, type Encoding } from "./encoding";
import { emptyFile, unsupportedFile } from "./file-error";
import { checkLimit } from "./limits";
import { checkpoint } from "./progress";
import { containerOf } from "./signature";
import type { Control, Sheet, Source } from "./types";

/** How to read a text file, where its content should not decide. */
export interface TextOptions {
  readonly encoding?: Encoding;
  readonly delimiter?: string;
}

/** Opens a workbook or a text file, told apart by content. Rejects with a `FileError`, or with the signal's reason. */
export async function openFile(bytes: Uint8Array, name: string, options: Control & TextOptions = {}): Promise<Source> {
  checkLimit("fileBytes", bytes.length);
  await checkpoint(options, 0);
  const source = containerOf(bytes)
    ? sourceOf(name, await (await import("./workbook-sheets")).readWorkbook(bytes, options))
    : openText(decode(bytes, options.encoding), name, options.delimiter);
  await checkpoint(options, 1);
  return source;
}

/** Opens pasted text, or a CSV already decoded. Throws a `FileError`. */
export function openText(content: string, name = "", delimiter?: string): Source {
  checkLimit("fileBytes", content.length);
  if (/^\s*(<(\?xml|!doctype|html|table)\b|[[{]\s*["{[])/i.test(content.slice(0, 200))) throw unsupportedFile();
  return sourceOf(name, [readCsv(content, name, delimiter)]);
}

function sourceOf(name: string, sheets: readonly Sheet[]): Source {
  const filled = sheets.filter(({ rows }) => rows.some((row) => row.some((cell) => String(cell ?? "").trim() !== "")));
  if (filled.length === 0) throw emptyFile();
  return { name, sheets: filled };
}
