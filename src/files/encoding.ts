import { unsupportedFile } from "./file-error";

export const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "windows-1252", "macintosh"] as const;
export type Encoding = (typeof ENCODINGS)[number];

const SNIFFED_BYTES = 4096;
/** An export may hold a few control codes; a binary file holds many. */
const MOST_STRAY_CODES = 8;
/** Windows-1252 from 0x80 to 0x9F. Some Node versions decode that span as Latin-1 control codes. */
const WINDOWS_SPAN = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** UTF-16 shows in a byte-order mark or, for Latin text, in a zero in every other byte. */
export function utf16Of(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) <= head.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** The text of a file: UTF-16 or UTF-8 where the bytes are that, and otherwise Windows-1252. */
export function decode(bytes: Uint8Array, encoding = utf16Of(bytes)): string {
  const decoded = encoding ? decodeAs(bytes, encoding) : decodeEightBit(bytes);
  const controlCodes = decoded.slice(0, SNIFFED_BYTES).match(/[^\P{Cc}\s\x80-\x9f]/gu) ?? [];
  if (decoded.startsWith("%PDF-") || controlCodes.length > MOST_STRAY_CODES) throw unsupportedFile();
  return decoded;
}

function decodeEightBit(bytes: Uint8Array): string {
  const asUtf8 = decodeAs(bytes, "utf-8");
  return utf8Balance(asUtf8) >= 0 ? asUtf8 : decodeAs(bytes, "windows-1252");
}

/**
 * In text decoded as UTF-8, the letters beyond ASCII that were valid less those that were not. It is negative for
 * Windows-1252, while one stray byte in a UTF-8 file does not garble all its accents.
 */
export function utf8Balance(decoded: string): number {
  let balance = 0;
  for (const [letter] of decoded.matchAll(/[\u0080-\uffff]/g)) balance += letter === "\ufffd" ? -1 : 1;
  return balance;
}

function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  return withWindowsSpan(new TextDecoder(encoding).decode(bytes), encoding);
}

export function withWindowsSpan(decoded: string, encoding: Encoding): string {
  if (encoding !== "windows-1252") return decoded;
  return decoded.replace(/[\x80-\x9f]/g, (code) => WINDOWS_SPAN[code.charCodeAt(0) - 0x80]);
}
