import { useBrowser } from "../../support/browser";
import { openExcel } from "../../support/excel/open-excel";
import { drive } from "../../support/pane";

// What only Excel has, as far as the simulated host shows it. All the data here is made up.
const browser = useBrowser();

test("a curve is inserted as Excel's own chart, over cells that follow the formula", async () => {
  const excel = await openExcel(browser());
  const { show, write, enter, press, outcome, valueAt } = await drive(excel);
  await write("A1", [
    [1, 0.05],
    [5, 0.06],
    [10, 0.065],
  ]);
  await enter("D1", "=RES.SMITHWILSON(A1:B3,0.04)");
  await show("Explicar");
  await press("Insertar como gráfico de Excel");
  await outcome("success");
  expect(excel.state.charts).toHaveLength(1);
  expect(JSON.stringify(excel.state.charts[0])).toContain("Gráfico de la curva");
  await write("B1", [[0.055]]);
  expect(await valueAt("'Gráfico de la curva'!B2")).toBeCloseTo(0.055, 10);
});

test("when Excel fails half-way through a replacement, formulas keep the old curve", async () => {
  const excel = await openExcel(browser());
  const { choose, load, outcome, enter, press, valueAt, sees } = await drive(excel);
  await choose("uno.csv", "plazo,tasa\n1,10%\n2,10%\n");
  await load("TES");
  await outcome("success");
  await enter("A1", "=RES.DISCOUNT({110},TES)");
  await choose("dos.csv", "plazo,tasa\n1,25%\n2,25%\n");
  await sees("dos.csv");
  await load("TES");
  excel.failOn((_, args) => JSON.stringify(args).includes("0.25"));
  await press("Reemplazar");
  expect(await outcome("error")).toContain("No se pudo hacer");
  expect(await valueAt("A1")).toBeCloseTo(100, 9);
  expect(await valueAt("TES!B2")).toBe("uno.csv");
});

test("in a 1904 workbook a file's dates are written as that workbook counts them", async () => {
  const { choose, load, outcome, named } = await drive(await openExcel(browser(), { dateSystem: 1904 }));
  await choose("uvr.csv", "Fecha,UVR\n2026-12-30,400.25\n2026-12-31,400.5\n");
  await load("SERIE_UVR");
  await outcome("success");
  expect((await named("SERIE_UVR"))![2]).toEqual([46387 - 1462, 400.5]);
});

test("the self-test tells of an Excel that passes a blank as 0", async () => {
  const { show, press, outcome, screen } = await drive(await openExcel(browser(), { blank: 0 }));
  await show("Autoprueba");
  await press("Ejecutar la autoprueba");
  await outcome("success");
  expect(await screen.innerText()).toMatch(/Una celda vacía llega como\s+0/);
});

test("the pane starts in Office's display language", async () => {
  const { sees, barriers } = await drive(await openExcel(browser(), { locale: "en-US" }));
  await sees("Import data");
  expect(await barriers()).toEqual([]);
});
