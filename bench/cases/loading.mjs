import { runInNewContext } from "node:vm";
import { builtFile } from "../addin.mjs";

const MOST_KB = 500;
const script = builtFile("functions.js");
const kb = Math.round(Buffer.byteLength(script) / 1000);

/** @type {import("../measure.mjs").Case[]} */
export default [
  {
    name: `Loading functions.js (${kb} KB of ${MOST_KB})`,
    targetMs: 100,
    scales: false,
    prepare() {
      if (kb >= MOST_KB) throw new Error(`functions.js has ${kb} KB, and must stay under ${MOST_KB}`);
      let run = 0;
      // Each run's text differs, so that V8 compiles it afresh.
      return async () => runInNewContext(`${script}\n// ${run++}`, { CustomFunctions: { associate() {} } });
    },
  },
];
