import { text } from "../../../src/cells/text";
import { FORMATS, MADE_UP, type Template } from "../../../src/taskpane/templates/template";
import { writeTemplate } from "../../../src/taskpane/templates/write";
import { localAddress, parseAddress } from "../../../src/workbook/address";
import { MemoryWorkbook } from "../../support/memory-workbook";

const words = text("Words", "Palabras");
const template: Template = {
  id: "small",
  title: words,
  summary: words,
  sheets: [
    {
      name: text("Data", "Datos"),
      blocks: [
        {
          kind: "table",
          title: words,
          source: MADE_UP,
          name: text("Flows", "Flujos"),
          columns: [{ header: text("date", "fecha"), format: FORMATS.date }, { header: text("sum", "suma") }],
          rows: [
            [45_000, 1],
            [45_001, "=[^sum]+[@date]"],
          ],
        },
        {
          kind: "spill",
          title: words,
          name: "Both",
          formula: '=RES.X(Flows, "Flows", {lang})',
          rows: 2,
          formats: [null],
        },
      ],
    },
    {
      name: words,
      blocks: [{ kind: "figures", figures: [{ label: words, name: "Total", value: "=SUM(Both, Flows[sum])" }] }],
    },
  ],
};

const formulaAt = (workbook: MemoryWorkbook, address: string) => workbook.formulaAt(parseAddress(address, "")!);

describe("writing a template", () => {
  test("turns names, columns and spills into references, and leaves quoted text alone", async () => {
    const workbook = new MemoryWorkbook();
    await writeTemplate(workbook, template, "es");
    expect(await workbook.readReference("Flujos", "Datos")).toEqual([
      ["fecha", "suma"],
      [45_000, 1],
      [45_001, ""],
    ]);
    expect(["Datos!B8", "Datos!A11", "Palabras!B3"].map((address) => formulaAt(workbook, address))).toEqual([
      "=B7+A8",
      '=RES.X(Flujos, "Flows", "es")',
      "=SUM(Datos!$A$11#, Datos!$B$7:$B$8)",
    ]);
  });

  test("marks the constants as inputs and the made-up data with a warning", async () => {
    const workbook = new MemoryWorkbook();
    await writeTemplate(workbook, template, "en");
    const styled = (wanted: string) =>
      workbook.formats.filter(({ style }) => style === wanted).map(({ area }) => localAddress(area));
    expect([styled("input"), styled("warning")]).toEqual([["A7:A8", "B7"], ["A5"]]);
  });

  test("a second time takes new sheets and names, and its formulas use them", async () => {
    const workbook = new MemoryWorkbook();
    for (let copy = 0; copy < 2; copy++) await writeTemplate(workbook, template, "en");
    expect((await workbook.names()).map(({ name }) => name)).toEqual(["Flows", "Total", "Flows_2", "Total_2"]);
    expect(formulaAt(workbook, "'Data (2)'!A11")).toBe('=RES.X(Flows_2, "Flows", "en")');
  });

  test("keeps its dates in a workbook of the 1904 system", async () => {
    const workbook = Object.assign(new MemoryWorkbook(), { dates: 1904 as const });
    await writeTemplate(workbook, template, "en");
    expect(await workbook.readReference("A7:B7", "Data")).toEqual([[45_000 - 1462, 1]]);
  });

  test("leaves the workbook as it was when a step fails", async () => {
    const workbook = Object.assign(new MemoryWorkbook(), { format: () => Promise.reject(new Error("protected")) });
    await expect(writeTemplate(workbook, template, "en")).rejects.toThrow("protected");
    expect([await workbook.sheetNames(), await workbook.names()]).toEqual([["Hoja1"], []]);
  });
});
