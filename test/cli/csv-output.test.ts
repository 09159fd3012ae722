import { csvCell, csvOf } from "../../src/cli/csv-output";

test("numbers keep every digit, with a decimal point", () => {
  expect(csvOf([[0.1 + 0.2, -1234.5, true, ""]])).toBe("0.30000000000000004,-1234.5,TRUE,\n");
});

test.each([
  ["=1+1", "'=1+1"],
  ["+57 300", "'+57 300"],
  ["-A1", "'-A1"],
  ["@SUM(A1)", "'@SUM(A1)"],
  [" =1+1", "' =1+1"],
  ["a;=1+1", `"a;'=1+1"`],
  ['say "so", then', '"say ""so"", then"'],
  ["P-1", "P-1"],
])("the text %s is written as %s", (typed, written) => expect(csvCell(typed)).toBe(written));
