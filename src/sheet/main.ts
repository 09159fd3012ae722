import { CommandType, IUndoRedoService } from "@univerjs/core";
import { languageOf, type Language } from "../cells/text";
import { mountPane } from "../taskpane/mount";
import { templates } from "../taskpane/templates";
import { writeTemplate } from "../taskpane/templates/write";
import { UniverWorkbook } from "../workbook/univer/univer-workbook";
import type { Workbook } from "../workbook/workbook";
import { AUDIT, auditFile } from "./audit-dialog";
import { Bar, element } from "./bar";
import { BLANK_SHEET, openGrid } from "./grid";
import { Keeper } from "./keeper";
import { readNumbersIn } from "./number-entry";
import { serialiseWork } from "./saved-work";
import { downloadWork, onFileDropped, openWork } from "./work-files";
import { WORDS } from "./words";
import "./sheet.css";

function labelPage(language: Language): void {
  document.documentElement.lang = language;
  document.title = element("title").textContent = WORDS.title[language];
  element("grid").ariaLabel = WORDS.grid[language];
  element("pane").ariaLabel = WORDS.pane[language];
}

function addControls(bar: Bar, keeper: Keeper, workbook: Workbook, serialise: () => string): void {
  const { language } = bar;
  const list = bar.addList(WORDS.examples, templates);
  bar.addButton(WORDS.add, () => writeTemplate(workbook, templates[list.selectedIndex], language));
  bar.addFileButton(WORDS.open, ".json", (file) => openWork(file, keeper, language));
  bar.addButton(WORDS.save, () => downloadWork(serialise(), language));
  bar.addButton(WORDS.startOver, () => confirm(WORDS.confirmReplace[language]) && keeper.restartWith(undefined));
  const audit = (file: File): Promise<void> => auditFile(file, language);
  bar.addFileButton(AUDIT, ".xlsx,.xlsm", audit);
  const other = language === "es" ? "en" : "es";
  bar.addButton(WORDS.otherLanguage, async () => {
    await keeper.keep();
    location.search = `?lang=${other}`;
  }).lang = other;
  onFileDropped(bar, { ".json": (file) => openWork(file, keeper, language), ".xlsx": audit, ".xlsm": audit });
}

async function start(bar: Bar): Promise<void> {
  const { language } = bar;
  labelPage(language);
  const keeper = new Keeper(bar);
  const saved = await keeper.restore();
  const { book, injector } = openGrid(element("grid"), language, saved);
  readNumbersIn(language, injector, () => bar.showMessage(WORDS.semicolons));
  const workbook = new UniverWorkbook(book, injector, () => keeper.noteChange());
  const serialise = (): string => serialiseWork(book.save());
  addControls(bar, keeper, workbook, serialise);
  if (!saved) {
    await writeTemplate(workbook, templates[0], language);
    await workbook.deleteSheet(BLANK_SHEET);
    injector.get(IUndoRedoService).clearUndoRedo(book.getId());
  }
  book.onCommandExecuted(({ id, type }) => {
    if (type === CommandType.MUTATION && /^sheet\.|defined-name/.test(id)) keeper.noteChange();
  });
  mountPane(element("pane"), workbook, { language });
  await workbook.calculated();
  keeper.start(serialise);
  Object.assign(window, { resWorkbook: workbook });
  document.body.dataset.ready = "true";
}

const bar = new Bar(languageOf(new URLSearchParams(location.search).get("lang") ?? navigator.language));
void bar.attempt(() => start(bar));
