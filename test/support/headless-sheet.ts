import { LocaleType, Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import "@univerjs/sheets/facade";
import { registerFunctions, type Calculate } from "../../src/workbook/univer/custom-functions";
import { SHEET_SIZE, UniverWorkbook } from "../../src/workbook/univer/univer-workbook";

/** Univer's model and formula engine in Node, with one empty sheet, Hoja1, unless given a snapshot. */
export function openHeadlessSheet(functions: ReadonlyMap<string, Calculate>, snapshot?) {
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { [LocaleType.EN_US]: {} } });
  univer.registerPlugin(UniverFormulaEnginePlugin);
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin, { initialFormulaComputing: 0 });
  const book = FUniver.newAPI(univer).createWorkbook(
    snapshot ?? { sheetOrder: ["first"], sheets: { first: { id: "first", name: "Hoja1", ...SHEET_SIZE } } },
  );
  registerFunctions(univer.__getInjector(), functions);
  return { book, workbook: new UniverWorkbook(book, univer.__getInjector()), close: () => univer.dispose() };
}
