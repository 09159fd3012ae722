import { readFileSync } from "node:fs";
import { findFunction } from "../../../src/functions";
import { exampleSheet } from "../../../src/taskpane/finder/formulas";
import { writeNewSheet } from "../../../src/taskpane/new-sheet";
import { templates } from "../../../src/taskpane/templates";
import { areaAt, fullAddress } from "../../../src/workbook/address";
import { HOSTS, usePane } from "../../support/pane";

// All the data here is made up.
describe.each(HOSTS)("the pane, in %s", (_, open) => {
  const pane = usePane(open);

  test("a built-in set is written to a named range that formulas take", async () => {
    const { show, field, press, outcome, enter, valueAt, named } = pane();
    await show("Parámetros");
    await field("Partir de").selectOption({ label: "CO_GENERAL_2024 (incorporado)" });
    await press("Escribir en el libro");
    await outcome("success");
    expect((await named("CO_GENERAL_2024"))![1]).toEqual([
      "coc",
      0.055,
      expect.any(String),
      expect.stringContaining("2.31.4.1.5"),
    ]);
    await enter("A1", "=RES.COCRA({110;121},0.1,CO_GENERAL_2024)");
    expect(await valueAt("A1")).toBeCloseTo(11, 9);
  });

  test("a set is edited under the dictionary's checks, compared, exported and imported again", async () => {
    const { show, field, press, sees, button, screen, table, page, choose, load, outcome, named, barriers } = pane();
    await show("Parámetros");
    await field("Partir de").selectOption({ label: "CO_LIFE_2024 (incorporado)" });
    await field(/^coc/).fill("7");
    await sees(/parece un porcentaje/);
    expect(await button("Escribir en el libro").getAttribute("aria-disabled")).toBe("true");
    await field(/^coc/).fill("7,5%");
    await field("Otro parámetro").selectOption("illiquidity");
    await press("Agregar");
    await field(/^illiquidity/).fill("0,39%");

    await screen.getByText("Comparar", { exact: true }).click();
    await field("Comparar con").selectOption({ label: "CO_PENSIONS_2024 (incorporado)" });
    expect((await table("Comparación")).slice(1)).toEqual([
      ["coc", "7,5%", "6%", "difiere"],
      ["illiquidity", "0,39%", "0,39%", "igual"],
    ]);
    expect(await barriers()).toEqual([]);

    const [file] = await Promise.all([page.waitForEvent("download"), press("Exportar a un archivo")]);
    expect(file.suggestedFilename()).toBe("CO_LIFE_2024_PROPIO.json");
    await field("Partir de").selectOption("empty");
    await choose("equipo.json", readFileSync(await file.path()));
    expect(await field(/^coc/).inputValue()).toBe("7,5%");
    await load("EQUIPO");
    await outcome("success");
    expect((await named("EQUIPO"))![1]).toEqual(["coc", 0.075, expect.any(String), "Valor propio, en lugar de 6%"]);
  });

  test("a cell is explained with its parameters' origins and its article, and its trace is written to a sheet", async () => {
    const { show, write, enter, sees, screen, press, outcome, workbook, at, barriers } = pane();
    await write("C1", [
      ["illiquidity", 0.0039],
      ["lang", "en"],
    ]);
    await show("Explicar");
    await enter("A3", '=2*RES.COCRA({110;121},2*5%,"CO_LIFE_2024",C1:D2)');
    await sees("Prueba!A3 · RES.COCRA");
    await screen.getByText("Pasos").click();
    const shown = await screen.innerText();
    expect(shown).toMatch(/costo_capital: 6%\n.*CO_LIFE_2024/);
    expect(shown).toMatch(/iliquidez: 0,39%\nC1:D2/);
    expect(shown).toContain("2.31.4.1.5");
    expect(await barriers()).toEqual([]);

    await press("Escribir la traza en una hoja");
    expect(await outcome("success")).toContain("Traza COCRA");
    const trace = await workbook.read((await workbook.usedArea("Traza COCRA"))!);
    const expected = 0.06 * (110 / (1.1 * 1.0039) + 121 / (1.1 * 1.0039) ** 2);
    expect(trace.find(([section]) => section === "resultado")![2]).toBeCloseTo(expected, 10);
    expect((await workbook.read(at("'Traza COCRA'!A2")))[0][0]).toMatch(/^=2\*RES\.COCRA/);
  });

  test("an error's whole message is shown for its cell, and listed among the recent errors", async () => {
    const { show, enter, outcome, sees, press, page, barriers } = pane();
    await show("Explicar");
    await enter("A5", "=RES.DISCOUNT({100;100;100},9.25)");
    expect(await outcome("error")).toMatch(/9,25 parece un porcentaje/);
    await show("Errores");
    await sees(/9,25 parece un porcentaje/);
    expect(await barriers()).toEqual([]);
    await press("Limpiar la lista");
    await page.getByRole("tab", { name: "Errores", exact: true }).waitFor();
  });

  test("a curve is charted with its forwards and UFR from any cell of its result, and a triangle by origin", async () => {
    const { show, enter, workbook, at, screen } = pane();
    await enter("F1", '=RES.SMITHWILSON({1,0.05;5,0.06;10,0.065},0.04,"lang","es")');
    await workbook.select(at("G20"));
    await show("Explicar");
    await screen.getByRole("img", { name: /^Curva: Tasa, Forward, UFR/ }).waitFor();
    await enter("L1", '=RES.CHAINLADDER({100,50,15;200,100,0;300,0,0},"incremental",TRUE,"get","total.ibnr")');
    await screen.getByRole("img", { name: "Desarrollo por origen: 1, 2, 3; de 100 a 300" }).waitFor();
  });

  test.each([
    ["RESIDUALS", /^Residuos estandarizados por/],
    ["BOOTSTRAP", /^Distribución de la reserva total/],
    ["RTIA", /^Activos y pasivos por tramo: Activos, Pasivos/],
    ["GMM", /^Extinción del MSC/],
  ])("the result of %s is charted", async (id, name) => {
    const { show, workbook, screen } = pane();
    const example = exampleSheet(findFunction(id)!, "es");
    const sheet = await writeNewSheet(workbook, example);
    await workbook.calculated();
    await workbook.select(areaAt({ sheet, row: example.cells.length - 1, column: 0 }));
    await show("Explicar");
    await screen.getByRole("img", { name }).first().waitFor();
    expect(await screen.innerText()).not.toContain("Recalcule");
    await workbook.deleteSheet(sheet);
  });

  test("a check in plain formulas is written, and ends in no difference", async () => {
    const { show, write, enter, sees, press, outcome, workbook, valueAt } = pane();
    await write("A20", [
      [1, 110, 0.1],
      [2, 121],
    ]);
    await enter("A23", "=RES.DISCOUNT(A20:B21,C20)");
    await show("Explicar");
    await sees("Prueba!A23 · RES.DISCOUNT");
    await press("Escribir una verificación con fórmulas simples");
    await outcome("success");
    const difference = fullAddress((await workbook.selection()).cell);
    expect(await valueAt(difference)).toBeCloseTo(0, 9);
    await write("B20", [[220]]);
    expect(await valueAt(difference)).toBeCloseTo(100, 9);
  });

  test("a function is found in either language, read, and inserted without overwriting unasked", async () => {
    const { show, screen, press, field, write, workbook, at, outcome, valueAt, sees, barriers } = pane();
    await show("Funciones");
    for (const query of ["present value", "VALOR PRESENTE"]) {
      await screen.getByRole("searchbox").fill(query);
      await screen.getByRole("button", { name: "RES.DISCOUNT", exact: true }).waitFor();
    }
    await press("RES.DISCOUNT");
    await screen.getByText("Opciones", { exact: true }).click();
    await sees("Por defecto: end.");
    expect(await barriers()).toEqual([]);

    await write("C10", [[110], [121], ["mío"]]);
    await workbook.select(at("C12"));
    await field(/^flows/).fill("C10:C11");
    await field(/^curve/).fill("10,0%");
    await press("Insertar en la celda seleccionada");
    await sees("Prueba!C12 no está vacía. ¿Reemplazarla?");
    expect(await valueAt("C12")).toBe("mío");
    await press("Reemplazar");
    await outcome("success");
    expect(await valueAt("C12")).toBeCloseTo(200, 9);

    await press("Insertar el ejemplo en una hoja nueva");
    await sees(/El ejemplo quedó/);
    const { rows } = (await workbook.usedArea("Ejemplo DISCOUNT"))!;
    expect(await valueAt(`'Ejemplo DISCOUNT'!A${rows}`)).toEqual(expect.any(Number));
  });

  test("the self-test's cases pass, and it reports how blanks, options and dates arrive", async () => {
    const { show, press, screen, barriers } = pane();
    await show("Autoprueba");
    await press("Ejecutar la autoprueba");
    await screen.getByRole("group", { name: "Casos" }).waitFor();
    const shown = await screen.innerText();
    expect(shown).toContain("Los 12 casos son correctos");
    expect(shown).toMatch(/Una celda vacía llega como\s+null/);
    expect(shown).toMatch(/Un par llega como\s+\[\[\["timing"\]\],\[\["start"\]\]\]/);
    expect(shown).toMatch(/2026-12-31 llega como\s+46387/);
    expect(await barriers()).toEqual([]);
  });

  test("the tabs and the language work by keyboard", async () => {
    const { show, page, sees } = pane();
    await show("Importar");
    await page.keyboard.press("ArrowRight");
    await sees("Datos cargados en este libro");
    await page.keyboard.press("End");
    await page.keyboard.press("ArrowRight");
    await sees("Importar datos");
    await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("Enter");
    await sees("Import data");
    expect(await page.locator(".res-pane").getAttribute("lang")).toBe("en");
    await page.keyboard.press("Enter");
    await sees("Importar datos");
  });

  test("a template is written on new sheets with live formulas", async () => {
    const { show, press, outcome, workbook, screen, barriers, named } = pane();
    const before = (await workbook.names()).map(({ name }) => name);
    await show("Plantillas");
    expect(await screen.getByRole("listitem").count()).toBe(templates.length);
    await press(`Insertar: ${templates[0].title.es}`);
    await outcome("success");
    const estimate = (await workbook.names()).find(
      ({ name }) => name.startsWith("Mejor_estimacion") && !before.includes(name),
    );
    const value = async () => (await named(estimate!.name))![0][0];
    // Through office.js the whole template can outlast one wait.
    for (let waits = 0; waits < 3 && typeof (await value()) !== "number"; waits++) await workbook.calculated();
    expect(await value()).toBeGreaterThan(0);
    expect(await barriers()).toEqual([]);
  });
});
