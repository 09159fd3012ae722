import { templates } from "../../src/taskpane/templates";
import { example } from "../../src/taskpane/templates/example";
import { fullAddress } from "../../src/workbook/address";
import { auditBook, savedTemplate } from "../support/saved-workbook";

const findings = ({ cells, feeders }) =>
  [...cells, ...feeders.cells]
    .filter(({ status }) => status !== "agrees")
    .map(({ cell, formula, reason, differences }) => ({ cell, formula, reason, first: differences[0] }));

describe.each(["en", "es"])("saved in %s", (language) => {
  test.each(templates.map((template) => [template.id, template]))(
    "the template %s passes the audit",
    async (_, template) => {
      const { book } = await savedTemplate(template, language);
      const report = await auditBook(book);
      expect(findings(report)).toEqual([]);
      const calls = book.sheets
        .flatMap(({ formulas }) => formulas)
        .filter(({ source }) => source.includes("_xldudf_RES_"));
      expect(report.counts.agrees).toBe(calls.length);
      expect(report.verdict).toBe("agrees");
    },
  );
});

describe("the worked example, with one saved number off by a millionth of itself", () => {
  async function auditAltered(pick) {
    const { book, layout } = await savedTemplate(example, "en");
    const formulas = book.sheets.flatMap((sheet) => sheet.formulas);
    const at = pick(
      (id) => formulas.find(({ source }) => source.startsWith(`_xldudf_RES_${id}(`)).area,
      layout.targets,
    );
    const sheet = book.sheets.find(({ name }) => name === at.sheet);
    sheet.setValue(at.row, at.column, sheet.valueAt(at.row, at.column) * 1.000001);
    const report = await auditBook(book);
    expect(report.verdict).toBe("differs");
    return { report, altered: fullAddress({ sheet: at.sheet, row: at.row, column: at.column }) };
  }

  test("is caught in a result", async () => {
    const { report, altered } = await auditAltered((areaOf) => areaOf("COCRA"));
    expect(findings(report).map(({ cell }) => cell)).toContain(altered);
  });

  test("is caught in an input", async () => {
    const { report } = await auditAltered((_, targets) => targets.get("Inflation").area);
    expect(findings(report).some(({ formula }) => formula.includes("Inflation"))).toBe(true);
  });

  test("is caught in a spilled cell, which is named", async () => {
    const { report, altered } = await auditAltered((areaOf) => {
      const { sheet, row, column } = areaOf("SMITHWILSON");
      return { sheet, row: row + 3, column: column + 2 };
    });
    expect(report.cells.flatMap(({ differences }) => differences.map(({ cell }) => cell))).toEqual([altered]);
  });
});
