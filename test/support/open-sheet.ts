import type { Browser, Page } from "playwright-core";
import { openPage } from "./browser";
import { pageWorkbook } from "./page-workbook";

/** Waits until the embedded sheet has loaded and calculated, as after a reload. */
export async function sheetReady(page: Page) {
  await page.locator("body[data-ready]").waitFor({ timeout: 90_000 });
}

/** Opens the built embedded sheet for the first time, on the worked example. `workbook` reads and writes its cells. */
export async function openSheet(browser: Browser, { locale = "es-CO", width = 1440, height = 860 } = {}) {
  const { page, problems } = await openPage(browser, "http://localhost:3100", { locale, viewport: { width, height } });
  await page.goto("http://localhost:3100/sheet.html", { waitUntil: "commit" });
  await sheetReady(page);
  return { page, problems, workbook: pageWorkbook(page) };
}
