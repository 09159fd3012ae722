import { open, stat } from "node:fs/promises";
import { dialectOf, plainLines, splitRows, withoutSepLine } from "../../files/csv";
import { decode } from "../../files/encoding";
import { evidenceOf } from "../../files/evidence";
import { gridOf } from "../../files/grid";
import { fieldsOf, KEEP } from "../../files/kinds/list";
import { Settings } from "../../files/settings";
import { containerOf } from "../../files/signature";
import { Values } from "../../files/values";
import type { FileFlags } from "../file-flags";
import { STANDARD_INPUT } from "../load-file";
import type { Layout } from "./layout";
import { encodingOf, piecesOf, type TextFile } from "./pieces";

const HEAD_BYTES = 65_536;
const PIECE_BYTES = 128 * 1024;

/** A policy file that is read a piece at a time. */
export interface PolicyFile extends TextFile {
  readonly size: number;
  readonly flags: FileFlags;
  readonly layout: Layout;
}

/** Undefined for what has to be read whole: a workbook, a pipe, or a text with no header over several columns. */
export async function openPolicyFile(
  path: string,
  flags: FileFlags,
  pieceBytes = PIECE_BYTES,
): Promise<PolicyFile | undefined> {
  const status = path === STANDARD_INPUT ? undefined : await stat(path);
  if (!status?.isFile()) return undefined;
  const head = await headOf(path);
  if (containerOf(head)) return undefined;
  const file = { path, pieceBytes, encoding: flags.encoding ?? (await encodingOf(path, head)) };
  const delimiter = flags.delimiter ?? dialectOf(plainLines(decode(head, file.encoding))).delimiter;

  const pieces = piecesOf({ ...file, pieceBytes: HEAD_BYTES }, delimiter);
  const { text } = (await pieces.next()).value;
  await pieces.return(undefined);
  const grid = gridOf({ name: path, rows: splitRows(withoutSepLine(text), delimiter) }, flags.headerRow);
  if (!grid.header || grid.body.length === 0 || grid.columns.length < 2) return undefined;
  const settings = new Settings(flags);
  const fields = fieldsOf({
    grid,
    roles: grid.columns.map(() => KEEP),
    values: new Values(evidenceOf(grid.body), settings),
    settings,
  });
  const layout = { delimiter, header: grid.header, startRow: grid.body[0].row, fields };
  return { ...file, size: status.size, flags, layout };
}

async function headOf(path: string): Promise<Uint8Array> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}
