// Measures one case at one scale, and prints the result as JSON.
import { setImmediate as nextTurn } from "node:timers/promises";
import { loadAddin } from "./addin.mjs";

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {number} targetMs
 * @property {number} [targetMb]
 * @property {boolean} [scales] False where ten times the job has no meaning.
 * @property {(call: import("./addin.mjs").Caller, scale: number) => Run | Promise<Run>} prepare Builds the inputs, untimed.
 *
 * @typedef {() => Promise<unknown>} Run One timed run. One that starts a process returns that process's `{ peakMb }`.
 * @typedef {{ ms: number, cpuMs: number, mb: number, blockMs: number }} Measurement
 */

const WARM_UP_MS = 500;
const MEASURE_MS = 1500;
const FEWEST_RUNS = 3;
/** A run this long is measured once, as it comes. */
const LONG_RUN_MS = 4000;

const [file, index, scale] = process.argv.slice(2);
/** @type {Case} */
const { prepare } = (await import(`./cases/${file}`)).default[Number(index)];
const run = await prepare(loadAddin(), Number(scale));
globalThis.gc?.();

let blockMs = 0;
let lastTurn = performance.now();
const watch = setInterval(() => {
  blockMs = Math.max(blockMs, performance.now() - lastTurn);
  lastTurn = performance.now();
}, 1);

/** @returns {Promise<{ ms: number, cpuMs: number, mb: number }>} */
async function timed() {
  const [cpu, start] = [process.cpuUsage(), performance.now()];
  const outcome = await run();
  const [ms, { user, system }] = [performance.now() - start, process.cpuUsage(cpu)];
  await nextTurn();
  return {
    ms,
    cpuMs: (user + system) / 1000,
    mb: Math.round(outcome?.peakMb ?? process.resourceUsage().maxRSS / 1024),
  };
}

const first = await timed();
const runs = first.ms > LONG_RUN_MS ? [first] : [];
if (runs.length === 0) {
  for (const until = performance.now() + WARM_UP_MS - first.ms; performance.now() < until;) await timed();
  for (const until = performance.now() + MEASURE_MS; runs.length < FEWEST_RUNS || performance.now() < until;)
    runs.push(await timed());
}
clearInterval(watch);

/** @param {number[]} values @returns {number} */
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
// The memory is the peak after one run: later runs only add garbage that waits to be collected.
console.log(
  JSON.stringify({
    ms: median(runs.map(({ ms }) => ms)),
    cpuMs: median(runs.map(({ cpuMs }) => cpuMs)),
    mb: first.mb,
    blockMs,
  }),
);
