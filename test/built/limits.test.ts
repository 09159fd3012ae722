import { execFileSync } from "node:child_process";

/** Far less than the work past any limit would need. */
const MEMORY_MB = 256;
const TIME_MS = 30_000;

/** Runs a call, written as source, in a process with little memory, and gives the words of its refusal. */
function refusalUnderCaps(call) {
  const script = `
    const { evaluateNow, Refusal } = require("./dist/index.js");
    const rows = (count, make) => Array.from({ length: count }, (_, i) => make(i));
    const PAID = [[100, 150, 165], [110, 176, null], [120, null, null]];
    try { evaluateNow(${call}); } catch (error) { if (!(error instanceof Refusal)) throw error; console.log(error.text.en); }`;
  return execFileSync(process.execPath, [`--max-old-space-size=${MEMORY_MB}`, "-e", script], {
    encoding: "utf8",
    timeout: TIME_MS,
  });
}

test.each([
  ["rows", `"DISCOUNT", [new Array(6_000_001).fill([1, 1]), 0.1]`, 6_000_000],
  ["tenors of a curve", `"DISCOUNT", [1, rows(20_001, (i) => [(i + 1) / 200, 0.1])]`, 20_000],
  [
    "tenors asked for",
    `"SMITHWILSON", [[[0.03], [0.04]], 0.02, "tenors", rows(20_001, (i) => [(i + 1) / 200])]`,
    20_000,
  ],
  ["tenors fitted", `"SMITHWILSON", [rows(801, (i) => [(i + 1) / 10, 0.1]), 0.02]`, 800],
  ["a triangle's side", `"MACK", [new Array(100_000).fill(rows(1000, (j) => 1000.5 + j))]`, 1200],
  ["simulations", `"BOOTSTRAP", [PAID, "simulations", 1e9]`, 1_000_000],
  ["payments a year", `"ANNUITY", ["RV08_MALE", 60, 0.04, "frequency", 1e9]`, 366],
  ["risk modules", `"CAPITAL", [rows(100_000, () => [1]), 0.5]`, 300],
])("past the limit on %s, the refusal is quick and names it", (_, call, limit) => {
  expect(refusalUnderCaps(call)).toContain(`the limit is ${limit}`);
});
