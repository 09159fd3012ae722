import { setImmediate as nextTurn } from "node:timers/promises";
import { curveTo, rows, spread } from "../made-up.mjs";

/** @type {import("../measure.mjs").Case[]} */
export default [
  {
    name: "Calibrated Smith-Wilson, 20 points to 150 years",
    targetMs: 1,
    prepare(call, scale) {
      const curve = curveTo(20);
      const tenors = scale > 1 ? ["tenors", rows(150 * scale, (i) => [(i + 1) / scale])] : [];
      return () => call("SMITHWILSON", curve, 0.045, ...tenors);
    },
  },
  {
    name: "10,000 DISCOUNT cells of 100 flows, on one 150-year curve",
    targetMs: 500,
    async prepare(call, scale) {
      const curve = await call("SMITHWILSON", curveTo(20), 0.045);
      const flows = rows(10_000, (cell) => rows(100, (k) => [k + 1.5, 1e6 * spread(100 * cell + k)]));
      return async () => {
        for (let cell = 0; cell < 10_000 * scale; cell++) {
          await call("DISCOUNT", flows[cell % flows.length], curve);
          // Excel hands over its calls in batches.
          if (cell % 1000 === 0) await nextTurn();
        }
      };
    },
  },
];
