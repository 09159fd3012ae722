// npm start: builds the embedded sheet, serves it and opens it. Arguments go to `res serve`.
import { ensureInstalled, node } from "./run.mjs";

ensureInstalled();
console.log("Building the embedded sheet…");
node("scripts/build.mjs", "sheet", "cli");
node("dist/cli.js", "serve", ...process.argv.slice(2));
