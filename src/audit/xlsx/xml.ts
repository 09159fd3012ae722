import { SaxesParser } from "saxes";
import { damagedFile, FileError } from "../../files/file-error";
import { checkpoint } from "../../files/progress";
import type { Control } from "../../files/types";

/** How much XML is read between pauses for the event loop. */
const SLICE_BYTES = 1 << 20;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Tags come without their namespace prefix. `close` gets the text that came just before the closing tag. */
export interface Visitor {
  open?(tag: string, attributes: Attributes): void;
  close?(tag: string, text: string): void;
}

/** Reads a part of the file as a stream. XML that is not well formed is a damaged file. */
export async function visit(part: Uint8Array | undefined, visitor: Visitor, control: Control): Promise<void> {
  if (!part) throw damagedFile();
  const parser = new SaxesParser({ position: false, xmlns: false as const });
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let text = "";
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    visitor.open?.(local(name), attributes);
  });
  parser.on("text", (piece) => (text += piece));
  parser.on("cdata", (piece) => (text += piece));
  parser.on("closetag", ({ name }) => visitor.close?.(local(name), text));
  const decoder = new TextDecoder(part[0] === 0xff ? "utf-16le" : "utf-8");
  for (let at = 0; at < part.length; at += SLICE_BYTES) {
    if (at > 0) await checkpoint({ signal: control.signal }, 0);
    asDamage(() => parser.write(decoder.decode(part.subarray(at, at + SLICE_BYTES), { stream: true })));
  }
  asDamage(() => parser.close());
}

/** The file writes a character that XML cannot hold as `_x000D_`. */
export function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function isOn(flag: string | undefined): boolean {
  return flag === "1" || flag === "true";
}

function asDamage(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    throw error instanceof FileError ? error : damagedFile();
  }
}
