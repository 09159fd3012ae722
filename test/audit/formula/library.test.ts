import { checkFormula } from "../../../src/audit/check";
import { Cells } from "../../../src/audit/formula/cells";
import { Evaluation } from "../../../src/audit/formula/evaluation";
import { LIBRARY } from "../../../src/audit/formula/library";
import { NotChecked } from "../../../src/audit/formula/reasons";
import { readSavedBook } from "../../../src/audit/xlsx/read";
import { writeXlsx } from "../../../src/audit/xlsx/write";
import { describeWithCalc, recalculated } from "../../support/calc";
import { bookOf, formula } from "../../support/saved-workbook";

// prettier-ignore
const DATA = { A1: [[1, "Autos", 10.5], [2, "vida", -20], [4, "AUTOS", null], [8, "Soat", "n/a"], [16, null, 7]] };

// prettier-ignore
const IN_CALC = [
  "-2^2+2^3^2-1-2-3", "2*-3^2/4+5%", '"a"&1&Z9&"b"', '"12"+1', "1/0", "B1+1", "0.1+0.2=0.3", "Z9=0", 'Z9=""', "A1<B1", "A2<>2", "A2>=2",
  "ABS(-2)+EXP(1)+LN(3)+LOG10(5)+SQRT(2)+SINH(1)+SIGN(-3)+POWER(2,0.5)", "INT(-1.5)", "MOD(-7,3)", "MOD(7.5,-2)", "MOD(1,0)",
  "ROUND(2.675,2)", "ROUND(-2.5,0)", "ROUND(1250,-2)", "ROUND(1.005,2)", "ROUNDUP(-1.21,1)", "ROUNDUP(0.1+0.2,1)", "ROUNDDOWN(19.99,-1)",
  "PV(0.05,10,-100,5,1)", "FV(0.05,10,-100)", "PMT(0.01,12,1000)", "PMT(0,10,1000)", "NPV(0.1,C1:C5,3)", "_xlfn.NORM.S.INV(0.995)",
  'CONCATENATE(B1,"-",A5)', "LEFT(B1,2)&RIGHT(B2)&RIGHT(B2,9)&LEN(B4)", "NOT(0)", "OR(FALSE(),TRUE())", "AND(A1:C5)", "NA()",
  "ISBLANK(C3)", "ISERROR(1/0)", "ISNA(1/0)", "ISNUMBER(C4)", "ISTEXT(C4)", "N(B1)+N(A2)",
  "SUM(A1:C5,1)", "SUM(C:C)", "SUMSQ(C1:C5)", "PRODUCT(C1:C5)", "MAX(C2:C4)", "MIN(B1:B5)", "AVERAGE(C1:C5)", "AVERAGE(B1:B5)", "MEDIAN(C1:C5,3)",
  "STDEV(A1:A5)", "_xlfn.STDEV.S(C1:C5)", "PERCENTILE(A1:A5,0.9)", "_xlfn.PERCENTILE.INC(A1:A5,1)", "COUNT(A1:C5)", "COUNTA(A1:C5)", "SUM(1,1/0)",
  'SUMPRODUCT((B1:B5="autos")*A1:A5)', "SUMPRODUCT(A1:A2,C1:C2)", 'SUMIF(B1:B5,"autos",A1:A5)', 'SUMIF(A1:A5,">2")', 'SUMIFS(A:A,B:B,"<>vida",A:A,"<=8")', "COUNTIF(A1:A5,4)", 'COUNTIFS(B1:B5,"Autos",C1:C5,">0")',
  "IF(A1>1,1/0,5)", "IF(A1>1,1)", "SUM(IF(A1,A1:A3,C1:C3))", "CHOOSE(2.9,1,2,3)", "IFERROR(1/0,7)", "_xlfn.IFNA(NA(),7)", "_xlfn.IFS(A1>1,1,A2>1,2)",
  "MATCH(5,A1:A5)", 'MATCH("soat",B1:B5,0)', "MATCH(0,A1:A5,1)", "MATCH(3,{9,4,1},-1)", "VLOOKUP(3,A1:C5,3)", "VLOOKUP(3,A1:C5,3,FALSE)", "HLOOKUP(2,{1,2;30,40},2,0)",
  "INDEX(A1:C5,2,3)", "INDEX(A1:C1,3)", "SUM(INDEX(A1:C5,0,1))", "SUM(A2:INDEX(A1:A5,4))", "SUM(OFFSET(A1,1,0,3))", "ROWS(A:A)+COLUMNS(A1:C5)+ROW()+COLUMN(C2)", "INDEX(TRANSPOSE({1,2;3,4}),1,2)",
  "DATE(2024,14,0)", "YEAR(46387)+MONTH(46387)+DAY(46387.9)", "EOMONTH(DATE(2024,1,15),1)", "EDATE(DATE(2023,1,31),1)", "EDATE(DATE(2024,3,31),-13)",
];

// Older versions of Calc lack these, or treat logical values as numbers; the values follow Microsoft's help for each.
// prettier-ignore
const BY_HAND = [
  ["_xlfn.SEQUENCE(2,2,10,5)", [[10, 15], [20, 25]]],
  ["_xlfn.HSTACK(A1:A2,9)", [[1, 9], [2, { error: "#N/A" }]]],
  ["_xlfn.VSTACK({1,2},{3,4})", [[1, 2], [3, 4]]],
  ["_xlfn.TAKE(A1:C5,-2,1)", [[8], [16]]],
  ["_xlfn.DROP(A1:B3,1,-1)", [[2], [4]]],
  ["_xlfn.CHOOSECOLS(A1:C1,-1,1)", [[10.5, 1]]],
  ["_xlfn.CHOOSEROWS(A1:A5,{2,5})", [[2], [16]]],
  ['_xlfn._xlws.FILTER(A1:A5,B1:B5="autos")', [[1], [4]]],
  ['_xlfn.XLOOKUP("VIDA",B1:B5,A1:C5)', [[2, "vida", -20]]],
  ["_xlfn.XLOOKUP({2;3},A1:A5,C1:C5,0)", [[-20], [0]]],
  ["_xlfn.SINGLE(A1:A5)", [[2]]],
  ["_xlfn.ANCHORARRAY(A1)", [[{ error: "#REF!" }]]],
  ["A1:A2*{1,10}", [[1, 10], [2, 20]]],
  ["IF(A1:A3>1,A1:A3)", [[false], [2], [4]]],
  ["INDEX(A1:A5,{5;1})", [[16], [1]]],
  ["SUM({1,TRUE},TRUE)", [[2]]],
  ['TRUE>"z"', [[true]]],
  ["0^0", [[{ error: "#NUM!" }]]],
  ["SQRT(-1)", [[{ error: "#NUM!" }]]],
];

function resultOf(source, kind = "spill") {
  const area = { sheet: "S", row: 1, column: 6, rows: 1, columns: 1 };
  return new Evaluation(new Cells(bookOf({ S: DATA })), { area, kind, source }).result();
}

describeWithCalc("against LibreOffice Calc", () => {
  test("every formula gives what Calc gives", async () => {
    const cells = Object.fromEntries(IN_CALC.map((source, row) => [`F${row + 1}`, formula(source)]));
    const book = await readSavedBook(recalculated([writeXlsx(bookOf({ S: { ...DATA, ...cells } }))])[0]);
    const checks = book.sheets[0].formulas.map((saved, row) =>
      checkFormula(new Cells(book), { ...saved, source: IN_CALC[row] }, 1e-12),
    );
    expect(checks).toHaveLength(IN_CALC.length);
    const others = checks.filter(({ status }) => status !== "agrees");
    expect(
      others.map(({ formula: { source }, saved, recomputed, reason }) => [source, saved, recomputed, reason?.en]),
    ).toEqual([]);
  });
});

test.each(BY_HAND)("%s gives what Excel's help says", (source, expected) => {
  expect(resultOf(source)).toEqual(expected);
});

test("every function of the library is tested", () => {
  const tested = [...IN_CALC, ...BY_HAND.map(([source]) => source)].join(" ");
  expect(Object.keys(LIBRARY).filter((name) => !new RegExp(`(?<![A-Z])${name}\\(`).test(tested))).toEqual([]);
});

test("outside an array formula, a range in place of a value gives the cell on the formula's row", () => {
  expect(resultOf("SUM(A1:A5*10)", "plain")).toEqual([[20]]);
  expect(resultOf("SUM(A1:A5*10)")).toEqual([[310]]);
  expect(resultOf("A3:A5+1", "plain")).toEqual([[{ error: "#VALUE!" }]]);
});

// prettier-ignore
test.each(['"x"&1.5', '"1,5"+1', '"a"<"b"', 'MATCH("a*",B1:B5,0)', "MATCH(3,C1:C5)", 'SUMIF(A1:A5,">1.5")', 'COUNTIF(B:B,"<>x")', "SUM(A:A*2)", "YEAR(10)", "SUM((A1,A2))", "SUM(S:S2!A1)", "constructor(1)"])(
  "%s is left unchecked rather than guessed",
  (source) => expect(() => resultOf(source)).toThrow(NotChecked),
);
