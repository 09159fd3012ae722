import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runCommand, scratchFolder } from "../command.mjs";
import { curveTo, rows, spread } from "../made-up.mjs";

const POLICIES = 1_000_000;
const WRITTEN_AT_ONCE = 50_000;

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
      const cwd = scratchFolder();
      writeFileSync(join(cwd, "curve.csv"), `tenor,rate\n${curveTo(150).join("\n")}\n`);
      writeFileSync(join(cwd, "policies.csv"), "id,sex,age,pension,payments,spouse_sex,spouse_age\n");
      for (let from = 0; from < POLICIES * scale; from += WRITTEN_AT_ONCE)
        appendFileSync(join(cwd, "policies.csv"), rows(WRITTEN_AT_ONCE, (at) => policy(from + at)).join(""));
      const call =
        "call PENSION @policies.csv @curve.csv valuation_date 2026-12-31 inflation 0.03 minimum_wage 1750905";
      return () => runCommand(`${call} --out values.csv`, cwd);
    },
  },
];
