// npm test: lint, types, build and tests. With --require-browser, a missing browser is a failure and not a skip.
import { findBrowser } from "./find-browser.js";
import { ensureInstalled, fail, jest, node, npm, tool } from "./run.mjs";

const NO_BROWSER = "No Chromium, Chrome or Edge was found. Install one, or give its path in RES_BROWSER.";

const hasBrowser = findBrowser() !== undefined;
if (!hasBrowser && process.argv.includes("--require-browser")) fail(NO_BROWSER);

ensureInstalled();
npm("run", "lint");
tool("typescript", "tsc");
node("scripts/build.mjs");
jest("--selectProjects", "unit", "built", ...(hasBrowser ? ["browser"] : []));
if (!hasBrowser)
  console.warn(`\nSKIPPED: the tests of the pane, of office.js and of the embedded sheet. ${NO_BROWSER}`);
