import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
/** Loaded before the command, to print the whole process's peak memory in KB. */
const REPORT_MEMORY = `data:text/javascript,import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.log(process.resourceUsage().maxRSS));`;

/** @returns {string} A folder that lasts as long as the process. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "res-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * Runs the built `res`, and rejects unless it exits with 0.
 * @param {string} line @param {string} cwd
 * @returns {Promise<{ peakMb: number }>}
 */
export async function runCommand(line, cwd) {
  const args = ["--import", REPORT_MEMORY, CLI, ...line.split(" ")];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd });
  return { peakMb: Number(stdout.trim().split("\n").at(-1)) / 1024 };
}
