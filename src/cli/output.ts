import { randomBytes } from "node:crypto";
import { once } from "node:events";
import {
  closeSync,
  createReadStream,
  existsSync,
  fsyncSync,
  realpathSync,
  mkdtempSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { constants, tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { refusal } from "./messages";

export type Content = string | Uint8Array;

const INTERRUPTIONS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const SIGNAL_EXIT_BASE = 128;

/** Runs work, and then `cleanUp`, also when the process is interrupted or exits before the work ends. */
export async function withCleanUp<T>(work: () => Promise<T>, cleanUp: () => void): Promise<T> {
  const interrupt = (signal: (typeof INTERRUPTIONS)[number]): never =>
    process.exit(SIGNAL_EXIT_BASE + constants.signals[signal]);
  for (const signal of INTERRUPTIONS) process.on(signal, interrupt);
  process.on("exit", cleanUp);
  try {
    return await work();
  } finally {
    for (const signal of INTERRUPTIONS) process.off(signal, interrupt);
    process.off("exit", cleanUp);
    cleanUp();
  }
}

/** Refuses to write a result over one of the files that it comes from. */
export function checkNotAnInput(out: string | undefined, inputs: readonly string[]): void {
  const realPath = (path: string): string => (existsSync(path) ? realpathSync.native(path) : path);
  if (out === undefined || !inputs.map(realPath).includes(realPath(out))) return;
  throw refusal(
    `${out} is also an input, and would be lost. Give --out another name.`,
    `${out} también es un archivo de entrada y se perdería. Indique otro nombre en --out.`,
  );
}

/** Writes to a file or, with no path, to standard output. The file appears whole or not at all. */
export async function writeOutput(
  path: string | undefined,
  pieces: Iterable<Content> | AsyncIterable<Content>,
): Promise<void> {
  if (path === undefined) {
    for await (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, "drain");
    return;
  }
  const existing = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe is written to, never replaced.
  if (existing && !existing.isFile()) return writePieces(openSync(path, "w"), pieces, false);
  statSync(dirname(path));
  const draft = join(dirname(path), `.${basename(path)}.${randomBytes(4).toString("hex")}.tmp`);
  await withCleanUp(
    async () => {
      await writePieces(openSync(draft, "wx", existing?.mode), pieces, true);
      renameSync(draft, path);
    },
    () => rmSync(draft, { force: true }),
  );
}

/** As `writeOutput`, for a result that may yet be refused: standard output gets nothing until `produce` has ended well. */
export async function writeWhenWhole(
  path: string | undefined,
  produce: (path: string) => Promise<void>,
): Promise<void> {
  if (path !== undefined && statSync(path, { throwIfNoEntry: false })?.isFile() !== false) return produce(path);
  const folder = mkdtempSync(join(tmpdir(), "res-"));
  await withCleanUp(
    async () => {
      const held = join(folder, "result.csv");
      await produce(held);
      await writeOutput(path, createReadStream(held));
    },
    () => rmSync(folder, { recursive: true, force: true }),
  );
}

async function writePieces(
  file: number,
  pieces: Iterable<Content> | AsyncIterable<Content>,
  flush: boolean,
): Promise<void> {
  try {
    for await (const piece of pieces) writeFileSync(file, piece);
    if (flush) fsyncSync(file);
  } finally {
    closeSync(file);
  }
}
