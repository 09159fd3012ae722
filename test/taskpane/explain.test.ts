import { explainCall, type Calculated } from "../../src/taskpane/explain/explain-cell";
import { callsIn } from "../../src/taskpane/explain/formula-calls";
import { parseAddress } from "../../src/workbook/address";
import type { Value } from "../../src/workbook/workbook";
import { MemoryWorkbook } from "../support/memory-workbook";

const at = (address: string) => parseAddress(address, "Hoja1")!;

/** Over made-up flows that are worth 200 at 10%. */
async function explain(formula: string, shown: Value = 200) {
  const book = new MemoryWorkbook();
  await book.write(at("A1"), [
    [1, 110, 0.05],
    [2, 121, { formula: "=1/0" }],
  ]);
  book.setResult(at("C2"), { error: "#DIV/0!" });
  await book.defineName("Flows", at("A1:B2"));
  await book.write(at("E1"), [[{ formula }]]);
  book.setResult(at("E1"), shown);
  const work = { signal: new AbortController().signal, progress() {} };
  return explainCall(book, { cell: at("E1"), formula, call: callsIn(formula)[0] }, work);
}

test("a formula's RES calls are listed outermost first, with their arguments as written", () => {
  const calls = callsIn('=1+res.discount({1,2;3,4}, RES.SMITHWILSON(A1#,(1+B1)*2), "a,b", T[[#Data],[y]])');
  expect(calls.map(({ definition, written, isWhole }) => [definition.id, written, isWhole])).toEqual([
    ["DISCOUNT", ["{1,2;3,4}", "RES.SMITHWILSON(A1#,(1+B1)*2)", '"a,b"', "T[[#Data],[y]]"], false],
    ["SMITHWILSON", ["A1#", "(1+B1)*2"], false],
  ]);
  expect(callsIn('=SUM(A1)&"RES.DISCOUNT(1,2)"')).toEqual([]);
});

test.each([
  "=RES.DISCOUNT(Flows,10%)",
  "=RES.DISCOUNT($A$1:$B$2,C1*2)",
  "=RES.DISCOUNT(A:B,IF(SUM(B1:B2)>0,INDEX(C1:C2,1)*2,0.5))",
  "=LET(half,C1,whole,2*half,RES.DISCOUNT(Flows,whole))",
  "=RES.DISCOUNT({1,110;2,121},-(-0.1))",
  '=RES.DISCOUNT(Flows,RES.SMITHWILSON({1,0.1;2,0.1;3,0.1},0.04,"alpha",0.1))',
])("%s is worked out from the workbook", async (formula) => {
  const { outcome, mismatch } = (await explain(formula)) as Calculated;
  expect(outcome.cells[0][0]).toBeCloseTo(200, 8);
  expect(mismatch).toBeUndefined();
});

test("a cell that does not show what its inputs give is flagged", async () => {
  expect(await explain("=RES.DISCOUNT(Flows,10%)", 201)).toMatchObject({
    mismatch: { en: expect.stringContaining("Recalculate") },
  });
  expect(await explain("=RES.SMITHWILSON({1,0.1;2,0.1;3,0.1},0.04)", { error: "#SPILL!" })).toMatchObject({
    mismatch: { en: expect.stringContaining("Hoja1!E1:H151") },
  });
});

test.each([
  ["=RES.DISCOUNT(Flows,10)", "percentage"],
  ["=RES.DISCOUNT(Flow,10%)", "Flow"],
  ["=RES.DISCOUNT(Flows,C2)", "C2: it holds the error #DIV/0!"],
  ["=RES.DISCOUNT(Flows,RES.SMITHWILSON(Flows,4))", "percentage"],
  ["=RES.DISCOUNT(Flows,RAND())", "RAND"],
])("%s is explained by the cause of its error", async (formula, cause) => {
  expect(await explain(formula)).toMatchObject({ failure: { en: expect.stringContaining(cause) } });
});
