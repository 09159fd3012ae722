import { utils, write } from "@e965/xlsx";
import { openText, recognise } from "../../src/files";

export const readText = (content, choices = {}, name = "") => recognise(openText(content, name), choices);

/** The clean cells of a text, failing with the cause if it has a question or a problem. */
export function cellsOf(content, choices = {}) {
  const { table, problem, questions } = readText(content, choices);
  if (!table) throw new Error((problem ?? questions[0].text).en);
  return table.cells;
}

/** An xlsx file from rows by sheet name. A cell may be a SheetJS cell object, to give it a format. */
export function workbookBytes(sheets, { bookType = "xlsx", date1904 = false } = {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  book.Workbook = { WBProps: { date1904 } };
  return new Uint8Array(write(book, { type: "array", bookType, compression: true }));
}
