import { monthOfDate, type Timeline } from "../../../core/claims/periods";
import { diagonalOfMonth } from "../../../core/claims/tally";
import { sequence } from "../../../core/numerics/sequence";
import { mean } from "../../../core/numerics/sum";
import type { Input } from "../../call/input";
import { buildMessages } from "../../wording/claims-data";
import { isList, readList } from "../list";
import { type InputTable, readTable } from "../table";
import { dateIn } from "../value";
import { markOf, periodsOf } from "./labels";
import { calendarLabels, timelineOf } from "./timeline";
import type { InputTriangle } from "./triangle";

const PERIOD_COLUMNS = ["period", "date", "year", "month"] as const;

/** The price index of each diagonal: a column with one for each, or periods and indices, averaged within the diagonal. */
export function readPriceIndex(input: Input, data: InputTriangle): number[] {
  const { firstDiagonal, lastDiagonal } = data.triangle;
  const needed = lastDiagonal - firstDiagonal + 1;
  const timeline = timelineOf(data);
  if (isList(input) || !timeline) {
    const indices = isList(input) ? readList(input) : [];
    if (indices.length === lastDiagonal + 1) return indices;
    if (indices.length !== needed) throw input.refusal(buildMessages.indexCount(indices.length, needed));
    return [...new Array<number>(firstDiagonal).fill(indices[0]), ...indices];
  }
  const table = readTable(input, { required: [PERIOD_COLUMNS, "index"], positional: ["period", "index"] });
  const byDiagonal = indicesByDiagonal(table, timeline);
  return sequence(lastDiagonal + 1).map((diagonal) => {
    const observed = Math.max(diagonal, firstDiagonal);
    const indices = byDiagonal.get(observed);
    if (!indices) throw input.refusal(buildMessages.lacksIndex(calendarLabels(data)(observed)));
    return mean(indices);
  });
}

function indicesByDiagonal(table: InputTable, timeline: Timeline): Map<number, number[]> {
  const indices = table.numbers("index");
  const byDiagonal = new Map<number, number[]>();
  const seen = new Set<unknown>();
  table.each(PERIOD_COLUMNS.find((key) => table.has(key)) ?? "period", (cell, complain, row) => {
    if (seen.has(cell)) complain.error(buildMessages.repeatedPeriod);
    seen.add(cell);
    const [period] = periodsOf([markOf(cell)]) ?? [{ month: monthOfDate(dateIn(cell, complain)) }];
    const lastMonth = period.month + (period.length ?? 1) - 1;
    const diagonal = diagonalOfMonth(timeline, lastMonth);
    if (lastMonth < timeline.start) return;
    if (!byDiagonal.has(diagonal)) byDiagonal.set(diagonal, []);
    byDiagonal.get(diagonal)?.push(indices[row]);
  });
  table.check();
  return byDiagonal;
}
