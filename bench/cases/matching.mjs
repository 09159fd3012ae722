import { curveTo, rows, spread } from "../made-up.mjs";

const RATINGS = ["GOV", "AAA", "AA+", "A-", "BBB"];
const DAYS = 60 * 365;
const INFLATION = 0.06;

/** @type {import("../measure.mjs").Case[]} */
export default [
  {
    name: "RTIA on 100,000 flows",
    targetMs: 100,
    async prepare(call, scale) {
      const real = curveTo(20).map(([tenor, rate]) => [tenor, rate - INFLATION]);
      const tmr = await call("TMR", real, 0.008, "SFC_TMR_2017");
      /** @param {number} i @param {number} stream @returns {(number | boolean)[]} */
      const flow = (i, stream) => [Math.ceil(DAYS * spread(i, stream)), 1e6 * spread(i, stream + 1), i % 3 === 0];
      const headers = ["days", "amount", "nominal"];
      const assets = [
        [...headers, "rating"],
        ...rows(50_000 * scale, (i) => [...flow(i, 0), RATINGS[i % RATINGS.length]]),
      ];
      const liabilities = [headers, ...rows(50_000 * scale, (i) => flow(i, 2))];
      return () => call("RTIA", assets, liabilities, tmr, "llp", 20, "inflation", INFLATION);
    },
  },
];
