import { calendarOf, LAST_SERIAL } from "../../core/dates";
import type { Input } from "../call/input";
import { isBlank, isBlankRow } from "../cell";
import { isWords, parseNumber } from "../number-text";
import { triangleMessages } from "../wording/claims";
import { isTotalLabel } from "./table";

const MONTH_STEPS = [1, 3, 6, 12];
const [FIRST_YEAR, LAST_YEAR] = [1900, 2200];
/** 1 January 1950: smaller numbers are not taken for dates. */
const FIRST_DATE = 18264;

/** A cell as the guess sees it: a number (0 for a blank), or words. */
type Mark = number | string;

/** Where a triangle's amounts lie within its range: the rows from `top` up to `bottom`. */
export interface Frame {
  readonly top: number;
  readonly bottom: number;
  /** The row of the ages, if there is one. */
  readonly ageRow?: number;
  /** Whether the first column holds the origins. */
  readonly hasOrigins: boolean;
}

/** Finds the labels around a triangle's amounts. `labels` overrides the guess. */
export function frameOf(input: Input, labels: boolean | undefined): Frame {
  const { cells } = input;
  if (labels === false) return { top: 0, bottom: cells.length, hasOrigins: false };
  const bottom = endOfOrigins(input);
  const firstColumn = (top: number): Mark[] => cells.slice(top, bottom).map((row) => markOf(row[0]));
  const head = Math.max(
    0,
    cells.findIndex((row) => !isTitle(row)),
  );
  const [corner = 0, ...ages] = withoutTrailingBlanks(cells[head].map(markOf));
  const below = firstColumn(head + 1);

  const inWords = ages.length > 0 && ages.every((age) => typeof age === "string");
  const headed = below.length > 0 && (inWords || startsAsAges(ages));
  const hasCorner = typeof corner === "string" || corner === 0;
  if (
    headed &&
    (hasCorner
      ? labels || areOrigins(below) || (!inWords && namesCorner(corner, below))
      : labels && !arePeriods(firstColumn(head)))
  ) {
    checkAges(input, head, ages);
    checkOrigins(input, head + 1, below);
    return { top: head + 1, bottom, ageRow: head, hasOrigins: true };
  }
  if (headed && inWords && typeof corner === "string")
    return { top: head + 1, bottom: cells.length, ageRow: head, hasOrigins: false };

  const top = Math.max(
    0,
    cells.findIndex((row) => !isBlankRow(row)),
  );
  const side = firstColumn(top);
  if (input.width > 1 && (labels || side.every(isText) || arePeriods(side))) {
    if (!labels && !side.every(isText)) input.note(triangleMessages.originsWithoutAges);
    checkOrigins(input, top, side);
    return { top, bottom, hasOrigins: true };
  }
  if (arePlainAges([corner, ...ages])) input.slip(triangleMessages.agesWithoutOrigins, head);
  return {
    top: cells.slice(0, head).some((row) => !isBlankRow(row)) ? head : 0,
    bottom: cells.length,
    hasOrigins: false,
  };
}

/** The row after the last origin: blank rows and a labelled row of totals are none. */
function endOfOrigins(input: Input): number {
  const { cells } = input;
  let end = cells.length;
  while (end > 1 && (isBlankRow(cells[end - 1]) || isTotalLabel(cells[end - 1][0])))
    if (!isBlankRow(cells[--end])) input.note(triangleMessages.totalLeftOut, end);
  return end;
}

function markOf(cell: unknown): Mark {
  if (isBlank(cell)) return 0;
  const value = typeof cell === "string" ? parseNumber(cell, () => ",") : cell;
  return typeof value === "number" ? value : String(cell);
}

const isText = (mark: Mark): mark is string => typeof mark === "string";

/** A blank row, or one that holds a lone text. */
function isTitle(row: readonly unknown[]): boolean {
  const filled = row.filter((cell) => !isBlank(cell));
  return filled.length === 0 || (filled.length === 1 && isWords(filled[0]));
}

function withoutTrailingBlanks(marks: Mark[]): Mark[] {
  while (marks.length > 0 && marks[marks.length - 1] === 0) marks.pop();
  return marks;
}

/** Words above a column of numbers head it. Above other words they may be the first origin. */
function namesCorner(corner: Mark, below: readonly Mark[]): boolean {
  return isText(corner) && !below.every(isText);
}

/** Ages rise by 1, 3, 6 or 12, from no more than one such step. The rest of the row is checked later. */
function startsAsAges([first, second, third]: readonly Mark[]): boolean {
  if (typeof first !== "number" || !Number.isInteger(first) || first < 0) return false;
  if (typeof second !== "number") return MONTH_STEPS.includes(first);
  const step = second - first;
  return (
    MONTH_STEPS.includes(step) && first <= Math.max(step, 12) && (typeof third !== "number" || third - second >= step)
  );
}

/** 1, 3, 6 or 12 times 1, 2, 3, … */
function arePlainAges(row: readonly Mark[]): boolean {
  const [step] = row;
  return (
    row.length > 1 && !isText(step) && MONTH_STEPS.includes(step) && row.every((mark, i) => mark === step * (i + 1))
  );
}

function areOrigins(marks: readonly Mark[]): boolean {
  const [first] = marks;
  const counted = (first === 0 || first === 1) && marks.every((mark, i) => mark === first + i);
  return (
    counted || marks.every(isText) || marks.every((mark) => monthOf(mark, asYear) !== undefined) || arePeriods(marks, 1)
  );
}

/** Years, months such as 202403, or dates, in sequence. */
function arePeriods(marks: readonly Mark[], least = 2): boolean {
  return marks.length >= least && monthsOf(marks) !== undefined && firstStray(monthsOf(marks) ?? [], MONTH_STEPS) < 0;
}

const asYear = (value: number): number | undefined =>
  value >= FIRST_YEAR && value <= LAST_YEAR ? value * 12 : undefined;

function asYearMonth(value: number): number | undefined {
  const [year, month] = [asYear(Math.floor(value / 100)), value % 100];
  return year !== undefined && month >= 1 && month <= 12 ? year + month : undefined;
}

/** Only a month's first or last day labels a period; any other number is an amount. */
function asDate(value: number): number | undefined {
  if (value < FIRST_DATE || value >= LAST_SERIAL) return undefined;
  const { year, month, day } = calendarOf(value);
  return year <= LAST_YEAR && (day === 1 || calendarOf(value + 1).day === 1) ? year * 12 + month : undefined;
}

function monthOf(mark: Mark, reading: (value: number) => number | undefined): number | undefined {
  return typeof mark === "number" && Number.isInteger(mark) ? reading(mark) : undefined;
}

/** The labels as counts of months, if they are all years, all months or all dates. */
function monthsOf(marks: readonly Mark[]): number[] | undefined {
  const reading = [asYear, asYearMonth, asDate].find((one) => marks.every((mark) => monthOf(mark, one) !== undefined));
  return reading && marks.map((mark) => monthOf(mark, reading) ?? 0);
}

/** The first value that does not follow the one before by the first step, which must be among `steps`; or −1. */
function firstStray(values: readonly Mark[], steps: readonly number[]): number {
  const gapAt = (i: number): number => Number(values[i]) - Number(values[i - 1]);
  return values.findIndex((_, i) => i > 0 && !(gapAt(i) === gapAt(1) && steps.includes(gapAt(i))));
}

/** The shape comes from position, so a skipped or added age would shift it. */
function checkAges(input: Input, row: number, ages: readonly Mark[]): void {
  const stray = ages.every(isText) ? ages.findIndex(isTotalLabel) : firstStray(ages, MONTH_STEPS);
  if (stray >= 0) input.slip(triangleMessages.labelOutOfSequence(ages[stray]), row, stray + 1);
}

function checkOrigins(input: Input, top: number, origins: readonly Mark[]): void {
  const months = monthsOf(origins) ?? [];
  // Quarters are often written 202401 to 202404, and halves 202401 and 202402.
  const isCoded = origins.every((mark) => monthOf(mark, asYearMonth) !== undefined && Number(mark) % 100 <= 4);
  const stray = isCoded ? months.findIndex((month, i) => month <= months[i - 1]) : firstStray(months, MONTH_STEPS);
  if (stray >= 0) input.slip(triangleMessages.labelOutOfSequence(origins[stray]), top + stray, 0);
}
