// npm run screenshots: the README's picture and those of the pane's guides, taken from the built embedded sheet.
import { join } from "node:path";
import { chromium } from "playwright-core";
import { findBrowser } from "./find-browser.js";
import { openSheet } from "./open-sheet.mjs";
import { ROOT } from "./run.mjs";

const WINDOW = { width: 1100, height: 800 };
const WIDE_WINDOW = { width: 1600, height: 760 };
const SETTLE_MS = 500;

/** @param {number} shift @returns {Buffer} a made-up curve, as Spanish Excel saves a CSV */
function curveFile(shift) {
  const rows = [1, 2, 3, 5, 7, 10, 15, 20, 30].map(
    (tenor) => `${tenor};${(11.4 + shift - 2.6 * Math.exp(-tenor / 5)).toFixed(2)}%`,
  );
  return Buffer.from(["Plazo;Tasa", ...rows].join("\r\n").replaceAll(".", ","));
}

/** @param {import("playwright-core").Page} page @param {"es" | "en"} language */
function tour(page, language) {
  /** @type {(en: string, es: string) => string} */
  const say = (en, es) => (language === "es" ? es : en);
  const screen = page.locator(".res-screen:not([hidden])");
  /** @type {(method: string, ...args: unknown[]) => Promise<any>} */
  const workbook = (...call) => page.evaluate(([method, ...args]) => globalThis.resWorkbook[method](...args), call);
  /** @type {(id: string) => Promise<void>} */
  const show = (id) => page.click(`#res-tab-${id}`);
  /** @type {(en: string, es: string) => Promise<void>} */
  const press = (en, es) =>
    screen
      .getByRole("button", { name: say(en, es) })
      .first()
      .click();
  /** @type {(month: string, shift: number) => Promise<void>} */
  const choose = (month, shift) =>
    screen.locator("input[type=file]").setInputFiles({
      name: `${say("made-up", "ficticia")}-${month}.csv`,
      mimeType: "text/csv",
      buffer: curveFile(shift),
    });
  /** @type {(date: string) => Promise<void>} */
  const write = async (date) => {
    await screen.getByLabel(say("Date of the data", "Fecha de los datos")).fill(date);
    await screen.getByLabel(say("Name of the range", "Nombre del rango")).fill("TES_COP");
    await press("Write to the workbook", "Escribir en el libro");
  };
  /** @type {(row: number, formula: string) => Promise<void>} */
  const enter = async (row, formula) => {
    const cell = { sheet: "TES_COP", row, column: 3 };
    await workbook("write", cell, [[{ formula }]]);
    await workbook("calculated");
    await workbook("select", { ...cell, rows: 1, columns: 1 });
  };
  return {
    async import() {
      await choose("01", 0);
      await screen.locator(".res-chart").waitFor();
    },
    async replace() {
      await write("2026-01-31");
      await screen.locator(".success").waitFor();
      await choose("02", 0.35);
      await screen.locator(".success").waitFor({ state: "detached" });
      await write("2026-02-28");
      await screen.getByRole("alertdialog").waitFor();
    },
    async register() {
      await press("Replace", "Reemplazar");
      await screen.locator(".success").waitFor();
      await workbook("write", { sheet: "TES_COP", row: 6, column: 1 }, [[0.0965]]);
      await show("register");
      await screen.locator("summary").click();
    },
    async parameters() {
      await show("parameters");
      await screen.getByLabel(say("Start from", "Partir de")).selectOption("built in:CO_PENSIONS_2024");
      await screen.getByLabel(/^illiquidity/).fill(say("0.39", "0,39"));
    },
    templates: () => show("templates"),
    async explain() {
      await enter(5, '=RES.SMITHWILSON(TES_COP,5.3%,"llp",20)');
      await show("explain");
      await screen.locator(".res-chart").waitFor();
    },
    async functions() {
      await show("functions");
      await screen.getByRole("searchbox").fill(say("cost of capital", "costo de capital"));
      await press("RES.COCRA", "RES.COCRA");
    },
    async errors() {
      await enter(1, "=RES.DISCOUNT({100;100;100},9.25)");
      await show("errors");
    },
    async "self-test"() {
      await show("selfTest");
      await press("Run the self-test", "Ejecutar la autoprueba");
      await screen.locator(".success").waitFor();
    },
  };
}

/** @param {import("playwright-core").Page} page @param {string} selector @param {string} name */
async function photograph(page, selector, name) {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  const path = join(ROOT, "docs/images", `${name}.png`);
  await page.locator(selector).screenshot({ path });
  console.log(path);
}

/** @param {import("playwright-core").Page} page Selects the worked example's best estimate, and explains it. */
async function explainBestEstimate(page) {
  await page.evaluate(async () => {
    const [sheet] = await globalThis.resWorkbook.sheetNames();
    await globalThis.resWorkbook.select({ sheet, row: 5, column: 1, rows: 1, columns: 1 });
  });
  await page.click("#res-tab-explain");
  await page.locator(".res-screen:not([hidden]) summary").first().waitFor();
}

const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  const wide = await openSheet(browser, "en", WIDE_WINDOW);
  await explainBestEstimate(wide);
  await photograph(wide, "body", "sheet");
  await wide.close();
  for (const language of /** @type {const} */ (["es", "en"])) {
    const page = await openSheet(browser, language, WINDOW);
    for (const [name, reach] of Object.entries(tour(page, language))) {
      await reach();
      await photograph(page, "#pane", `pane/${name}-${language}`);
    }
    await page.close();
  }
} finally {
  await browser.close();
}
