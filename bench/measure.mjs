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
 * @typedef {{ ms: number, mb: number, blockMs: number }} Measurement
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

/** @returns {Promise<{ ms: number, mb: number }>} */
async function timed() {
  const start = performance.now();
  const outcome = await run();
  const ms = performance.now() - start;
  await nextTurn();
  return { ms, mb: Math.round(outcome?.peakMb ?? process.resourceUsage().maxRSS / 1024) };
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
console.log(JSON.stringify({ ms: median(runs.map(({ ms }) => ms)), mb: first.mb, blockMs }));
