import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sheetFunctions } from "../../src/sheet/functions";
import { parseWork } from "../../src/sheet/saved-work";
import { openHeadlessSheet } from "../support/headless-sheet";

/** Made-up flows of 110 and 121 at 10%, as the first release saved them. It is never written again. */
const SAMPLE = readFileSync(join(__dirname, "version-1.res.json"), "utf8");

test("a file of version 1 opens with its text, names and records, and its results are calculated afresh", async () => {
  const saved = parseWork(SAMPLE);
  saved.sheets.first.cellData![0][3].v = 999;
  const { workbook, close } = openHeadlessSheet(sheetFunctions, saved);
  await workbook.calculated();
  expect(await workbook.readReference("D1", "Hoja1")).toEqual([[expect.closeTo(200, 10)]]);
  expect(await workbook.readReference("A4", "Hoja1")).toEqual([["=made up"]]);
  expect((await workbook.names()).map(({ name }) => name)).toEqual(["Flujos"]);
  expect(await workbook.readRecord("note")).toBe("made-up sample");
  close();
});

test.each([
  ["cut short", SAMPLE.slice(0, 300)],
  ["of another program", '{"sheets":{}}'],
  ["with nothing in it", "null"],
  ["without its sheet", SAMPLE.replace('"first": {', '"other": {')],
  ["with a sheet larger than Excel's", SAMPLE.replace("20000", "2000000")],
])("a file %s is refused", (_, content) => {
  expect(() => parseWork(content)).toThrow("damaged, or is not a workbook");
});

test("a file of a later version asks for an update", () => {
  expect(() => parseWork(SAMPLE.replace('"version": 1', '"version": 2'))).toThrow("newer version");
});
