import { mostly, type Grid, type GridColumn } from "../grid";
import { keyOf, unitIn } from "../headers";
import { fold, isDate, isNumber, roughly } from "../raw-cell";
import type { Kind } from "../types";
import { isYear } from "../values";
import { hasBetas } from "./betas";
import { tenorColumnOf } from "./curve";
import { tenorHeadedColumns } from "./curve-history";
import { dateColumnOf } from "./dated";
import { isEiopa } from "./eiopa";
import { ageColumnOf, lifeSymbolOf } from "./life-table";
import { holdsRates, isLevelsByPeriod, LARGEST_PERCENTAGE } from "./series";
import { isStaircase } from "./triangle";

/** Columns that only one kind of list has. */
const TELLING_KEYS: readonly (readonly [Kind, readonly string[]])[] = [
  ["policies", ["pension", "sum_assured", "spouse_sex", "birth", "start"]],
  ["claims", ["occurrence_date", "transaction_date"]],
  ["bonds", ["maturity_date", "coupon", "face", "purchase_rate", "pd"]],
];
const WAGES = /salari|\bwages?\b|\bsmm?lv\b/;
const UVR = /\buvr\b|unidad de valor real/;
const PRICES = /\b(ipc|cpi|inflacion|inflation)\b|indice de precios|consumer price/;
const CURVES = /\b(curva|curve|tes|tmr|spot|yield|zero|cero)\b/;

/** The kind of a table, by its headers and its figures; the titles and `fileName` only tell like tables apart. */
export function detectKind(grid: Grid, fileName: string): Kind {
  if (isEiopa(grid)) return "curve";
  if (hasBetas(grid)) return "betas";
  if (grid.body.filter(({ cells }) => keyOf(cells[grid.columns[0].index])).length > grid.body.length / 2)
    return "parameters";
  const keys = grid.columns.map(({ key, header }) => key ?? fold(header).replaceAll(" ", "_"));
  const listed = TELLING_KEYS.find(([, telling]) => telling.some((key) => keys.includes(key)));
  const staircase = isStaircase(grid) && grid.columns.slice(1).every((column) => !mostly(grid, column, isDate));
  if (listed && !(staircase && isNumber(grid.columns[1].header))) return listed[0];
  if (keys.includes("rating") && keys.includes("amount")) return "bonds";
  // The TMR with its public and private curves is needed whole.
  if (keys.includes("public") && keys.includes("private")) return "table";
  if (keys.includes("id") || keys.includes("amount")) return "table";

  const headings = fold(grid.columns.map(({ label }) => label).join(" "));
  const context = fold(`${grid.title} ${fileName.replace(/[-.]/g, " ")}`);
  const named = (pattern: RegExp): boolean => pattern.test(`${headings} ${context}`);
  if (ageColumnOf(grid) && (grid.columns.some(lifeSymbolOf) || !staircase)) return "life_table";
  if (keys[0] === "origin" || (staircase && keys[0] !== "tenor")) return "triangle";
  const isIndex = isLevelsByPeriod(grid) && [UVR, PRICES, WAGES].some(named);
  const date = dateColumnOf(grid) ?? (isIndex ? grid.columns[0] : undefined);
  return date ? datedKind(grid, date, headings, named) : undatedKind(grid, named);
}

function datedKind(grid: Grid, date: GridColumn, headings: string, named: (pattern: RegExp) => boolean): Kind {
  const others = grid.columns.filter((column) => column !== date);
  if (tenorHeadedColumns(grid).length > 1 || (others.length > 1 && tenorColumnOf(grid) && !isLevelsByPeriod(grid)))
    return "curve_history";
  if (others.length === 0 || !others.every((column) => column.key === "month" || mostly(grid, column, isNumber)))
    return "table";
  if (others.every((column) => holdsRates(grid, column))) return "series";
  const levels: [Kind, RegExp][] = [
    ["minimum_wage", WAGES],
    ["uvr", UVR],
    ["cpi", PRICES],
  ];
  return (
    (levels.find(([, pattern]) => pattern.test(headings)) ?? levels.find(([, pattern]) => named(pattern)))?.[0] ??
    "series"
  );
}

function undatedKind(grid: Grid, named: (pattern: RegExp) => boolean): Kind {
  const tenor = tenorColumnOf(grid);
  const first = tenor ?? grid.columns[0];
  const rates = grid.columns.length === 1 ? grid.columns : grid.columns.filter((column) => column !== first);
  const small = (column: GridColumn): boolean =>
    unitIn(column.label) !== undefined || mostly(grid, column, (cell) => Math.abs(roughly(cell)) < LARGEST_PERCENTAGE);
  if (tenor && grid.columns.some(({ key }) => key === "rate") && tenor.key === "tenor") return "curve";
  if (!rates.some(small) || !(tenor || mostly(grid, first, isNumber))) return "table";
  if (tenor?.key === "tenor") return "curve";
  if (!named(CURVES) && named(PRICES)) return "inflation";
  if (!named(CURVES) && named(WAGES)) return "wage_growth";
  if (mostly(grid, first, (cell) => isYear(roughly(cell)))) return rates.length === 1 ? "inflation" : "table";
  return tenor || grid.columns.length <= 2 ? "curve" : "table";
}
