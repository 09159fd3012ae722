import { parseAddress } from "../../src/workbook/address";
import { openHeadlessSheet } from "../support/headless-sheet";
import { behavesAsWorkbook } from "../support/workbook-contract";

const functions = new Map([
  ["RES.SHOW", async (args) => [[JSON.stringify(args)]]],
  ["RES.TEXTS", async () => [["2020-01", "0%", "TRUE", 1 / 3]]],
  ["RES.DOUBLE", async ([rows]) => rows.map(([value]) => [2 * value])],
  ["RES.FAIL", () => Promise.reject(new Error("refused"))],
]);

let sheet: ReturnType<typeof openHeadlessSheet>;
beforeEach(() => void (sheet = openHeadlessSheet(functions)));
afterEach(() => sheet.close());

describe("the embedded sheet's workbook", () => behavesAsWorkbook(() => sheet.workbook));

describe("a custom function in the embedded sheet", () => {
  async function calculate(contents, address: string) {
    const rows = contents.map((row) => row.map((cell) => (String(cell).startsWith("=") ? { formula: cell } : cell)));
    await sheet.workbook.write(parseAddress("A1", "Hoja1")!, rows);
    await sheet.workbook.calculated();
    return sheet.workbook.read(parseAddress(address, "Hoja1")!);
  }

  test("tells a blank from a zero, and gets text as typed", async () => {
    const [[shown]] = await calculate([[0, null, '=RES.SHOW(A1:B1,,"0%","A1#",IF(TRUE,A1:B1,0))']], "C1");
    expect(JSON.parse(shown as string)).toEqual([[[0, null]], null, [["0%"]], [["A1#"]], [[0, null]]]);
  });

  test("spills text as text and numbers in full", async () => {
    expect(await calculate([["=RES.TEXTS()"]], "A1:D1")).toEqual([["2020-01", "0%", "TRUE", 1 / 3]]);
  });

  test("passes on an argument's error, and a failure stops no other cell", async () => {
    expect(await calculate([["=RES.SHOW(1/0)", "=RES.FAIL()", "=1+RES.DOUBLE(2)"]], "A1:C1")).toEqual([
      [{ error: "#DIV/0!" }, { error: "#VALUE!" }, 5],
    ]);
  });

  test.each([
    ["spill references", (column) => `${column}1#`],
    ["ranges that leave out the first cell", (column) => `${column}2:${column}${"BCDEF".indexOf(column) + 2}`],
  ])("feeds a chain of spills through %s", async (_, reference) => {
    const chain = [..."BCDEF"].map((column) => `=RES.DOUBLE(${reference(column)})`);
    const first = (await calculate([[...chain, "=SEQUENCE(6,1,G1,0)", 1]], "A1"))[0][0];
    expect(first).toBe(32);
    await sheet.workbook.write(parseAddress("G1", "Hoja1")!, [[3]]);
    await sheet.workbook.calculated();
    expect(await sheet.workbook.read(parseAddress("A1", "Hoja1")!)).toEqual([[96]]);
  });
});
