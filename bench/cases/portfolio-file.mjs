import { execFile } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { curveTo, rows, spread } from "../made-up.mjs";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const POLICIES = 1_000_000;
const WRITTEN_AT_ONCE = 50_000;
/** Loaded before the command, to print the whole process's peak memory in KB. */
const REPORT_MEMORY = `data:text/javascript,import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.log(process.resourceUsage().maxRSS));`;

/** @param {number} index @returns {string} A made-up pensioner with a spouse. */
function policy(index) {
  const [sex, spouse] = spread(index) < 0.55 ? ["male", "female"] : ["female", "male"];
  const age = 57 + 33 * spread(index, 1);
  const pension = Math.round(1_800_000 + 6_000_000 * spread(index, 2) ** 2);
  return `P-${index},${sex},${age.toFixed(2)},${pension},13,${spouse},${(age - 8 + 12 * spread(index, 3)).toFixed(2)}\n`;
}

/** @type {import("../measure.mjs").Case[]} */
export default [
  {
    name: "res call PENSION, a file of 1,000,000 pensions with spouses",
    targetMs: 10_000,
    targetMb: 400,
    prepare(_, scale) {
      const cwd = mkdtempSync(join(tmpdir(), "res-bench-"));
      process.on("exit", () => rmSync(cwd, { recursive: true, force: true }));
      writeFileSync(join(cwd, "curve.csv"), `tenor,rate\n${curveTo(150).join("\n")}\n`);
      writeFileSync(join(cwd, "policies.csv"), "id,sex,age,pension,payments,spouse_sex,spouse_age\n");
      for (let from = 0; from < POLICIES * scale; from += WRITTEN_AT_ONCE)
        appendFileSync(join(cwd, "policies.csv"), rows(WRITTEN_AT_ONCE, (at) => policy(from + at)).join(""));
      const call =
        "call PENSION @policies.csv @curve.csv valuation_date 2026-12-31 inflation 0.03 minimum_wage 1750905";
      const args = ["--import", REPORT_MEMORY, CLI, ...call.split(" "), "--out", "values.csv"];
      return async () => ({
        peakMb: Number((await promisify(execFile)(process.execPath, args, { cwd })).stdout) / 1024,
      });
    },
  },
];
