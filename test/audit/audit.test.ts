import { createHash } from "node:crypto";
import packageFile from "../../package.json";
import { compare, openForAudit, reportHtml, summaryOf } from "../../src/audit";
import { AUDIT_LIMITS } from "../../src/audit/limits";
import { writeXlsx } from "../../src/audit/xlsx/write";
import { fingerprintOf, serialiseRegister } from "../../src/workbook/register";
import { auditBook, bookOf, formula } from "../support/saved-workbook";

const FLOWS = [[110], [121], [133.1]];
/** Each flow is worth 100 at 10%. */
const PV = "_xldudf_RES_DISCOUNT(A1:A3,0.1)";
const one = async (cell, others = {}, rest = {}, options = {}) => {
  const report = await auditBook(bookOf({ S: { A1: FLOWS, C1: cell, ...others } }, rest), options);
  return { report, ...report.cells.find((found) => found.cell === "S!C1") };
};

describe("a formula agrees with the value worked out by hand", () => {
  test.each([
    [PV, 300],
    [`[2]!${PV}`, 300],
    ["RES.DISCOUNT(A1:A3,0.1)", 300],
    [`1+${PV}*2`, 601],
    ["_xldudf_RES_DISCOUNT(A1:A3,5%*2)", 300],
    ["_xldudf_RES_DISCOUNT(A1:A3*2,10%)", 600],
    ["_xldudf_RES_DISCOUNT({1,110;2,121;3,-133.1},0.1)", 100],
    ["_xldudf_RES_DISCOUNT($A:$A,0.1,,)", 300],
    ["_xldudf_RES_DISCOUNT(A1:INDEX(A1:A3,3),IF(A1>0,0.1,0.2))", 300],
    [`_xldudf_RES_COCRA(${PV},0.25,"CO_LIFE_2024","duration",2)`, 28.8],
    [`SUM(_xldudf_RES_DISCOUNT(A1:A3,0.1,"get","runoff"))`, 300 + 220 + 121],
    [`_xlfn.LET(_xlpm.x,${PV},_xlpm.x/3)`, 100],
    ['IFERROR(_xldudf_RES_DISCOUNT(A1:A3,"x"),-1)', -1],
  ])("%s", async (source, value) => {
    expect((await one(formula(source, value))).status).toBe("agrees");
    expect((await one(formula(source, value + 0.001))).status).toBe("differs");
  });

  test("through names: a local one before the workbook's, a constant, a relative one, and one that calls RES", async () => {
    const names = [
      { name: "Flujos", source: "S!$A$1:$A$2" },
      { name: "Flujos", sheet: "S", source: "S!$A$1:$A$3" },
      { name: "Tasa", source: "0.1" },
      { name: "Left", source: "S!XFD1" },
      { name: "Valor", source: "_xldudf_RES_DISCOUNT(flujos,TASA)" },
      { name: "Doble", source: "Valor*2" },
    ];
    expect((await one(formula("Doble+Left", 607), { B1: 7 }, { names })).status).toBe("agrees");
  });

  test("through a spill on a sheet whose name needs quotes", async () => {
    const book = bookOf({
      S: { A1: formula("_xldudf_RES_DISCOUNT(_xlfn.ANCHORARRAY('Año d''oro'!B2),0.1)", 300) },
      "Año d'oro": { B2: formula("100*1.1^{1;2;3}", FLOWS) },
    });
    const { verdict, cells, feeders } = await auditBook(book);
    expect([verdict, feeders.counts.agrees]).toEqual(["agrees", 1]);
    expect(cells[0].formula).toBe("=RES.DISCOUNT('Año d''oro'!B2#,0.1)");
  });

  test("in the 1904 system, where DATE gives the workbook's own serial numbers", async () => {
    // 31 December 2026 is 46387 from 1900, and 44925 from 1904.
    const flows = [
      ["date", "amount"],
      [44925, 110],
    ];
    const cell = formula('_xldudf_RES_DISCOUNT(E1:F2,0.1,"valuation_date",DATE(2025,12,31))', 100);
    const { status, report } = await one(cell, { E1: flows }, { dateSystem: 1904 });
    expect(status).toBe("agrees");
    expect(report.warnings.join()).toContain("1904");
  });
});

describe("a formula is not checked, and the audit is incomplete", () => {
  const deep = (levels) => `${"(".repeat(levels)}1${")".repeat(levels)}*${PV}`;
  test.each([
    [`${PV}+0*RAND()`, 300, /does not evaluate RAND/],
    ['_xldudf_RES_DISCOUNT(INDIRECT("A1:A3"),0.1)', 300, /INDIRECT/],
    ["_xldudf_RES_DISCOUNT([1]Other!A1:A3,0.1)", 300, /another workbook/],
    ["_xldudf_RES_DISCOUNT(Nowhere,0.1)", 300, /Nowhere refers to nothing/],
    ["_xldudf_RES_DISCOUNT(Loop,0.1)", 300, /100 levels/],
    ["_xldudf_RES_DISCOUNT(S!#REF!,0.1)", 300, /broken reference/],
    ["_xldudf_RES_DISCOUNT(A1:C3,0.1)", 300, /its own cell/],
    ["_xldudf_RES_DISCOUNT(A1:A3,1/0)", 300, /holds the error #DIV\/0!/],
    ['_xldudf_RES_DISCOUNT(A1:A3,"0.1"*1)', 300, /regional settings/],
    ["_xldudf_RES_DISCOUNT(E1:XFC1000000,0.1)", 300, /limit of 20000000 cells/],
    ["_xldudf_RES_FUTURE(1)", 300, /no function RES.FUTURE/],
    [deep(AUDIT_LIMITS.nesting + 1), 300, /100 levels/],
    [PV + "+0".repeat(9000), 300, /16384 characters/],
    [PV, { error: "#NAME?" }, /no result for it \(#NAME\?\)/],
    [PV, null, /no result for it/],
    ["_xldudf_RES_VERSION()", "0.0.1", /calculated the workbook, "0.0.1"/],
  ])("case %#", async (source, saved, reason) => {
    const found = await one(formula(source, saved), {}, { names: [{ name: "Loop", source: "Loop" }] });
    expect([found.status, found.report.verdict]).toEqual(["not_checked", "incomplete"]);
    expect(found.reason).toMatch(reason);
  });

  test("but not at the limit of nesting, nor for this version's own RES.VERSION", async () => {
    expect((await one(formula(deep(AUDIT_LIMITS.nesting), 300))).status).toBe("agrees");
    expect((await one(formula("_xldudf_RES_VERSION()", packageFile.version))).status).toBe("agrees");
  });

  test("where an input's formula has no saved value", async () => {
    const { reason } = await one(formula("_xldudf_RES_DISCOUNT(A1:A4,0.1)", 300), { A4: formula("5") });
    expect(reason).toMatch(/S!A4 has a formula with no saved value/);
  });
});

test("a workbook with no RES formula is incomplete, even if its text names one", async () => {
  const { report } = await one(formula('"RES.DISCOUNT("&FEATURES.X(1)', "x"));
  expect([report.verdict, report.cells]).toEqual(["incomplete", []]);
  expect(summaryOf(report).at(-1)).toBe("The workbook has no RES formula.");
});

test("a difference outranks a formula that is not checked", async () => {
  expect((await one(formula(PV, 301), { D1: formula(`RAND()*${PV}`, 1) })).report.verdict).toBe("differs");
});

test("the tolerance is relative, and can be set", async () => {
  expect((await one(formula(PV, 300 + 2e-8))).status).toBe("agrees");
  expect((await one(formula(PV, 300 + 4e-8))).status).toBe("differs");
  expect((await one(formula(PV, 300.02), {}, {}, { tolerance: 1e-4 })).status).toBe("agrees");
});

test("an input that changed behind a plain formula is caught at that formula", async () => {
  const { status, report } = await one(formula("_xldudf_RES_DISCOUNT(A1:A3,E1)", 300), {
    E1: formula("E2/100", 0.1),
    E2: formula("E3", 10),
    E3: 11,
    E9: formula("1+1", 3),
  });
  expect([status, report.verdict]).toEqual(["agrees", "differs"]);
  expect(report.feeders.cells.map(({ cell }) => cell)).toEqual(["S!E2"]);
});

test("a feeder that cannot be evaluated is listed, and taken as an input", async () => {
  const { report } = await one(formula("_xldudf_RES_DISCOUNT(A1:A3,E1)", 300), { E1: formula("RAND()", 0.1) });
  expect([report.verdict, report.feeders.counts.not_checked]).toEqual(["agrees", 1]);
  expect(report.warnings.join()).toMatch(/taken as inputs: 1/);
});

test("a spill of another size differs; a fixed array may be cut", async () => {
  const runOff = '_xldudf_RES_DISCOUNT(A1:A3,0.1,"get","runoff")';
  const short = await one(formula(runOff, [[300], [220]]));
  expect([short.status, short.reason, short.differences[0].cell]).toEqual([
    "differs",
    expect.stringContaining("3×1"),
    "S!C3",
  ]);
  const fixed = await one(formula(runOff, [[300], [220]], "array"));
  expect([fixed.status, fixed.notes]).toEqual(["agrees", [expect.stringContaining("only part")]]);
});

test("a refusal agrees only with a saved #VALUE!, and its message is a note", async () => {
  const refused = "_xldudf_RES_DISCOUNT(A1:A3,9)";
  const { status, notes, report } = await one(formula(refused, { error: "#VALUE!" }));
  expect([status, notes[0]]).toEqual(["agrees", expect.stringContaining("curve")]);
  expect(report.warnings.join()).toMatch(/show an error/);
  expect((await one(formula(refused, 12))).status).toBe("differs");
});

test("parameters are set against the built-in sets", async () => {
  const cocra = (coc, rest = "") => formula(`_xldudf_RES_COCRA(A1:A3,0.1,${coc}${rest})`, 0);
  const { report } = await one(cocra('"CO_LIFE_2024"'), {
    D1: cocra("0.055"),
    E1: cocra('"4%"'),
    F1: cocra("0.055", ',"CO_LIFE_2024"'),
  });
  const cocs = report.parameters.filter(({ key }) => key === "coc");
  expect(Object.fromEntries(cocs.map(({ cells, differs }) => [cells.join(), differs]))).toEqual({
    "S!C1": false,
    "S!D1": false,
    "S!E1": true,
    "S!F1": true,
  });
  expect(cocs.find(({ cells }) => cells[0] === "S!D1").builtIn).toContainEqual({
    set: "CO_GENERAL_2024",
    value: 0.055,
    same: true,
  });
});

test("loaded data is reported as intact, edited or removed", async () => {
  const entry = async (name, cells) => ({
    name,
    earlier: [],
    current: { kind: "flows", source: "made up", formats: [], fingerprint: await fingerprintOf(cells) },
  });
  const register = serialiseRegister([
    await entry("Same", FLOWS),
    await entry("Edited", [[110], [120]]),
    await entry("Gone", FLOWS),
  ]);
  const names = [
    { name: "Same", source: "S!$A$1:$A$3" },
    { name: "Edited", source: "S!$A$1:$A$2" },
    { name: "Gone", source: "S!#REF!" },
  ];
  const { report } = await one(formula(PV, 300), {}, { names, records: new Map([["register", register]]) });
  expect(report.loadedData.map(({ state }) => state)).toEqual(["intact", "edited", "missing"]);
  expect(report.warnings[0]).toContain("Edited, Gone");
  const damaged = await one(formula(PV, 300), {}, { records: new Map([["register", "{"]]) });
  expect(damaged.report.warnings[0]).toContain("damaged");
});

test("the report has the file's hash, the version and the trace, in the language asked for", async () => {
  const book = bookOf({ S: { A1: FLOWS, C1: formula(PV, 300.5) } });
  const report = await auditBook(book, { language: "es" });
  const page = reportHtml(report);
  const hash = createHash("sha256").update(writeXlsx(book)).digest("hex");
  for (const words of [hash, packageFile.version, "300,5", "Recalculado", "valor_presente", 'lang="es"'])
    expect(page).toContain(words);
  expect(report.cells[0].calls[0].steps[0].cells).toHaveLength(5);
});

test("a workbook's text stays text in both reports", async () => {
  const text = '<img src=x onerror="alert(1)">';
  const book = (saved) => bookOf({ "<b>": { A1: FLOWS, B1: saved, C1: formula(`${PV}&"<script>"`, saved) } });
  const [first, second] = await Promise.all(
    [text, "other"].map((saved) => openForAudit(writeXlsx(book(saved)), "<i>.xlsx")),
  );
  for (const report of [await auditBook(book(text)), await compare(first, second, { language: "en" })]) {
    expect(reportHtml(report)).not.toMatch(/<img|<script|<i>|<b>!|'<b>/);
    expect(reportHtml(report)).toContain("&#60;img");
  }
});

test("past the report's limit the traces are shortened, but not that of a formula that differs", async () => {
  const flows = Array.from({ length: 50_000 }, () => [1, 1.1]);
  const cell = (saved) => formula("_xldudf_RES_DISCOUNT(A1:B50000,0.1)", saved);
  const { cells } = await auditBook(bookOf({ S: { A1: flows, D1: cell(50_000), D2: cell(50_000), D3: cell(1) } }));
  expect(cells.map(({ status, shortened }) => [status, shortened])).toEqual([
    ["agrees", undefined],
    ["agrees", true],
    ["differs", undefined],
  ]);
});
