import type { Input } from "../../cells/call/input";
import { KEYS } from "../../cells/keys";
import { isLoneSeries } from "../../cells/read/list";
import { readTable } from "../../cells/read/table";
import { text } from "../../cells/text";
import { sequence } from "../../core/numerics/sequence";
import type { Content } from "../../workbook/workbook";
import type { Inputs } from "./inputs";
import type { Desk } from "./method";
import { type Block, f, FACTOR, PERCENT, symbols } from "./sheet";

export const CURVE_KEYS = ["shift", "illiquidity", "extrapolate"] as const;
export const RATE_RULES = { rule: KEYS.rate, blank: "slip" } as const;
export const SLOPE = text("slope", "pendiente");

/** Gives the text of a formula for a function of the time in a cell. */
export type OfTime = (time: string) => string;

export interface Quotes {
  readonly tenors: readonly Content[];
  readonly rates: readonly Content[];
}

/** A curve's cells, by rising tenor. */
export function quotesOf(inputs: Inputs, input: Input): Quotes {
  if (isLoneSeries(input)) {
    const rates = inputs.list(input, RATE_RULES);
    return { tenors: sequence(rates.length, 1), rates };
  }
  const pair = ["tenor", "rate"] as const;
  const table = readTable(input, { required: pair, positional: pair });
  const years = table.numbers("tenor");
  const order = sequence(table.length).sort((a, b) => years[a] - years[b]);
  const tenors = inputs.column(table, "tenor", years);
  const rates = inputs.column(table, "rate", table.numbers("rate", RATE_RULES));
  return { tenors: order.map((row) => tenors[row]), rates: order.map((row) => rates[row]) };
}

/** e to the power of a broken line, given the start, the height and the slope of each piece. */
export function logLinear(starts: Block, heights: Block, slopes: Block): OfTime {
  return (time) => {
    const of = ({ all }: Block): string => `INDEX(${all},MATCH(${time},${starts.all},1))`;
    return `EXP(${of(heights)}+(${time}-${of(starts)})*${of(slopes)})`;
  };
}

/** Writes the curve, and returns its discount factor. */
export function writeCurve({ sheet, inputs }: Desk): OfTime {
  const { tenors, rates } = quotesOf(inputs, inputs.call.input("curve"));
  const [shift, illiquidity] = [inputs.figure("shift", PERCENT), inputs.figure("illiquidity", PERCENT)];
  const last = tenors.length;
  const title = text(
    "Curve: ln P(t) is a straight line between tenors, from P(0) = 1",
    "Curva: ln P(t) es una recta entre plazos, desde P(0) = 1",
  );
  const table = sheet.table(title, last + 1);
  const tenor = table.column("tenor", (i) => (i ? tenors[i - 1] : 0));
  const rate = table.column("rate", (i) => (i ? rates[i - 1] : null), PERCENT);
  const adjusted = table.column(
    text("adjusted rate", "tasa ajustada"),
    (i) => (i ? f`(1+${rate.at(i)}+${shift})*(1+${illiquidity})-1` : null),
    PERCENT,
  );
  const log = table.column(symbols("ln P"), (i) => (i ? f`-${tenor.at(i)}*LN(1+${adjusted.at(i)})` : 0), FACTOR);
  const slope = table.column(
    SLOPE,
    (i) =>
      i < last
        ? f`(${log.at(i + 1)}-${log.at(i)})/(${tenor.at(i + 1)}-${tenor.at(i)})`
        : f`${log.at(i)}/${tenor.at(i)}`,
    FACTOR,
  );
  return logLinear(tenor, log, slope);
}
