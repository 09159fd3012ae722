import { rows, spread } from "../made-up.mjs";

const FIRST_DAY = 42_736; // 1 January 2017
const DAYS = 3652;

/** @param {number} size @returns {unknown[][]} A square cumulative triangle with labels. */
function triangle(size) {
  const origins = rows(size, (origin) => {
    let amount = 0;
    const cells = rows(size, (age) => {
      amount += 1e6 * Math.exp((-4 * age) / size) * (0.7 + 0.6 * spread(origin * size + age));
      return origin + age < size ? amount : null;
    });
    return [origin + 1, ...cells];
  });
  return [["origin", ...rows(size, (age) => age + 1)], ...origins];
}

/** @param {number} size @param {number} targetMs @returns {import("../measure.mjs").Case} */
const mack = (size, targetMs) => ({
  name: `Mack on ${size}×${size}`,
  targetMs,
  prepare(call, scale) {
    const paid = triangle(Math.round(size * Math.sqrt(scale)));
    return () => call("MACK", paid);
  },
});

/** @type {import("../measure.mjs").Case[]} */
export default [
  mack(10, 0.2),
  mack(120, 3),
  {
    name: "10,000 bootstrap runs on 10×10",
    targetMs: 40,
    prepare(call, scale) {
      const paid = triangle(10);
      return () => call("BOOTSTRAP", paid, "simulations", 10_000 * scale);
    },
  },
  {
    name: "A monthly triangle from 500,000 claim rows",
    targetMs: 1000,
    prepare(call, scale) {
      const claims = rows(500_000 * scale + 1, (row) => {
        if (row === 0) return ["occurrence_date", "transaction_date", "amount"];
        const occurred = FIRST_DAY + Math.floor(DAYS * spread(row));
        return [occurred, occurred + Math.floor(1500 * spread(row, 1) ** 3), 1e6 * spread(row, 2)];
      });
      return () => call("TRIANGLE", claims, "valuation_date", FIRST_DAY + DAYS - 1, "grain", "month");
    },
  },
];
