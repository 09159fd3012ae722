import type { Cell } from "../cells/cell";
import { parseNumber, type DecimalMark } from "../cells/number-text";
import { text } from "../cells/text";
import { existingDate, LAST_SERIAL, serialOf } from "../core/dates";
import { dateReadingsOf, hasTwoReadings, monthEndOf } from "./date-text";
import type { Evidence } from "./evidence";
import { FileError } from "./file-error";
import type { Line } from "./header-rows";
import { cite, PLAIN_NUMBER, textOf } from "./raw-cell";
import { OPTIONS, type Settings } from "./settings";
import type { Century, DateOrder } from "./types";

const FIRST_YEAR = 1900;
const LAST_YEAR = 2200;

export function isYear(value: number): boolean {
  return Number.isInteger(value) && value >= FIRST_YEAR && value <= LAST_YEAR;
}

/**
 * Reads cells as numbers and dates. A cell with two readings follows what its column proves, then the user's choice,
 * then what the other columns prove; failing all three, it is asked.
 */
export class Values {
  private readonly marks = new Map<number, DecimalMark>();
  private readonly orders = new Map<number, DateOrder>();
  /** Days by column and text. A long list repeats the same few thousand. */
  private readonly days: Map<string, number | undefined>[] = [];
  private settledCentury?: Century;

  constructor(
    private readonly evidence: Evidence,
    private readonly settings: Settings,
  ) {}

  /** Undefined where the cell is not a number. */
  numberIn(line: Line, column: number): number | undefined {
    const cell = line.cells[column];
    if (typeof cell !== "string") return typeof cell === "number" ? cell : undefined;
    if (PLAIN_NUMBER.test(cell)) return Number(cell);
    if (!/\d/.test(cell)) return undefined;
    const value = parseNumber(textOf(cell), () => this.mark(line, column));
    return typeof value === "number" ? value : undefined;
  }

  /** Undefined where the cell is not a day written as text. */
  dayIn(line: Line, column: number): number | undefined {
    const typed = textOf(line.cells[column]);
    const known = (this.days[column] ??= new Map());
    if (known.has(typed)) return known.get(typed);
    const readings = dateReadingsOf(typed, () => this.century(line, column));
    const day =
      readings && hasTwoReadings(readings) ? readings[this.order(line, column)] : (readings?.dmy ?? readings?.mdy);
    known.set(typed, day);
    return day;
  }

  number(line: Line, column: number): number {
    return this.numberIn(line, column) ?? refuse(line, column, "a number", "un número");
  }

  /** A day, a serial number or `20241231`. A month or a year stands for its last day. */
  date(line: Line, column: number): number {
    const typed = textOf(line.cells[column]);
    const written = this.dayIn(line, column) ?? monthEndOf(typed, () => this.century(line, column));
    return written ?? dateOfDigits(typed) ?? refuse(line, column, "a date", "una fecha");
  }

  private mark(line: Line, column: number): DecimalMark {
    const mark = this.marks.get(column) ?? this.evidence.decimal(column) ?? this.askMark(line, column);
    this.marks.set(column, mark);
    return mark;
  }

  private askMark(line: Line, column: number): DecimalMark {
    const cell = cite(line.row, column, line.cells[column]);
    return this.settings.settle("decimal", OPTIONS.decimal, this.evidence.decimal(undefined), () =>
      text(
        `Cell ${cell} has two readings: its mark may part decimals or thousands.`,
        `La celda ${cell} tiene dos lecturas: su separador puede ser de decimales o de miles.`,
      ),
    );
  }

  private order(line: Line, column: number): DateOrder {
    const order = this.orders.get(column) ?? this.evidence.dateOrder(column) ?? this.askOrder(line, column);
    this.orders.set(column, order);
    return order;
  }

  private askOrder(line: Line, column: number): DateOrder {
    const cell = cite(line.row, column, line.cells[column]);
    return this.settings.settle("dateOrder", OPTIONS.dateOrder, this.evidence.dateOrder(undefined), () =>
      text(
        `Cell ${cell} has two readings: the day or the month may come first.`,
        `La celda ${cell} tiene dos lecturas: puede ir primero el día o el mes.`,
      ),
    );
  }

  private century(line: Line, column: number): Century {
    return (this.settledCentury ??= this.settings.settle("century", OPTIONS.century, undefined, () => {
      const cell = cite(line.row, column, line.cells[column]);
      return text(`Cell ${cell} does not give the century.`, `La celda ${cell} no indica el siglo.`);
    }));
  }
}

function dateOfDigits(typed: string): number | undefined {
  if (!/^\d{4,8}$/.test(typed)) return undefined;
  const value = Number(typed);
  if (isYear(value)) return serialOf(value, 12, 31);
  if (typed.length === 6) return monthEndOf(`${typed.slice(0, 4)}-${typed.slice(4)}`);
  return value <= LAST_SERIAL ? value : compactDate(value);
}

/** Reads 20241231, which is past Excel's last serial number and so has one reading. */
export function compactDate(value: number): number | undefined {
  const year = Math.floor(value / 10_000);
  return isYear(year) && Number.isInteger(value)
    ? existingDate(year, Math.floor(value / 100) % 100, value % 100)
    : undefined;
}

export function refuse(line: Line, column: number, en: string, es: string): never {
  const cell = cite(line.row, column, line.cells[column]);
  throw new FileError(
    "content",
    `Cell ${cell} is not ${en}. Correct it, or check the header row and the columns chosen.`,
    `La celda ${cell} no es ${es}. Corríjala, o revise la fila del encabezado y las columnas elegidas.`,
  );
}

/** Excel passes a blank as 0, so a rate that really is zero travels as text. */
export function rateCell(rate: number | undefined): Cell {
  return rate === 0 ? "0%" : (rate ?? "");
}
