import { join } from "node:path";
import { ROOT } from "./run.mjs";

const PATIENCE_MS = 120_000;

/**
 * Opens the built embedded sheet straight from dist/, with no server, and waits until it is ready.
 * @param {import("playwright-core").Browser} browser @param {"es" | "en"} language
 * @param {import("playwright-core").ViewportSize} viewport
 * @returns {Promise<import("playwright-core").Page>}
 */
export async function openSheet(browser, language, viewport) {
  const page = await browser.newPage({ viewport, locale: language === "es" ? "es-CO" : "en-GB" });
  page.setDefaultTimeout(PATIENCE_MS);
  await page.route("**/*", (route) =>
    route.fulfill({ path: join(ROOT, "dist", new URL(route.request().url()).pathname) }),
  );
  await page.goto(`http://localhost:3100/sheet.html?lang=${language}`);
  await page.locator("body[data-ready]").waitFor();
  return page;
}
