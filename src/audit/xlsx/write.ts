import { strToU8, zipSync } from "fflate";
import { localAddress, sameName } from "../../workbook/address";
import { recordXml } from "../../workbook/record-xml";
import { type Format, isError, type Value } from "../../workbook/workbook";
import { escaped } from "../markup";
import { type SavedBook, type SavedFormula, type SavedSheet, sourceOf } from "../saved-book";
import { StyleTable } from "./styles";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
/** What a cell's `cm="1"` points to: the mark of a dynamic array. */
const DYNAMIC_ARRAYS = `<metadata ${MAIN} xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray"><metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1" cellMeta="1"/></metadataTypes><futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata><cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>`;
/** A fixed date for the archive's entries, so that the same workbook gives the same bytes. */
const ZIP_DATE = new Date(2000, 0, 1);

interface Part {
  readonly path: string;
  readonly relation: string;
  readonly type?: string;
  readonly xml: string;
}

/** Writes an xlsx file. A formula with no value is calculated by the spreadsheet that opens it. Tables are left out. */
export function writeXlsx(book: SavedBook, formats: readonly Format[] = []): Uint8Array {
  const styles = new StyleTable();
  const parts: Part[] = book.sheets.map((sheet, i) => ({
    path: `xl/worksheets/sheet${i + 1}.xml`,
    relation: "worksheet",
    type: "worksheet",
    xml: sheetXml(
      sheet,
      formats.filter(({ area }) => sameName(area.sheet, sheet.name)),
      styles,
    ),
  }));
  parts.push({
    path: "xl/styles.xml",
    relation: "styles",
    type: "styles",
    xml: `<styleSheet ${MAIN}>${styles.xml}</styleSheet>`,
  });
  if (book.sheets.some(({ formulas }) => formulas.some(({ kind }) => kind === "spill")))
    parts.push({ path: "xl/metadata.xml", relation: "sheetMetadata", type: "sheetMetadata", xml: DYNAMIC_ARRAYS });
  [...book.records].forEach(([key, text], i) =>
    parts.push({ path: `customXml/item${i + 1}.xml`, relation: "customXml", xml: recordXml(key, text) }),
  );
  const main = { path: "xl/workbook.xml", relation: "officeDocument", type: "sheet.main", xml: workbookXml(book) };
  const files = [
    { path: "[Content_Types].xml", xml: contentTypesXml([main, ...parts]) },
    { path: "_rels/.rels", xml: relationsXml([main]) },
    { path: "xl/_rels/workbook.xml.rels", xml: relationsXml(parts) },
    main,
    ...parts,
  ];
  const entries = files.map(({ path, xml }) => [path, strToU8(`<?xml version="1.0" encoding="UTF-8"?>\n${xml}`)]);
  return zipSync(Object.fromEntries(entries), { mtime: ZIP_DATE });
}

function contentTypesXml(parts: readonly Part[]): string {
  const own = parts.map(({ path, type }) =>
    type ? `<Override PartName="/${path}" ContentType="${TYPE}.${type}+xml"/>` : "",
  );
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${own.join("")}</Types>`;
}

function relationsXml(parts: readonly Part[]): string {
  const links = parts.map(
    ({ path, relation }, i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${relation}" Target="/${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join("")}</Relationships>`;
}

function workbookXml({ sheets, names, dateSystem }: SavedBook): string {
  const listed = sheets.map(({ name }, i) => `<sheet name="${escaped(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`);
  const defined = names.map(({ name, sheet, source }) => {
    const scope = sheet === undefined ? "" : ` localSheetId="${sheets.findIndex((one) => one.name === sheet)}"`;
    return `<definedName name="${escaped(name)}"${scope}>${encoded(source)}</definedName>`;
  });
  const isUncalculated = (sheet: SavedSheet): boolean =>
    sheet.formulas.some(({ area }) => sheet.valueAt(area.row, area.column) === null);
  return [
    `<workbook ${MAIN} xmlns:r="${RELATIONS}"><workbookPr date1904="${Number(dateSystem === 1904)}"/>`,
    `<sheets>${listed.join("")}</sheets>`,
    defined.length > 0 ? `<definedNames>${defined.join("")}</definedNames>` : "",
    `<calcPr fullCalcOnLoad="${Number(sheets.some(isUncalculated))}"/></workbook>`,
  ].join("");
}

function sheetXml(sheet: SavedSheet, formats: readonly Format[], styles: StyleTable): string {
  const looks: Omit<Format, "area">[][] = [];
  const widths: number[] = [];
  for (const { area, columnWidth, style, numberFormat } of formats) {
    for (let column = area.column; column < area.column + area.columns; column++) {
      if (columnWidth) widths[column] = columnWidth;
      for (let row = area.row; row < area.row + area.rows && (style || numberFormat); row++) {
        const earlier = (looks[row] ??= [])[column];
        looks[row][column] = { style: style ?? earlier?.style, numberFormat: numberFormat ?? earlier?.numberFormat };
      }
    }
  }
  const rows: string[] = [];
  for (let row = 0; row < Math.max(sheet.values.length, sheet.owners.length); row++) {
    const cells: string[] = [];
    for (let column = 0; column < Math.max(sheet.values[row]?.length ?? 0, sheet.owners[row]?.length ?? 0); column++) {
      const [value, owner, look] = [sheet.valueAt(row, column), sheet.owners[row]?.[column], looks[row]?.[column]];
      const formula = owner?.area.row === row && owner.area.column === column ? owner : undefined;
      const start = `r="${localAddress({ sheet: "", row, column })}"${look ? ` s="${styles.indexOf(look)}"` : ""}`;
      if (value !== null || formula) cells.push(cellXml(start, value, formula, owner !== undefined));
    }
    if (cells.length > 0) rows.push(`<row r="${row + 1}">${cells.join("")}</row>`);
  }
  const columns = widths
    .map((width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`)
    .join("");
  return `<worksheet ${MAIN}>${columns && `<cols>${columns}</cols>`}<sheetData>${rows.join("")}</sheetData></worksheet>`;
}

function cellXml(start: string, value: Value, formula: SavedFormula | undefined, isResult: boolean): string {
  if (typeof value === "string" && !isResult)
    return `<c ${start} t="inlineStr"><is><t xml:space="preserve">${encoded(value)}</t></is></c>`;
  const array = formula && formula.kind !== "plain" ? ` t="array" ref="${localAddress(formula.area)}"` : "";
  const own = formula ? `<f${array}>${encoded(sourceOf(formula))}</f>` : "";
  const [type, saved] = isError(value)
    ? ["e", value.error]
    : typeof value === "string"
      ? ["str", value]
      : [typeof value === "boolean" ? "b" : "n", Number(value)];
  const dynamic = formula?.kind === "spill" ? ' cm="1"' : "";
  return `<c ${start} t="${type}"${dynamic}>${own}${value === null ? "" : `<v>${encoded(String(saved))}</v>`}</c>`;
}

/** Control characters, and an underscore that would read as the start of one, are written as `_x000D_`. */
function encoded(text: string): string {
  const code = (character: string): string => `_x${character.charCodeAt(0).toString(16).padStart(4, "0")}_`;
  return escaped(text.replace(/[^\P{Cc}\n\t]|_(?=x[\da-f]{4}_)/giu, code));
}
