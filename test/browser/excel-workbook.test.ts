import { parseAddress } from "../../src/workbook/address";
import { parseRecordXml } from "../../src/workbook/record-xml";
import { useBrowser } from "../support/browser";
import { openExcel } from "../support/excel/open-excel";
import { pageWorkbook } from "../support/page-workbook";
import { behavesAsWorkbook } from "../support/workbook-contract";

const browser = useBrowser();
const at = (address: string) => parseAddress(address, "Hoja1")!;
let excel: Awaited<ReturnType<typeof openExcel>>;
const workbook = () => pageWorkbook(excel.page);

beforeEach(async () => void (excel = await openExcel(browser())));
afterEach(() => expect(excel.problems).toEqual([]));

describe("the workbook through the real office.js", () => {
  behavesAsWorkbook(workbook);

  test("a style and a number format reach the range", async () => {
    await workbook().format([{ area: at("B2:B3"), style: "input", numberFormat: "0.00%" }]);
    expect(Object.assign({}, ...excel.state.formats)).toMatchObject({
      area: at("B2:B3"),
      NumberFormat: "0.00%",
      Fill: "#FFF8DC",
    });
  });

  test("a record is a custom XML part of the file", async () => {
    await workbook().writeRecord("register", "a < b");
    expect([...excel.state.xmlParts.values()].map(parseRecordXml)).toEqual([{ key: "register", text: "a < b" }]);
  });

  test("a curve becomes one of Excel's own charts", async () => {
    await workbook().insertChart!({ data: at("A1:C31"), title: "TMR", at: at("E2") });
    expect(excel.state.charts).toMatchObject([
      { type: "XYScatterLinesNoMarkers", data: at("A1:C31"), title: "TMR", at: at("E2") },
    ]);
  });

  test("the 1904 date system is detected", async () => {
    expect(await workbook().dateSystem()).toBe(1900);
    excel.state.dateSystem = 1904;
    expect(await workbook().dateSystem()).toBe(1904);
  });

  test("a listener hears of a new selection", async () => {
    await excel.page.evaluate(() => {
      window["heard"] = new Promise((hear) => window["resWorkbook"].onSelectionChanged(() => hear("selection")));
    });
    await workbook().sheetNames();
    await excel.workbook.select(at("C3"));
    expect(await excel.page.evaluate(() => window["heard"])).toBe("selection");
  });

  test("a refused write rejects with Excel's message", async () => {
    excel.failOn((action) => action === "setFormulas");
    await expect(workbook().write(at("A1"), [[1]])).rejects.toThrow("no pudo completar");
  });
});
