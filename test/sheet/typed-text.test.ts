import { hasSemicolons, withDecimalMark, withIsoDate } from "../../src/sheet/typed-text";

test.each([
  ["4.5%", "4.5%"],
  ["4,5%", "4.5%"],
  ["0.035", "0.035"],
  ["1.234", "1234"],
  ["1,234", "1.234"],
  ["$ 1.200,50", "1200.50"],
  ["1,234.5", "1234.5"],
  ["02.03.2025", "02.03.2025"],
  ["art. 2, num. 3", "art. 2, num. 3"],
])("for a user of decimal commas, %s is %s", (typed, meant) => {
  expect(withDecimalMark(typed, ",", ".")).toBe(meant);
});

test("a day-first date becomes ISO text, if it exists", () => {
  expect(["2/3/2025", "02-03-25", "1/1/58", "31/2/2025"].map(withIsoDate)).toEqual([
    "2025-03-02",
    "2025-03-02",
    "1958-01-01",
    "31/2/2025",
  ]);
});

test("semicolons count only outside texts and array constants", () => {
  expect(["=SUM(1;2)", '=LEN("a;b")', "=SUM({1;2})"].map(hasSemicolons)).toEqual([true, false, false]);
});
