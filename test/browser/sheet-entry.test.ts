import { parseAddress } from "../../src/workbook/address";
import { useBrowser } from "../support/browser";
import { openSheet } from "../support/open-sheet";

const browser = useBrowser();

async function openBlank(locale: string) {
  const { page, workbook } = await openSheet(browser(), { locale });
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const sheet = await workbook.addSheet("Blank");
  const at = (address: string) => parseAddress(address, sheet)!;
  await workbook.select(at("A1"));
  await page.mouse.click(300, 400);
  async function press(address: string, ...keys: string[]) {
    await workbook.select(at(address));
    for (const key of keys) await page.keyboard.press(key, { delay: 30 });
  }
  /** Pasting ends a moment after the keys. */
  async function read(address: string) {
    for (let tries = 0; tries < 100 && (await workbook.read(at(address)))[0][0] === null; tries++)
      await page.waitForTimeout(100);
    return (await workbook.read(at(address))).flat();
  }
  return { page, workbook, at, press, read };
}

test.each([
  ["es-CO", { "1.234": 1234, "1,234": 1.234 }],
  ["en-US", { "1.234": 1.234, "1,234": 1234 }],
])("in %s, either decimal mark may be typed, and editing a number keeps its size", async (locale, ambiguous) => {
  const { workbook, at, press, read } = await openBlank(locale);
  const meanings = Object.entries({
    "4.5%": 0.045,
    "4,5%": 0.045,
    "0.035": 0.035,
    "0,035": 0.035,
    "1.234,5": 1234.5,
    ...ambiguous,
  });
  for (const [row, [typed]] of meanings.entries()) await press(`A${row + 1}`, ...typed, "Enter");
  expect(await read(`A1:A${meanings.length}`)).toEqual(meanings.map(([, meant]) => meant));

  await workbook.write(at("B1"), [[1.234], [1.234]]);
  await workbook.format([{ area: at("B2"), numberFormat: "0.00" }]);
  for (const address of ["B1", "B2"]) await press(address, "F2", "End", "Backspace", "7", "Enter");
  expect(await read("B1:B2")).toEqual([1.237, 1.237]);
});

test("pasted numbers and dates keep their meaning, and pasted values all their digits", async () => {
  const { page, workbook, at, press, read } = await openBlank("es-CO");
  async function paste(address: string, type: string, data: string) {
    await page.evaluate(
      (item) => navigator.clipboard.write([new ClipboardItem({ [item.type]: new Blob([item.data], item) })]),
      { type, data },
    );
    await press(address, "Control+v");
  }
  await paste("A1", "text/plain", "9,25%\t1.234,5\t1.234\t02/03/2025");
  expect(await read("A1:D1")).toEqual([0.0925, 1234.5, 1234, 45_718]);
  await paste("A2", "text/plain", "0.0925\t1.234");
  expect(await read("A2:B2")).toEqual([0.0925, 1.234]);
  await paste(
    "A3",
    "text/html",
    `<table><tr><td style="mso-number-format:Percent">2,44%</td><td>1,234</td></tr></table>`,
  );
  expect(await read("A3:B3")).toEqual([0.0244, 1.234]);

  await workbook.write(at("A4"), [[0.123456789]]);
  await workbook.format([{ area: at("A4"), numberFormat: "0.00%" }]);
  await press("A4", "Control+c");
  await page.waitForFunction(async () => (await navigator.clipboard.readText()).includes("12,35%"));
  await press("A5", "Control+Shift+v");
  expect(await read("A5")).toEqual([0.123456789]);

  await press("A6", ..."=SUM(1;2)", "Enter");
  await page.getByText("comas entre los argumentos").waitFor();
});

test("a formula finished quickly keeps its function, and its error reaches the pane with its cell", async () => {
  const { page, workbook, at, press } = await openBlank("es-CO");
  await press("B2", ..."=RES.");
  await page.locator("ul[data-u-comp=sheets-formula-editor]").waitFor();
  await page.keyboard.type("DISCOUNT(110,10)\n");
  await workbook.calculated();
  await workbook.select(at("B2"));
  expect(await workbook.selection()).toMatchObject({ formula: "=RES.DISCOUNT(110,10)", value: { error: "#VALUE!" } });
  await page.getByRole("tab", { name: /Errores/ }).click();
  await page.locator("#pane").getByText("Blank!B2").first().waitFor();
});
