import { readFileSync } from "node:fs";
import { source as axeSource } from "axe-core";
import type { Page } from "playwright-core";
import { reportHtml } from "../../src/audit";
import { sampleFiles } from "../../src/audit/sample";
import { useBrowser } from "../support/browser";
import { openSheet } from "../support/open-sheet";
import { auditBytes } from "../support/saved-workbook";

const browser = useBrowser();

async function drop(page: Page, name: string, bytes: Uint8Array) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...bytes]] as const,
  );
  await page.dispatchEvent("#grid", "drop", { dataTransfer });
}

test("a workbook dropped on the sheet is audited, saved as a report and compared; a damaged one is refused", async () => {
  const [first, , altered] = await sampleFiles("es");
  const { page, problems } = await openSheet(browser());
  const dialog = page.getByRole("dialog", { name: "Informe de auditoría" });
  const report = page.frameLocator("#audit iframe");

  await drop(page, altered.name, altered.bytes);
  await report.getByText("Algunos resultados guardados no se desprenden de sus datos.").waitFor();
  expect(await report.locator("details[open] > summary").first().innerText()).toContain("Cierre!B5");
  const download = page.waitForEvent("download");
  await dialog.getByRole("button", { name: "Guardar como JSON" }).click();
  const saved = JSON.parse(readFileSync(await (await download).path(), "utf8"));
  const inNode = await auditBytes(altered.bytes);
  expect([saved.counts, saved.file.sha256]).toEqual([inNode.counts, inNode.file.sha256]);
  await dialog.getByRole("button", { name: "Cerrar" }).click();

  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Auditar…" }).click();
  await (await chooser).setFiles({ name: first.name, mimeType: "", buffer: Buffer.from(first.bytes) });
  await report.getByText("Todas las fórmulas de RES coinciden").waitFor();
  await dialog.getByLabel("Tolerancia").selectOption("1e-8");
  await report.getByText("1e-8 ×").waitFor();
  await dialog
    .locator("input[type=file]")
    .setInputFiles({ name: altered.name, mimeType: "", buffer: Buffer.from(altered.bytes) });
  await report.getByRole("row", { name: "Cierre!B14 TES 0,095 0,097 0,002" }).waitFor();
  await page.keyboard.press("Escape");

  await drop(page, "roto.xlsx", first.bytes.slice(0, 2000));
  expect(await dialog.getByRole("alert").innerText()).toContain("El archivo está dañado");
  expect(problems).toEqual([]);
});

test("the report asks for no other file and has no accessibility fault", async () => {
  const [, , altered] = await sampleFiles("en");
  const page = await (await browser().newContext({ bypassCSP: true })).newPage();
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.setContent(reportHtml(await auditBytes(altered.bytes)));
  await page.evaluate(() => document.querySelectorAll("details").forEach((details) => (details.open = true)));
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect([violations.map(({ id }) => id), requests]).toEqual([[], []]);
});
