import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { templates } from "../../src/taskpane/templates";
import type { Workbook } from "../../src/workbook/workbook";
import { useBrowser } from "../support/browser";
import { openSheet, sheetReady } from "../support/open-sheet";

const browser = useBrowser();

async function valueOf(workbook: Workbook, name: string) {
  await workbook.calculated();
  return (await workbook.readReference(name, "Ejemplo"))![0][0] as number;
}

async function set(workbook: Workbook, name: string, value: number) {
  await workbook.write((await workbook.names()).find((defined) => defined.name === name)!.area!, [[value]]);
}

async function open(page: Page, name: string, content: string | Buffer) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Abrir…" }).click();
  await (await chooser).setFiles({ name, mimeType: "application/json", buffer: Buffer.from(content) });
}

async function reloadedBy(page: Page, action: () => Promise<unknown>) {
  await Promise.all([page.waitForEvent("load"), action()]);
  await sheetReady(page);
}

describe("the embedded sheet", () => {
  test("opens on the worked example, follows a change, and adds another example", async () => {
    const { page, workbook, problems } = await openSheet(browser());
    expect(await workbook.sheetNames()).toEqual(["Ejemplo", "Siniestros"]);
    const adjustment = await valueOf(workbook, "Ajuste_riesgo");
    await set(workbook, "Costo_capital", 0.03);
    expect(await valueOf(workbook, "Ajuste_riesgo")).toBeCloseTo(adjustment / 2, 8);

    expect(await page.locator("#examples option").allTextContents()).toEqual(templates.map(({ title }) => title.es));
    await page.locator("#bar").getByRole("button", { name: "Agregar" }).click();
    await page.locator("#examples + button:enabled").waitFor();
    expect(await valueOf(workbook, "Ajuste_riesgo_2")).toBe(adjustment);
    expect(problems).toEqual([]);
  });

  test("keeps its work over a reload and in a file, and asks before replacing it", async () => {
    const { page, workbook, problems } = await openSheet(browser());
    const original = await valueOf(workbook, "Mejor_estimacion");
    await set(workbook, "Inflacion", 0.05);
    await workbook.writeRecord("note", "kept");
    const changed = await valueOf(workbook, "Mejor_estimacion");
    expect(changed).toBeLessThan(original);
    await page.getByText("Guardado en este navegador").waitFor();
    await reloadedBy(page, () => page.reload());
    expect([await valueOf(workbook, "Mejor_estimacion"), await workbook.readRecord("note")]).toEqual([changed, "kept"]);

    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: "Guardar en un archivo" }).click();
    const saved = readFileSync(await (await download).path());
    const startOver = () => page.getByRole("button", { name: "Empezar de nuevo" }).click();
    page.once("dialog", (question) => question.dismiss());
    await startOver();
    expect(await valueOf(workbook, "Mejor_estimacion")).toBe(changed);

    page.on("dialog", (question) => question.accept());
    await reloadedBy(page, startOver);
    expect(await valueOf(workbook, "Mejor_estimacion")).toBe(original);
    await reloadedBy(page, () => open(page, "reservas.res.json", saved));
    expect([await valueOf(workbook, "Mejor_estimacion"), await workbook.readRecord("note")]).toEqual([changed, "kept"]);
    expect(problems).toEqual([]);
  }, 240_000);

  test("refuses a damaged file, and opens one of format version 1", async () => {
    const { page, workbook } = await openSheet(browser());
    const sample = readFileSync(join(__dirname, "../sheet/version-1.res.json"), "utf8");
    await open(page, "cut.res.json", sample.slice(0, 200));
    await page.getByText("El archivo está dañado").waitFor();
    expect(await workbook.sheetNames()).toEqual(["Ejemplo", "Siniestros"]);

    page.on("dialog", (question) => question.accept());
    await reloadedBy(page, () => open(page, "version-1.res.json", sample));
    expect(await workbook.readReference("D1", "Hoja1")).toEqual([[expect.closeTo(200, 10)]]);
  });

  test("a second tab says that it does not keep its changes", async () => {
    const { page } = await openSheet(browser());
    const second = await page.context().newPage();
    await second.goto(page.url());
    await sheetReady(second);
    expect(await second.locator("#message").textContent()).toContain("otra pestaña");
    expect(await second.locator("#status").textContent()).toBe("Sin guardar");
  });
});
