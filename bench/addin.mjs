import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";

/** @typedef {(id: string, ...args: unknown[]) => Promise<unknown[][]>} Caller */

/** @param {string} name @returns {string} */
export const builtFile = (name) => readFileSync(new URL(`../dist/${name}`, import.meta.url), "utf8");

/**
 * Runs dist/functions.js, and returns a way to call it with the arguments in the form that Excel passes.
 * @returns {Caller}
 */
export function loadAddin() {
  const registered = new Map();
  globalThis.CustomFunctions = {
    associate: (id, implementation) => registered.set(id, implementation),
    ErrorCode: { invalidValue: "#VALUE!" },
    Error: class extends Error {
      constructor(_code, message) {
        super(message);
      }
    },
  };
  runInThisContext(builtFile("functions.js"), { filename: "functions.js" });
  const { functions } = JSON.parse(builtFile("functions.json"));
  const dataCounts = new Map(functions.map(({ id, parameters }) => [id, parameters.length - 1]));
  return (id, ...args) => {
    const ranges = args.map((arg) => (Array.isArray(arg) ? arg : [[arg]]));
    return registered.get(id)(...ranges.slice(0, dataCounts.get(id)), ranges.slice(dataCounts.get(id)), {});
  };
}
