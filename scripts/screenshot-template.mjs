// node scripts/screenshot-template.mjs ID [es|en]: a picture of each sheet of a template, in .cache/screenshots/.
// It shows the built sheet, so run `node scripts/build.mjs sheet` first.
import { join } from "node:path";
import { chromium } from "playwright-core";
import { findBrowser } from "./find-browser.js";
import { openSheet } from "./open-sheet.mjs";
import { fail, ROOT } from "./run.mjs";

const REDRAW_MS = 800;
const [id = fail("Usage: node scripts/screenshot-template.mjs ID [es|en]"), language = "es"] = process.argv.slice(2);

const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  const page = await openSheet(browser, language, { width: 1900, height: 1300 });
  /** @type {(method: string, ...args: unknown[]) => Promise<any>} */
  const workbook = (...call) => page.evaluate(([method, ...args]) => globalThis.resWorkbook[method](...args), call);
  const before = await workbook("sheetNames");
  await page.selectOption("#examples", id);
  await page.click("#examples + button");
  await page.locator("#examples + button:enabled").waitFor();
  await workbook("calculated");
  for (const [index, sheet] of (await workbook("sheetNames")).slice(before.length).entries()) {
    await workbook("select", { sheet, row: 0, column: 0, rows: 1, columns: 1 });
    await page.waitForTimeout(REDRAW_MS);
    const path = join(ROOT, ".cache/screenshots", `${id}-${language}-${index + 1}.png`);
    await page.locator("#grid").screenshot({ path });
    console.log(path);
  }
} finally {
  await browser.close();
}
