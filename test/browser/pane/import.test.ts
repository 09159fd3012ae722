import { createHash } from "node:crypto";
import { utils, write } from "@e965/xlsx";
import { HOSTS, usePane } from "../../support/pane";

// All the data here is made up.
const JANUARY = "Plazo;Tasa\r\n1;10,00%\r\n2;10,00%\r\n3;11,00%\r\n";
const FEBRUARY = "Plazo;Tasa\r\n1;25,00%\r\n2;10,00%\r\n";

function workbookFile(sheets: Record<string, unknown[][]>): Uint8Array {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: "buffer", bookType: "xlsx" });
}

describe.each(HOSTS)("importing, in %s", (_, open) => {
  const pane = usePane(open);
  beforeEach(() => pane().show("Importar"));

  async function loadFile(file: string, content: string, name: string) {
    await pane().choose(file, content);
    await pane().screen.getByRole("heading", { name: file }).waitFor();
    await pane().load(name);
  }

  test("a curve is shown as a table and a chart, then written to a named range with its source and date", async () => {
    const { choose, table, screen, field, load, outcome, named, workbook, at, barriers, sees } = pane();
    await choose("enero.csv", JANUARY);
    expect((await table("Vista previa")).slice(1)).toEqual([
      ["1", "10%"],
      ["2", "10%"],
      ["3", "11%"],
    ]);
    expect(await screen.getByRole("img").getAttribute("aria-label")).toContain("de 10% a 11%");
    await screen.getByText("Encabezado y columnas").click();
    expect(await barriers()).toEqual([]);
    await field("Nombre del rango").fill("TES2025");
    await sees(/escriba TES_2025, no TES2025/);
    expect(await named("TES_A")).toBeUndefined();

    await field("Fecha de los datos").fill("2026-01-31");
    await load("TES_A");
    expect(await outcome("success")).toContain("TES_A!A6:B9");
    expect((await named("TES_A"))!.slice(1)).toEqual([
      [1, 0.1],
      [2, 0.1],
      [3, 0.11],
    ]);
    expect(await workbook.read(at("TES_A!A2:B3"))).toEqual([
      ["Fuente", "enero.csv"],
      ["Fecha de los datos", "2026-01-31"],
    ]);
  });

  test("next month's curve replaces the block after asking, formulas follow, and the earlier one can come back", async () => {
    const { outcome, enter, valueAt, table, press, sees, show, screen, barriers, page } = pane();
    await loadFile("uno.csv", JANUARY, "TES_B");
    await outcome("success");
    await enter("A1", "=RES.DISCOUNT({110},TES_B)");
    expect(await valueAt("A1")).toBeCloseTo(100, 9);

    await loadFile("dos.csv", FEBRUARY, "TES_B");
    await sees("Celdas que cambian: 1. Filas nuevas: 0. Filas que salen: 1.");
    expect((await table("Cambios"))[1]).toEqual(["1", expect.any(String), "10%", "25%"]);
    expect(await barriers()).toEqual([]);
    await page.keyboard.press("Escape");
    await screen.getByRole("alertdialog").waitFor({ state: "detached" });
    expect(await valueAt("A1")).toBeCloseTo(100, 9);

    await press("Escribir en el libro");
    await press("Reemplazar");
    await outcome("success");
    expect(await valueAt("A1")).toBeCloseTo(88, 9);
    expect(await valueAt("TES_B!A9")).toBeNull();

    await show("Registro");
    await sees("Cargas anteriores (1)");
    await screen.getByText("Cargas anteriores (1)").click();
    await press("Volver a esta: uno.csv");
    await press("Reemplazar");
    await outcome("success");
    expect(await valueAt("A1")).toBeCloseTo(100, 9);
  });

  test("the register gives the file's hash, and tells when a loaded cell was edited", async () => {
    const { outcome, show, screen, write, press, barriers } = pane();
    await loadFile("tres.csv", JANUARY, "TES_C");
    await outcome("success");
    await show("Registro");
    const card = screen.getByRole("listitem").filter({ hasText: "TES_C" });
    await card.getByText("Sin cambios desde que se cargó.").waitFor();
    expect(await card.innerText()).toContain(createHash("sha256").update(JANUARY).digest("hex"));
    await write("TES_C!B7", [[0.1001]]);
    await press("Revisar si hay cambios");
    await card.getByText("Editado después de cargarlo.").waitFor();
    expect(await barriers()).toEqual([]);
  });

  test("pasted rates with two readings are asked about before anything can be written", async () => {
    const { press, field, screen, button, table } = pane();
    await press("Pegar");
    await field("Pegue aquí la tabla").fill("plazo\ttasa\n1\t0,5\n2\t0,8\n3\t0,9");
    await press("Leer el texto");
    const question = screen.locator(".res-notice.warning").getByRole("combobox");
    await question.waitFor();
    expect(await button("Escribir en el libro").getAttribute("aria-disabled")).toBe("true");
    await question.selectOption("percent");
    expect((await table("Vista previa"))[1]).toEqual(["1", "0,5%"]);
  });

  test("the sheet, the columns and the unit of a workbook can be corrected", async () => {
    const { choose, field, screen, load, outcome, named } = pane();
    const curve = (rate: number) => [
      ["plazo", "tasa", "ajustada"],
      ...[1, 2, 3].map((tenor) => [tenor, rate, rate + 1]),
    ];
    await choose("libro.xlsx", workbookFile({ Pesos: curve(9), UVR: curve(3) }));
    await field("Hoja").selectOption("UVR");
    await screen.getByText("Encabezado y columnas").click();
    await field("B: tasa").selectOption("ignore");
    await field("C: ajustada").selectOption("rate");
    await screen.locator(".res-notice.warning").getByRole("combobox").selectOption("percent");
    await load("TES_D");
    await outcome("success");
    expect((await named("TES_D"))!.slice(1)).toEqual([
      [1, 0.04],
      [2, 0.04],
      [3, 0.04],
    ]);
  });

  test("a day is picked from a history, or a period averaged", async () => {
    const { choose, screen, field, table } = pane();
    await choose(
      "historia.csv",
      "Fecha;1 año;5 años;10 años\n27/01/2026;8%;9%;10%\n28/01/2026;9%;10%;11%\n29/01/2026;10%;12%;13%\n",
    );
    const day = screen.getByRole("combobox").filter({ hasText: "Promedio de un período" });
    await day.selectOption("2026-01-28");
    expect((await table("Vista previa"))[1]).toEqual(["1", "9%"]);
    expect(await field("Fecha de los datos").inputValue()).toBe("2026-01-28");
    await day.selectOption("average");
    await field("Desde").fill("2026-01-28");
    expect((await table("Vista previa"))[1]).toEqual(["1", "9,5%"]);
  });

  test("a formula or a tag in a file is shown and written as typed", async () => {
    const { outcome, table, named, screen } = pane();
    await loadFile("texto.csv", "<b>nombre</b>,detalle\n=1+1,<img src=x>\n+57 1,@aquí\n", "TEXTOS");
    await outcome("success");
    const typed = [
      ["<b>nombre</b>", "detalle"],
      ["=1+1", "<img src=x>"],
      ["+57 1", "@aquí"],
    ];
    expect(await table("Vista previa")).toEqual(typed);
    expect(await screen.locator("b, img").count()).toBe(0);
    expect(await named("TEXTOS")).toEqual(typed);
  });

  test("a file can be dropped on the screen", async () => {
    const { page, screen, table } = pane();
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], "soltado.csv"));
      return transfer;
    }, FEBRUARY);
    await screen.getByRole("heading", { name: "Importar datos" }).dispatchEvent("drop", { dataTransfer });
    await screen.getByRole("heading", { name: "soltado.csv" }).waitFor();
    expect(await table("Vista previa")).toEqual([
      ["plazo", "tasa"],
      ["1", "25%"],
      ["2", "10%"],
    ]);
  });

  test("a damaged file gets a clear message, and the workbook stays as it was", async () => {
    const { choose, outcome, workbook } = pane();
    const before = await workbook.sheetNames();
    await choose("roto.xlsx", workbookFile({ Hoja: [[1]] }).subarray(0, 900));
    expect(await outcome("error")).toMatch(/dañado o incompleto/);
    expect(await workbook.sheetNames()).toEqual(before);
  });

  test("a long load shows progress, and cancelling it leaves nothing behind", async () => {
    const { workbook, page, sees, named } = pane();
    const before = await workbook.sheetNames();
    const rows = Array.from({ length: 40_000 }, (_, row) => `P${row},${row % 90},${1000 + row}`);
    // Clicks from within the page, as soon as the bar has moved, so that the test does not race the load.
    await page.evaluate(() => {
      const watcher = new MutationObserver(() => {
        const bar = document.querySelector<HTMLProgressElement>(".res-field ~ .res-notice progress");
        if (!bar?.value) return;
        watcher.disconnect();
        bar.parentElement!.querySelector("button")!.click();
      });
      watcher.observe(document.querySelector(".res-pane")!, { subtree: true, childList: true, attributes: true });
    });
    await loadFile("polizas.csv", ["id,edad,prima", ...rows].join("\n"), "CARTERA");
    await sees(/^Cancelado/);
    expect(await workbook.sheetNames()).toEqual(before);
    expect(await named("CARTERA")).toBeUndefined();
  });
});
