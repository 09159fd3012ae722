import fc from "fast-check";
import { calendarOf, serialOf } from "../../src/core/dates";
import { dateReadingsOf, dateWithin, monthEndOf } from "../../src/files/date-text";

const NEW_YEARS_EVE_2024 = 45657;
const SEED = { seed: 20, numRuns: 2000 };

test.each([
  "2024-12-31",
  "2024/12/31",
  "2024-12-31T00:00:00",
  "31.12.2024",
  "31/12/2024 4:53:00 p. m.",
  "12/31/2024",
  "31-dic-2024",
  "31-Dic.-24",
  "31DEC2024",
  "martes, 31 de diciembre de 2024",
  "December 31, 2024",
])("%s is the last day of 2024", (typed) => {
  const { dmy, mdy } = dateReadingsOf(typed);
  expect(dmy ?? mdy).toBe(NEW_YEARS_EVE_2024);
});

test.each(["31/02/2024", "2023-02-29", "13/13/2024", "31-xyz-2024", "1.234.567", "9,25", "1/2", "1/2-2024", ""])(
  "%s is no date",
  (typed) => expect(dateReadingsOf(typed)).toBeUndefined(),
);

test("a day up to the twelfth has two readings", () => {
  expect(dateReadingsOf("01/02/2024")).toEqual({ dmy: serialOf(2024, 2, 1), mdy: serialOf(2024, 1, 2) });
});

test("a year of two digits falls in the century given", () => {
  const yearOf = (century) => calendarOf(dateReadingsOf("15-mar-45", () => century).dmy).year;
  expect(["1900", "2000", "excel"].map(yearOf)).toEqual([1945, 2045, 1945]);
});

test("a month stands for its last day", () => {
  for (const typed of ["2024-02", "feb-2024", "Febrero de 2024", "02/2024"])
    expect(monthEndOf(typed)).toBe(serialOf(2024, 2, 29));
  expect(monthEndOf("2024-13")).toBeUndefined();
});

test("a title gives its date only where that has one reading", () => {
  expect(dateWithin("Curva TES al 31 de diciembre de 2024")).toBe(NEW_YEARS_EVE_2024);
  expect(dateWithin("Corte 01/02/2024")).toBeUndefined();
});

test("any day that the platform writes out in Spanish or English is read back", () => {
  const formats = [
    ["es-CO", { dateStyle: "full" }],
    ["es-CO", { day: "numeric", month: "short", year: "numeric" }],
    ["es-CO", { day: "2-digit", month: "2-digit", year: "numeric" }],
    ["en-US", { dateStyle: "long" }],
    ["en-GB", { dateStyle: "medium" }],
  ].map(([locale, style]) => new Intl.DateTimeFormat(locale, { ...style, timeZone: "UTC" }));
  fc.assert(
    fc.property(fc.integer({ min: 61, max: 110_000 }), fc.constantFrom(...formats), (serial, format) => {
      expect(dateReadingsOf(format.format(Date.UTC(1899, 11, 30 + serial))).dmy).toBe(serial);
    }),
    SEED,
  );
});

test("any jumble gives whole days or nothing, and never throws", () => {
  const piece = fc.oneof(
    fc.nat(2100).map(String),
    fc.nat(32).map(String),
    fc.constantFrom(..."/-., :T", "de", "dic", "mar"),
    fc.string(),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 7 }), (pieces) => {
      const typed = pieces.join("");
      const found = [...Object.values(dateReadingsOf(typed) ?? {}), monthEndOf(typed), dateWithin(typed)];
      for (const serial of found) expect(serial === undefined || (Number.isInteger(serial) && serial > 0)).toBe(true);
    }),
    { ...SEED, numRuns: 20_000 },
  );
});
