// Times whole calls through the built add-in, each beside its target, at the usual size and at ten times that.
// Words on the command line choose the cases whose file or name holds one of them.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

/** Ten times the job may take this many times as long. */
const MOST_GROWTH = 12;
const LONGEST_BLOCK_MS = 500;

/** @typedef {import("./measure.mjs").Measurement} Measurement */

/**
 * Measures in a process of its own, so that the peak memory is that case's.
 * @param {string} file @param {number} index @param {number} scale
 * @returns {Measurement}
 */
function measure(file, index, scale) {
  const script = fileURLToPath(new URL("measure.mjs", import.meta.url));
  const args = ["--expose-gc", "--max-old-space-size=8192", script, file, String(index), String(scale)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }));
}

/** @param {number} ms @returns {string} */
const time = (ms) => (ms >= 1000 ? `${(ms / 1000).toFixed(2)} s` : `${Number(ms.toPrecision(3))} ms`);

const words = process.argv.slice(2).map((word) => word.toLowerCase());
let missed = 0;
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log("| Work | Target | Time | Peak memory | Time × 10 | Memory × 10 | Longest block | Verdict |");
console.log("|---|---|---|---|---|---|---|---|");
for (const file of readdirSync(new URL("cases", import.meta.url))) {
  const { default: cases } = await import(`./cases/${file}`);
  for (const [index, { name, targetMs, targetMb, scales = true }] of cases.entries()) {
    if (words.length > 0 && !words.some((word) => `${file} ${name}`.toLowerCase().includes(word))) continue;
    const usual = measure(file, index, 1);
    const large = scales ? measure(file, index, 10) : undefined;
    const block = Math.max(usual.blockMs, large?.blockMs ?? 0);
    const faults = [
      usual.ms > targetMs && "slow",
      targetMb && usual.mb > targetMb && "memory",
      large && large.ms > MOST_GROWTH * usual.ms && "growth",
      block > LONGEST_BLOCK_MS && "blocks",
    ].filter(Boolean);
    if (faults.length > 0) missed++;
    const target = time(targetMs) + (targetMb ? `, ${targetMb} MB` : "");
    const tenfold = large ? [time(large.ms), `${large.mb} MB`] : ["", ""];
    const verdict = faults.length > 0 ? `missed: ${faults.join(", ")}` : "met";
    const row = [name, target, time(usual.ms), `${usual.mb} MB`, ...tenfold, time(block), verdict];
    console.log(`| ${row.join(" | ")} |`);
  }
}
process.exitCode = missed > 0 ? 1 : 0;
