import { MONTHS_IN_YEAR } from "../../../core/dates";
import { CASH_KINDS, isHeld } from "../../../core/ifrs17/close";
import {
  type Estimate,
  PROJECTED,
  type Projected,
  standingAtOpening,
  standingBefore,
} from "../../../core/ifrs17/projection";
import type { Work } from "../../../core/work";
import type { Call } from "../../call/call";
import type { Text } from "../../text";
import { curveMessages } from "../../wording/curves";
import { closeMessages } from "../../wording/ifrs17";
import { quoted } from "../../wording/phrase";
import { type InputTable, readTable } from "../table";
import { LONGEST_YEARS } from "../value";
import { readPeriodMonths } from "./calendar";
import type { Groups } from "./groups";
import { rowsByNameInSteps, type Series } from "./series";

interface FlowTable {
  readonly table: InputTable;
  readonly groups: Groups;
  readonly ticks: Readonly<Record<"period" | "issued" | "revised", Float64Array>>;
  readonly amounts: ReadonlyMap<string, Float64Array>;
  readonly mostPeriods: number;
}

/** Acquisition is not among them: a reinsurer's commission makes it negative. */
const TYPED_POSITIVE: readonly Projected[] = ["premium", "claims", "expenses", "investment_component"];

/** Reads `flows`, and gives the means to take each group's estimates from it. */
export function* readEstimates(call: Call, groups: Groups): Work<(key: string) => Estimate[]> {
  const table = readTable(call.input("flows"), {
    required: ["period", "units"],
    optional: ["group", "issued", "revised", ...PROJECTED],
    ignored: ["line"],
    mayBeEmpty: true,
  });
  const ticks = {} as Record<keyof FlowTable["ticks"], Float64Array>;
  for (const key of ["period", "issued", "revised"] as const) {
    yield;
    ticks[key] = groups.calendar.read(table, key, key !== "period");
  }
  const amounts = new Map<string, Float64Array>();
  for (const kind of PROJECTED.filter((key) => table.has(key))) {
    yield;
    const values = table.numbers(kind);
    if (TYPED_POSITIVE.includes(kind)) checkSign(table, kind, values);
    amounts.set(kind, isHeld(groups.model) && kind !== "units" ? values.map((value) => -value) : values);
  }
  yield;
  const rowsOf = yield* rowsByNameInSteps(table, "group");
  const isInForce = inForceTest(groups, ticks);
  for (const [key, rows] of rowsOf)
    if (!groups.series.has(key) && isInForce(rows))
      table.slip(rows[0], "group", closeMessages.notIn(String(table.cell(rows[0], "group") ?? ""), "movements"));
  table.check();
  const flows = {
    table,
    groups,
    ticks,
    amounts,
    mostPeriods: (LONGEST_YEARS * MONTHS_IN_YEAR) / readPeriodMonths(call),
  };
  return (key) => {
    const series = groups.series.get(key) as Series;
    const lists = rowsByEstimate(rowsOf.get(key) ?? [], flows);
    const estimates = lists.map((rows) => estimateIn(rows, series, flows));
    checkCover(estimates, series, groups);
    estimates.forEach((estimate, at) => {
      const message = missingUnits(estimate, estimates, series.rows.length);
      if (message) table.slip(lists[at][0], "units", message);
    });
    table.check();
    return estimates;
  };
}

/** Projection systems often write outflows as negatives, which here would add to the CSM. */
function checkSign(table: InputTable, kind: Projected, values: Float64Array): void {
  if (values.some((value) => value > 0)) return;
  const row = values.findIndex((value) => value < 0);
  if (row >= 0) table.slip(row, kind, closeMessages.allNegative);
}

/** Whether a group's rows reach the periods being closed: one that starts later, or has run off, needs no close. */
function inForceTest({ series, calendar }: Groups, ticks: FlowTable["ticks"]): (rows: readonly number[]) => boolean {
  let [first, last] = [Infinity, -Infinity];
  for (const { firstTick, rows } of series.values()) {
    first = Math.min(first, firstTick);
    last = Math.max(last, firstTick + (rows.length - 1) * calendar.step);
  }
  return (rows) =>
    rows.some((row) => ticks.period[row] >= first) &&
    rows.some((row) => (ticks.revised[row] || ticks.period[row]) <= last);
}

const hasAny = ({ from, amounts }: Estimate, kind: Projected, since = from): boolean =>
  Array.prototype.some.call(amounts[kind] ?? [], (amount, at) => amount !== 0 && from + at >= since);

/** What to say of contracts added, or of a revision of unexpired cover, whose units were left blank. */
function missingUnits(estimate: Estimate, all: readonly Estimate[], periods: number): Text | undefined {
  const { issued, revised, from } = estimate;
  if (hasAny(estimate, "units") || !CASH_KINDS.some((kind) => hasAny(estimate, kind))) return undefined;
  const isClosedNow = (period: number): boolean => period >= 0 && period < periods;
  if (revised === undefined)
    return isClosedNow(issued) && hasAny(estimate, "claims") && all.some((one) => hasAny(one, "units"))
      ? closeMessages.noUnits
      : undefined;
  const others = all.filter((one) => one.revised === revised);
  if (!isClosedNow(revised) || others.some((one) => hasAny(one, "units"))) return undefined;
  return standingBefore(all, revised).some((one) => hasAny(one, "units", from))
    ? closeMessages.unitsDropped
    : undefined;
}

function rowsByEstimate(rows: readonly number[], { ticks }: FlowTable): number[][] {
  const lists = new Map<string, number[]>();
  let [list, issued, revised] = [[] as number[], -1, -1];
  for (const row of rows) {
    if (!Object.is(ticks.issued[row], issued) || !Object.is(ticks.revised[row], revised)) {
      [issued, revised] = [ticks.issued[row], ticks.revised[row]];
      const key = `${issued} ${revised}`;
      lists.set(key, (list = lists.get(key) ?? []));
    }
    list.push(row);
  }
  return [...lists.values()];
}

/** An estimate starts with its contracts, or just after its revision, and has a row for every period from there. */
function estimateIn(rows: readonly number[], series: Series, flows: FlowTable): Estimate {
  const {
    table,
    ticks,
    groups: { calendar },
  } = flows;
  const [top] = rows;
  const { step } = calendar;
  const [issued, revised] = [ticks.issued[top], ticks.revised[top]];
  const first = revised + step || issued || Math.min(series.firstTick, ticks.period[top]);
  calendar.checkSequence(table, ticks.period, rows, first);
  const offset = (tick: number): number => (tick - series.firstTick) / step;
  const from = offset(first);
  const isNew = series.openingRow === undefined;
  const reject = (message: Text): void => table.reject(top, undefined, message);
  if (!Number.isInteger(from))
    reject(closeMessages.strayPeriod(calendar.name(first), calendar.name(series.firstTick + Math.ceil(from) * step)));
  if (isNew && (from < 0 || offset(revised) < 0)) reject(closeMessages.needsOpening);
  if (issued > revised) reject(closeMessages.strayPeriod(calendar.name(revised), calendar.name(issued)));
  if (from + rows.length > flows.mostPeriods)
    reject(curveMessages.farFlow(quoted(table.cell(rows[rows.length - 1], "period"))));
  table.check();
  const amounts: Record<string, Float64Array> = {};
  const isOneBlock = rows[rows.length - 1] - top === rows.length - 1;
  for (const [kind, values] of flows.amounts) {
    const own = (amounts[kind] = isOneBlock ? values.subarray(top, top + rows.length) : new Float64Array(rows.length));
    if (!isOneBlock) for (let i = 0; i < rows.length; i++) own[i] = values[rows[i]];
  }
  return {
    from,
    amounts,
    issued: issued ? offset(issued) : isNew ? 0 : -Infinity,
    revised: revised ? offset(revised) : undefined,
  };
}

/** Without flows or units where they are due, a whole balance would be released in silence. */
function checkCover(estimates: readonly Estimate[], series: Series, { table, calendar, openingOf }: Groups): void {
  const [top] = series.rows;
  const { best_estimate, csm } = openingOf(series);
  const has = (kind: Projected): boolean => estimates.some((estimate) => hasAny(estimate, kind));
  const isCovered = standingAtOpening(estimates).some(({ from, amounts }) => from + (amounts.units?.length ?? 0) > 0);
  if (estimates.length === 0 && series.openingRow === undefined)
    table.reject(top, "group", closeMessages.notIn(series.name, "flows"));
  else if ((best_estimate !== 0 || csm !== 0) && !isCovered)
    table.slip(top, "group", closeMessages.noExpectedFlows(calendar.name(series.firstTick)));
  else if (has("claims") && !has("units") && (csm !== 0 || series.openingRow === undefined))
    table.slip(top, "group", closeMessages.noUnits);
  table.check();
}
