import { LONGEST_YEARS } from "../../cells/read/value";
import { text } from "../../cells/text";
import type { GridColumn } from "../grid";
import type { Line } from "../header-rows";
import { TENORS_IN_YEAR, tenorIn, tenorUnitIn, unitIn } from "../headers";
import { cite, isMissing, textOf } from "../raw-cell";
import { OPTIONS } from "../settings";
import type { TenorUnit, Unit } from "../types";
import { refuse } from "../values";
import type { Work } from "./kind";

export const DECIMAL_PLACES: Readonly<Record<Unit, number>> = {
  fraction: 0,
  percent: 2,
  per_mille: 3,
  basis_points: 4,
};
/** Rates that all lie under this are taken for fractions, and under a `%` heading they are in doubt. */
const LARGEST_LIKELY_RATE = 0.35;
const LONGEST_USUAL_YEARS = 30;

/** Moves the decimal point in the digits, so that 9.35 becomes exactly the double that 0.0935 is. */
export function shifted(value: number, places: number): number {
  if (places === 0) return value;
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) - places}`);
}

export function hasPercentSign(line: Line, column: number): boolean {
  const cell = line.cells[column];
  return typeof cell === "string" && cell.includes("%");
}

/** Settles the unit of some columns of rates, and gives their reader: a fraction, or undefined for a missing figure. */
export function rateReader(
  work: Work,
  columns: readonly GridColumn[],
  largestLikely = LARGEST_LIKELY_RATE,
): (line: Line, column: GridColumn) => number | undefined {
  const unit = settleUnit(work, columns, largestLikely);
  return (line, { index }) => {
    if (isMissing(line.cells[index])) return undefined;
    return shifted(work.values.number(line, index), hasPercentSign(line, index) ? 0 : DECIMAL_PLACES[unit]);
  };
}

export function settleUnit(
  { grid, values, settings }: Work,
  columns: readonly GridColumn[],
  largestLikely = LARGEST_LIKELY_RATE,
): Unit {
  let largest: { size: number; line: Line; index: number } | undefined;
  let signed = false;
  for (const line of grid.body) {
    for (const { index } of columns) {
      const size = Math.abs(values.numberIn(line, index) ?? 0);
      if (hasPercentSign(line, index)) signed = true;
      else if (size > (largest?.size ?? 0)) largest = { size, line, index };
    }
  }
  if (!largest) return "fraction";

  const small = largest.size <= largestLikely;
  const declared = unitIn(columns.map(({ label }) => label).join(" ")) ?? unitIn(grid.title);
  let shown: Unit | undefined;
  if (columns.every(({ shownAsPercent }) => shownAsPercent)) shown = largest.size <= 1 ? "fraction" : undefined;
  else if (declared) shown = small ? undefined : declared;
  else shown = small && !signed ? "fraction" : undefined;
  const cell = cite(largest.line.row, largest.index, largest.line.cells[largest.index]);
  return settings.settle("unit", OPTIONS.unit, shown, () =>
    text(
      `The file does not settle whether cell ${cell} is a percentage or a fraction.`,
      `El archivo no aclara si la celda ${cell} es un porcentaje o una fracción.`,
    ),
  );
}

/** Tenors in years, from cells such as `5`, `6M` or `10 años`. `heading` may name the unit of the bare numbers. */
export function readTenors(work: Work, places: readonly (readonly [Line, number])[], heading: string): number[] {
  const named = places.map(([line, column]) => tenorIn(textOf(line.cells[column]))?.years);
  const bare = places.map(([line, column], at) =>
    named[at] === undefined ? (work.values.numberIn(line, column) ?? refuse(line, column, "a tenor", "un plazo")) : 0,
  );
  const unit = named.includes(undefined) ? settleTenorUnit(work, bare, heading) : "years";
  return bare.map((tenor, at) => named[at] ?? tenor / TENORS_IN_YEAR[unit]);
}

function settleTenorUnit({ settings }: Work, tenors: readonly number[], heading: string): TenorUnit {
  const longest = tenors.reduce((most, tenor) => Math.max(most, tenor), 0);
  const inQuarters = tenors.length > 1 && tenors.every((tenor) => tenor === 1 || tenor % 3 === 0);
  const likeMonths = inQuarters && (tenors.includes(TENORS_IN_YEAR.months) || longest > LONGEST_USUAL_YEARS);
  const shown = tenorUnitIn(heading) ?? (longest > LONGEST_YEARS || likeMonths ? undefined : "years");
  return settings.settle("tenorUnit", OPTIONS.tenorUnit, shown, () =>
    text(
      `The tenors run to ${longest}, and the file does not say whether they are years, months or days.`,
      `Los plazos llegan a ${longest} y el archivo no dice si son años, meses o días.`,
    ),
  );
}
