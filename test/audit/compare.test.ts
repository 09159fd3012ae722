import { compare, openForAudit } from "../../src/audit";
import { writeXlsx } from "../../src/audit/xlsx/write";
import { bookOf, formula } from "../support/saved-workbook";

const open = (book) => openForAudit(writeXlsx(book), "book.xlsx");
const changes = async (before, after) => compare(await open(before), await open(after), { language: "en" });
const close = (cells = {}, last = 2, sheets = {}) =>
  bookOf(
    {
      S: { A1: [[1], [2]], B1: formula("A1*2", 2), C1: formula("_xldudf_RES_X(Flows)", [[10], [20]]), ...cells },
      ...sheets,
    },
    { names: [{ name: "Flows", source: `S!$A$1:$A$${last}` }] },
  );

test("a workbook is the same as itself, and as one whose results differ within the tolerance", async () => {
  expect((await changes(close(), close())).verdict).toBe("same");
  expect((await changes(close(), close({ B1: formula("A1*2", 2 + 1e-12) }))).verdict).toBe("same");
});

test("inputs, results, other cells, formulas and names are listed apart", async () => {
  const later = close(
    { A1: [[1], [2], [3]], B1: formula("A1*3", 3), C1: formula("_xldudf_RES_X(Flows)", [[10], [21], [30]]) },
    3,
  );
  expect((await changes(close(), later)).changes).toEqual({
    inputs: [{ at: "S!A3", within: "Flows", before: null, after: 3 }],
    results: [
      { at: "S!C2", before: 20, after: 21 },
      { at: "S!C3", before: null, after: 30 },
    ],
    calculated: [{ at: "S!B1", before: 2, after: 3 }],
    formulas: [{ at: "S!B1", before: "=A1*2", after: "=A1*3" }],
    names: [{ at: "Flows", before: "=S!$A$1:$A$2", after: "=S!$A$1:$A$3" }],
  });
});

test("any change to a typed number counts, however small", async () => {
  expect((await changes(close(), close({ A1: [[1 + 1e-13], [2]] }))).counts.inputs).toBe(1);
});

test("a result pasted over its formula is a change", async () => {
  const { changes: found } = await changes(close(), close({ C1: [[10], [20]] }));
  expect(found.formulas).toEqual([{ at: "S!C1", before: "=RES.X(Flows)", after: null }]);
});

test("a sheet that was removed is named, and its cells are changes", async () => {
  const report = await changes(close({}, 2, { Old: { B2: 5 } }), close());
  expect(report.warnings).toEqual([expect.stringContaining("Old")]);
  expect(report.changes.inputs).toEqual([{ at: "Old!B2", before: 5, after: null }]);
});
