import { templates } from "../../src/taskpane/templates";
import { writeTemplate } from "../../src/taskpane/templates/write";
import { catalogue, evaluateNow } from "../../src/functions";
import { useBrowser } from "../support/browser";
import { calculateTemplate } from "../support/calculate-template";
import { openExcel } from "../support/excel/open-excel";
import { pageWorkbook } from "../support/page-workbook";

const browser = useBrowser();
const FLOWS = [
  [1, 110],
  [2, 121],
  [null, null],
];

describe("the built add-in under the real office.js", () => {
  test("registers every function, and each gives what the library gives", async () => {
    const { call, problems } = await openExcel(browser());
    const answers = await Promise.all(catalogue.map(({ id, example }) => call(id, ...example)));
    catalogue.forEach(({ id, example }, index) => {
      // Node and Chromium may differ in the last digits of exp and pow.
      const near = (cell) =>
        typeof cell === "number" ? expect.closeTo(cell, 6 - Math.log10(1 + Math.abs(cell))) : cell;
      expect([id, answers[index]]).toEqual([id, { value: evaluateNow(id, example).cells.map((row) => row.map(near)) }]);
    });
    expect(problems).toEqual([]);
  });

  test.each([null, "", 0] as const)("calculates when a blank cell arrives as %p", async (blank) => {
    const { call } = await openExcel(browser(), { blank });
    expect(await call("DISCOUNT", FLOWS, 0.1)).toEqual({ value: [[expect.closeTo(200, 10)]] });
  });

  test.each([
    ["es-ES", /fila 2, columna 2/],
    ["en-US", /row 2, column 2/],
  ] as const)("raises #VALUE! with its message in %s", async (locale, place) => {
    const { call } = await openExcel(browser(), { locale });
    const { error, message } = await call("DISCOUNT", FLOWS, [
      [1, 0.1],
      [2, "diez"],
    ]);
    expect(error).toBe("#VALUE!");
    expect(message).toMatch(place);
    expect(message).toContain("diez");
  });

  test("writes the worked example, which calculates as in the embedded sheet", async () => {
    const [excel, sheet] = [await openExcel(browser()), await calculateTemplate(templates[0])];
    await writeTemplate(pageWorkbook(excel.page), templates[0], "en");
    await excel.workbook.calculated();
    for (const name of ["Best_estimate", "Risk_adjustment", "Total_IBNR"]) {
      expect(await excel.workbook.readReference(name, "Example")).toEqual([
        [expect.closeTo(await sheet.value(name), 6)],
      ]);
    }
    sheet.close();
  });
});
