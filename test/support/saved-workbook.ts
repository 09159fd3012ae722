import { audit, openForAudit } from "../../src/audit";
import { type SavedBook, SavedSheet } from "../../src/audit/saved-book";
import { writeXlsx } from "../../src/audit/xlsx/write";
import type { Template } from "../../src/taskpane/templates/template";
import { areaAt, areaOfBlock, fullAddress, parseAddress } from "../../src/workbook/address";
import { isFormula } from "../../src/workbook/workbook";
import { calculateTemplate } from "./calculate-template";

/** Functions newer than Excel 2007, which a file holds behind a prefix. */
const NEWER = /\b(CHOOSECOLS|CHOOSEROWS|DROP|HSTACK|IFNA|IFS|LET|SEQUENCE|TAKE|VSTACK|XLOOKUP)\(/g;

/** A formula with its saved result: a value, or the rows that it spills. */
export const formula = (source, saved = null, kind = Array.isArray(saved) ? "spill" : "plain") => ({
  source,
  saved,
  kind,
});

/** A workbook from cells by sheet and address. A cell is a value, a block of rows or a `formula`. */
export function bookOf(sheets, rest = {}): SavedBook {
  const filled = Object.entries(sheets).map(([name, cells]) => {
    const sheet = new SavedSheet(name);
    for (const [address, content] of Object.entries(cells)) {
      const values = content?.source === undefined ? content : content.saved;
      const block = Array.isArray(values) ? values : [[values]];
      const area = areaOfBlock(parseAddress(address, name), block);
      block.forEach((row, down) =>
        row.forEach((value, across) => value !== null && sheet.setValue(area.row + down, area.column + across, value)),
      );
      if (content?.source !== undefined) sheet.addFormula({ area, kind: content.kind, source: content.source });
    }
    return sheet;
  });
  return { sheets: filled, names: [], tables: [], records: new Map(), dateSystem: 1900, ...rest };
}

export async function auditBytes(bytes, options = {}) {
  return audit(await openForAudit(bytes, "book.xlsx"), { language: "en", ...options });
}

/** Audits a workbook by way of its xlsx file. */
export const auditBook = (book, options = {}) => auditBytes(writeXlsx(book), options);

/** A formula as it is typed, in the form in which Excel saves it. */
export function savedForm(typed: string): string {
  const rewrite = (code) =>
    code
      .replace(/\bRES\./g, "_xldudf_RES_")
      .replace(NEWER, "_xlfn.$1(")
      .replace(/((?:'[^']+'!|[\p{L}\d_.]+!)?\$?[A-Z]{1,3}\$?\d+)#/gu, "_xlfn.ANCHORARRAY($1)");
  return typed
    .slice(1)
    .split('"')
    .map((piece, at) => (at % 2 ? piece : rewrite(piece)))
    .join('"');
}

/** A template as Excel would save it. The embedded sheet's engine, which the audit does not share, gives the values. */
export async function savedTemplate(template: Template, language) {
  const { workbook, layout, cells, close } = await calculateTemplate(template, language);
  const sheets: SavedSheet[] = [];
  for (const { name, cells: contents } of layout.sheets) {
    const sheet = new SavedSheet(name);
    const spills = workbook.spills(name);
    (await cells(name)).forEach((values, row) =>
      values.forEach((value, column) => value !== null && sheet.setValue(row, column, value)),
    );
    contents.forEach((line, row) =>
      line.forEach((content, column) => {
        if (!isFormula(content)) return;
        const area =
          spills.find((spill) => spill.row === row && spill.column === column) ?? areaAt({ sheet: name, row, column });
        sheet.addFormula({ area, kind: "spill", source: savedForm(content.formula) });
      }),
    );
    sheets.push(sheet);
  }
  const names = (await workbook.names()).map(({ name, area }) => ({ name, source: fullAddress(area, "$") }));
  close();
  return { book: { ...bookOf({}), sheets, names }, layout };
}
