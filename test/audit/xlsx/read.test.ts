import { CFB } from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";
import { readSavedBook } from "../../../src/audit/xlsx/read";
import { writeXlsx } from "../../../src/audit/xlsx/write";
import { FILE_LIMITS } from "../../../src/files";
import { workbookBytes } from "../../support/files";
import { auditBytes, bookOf } from "../../support/saved-workbook";

const relations = (...pairs) =>
  `<Relationships>${pairs.map(([type, target], i) => `<Relationship Id="rId${i + 1}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`).join("")}</Relationships>`;

/** A table of flows in A1:C4, with a totals row, written out as ECMA-376 lays it down and not by our own writer. */
const TABLE_ROWS = `
<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c><c r="C1" t="s"><v>2</v></c></row>
<row r="2"><c r="A2"><v>1</v></c><c r="B2"><v>110</v></c><c r="C2"><f>_xldudf_RES_DISCOUNT(Flujos[[#This Row],[monto]],0.1)</f><v>100</v></c></row>
<row r="3"><c r="A3"><v>2</v></c><c r="B3"><v>121</v></c><c r="C3"><f>_xldudf_RES_DISCOUNT(Flujos[[#This Row],[monto]],0.1)</f><v>110</v></c></row>
<row r="4"><c r="A4" s="1"/><c r="B4"><v>231</v></c></row>`;

function fileWith(rows, without = "") {
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="r"><workbookPr/><sheets><sheet name="Hoja 1" sheetId="7" r:id="rId1"/></sheets><calcPr calcMode="manual"/></workbook>`,
    "xl/_rels/workbook.xml.rels": relations(
      ["worksheet", "worksheets/sheet9.xml"],
      ["sharedStrings", "sharedStrings.xml"],
    ),
    "xl/sharedStrings.xml": `<sst><si><t>tiempo</t></si><si><r><t>mon</t></r><r><rPr><b/></rPr><t>to</t></r><rPh><t>x</t></rPh></si><si><t>valor #1</t></si></sst>`,
    "xl/worksheets/sheet9.xml": `<worksheet><sheetData>${TABLE_ROWS}${rows}</sheetData><extLst><xm:f xmlns:xm="m">A1</xm:f></extLst></worksheet>`,
    "xl/worksheets/_rels/sheet9.xml.rels": relations(["table", "../tables/table1.xml"]),
    "xl/tables/table1.xml": `<table name="Table1" displayName="Flujos" ref="A1:C4" totalsRowCount="1"><tableColumns><tableColumn name="tiempo"/><tableColumn name="monto"/><tableColumn name="valor #1"/></tableColumns></table>`,
  };
  delete parts[without];
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

const inRow6 = (cells) => fileWith(`<row r="6">${cells}</row>`);

test.each([
  ["_xldudf_RES_DISCOUNT(Flujos[[tiempo]:[monto]],0.1)", 200],
  ["_xldudf_RES_DISCOUNT(Flujos[[#Headers],[#Data],[tiempo]:[monto]],0.1)", 200],
  ["_xldudf_RES_DISCOUNT(flujos[MONTO],0.1)", 200],
  ["_xldudf_RES_DISCOUNT(Flujos[[#Totals],[monto]],0.1)", 210],
  ["_xldudf_RES_DISCOUNT(SUM(Flujos[valor '#1]),0.05)", 200],
  ["_xldudf_RES_DISCOUNT(ROWS(Flujos[#All])+ROWS(Flujos)+COLUMNS(Flujos[])+2,0.1)", 10],
])("the table reference in %s is followed", async (source, value) => {
  const { counts, warnings } = await auditBytes(inRow6(`<c r="E6"><f>${source}</f><v>${value}</v></c>`));
  expect(counts).toEqual({ agrees: 3, differs: 0, not_checked: 0 });
  expect(warnings).toEqual([expect.stringContaining("manual calculation")]);
});

test("a shared formula moves its relative references and keeps its absolute ones", async () => {
  const { cells, verdict } = await auditBytes(
    fileWith(`<row r="6"><c r="E6"><f t="shared" ref="E6:E7" si="0">[2]!_xldudf_RES_DISCOUNT(B2,$A$2/10)</f><v>100</v></c></row>
<row r="7"><c r="E7"><f t="shared" si="0"/><v>110</v></c></row>`),
  );
  expect([verdict, cells.at(-1).formula]).toEqual(["agrees", "=RES.DISCOUNT(B3,$A$2/10)"]);
});

test("an error that Excel keeps outside the cell, such as #SPILL!, is no result", async () => {
  const cell = `<c r="E6" t="e" cm="1" vm="1"><f t="array" ref="E6">_xldudf_RES_DISCOUNT(1,9)</f><v>#VALUE!</v></c>`;
  expect((await auditBytes(inRow6(cell))).cells.at(-1).status).toBe("not_checked");
});

test("what is written reads back, odd text included", async () => {
  const row = [' <a> & "b" ', "_x0041_", "a\r\nb\u0001", "=1+1", true, -1.5e-300, { error: "#N/A" }];
  expect((await readSavedBook(writeXlsx(bookOf({ "R&D": { A1: [row] } })))).sheets[0].values).toEqual([row]);
});

function encrypted() {
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(container, "EncryptedPackage", [1, 2, 3]);
  return new Uint8Array(CFB.write(container, { type: "array" }));
}

test.each([
  ["cut short", () => fileWith("").slice(0, 700), "damaged"],
  ["with broken XML", () => inRow6("<c>"), "damaged"],
  ["without its sheet", () => fileWith("", "xl/worksheets/sheet9.xml"), "damaged"],
  ["without its strings", () => fileWith("", "xl/sharedStrings.xml"), "damaged"],
  ["with a number that is none", () => inRow6('<c r="A6"><v>abc</v></c>'), "damaged"],
  ["with half a shared formula", () => inRow6('<c r="A6"><f t="shared" si="3"/><v>1</v></c>'), "damaged"],
  ["with a cell off the grid", () => inRow6('<c r="A9999999"><v>1</v></c>'), "oversized"],
  [
    "with an array as large as the sheet",
    () => inRow6('<c r="A6"><f t="array" ref="A6:XFD1048576">1</f></c>'),
    "oversized",
  ],
  ["past the limit of bytes", () => new Uint8Array(FILE_LIMITS.fileBytes + 1), "oversized"],
  ["with a password", encrypted, "protected"],
  ["in the old .xls format", () => workbookBytes({ S: [[1]] }, { bookType: "xls" }), "unsupported"],
  ["in the .xlsb format", () => workbookBytes({ S: [[1]] }, { bookType: "xlsb" }), "unsupported"],
  ["that is a CSV", () => strToU8("a,b\n1,2"), "unsupported"],
  ["that is empty", () => new Uint8Array(), "unsupported"],
])("a file %s is refused", async (_, bytes, fault) => {
  await expect(readSavedBook(bytes())).rejects.toMatchObject({ name: "FileError", fault });
});
