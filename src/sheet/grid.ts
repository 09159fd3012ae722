import { LocaleType, LogLevel, Univer, type IWorkbookData, type Injector, type PluginCtor } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import spanish from "@univerjs/preset-sheets-core/locales/es-ES";
import type { FWorkbook } from "@univerjs/sheets/facade";
import { CalculationMode } from "@univerjs/sheets-formula";
import "@univerjs/preset-sheets-core/lib/index.css";
import type { Language } from "../cells/text";
import { registerFunctions } from "../workbook/univer/custom-functions";
import { SHEET_SIZE } from "../workbook/univer/univer-workbook";
import { describeFunctions, sheetFunctions } from "./functions";
import { closeStaleSuggestions } from "./suggestions";

export const BLANK_SHEET = "RES";

const BLANK_WORKBOOK: Partial<IWorkbookData> = {
  sheetOrder: [BLANK_SHEET],
  sheets: { [BLANK_SHEET]: { id: BLANK_SHEET, name: BLANK_SHEET, ...SHEET_SIZE } },
};

/** Shows Univer in the container, with the RES functions, on saved work or on one blank sheet. */
export function openGrid(
  container: HTMLElement,
  language: Language,
  saved = BLANK_WORKBOOK,
): { book: FWorkbook; injector: Injector } {
  const locale = language === "es" ? LocaleType.ES_ES : LocaleType.EN_US;
  const univer = new Univer({
    locale,
    locales: { [LocaleType.ES_ES]: spanish, [LocaleType.EN_US]: english },
    logLevel: LogLevel.ERROR,
  });
  const { plugins } = UniverSheetsCorePreset({
    container,
    ribbonType: "simple",
    sheets: { disableForceStringAlert: true, disableForceStringMark: true },
    // A saved result is never trusted, and spilled cells are not saved at all.
    formula: { initialFormulaComputing: CalculationMode.FORCED, description: describeFunctions(language) },
  });
  for (const entry of plugins) {
    const [plugin, settings] = Array.isArray(entry) ? entry : [entry];
    univer.registerPlugin(plugin as PluginCtor, settings);
  }
  // The workbook is English in either language: see number-entry.ts.
  const book = FUniver.newAPI(univer).createWorkbook({ ...saved, locale: LocaleType.EN_US });
  const injector = univer.__getInjector();
  registerFunctions(injector, sheetFunctions);
  closeStaleSuggestions(injector);
  return { book, injector };
}
