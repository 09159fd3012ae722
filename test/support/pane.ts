import { readFileSync } from "node:fs";
import type { Browser, Page } from "playwright-core";
import { areaAt, parseAddress } from "../../src/workbook/address";
import type { Content, Workbook } from "../../src/workbook/workbook";
import { launchBrowser } from "./browser";
import { openExcel } from "./excel/open-excel";
import { openSheet } from "./open-sheet";

/** The embedded sheet paints in software here, which is slow on a busy machine. */
const PATIENCE_MS = 90_000;

export const HOSTS = [
  ["the embedded sheet", (browser: Browser) => openSheet(browser, { width: 800, height: 640 })],
  ["office.js with the simulated host", openExcel],
] as const;

/** The pane in Spanish as a user works it, and an empty sheet, `Prueba`, for the test's own cells. */
export async function drive(opened: { page: Page; workbook: Workbook; problems: string[] }) {
  const { page, workbook } = opened;
  page.setDefaultTimeout(PATIENCE_MS);
  const sheet = await workbook.addSheet("Prueba");
  const screen = page.locator(".res-screen:not([hidden])");
  const at = (address: string) => parseAddress(address, sheet)!;
  const button = (name: string) => screen.getByRole("button", { name, exact: true });
  const field = (label: string | RegExp) => screen.getByLabel(label, { exact: true });
  const outcome = async (tone: "success" | "error") => {
    const notice = screen.locator(tone === "error" ? ".res-notice.error" : ".res-notice:is(.success, .error)").first();
    const words = await notice.innerText();
    if (tone === "success" && (await notice.getAttribute("role")) === "alert") throw new Error(words);
    return words;
  };
  return {
    ...opened,
    screen,
    at,
    button,
    field,
    outcome,
    show: (tab: string) => page.getByRole("tab", { name: tab }).and(page.locator(".res-tabs *")).click(),
    press: (name: string) => button(name).click(),
    sees: (words: string | RegExp) => screen.getByText(words).first().waitFor(),
    write: (address: string, rows: Content[][]) => workbook.write(at(address), rows),
    /** The cells of a table in the pane, as shown. */
    table: async (name: string) => {
      const table = screen.getByRole("group", { name, exact: true });
      await table.waitFor();
      return table
        .locator("tr")
        .evaluateAll((rows) =>
          rows.map((row) => [...row.children].map((cell) => cell.textContent!.replace(/\s/g, " "))),
        );
    },
    async choose(name: string, content: string | Uint8Array) {
      await screen
        .locator("input[type=file]")
        .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
    },
    async load(name: string) {
      await field("Nombre del rango").fill(name);
      await button("Escribir en el libro").click();
    },
    async enter(address: string, formula: string) {
      await workbook.write(at(address), [[{ formula }]]);
      await workbook.calculated();
      await workbook.select(areaAt(at(address)));
    },
    async valueAt(address: string) {
      await workbook.calculated();
      return (await workbook.read(at(address)))[0][0];
    },
    named: (name: string) => workbook.readReference(name, sheet),
    /** What keeps the screen on show from being usable: serious axe-core findings, and anything wider than the pane. */
    async barriers() {
      if (!(await page.evaluate("'axe' in window")))
        await page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
      const { violations } = await page.evaluate(() => window["axe"].run(".res-pane"));
      const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      const overflow = await screen.evaluate((element) => element.scrollWidth - element.clientWidth);
      return [
        ...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        ...(overflow > 0 ? [`${overflow} px too wide`] : []),
      ];
    },
  };
}

export type Pane = Awaited<ReturnType<typeof drive>>;

/** One page of the host for all the tests of a block, since the embedded sheet takes seconds to open. */
export function usePane(open: (browser: Browser) => Promise<Parameters<typeof drive>[0]>): () => Pane {
  let browser: Browser;
  let pane: Pane;
  beforeAll(async () => {
    browser = await launchBrowser();
    pane = await drive(await open(browser));
  });
  afterEach(() => expect(pane.problems).toEqual([]));
  afterAll(() => browser.close());
  return () => pane;
}
