import { type CalendarDate, calendarOf, DAYS_FROM_1900_TO_1904, LAST_SERIAL, serialOf } from "../../../core/dates";
import type { Value } from "../../../workbook/workbook";
import type { ExcelFunction, Library } from "../arguments";
import { raise, toNumber, toWhole } from "../values";
import { scalar } from "./scalars";

/** 1 March 1900. Before it, Excel's calendar has a 29 February that never was. */
const FIRST_TRUE_SERIAL = 61;
const FIRST_YEAR = 1900;

/** Serial numbers in the workbook's own date system. */
interface Calendar {
  dateOf(serial: Value): CalendarDate;
  serial(year: number, month: number, day: number): number;
}

function dated(count: number, apply: (calendar: Calendar, ...values: Value[]) => number): ExcelFunction {
  return (args) => {
    const offset = args.evaluation.cells.book.dateSystem === 1904 ? DAYS_FROM_1900_TO_1904 : 0;
    const checked = (serial: number): number => {
      if (!(serial >= offset && serial <= LAST_SERIAL)) raise("#NUM!");
      if (serial < FIRST_TRUE_SERIAL) throw args.unsupported;
      return serial;
    };
    const calendar: Calendar = {
      dateOf: (serial) => calendarOf(checked(Math.floor(toNumber(serial)) + offset)),
      serial: (year, month, day) => checked(serialOf(year, month, day)) - offset,
    };
    return scalar(count, count, (...values) => apply(calendar, ...values))(args);
  };
}

export const dates: Library = {
  DATE: dated(3, ({ serial }, ...values) => {
    const [year, month, day] = values.map((value) => Math.floor(toNumber(value)));
    return year < 0 ? raise("#NUM!") : serial(year < FIRST_YEAR ? year + FIRST_YEAR : year, month, day);
  }),
  YEAR: dated(1, ({ dateOf }, date) => dateOf(date).year),
  MONTH: dated(1, ({ dateOf }, date) => dateOf(date).month),
  DAY: dated(1, ({ dateOf }, date) => dateOf(date).day),
  EOMONTH: dated(2, ({ dateOf, serial }, date, months) => {
    const { year, month } = dateOf(date);
    return serial(year, month + toWhole(months) + 1, 0);
  }),
  EDATE: dated(2, ({ dateOf, serial }, date, months) => {
    const { year, month, day } = dateOf(date);
    const later = month + toWhole(months);
    return Math.min(serial(year, later, day), serial(year, later + 1, 0));
  }),
};
