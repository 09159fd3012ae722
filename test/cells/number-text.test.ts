import fc from "fast-check";
import { decimalMarkOf, parseNumber } from "../../src/cells/number-text";
import { SEED } from "../support/call";

test.each([
  ["9,25%", 0.0925],
  ["9.25 %", 0.0925],
  ["1,234%", 0.01234],
  ["1.234,5%", 12.345],
  ["0%", 0],
  ["1.234.567,5", 1234567.5],
  ["$ 1,200.50", 1200.5],
  ["-$ 1.200,50", -1200.5],
  ["(1.200,50)", -1200.5],
  ["COP 1'750.905,50", 1750905.5],
  ["1\u00a0234\u00a0567,25", 1234567.25],
  ["0,125", 0.125],
  ["1234.567", 1234.567],
  ["−3", -3],
  ["1,5E-3", 0.0015],
])("%s is %d", (typed, value) => expect(parseNumber(typed)).toBe(value));

test.each(["", "n/d", "12.34.56", "1,23,456", "--1", "(-1)", "1e999", "2026-12-31", "0x10", "5 6", "$", "Infinity"])(
  "%j is no number",
  (typed) => expect(parseNumber(typed)).toBe("unreadable"),
);

test("a text with two readings takes the mark that its column proves, and is ambiguous otherwise", () => {
  const within = (column) => parseNumber("1.234", () => decimalMarkOf(column));
  expect(within(["1.234", "9,5"])).toBe(1234);
  expect(within(["1.234", "1.234.567"])).toBe(1234);
  expect(within(["1.234", "9.5"])).toBe(1.234);
  expect(within(["1.234", "5.678", 9.5])).toBe("ambiguous");
  expect(within(["1.234", "9,5", "9.5"])).toBe("ambiguous");
});

test("what Intl writes for Colombia or the United States reads back, or is called ambiguous, and never as another number", () => {
  const cents = fc.integer({ min: -1e13, max: 1e13 });
  fc.assert(
    fc.property(cents, fc.constantFrom(["es-CO", ","], ["en-US", "."]), (amount, [locale, mark]) => {
      const typed = new Intl.NumberFormat(locale).format(amount / 100);
      expect([amount / 100, "ambiguous"]).toContain(parseNumber(typed));
      expect(parseNumber(typed, () => mark as "." | ",")).toBe(amount / 100);
    }),
    { seed: SEED, numRuns: 2000 },
  );
});

test("any text gives a finite number or a reason, and a number keeps the digits typed", () => {
  const typed = fc.string({ unit: fc.constantFrom(..."0123456789.,-+$%()' eE"), maxLength: 12 });
  fc.assert(
    fc.property(typed, (text) => {
      const value = parseNumber(text);
      if (typeof value !== "number") return void expect(["ambiguous", "unreadable"]).toContain(value);
      expect(Number.isFinite(value)).toBe(true);
      const significant = (digits) => digits.replace(/\D/g, "").replace(/^0+|0+$/g, "");
      if (!/e/i.test(text)) expect(significant(value.toExponential().split("e")[0])).toBe(significant(text));
    }),
    { seed: SEED, numRuns: 20000 },
  );
});
