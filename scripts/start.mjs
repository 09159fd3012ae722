// npm start: builds the embedded sheet, serves it and opens it. Arguments go to `res serve`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { ensureInstalled, node, ROOT } from "./run.mjs";

/**
 * Each bundle is built in a process of its own, to use a second core.
 * @param {string} bundle
 * @returns {Promise<void>}
 */
async function build(bundle) {
  const [status] = await once(
    spawn(process.execPath, ["scripts/build.mjs", bundle], { cwd: ROOT, stdio: "inherit" }),
    "exit",
  );
  if (status !== 0) process.exit(status ?? 1);
}

ensureInstalled();
console.log("Building the embedded sheet…");
await Promise.all(["sheet", "cli"].map(build));
node("dist/cli.js", "serve", ...process.argv.slice(2));
