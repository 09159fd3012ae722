import { isLoneSeries } from "../../cells/read/list";
import { readTable } from "../../cells/read/table";
import { readVector } from "../../cells/read/vector";
import { text } from "../../cells/text";
import { DAYS_IN_YEAR } from "../../core/dates";
import type { Content } from "../../workbook/workbook";
import { logLinear, type OfTime, RATE_RULES, SLOPE } from "./curve";
import type { Inputs } from "./inputs";
import type { Desk } from "./method";
import { f, FACTOR, PERCENT } from "./sheet";

export const DATE = "yyyy-mm-dd";

export function valuationDate({ inputs }: Desk): string {
  return inputs.figure("valuation_date", DATE, inputs.call.date("valuation_date"));
}

/** Writes the inflation of each year, and returns the price index. Years that are over start, and end, at time 0. */
export function writeInflation(desk: Desk): OfTime {
  const { sheet, inputs } = desk;
  const rates = ratesOf(inputs);
  const calendar = readVector(inputs.call, "inflation")?.calendar;
  const today = calendar && valuationDate(desk);
  const title = text(
    "Inflation: each rate compounds from the start of its year, and the last goes on",
    "Inflación: cada tasa se capitaliza desde el inicio de su año, y la última continúa",
  );
  const table = sheet.table(title, rates.length);
  const year = table.column("year", (i) => (calendar?.firstYear ?? 1) + i);
  const rate = table.column("rate", (i) => rates[i], PERCENT);
  const start = table.column(
    text("starts at", "empieza en"),
    (i) => (today ? f`MAX(0,(DATE(${year.at(i)}-1,12,31)-${today})/${DAYS_IN_YEAR})` : f`${year.at(i)}-1`),
    FACTOR,
  );
  const slope = table.column(SLOPE, (i) => f`LN(1+${rate.at(i)})`, FACTOR);
  const log = table.column(
    text("ln index", "ln índice"),
    (i, self) => (i ? f`${self.at(i - 1)}+(${start.at(i)}-${start.at(i - 1)})*${slope.at(i - 1)}` : 0),
    FACTOR,
  );
  return logLinear(start, log, slope);
}

function ratesOf(inputs: Inputs): Content[] {
  const input = inputs.call.input("inflation");
  if (isLoneSeries(input)) return inputs.list(input, RATE_RULES);
  const table = readTable(input, { required: ["year", ["rate", "inflation"]], positional: ["year", "rate"] });
  const key = table.has("inflation") ? "inflation" : "rate";
  return inputs.column(table, key, table.numbers(key, RATE_RULES));
}
