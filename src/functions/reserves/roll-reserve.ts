import type { Call } from "../../cells/call/call";
import { choiceLabel, type Key } from "../../cells/keys";
import { Calendar, readPeriodMonths } from "../../cells/read/ifrs17/calendar";
import { readRecords } from "../../cells/read/ifrs17/columns";
import { readOpeningTable, readSeries } from "../../cells/read/ifrs17/series";
import { readMoney } from "../../cells/read/money";
import { readTable } from "../../cells/read/table";
import { type Result, table } from "../../cells/result/output";
import { columnsOf } from "../../cells/result/rows";
import type { Text } from "../../cells/text";
import { closeMessages } from "../../cells/wording/ifrs17";
import { reserveMessages } from "../../cells/wording/reserves";
import type { ReserveType } from "../../core/reserves/classes";
import { type Accrual, accumulate, type Accumulation } from "../../core/reserves/cumulative";
import type { Work } from "../../core/work";

export const AMOUNTS = ["opening", "addition", "drawn", "release", "closing"] as const;

interface Rule<K extends Key> {
  readonly type: ReserveType;
  readonly columns: readonly K[];
  /** The months in a period where `frequency` is left out. */
  readonly months: number;
  readonly words: Text;
  readonly releasesExcess?: boolean;
  accrual(row: Record<K, number>): Pick<Accrual, "due" | "ceiling">;
}

/** Rolls a cumulative reserve through the periods of `movements`, line by line. */
export function* rollReserve<K extends Key>(call: Call, rule: Rule<K>): Work<Result> {
  const money = readMoney(call);
  const movements = readTable(call.input("movements"), {
    required: ["period", ...rule.columns],
    optional: ["line", "drawn", "release"],
  });
  const isFigure = call.optionalInput("opening")?.isOneCell;
  const opening = isFigure
    ? undefined
    : readOpeningTable(call, {
        required: ["closing"],
        optional: ["line", "period", "reserve_type"],
        ignored: [...AMOUNTS, "ceiling"],
      });
  const balances = opening?.numbers("closing") ?? [];
  opening?.choices("reserve_type", rule.type).forEach((type, row) => {
    if (type !== rule.type) opening.reject(row, "reserve_type", closeMessages.otherModel);
  });
  const calendar = new Calendar(() => readPeriodMonths(call, rule.months));
  const { series } = readSeries(movements, "line", calendar, opening, (row) => balances[row] !== 0);
  if (isFigure && call.number("opening") && series.size > 1)
    throw call.input("opening").refusal(reserveMessages.oneGroupOnly);
  const given = readRecords(movements, rule.columns) as Record<K, number>[];
  const [drawn, release] = [movements.numbers("drawn"), movements.numbers("release", { rule: { min: 0 } })];
  const rows: (Accumulation & { ceiling: number })[] = [];
  const ends: Partial<Record<keyof Accumulation, Accumulation[]>> = { opening: [], closing: [] };
  for (const { rows: own, openingRow } of series.values()) {
    let balance = money.round(isFigure ? call.number("opening") : (balances[openingRow ?? -1] ?? 0));
    for (const row of own) {
      const accrual = { ...rule.accrual(given[row]), drawn: drawn[row], release: release[row] };
      rows[row] = {
        ...accumulate(balance, accrual, rule.releasesExcess ?? false, money),
        ceiling: money.round(accrual.ceiling ?? 0),
      };
      balance = rows[row].closing;
      if (balance < 0) movements.reject(row, undefined, reserveMessages.overdrawn(balance));
      yield;
    }
    ends.opening?.push(rows[own[0]]);
    ends.closing?.push(rows[own[own.length - 1]]);
  }
  const total = Object.fromEntries(AMOUNTS.map((key) => [key, money.sum((ends[key] ?? rows).map((row) => row[key]))]));
  const labels = { line: movements.texts("line"), period: movements.texts("period") };
  const amounts = columnsOf(rows, call.definition.results.includes("ceiling") ? [...AMOUNTS, "ceiling"] : AMOUNTS);
  return {
    main: table({ ...labels, reserve_type: rows.map(() => choiceLabel("reserve_type", rule.type)), ...amounts }, total),
    steps: (trace) => trace.table(rule.words, table({ ...labels, ...columnsOf(given, rule.columns) })),
  };
}
