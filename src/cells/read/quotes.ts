import { addQuote, type Panel, type Quotes } from "../../core/curves/mean-curve";
import { calendarOf, MONTHS_IN_YEAR } from "../../core/dates";
import { mean } from "../../core/numerics/sum";
import type { Work } from "../../core/work";
import type { Input } from "../call/input";
import { type Key, KEYS } from "../keys";
import { fold } from "../keys/names";
import { LIMITS } from "../limits";
import { curveMessages } from "../wording/curves";
import { rangeMessages } from "../wording/ranges";
import { isList, readList } from "./list";
import { complaintsAt } from "./scalar";
import { type InputTable, readTable } from "./table";
import { numberIn } from "./value";

/** Thirty years of daily curves of 120 tenors. */
const MOST_QUOTES = 1_000_000;
const MOST_SOURCES = 100;
const RATES = { rule: KEYS.rate, blank: "slip" } as const;

/** Curves in rows (tenor and rate), in columns beside `tenor`, or a row each under headers that are tenors. */
export function readQuoteTable(input: Input, optional: readonly Key[] = []): InputTable {
  const table = readTable(input, {
    required: [],
    optional: ["tenor", "rate", "date", "vendor", "segment", ...optional],
    ignored: ["discount", "forward"],
    positional: ["tenor", "rate"],
    keepOthers: true,
  });
  if (table.has("rate") ? !table.has("tenor") : table.others.length === 0)
    throw input.refusal(curveMessages.quotesLayout);
  if (table.has("rate")) for (const { header } of table.others) input.note(rangeMessages.unusedColumn(header));
  else checkCount(input, table.length * table.others.length);
  checkCount(input, table.length);
  return table;
}

/** The table's rates by vendor, segment and tenor, each passed through `adjust`. */
export function* readPanel(
  table: InputTable,
  adjust: (rate: number, row: number) => number = (rate) => rate,
): Work<Panel> {
  const { input } = table;
  const panel: Panel = new Map();
  const [vendors, segments] = [table.texts("vendor"), table.texts("segment")];
  const sources = vendors.map((vendor, row) => quotesOf(panel, fold(String(vendor)), fold(String(segments[row]))));
  const sourceCount = new Set(sources).size;
  if (sourceCount > MOST_SOURCES)
    throw input.refusal(rangeMessages.tooMany(sourceCount, MOST_SOURCES, curveMessages.sources));
  const tenors = table.has("tenor") ? table.numbers("tenor") : undefined;
  for (const { header, column } of table.has("rate") ? [{ header: "", column: "rate" as const }] : table.others) {
    yield;
    const headed = tenors ? 0 : numberIn(Number(header) || header, KEYS.tenor, "slip", complaintsAt(input));
    table
      .numbers(column, RATES)
      .forEach((rate, row) => addQuote(sources[row], tenors?.[row] ?? headed, adjust(rate, row)));
  }
  table.check();
  for (const { size } of new Set(sources))
    if (size > LIMITS.tenors) throw input.refusal(rangeMessages.tooMany(size, LIMITS.tenors, rangeMessages.tenors));
  return panel;
}

/** One mean rate a month, oldest first: from a lone column, or from dated rows with a column a tenor. */
export function readMonthlyRates(input: Input): number[] {
  checkCount(input, input.height * input.width);
  if (isList(input)) return readList(input, RATES);
  const table = readTable(input, { required: ["date"], keepOthers: true });
  if (table.others.length === 0) throw input.refusal(rangeMessages.empty);
  const columns = table.others.map(({ column }) => table.numbers(column, RATES));
  const byMonth: Quotes = new Map();
  table.dates("date").forEach((date, row) => {
    const { year, month } = calendarOf(date);
    for (const rates of columns) addQuote(byMonth, year * MONTHS_IN_YEAR + month - 1, rates[row]);
  });
  table.check();
  const months = [...byMonth].sort(([a], [b]) => a - b);
  return months.map(([month, rates], i) => {
    const expected = months[0][0] + i;
    if (month === expected) return mean(rates);
    throw input.refusal(
      curveMessages.monthMissing(Math.floor(expected / MONTHS_IN_YEAR), (expected % MONTHS_IN_YEAR) + 1),
    );
  });
}

function quotesOf(panel: Panel, vendor: string, segment: string): Quotes {
  const segments = panel.get(vendor) ?? new Map<string, Quotes>();
  const quotes = segments.get(segment) ?? new Map<number, number[]>();
  panel.set(vendor, segments.set(segment, quotes));
  return quotes;
}

function checkCount(input: Input, count: number): void {
  if (count > MOST_QUOTES) throw input.refusal(rangeMessages.tooMany(count, MOST_QUOTES, curveMessages.rates));
}
