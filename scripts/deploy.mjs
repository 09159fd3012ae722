// npm run deploy -- ADDRESS [FOLDER]: the static site and its manifest. It uploads nothing.
import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { ensureInstalled, fail, node, ROOT } from "./run.mjs";
import { baseOf, writeSite } from "./site.js";

const [address, chosenFolder] = process.argv.slice(2);
if (!address || address.startsWith("-")) fail("Usage: npm run deploy -- https://example.com/res [FOLDER]");

try {
  const base = baseOf(address);
  const folder = chosenFolder ? resolve(process.env.INIT_CWD ?? ".", chosenFolder) : join(ROOT, "site");
  ensureInstalled();
  rmSync(join(ROOT, "dist"), { recursive: true, force: true });
  node("scripts/build.mjs", "functions", "taskpane");
  writeSite(ROOT, base, folder);
  console.log(`Publish the contents of ${folder} at ${base}/, then upload its manifest.xml: see docs/deployment.md.`);
} catch (error) {
  fail(error.message);
}
