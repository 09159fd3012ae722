import fc from "fast-check";
import { calendarOf, isMonthEnd, isoOf, LAST_SERIAL, parseIsoDate, serialOf } from "../../src/core/dates";
import { SEED } from "../support/call";

test("serial numbers are Excel's", () => {
  expect([serialOf(2000, 1, 1), serialOf(9999, 12, 31)]).toEqual([36526, 2958465]);
  expect(calendarOf(36526 + 59)).toEqual({ year: 2000, month: 2, day: 29 });
});

test("the end of February follows the leap years", () => {
  expect([isMonthEnd(serialOf(2027, 2, 28)), isMonthEnd(serialOf(2028, 2, 28))]).toEqual([true, false]);
});

test.each(["2027-02-29", "2026-13-01", "2026-00-10", "31/12/2026", "26-12-31", "0026-12-31", "2026-12-31x"])(
  "%s is no ISO date",
  (typed) => expect(parseIsoDate(typed)).toBeUndefined(),
);

test("every date reads back from its ISO text", () => {
  const serials = fc.integer({ min: 61, max: LAST_SERIAL });
  fc.assert(
    fc.property(serials, (serial) => parseIsoDate(isoOf(serial)) === serial),
    { seed: SEED, numRuns: 2000 },
  );
});

test("text that is read as a date is that date, never one that it rolled over to", () => {
  const part = (max, width) => fc.integer({ min: 0, max }).map((value) => String(value).padStart(width, "0"));
  fc.assert(
    fc.property(part(2200, 4), part(14, 2), part(33, 2), (...parts) => {
      const serial = parseIsoDate(parts.join("-"));
      return serial === undefined || isoOf(serial) === parts.join("-");
    }),
    { seed: SEED, numRuns: 20000 },
  );
});
