import type { Cell } from "../../cells/cell";
import { existingDate, isoOf } from "../../core/dates";
import { linesOf, type Grid, type GridColumn } from "../grid";
import type { Line } from "../header-rows";
import { fold, isEmpty, isNumber, textOf } from "../raw-cell";
import { type Sheet } from "../types";
import { rateCell } from "../values";
import { readCurve } from "./curve";
import { chooseColumn, someColumnsAs, type Reader, type Work } from "./kind";
import { shifted } from "./rates";

/**
 * The rows between the countries and the rates in EIOPA's monthly term structures: the key that each stands for, and
 * the decimal places of its unit (the UFR is in percent; the two adjustments are in basis points).
 */
const PARAMETERS: Readonly<Record<string, readonly [key: string, places: number]>> = {
  "coupon freq": ["coupons", 0],
  llp: ["llp", 0],
  convergence: ["convergence_period", 0],
  ufr: ["ufr", 2],
  alpha: ["alpha", 0],
  cra: ["cra", 4],
  va: ["va", 4],
};
/** These describe the market rates that EIOPA started from. The published zero rates already reflect them. */
const ALREADY_APPLIED = ["coupons", "cra", "va"];
const TOP_ROWS = 20;

export interface EiopaGrid extends Grid {
  /** The row of codes such as `CO_31_12_2024_GOV_LLP_10_EXT_50_UFR_4.35`, then the rows of parameters. */
  readonly preamble: readonly Line[];
}

/** The table of a sheet laid out as EIOPA's are. A sheet that EIOPA leaves for Excel to calculate has no curves. */
export function eiopaGridOf(sheet: Sheet): EiopaGrid | undefined {
  const top = linesOf(sheet.rows.slice(0, TOP_ROWS));
  const first = top.findIndex(({ cells }) => cells.some((cell) => fold(cell) === "coupon freq"));
  if (first < 1) return undefined;
  const labels = top[first].cells.findIndex((cell) => fold(cell) === "coupon freq");
  const header = top[Math.max(first - 2, 0)];
  const lines = linesOf(sheet.rows).filter(({ row }) => row > header.row);
  const columns = header.cells
    .map((cell, index) => ({ index, header: cell, label: textOf(cell), shownAsPercent: index > labels }))
    .filter(({ index, header }) => index > labels && !isEmpty(header));
  return {
    header,
    columns: [{ index: labels, header: null, label: "years", key: "tenor", shownAsPercent: false }, ...columns],
    body: columns.length > 0 ? lines.filter(({ cells }) => isNumber(cells[labels])) : [],
    preamble: lines.filter(({ cells }) => !isNumber(cells[labels])),
    title: "",
    notes: [],
  };
}

export function isEiopa(grid: Grid): grid is EiopaGrid {
  return "preamble" in grid;
}

export function eiopaCurve(grid: EiopaGrid): Reader {
  return {
    roles: () => ["tenor", "rate"],
    guessRoles: () => grid.columns.map((_, at) => (at === 0 ? "tenor" : "rate")),
    read(work) {
      const column = chooseColumn(work.settings, someColumnsAs(work, "rate"));
      const code = /_(\d\d?)_(\d\d?)_(\d{4})_/.exec(textOf(grid.preamble[0]?.cells[column.index]));
      const date = code ? existingDate(Number(code[3]), Number(code[2]), Number(code[1])) : undefined;
      return {
        ...readCurve(work, column),
        dataDate: date === undefined ? undefined : isoOf(date),
        parameters: [["key", "value"], ...parametersOf(work, grid, column)],
      };
    },
  };
}

/** The set that extends the published curve again. Passing it the adjustments too would apply them twice. */
function parametersOf({ values, settings }: Work, grid: EiopaGrid, { index }: GridColumn): Cell[][] {
  const all = grid.preamble.flatMap((line) => {
    const label = fold(line.cells[grid.columns[0].index]);
    const value = Object.hasOwn(PARAMETERS, label) ? values.numberIn(line, index) : undefined;
    return value === undefined ? [] : [{ key: PARAMETERS[label][0], value: shifted(value, PARAMETERS[label][1]) }];
  });
  const applied = all.filter(({ key }) => ALREADY_APPLIED.includes(key));
  const list = applied.map(({ key, value }) => `${key} ${value}`).join("; ");
  settings.note(
    `EIOPA's zero rates already reflect these, so they are not in the parameter set: ${list}.`,
    `Las tasas cero cupón de EIOPA ya reflejan estos valores, por lo que no van en el conjunto de parámetros: ${list}.`,
  );
  return all.filter((entry) => !applied.includes(entry)).map(({ key, value }) => [key, rateCell(value)]);
}
