import { languageOf } from "../cells/text";
import { mountPane } from "../taskpane/mount";
import { excelWorkbook } from "../workbook/excel/excel-workbook";

void Office.onReady(() => {
  const language = languageOf(Office.context.displayLanguage);
  document.documentElement.lang = language;
  Object.assign(window, { resWorkbook: excelWorkbook });
  mountPane(document.getElementById("pane")!, excelWorkbook, { language });
});
