import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { utils, write } from "@e965/xlsx";
import { runCommand, scratchFolder } from "../command.mjs";
import { curveTo, rows, spread } from "../made-up.mjs";

const FORMULAS = 10_000;
const FLOWS = 20;

/**
 * One made-up row: its flows, then a formula with its saved result. Of ten, eight discount, one is a risk adjustment
 * and one an annuity.
 * @param {import("../addin.mjs").Caller} call @param {unknown[][]} curve @param {number} row
 * @returns {Promise<unknown[]>}
 */
async function rowOf(call, curve, row) {
  const flows = rows(FLOWS, (k) => Math.round(1e6 * spread(FLOWS * row + k)) + 1);
  const range = `A${row + 1}:${utils.encode_col(FLOWS - 1)}${row + 1}`;
  const age = 55 + (row % 31);
  const [id, typed, ...args] = [
    ["COCRA", `${range},Curve,"CO_LIFE_2024"`, [flows], curve, "CO_LIFE_2024"],
    ["ANNUITY", `"RV08_MALE",${age},Curve`, "RV08_MALE", age, curve],
  ][row % 10] ?? ["DISCOUNT", `${range},Curve,"illiquidity",0.39%`, [flows], curve, "illiquidity", 0.0039];
  const [[value]] = await call(id, ...args);
  return [...flows, { t: "n", f: `_xldudf_RES_${id}(${typed})`, v: value }];
}

/** @type {import("../measure.mjs").Case[]} */
export default [
  {
    name: "res audit, 10,000 RES formulas on a 150-year curve, to an HTML report",
    targetMs: 10_000,
    async prepare(call, scale) {
      const curve = curveTo(150);
      const cells = [];
      for (let row = 0; row < FORMULAS * scale; row++) cells.push(await rowOf(call, curve, row));
      const book = utils.book_new(utils.aoa_to_sheet(cells, { dense: true }), "Flows");
      utils.book_append_sheet(book, utils.aoa_to_sheet(curve), "Rates");
      book.Workbook = { Names: [{ Name: "Curve", Ref: `Rates!$A$1:$B$${curve.length}` }] };
      const folder = scratchFolder();
      writeFileSync(join(folder, "book.xlsx"), write(book, { type: "buffer", compression: true }));
      return () => runCommand("audit book.xlsx --out report.html", folder);
    },
  },
];
