import { isoOf } from "../../core/dates";
import { FileError } from "../file-error";
import type { Grid } from "../grid";
import type { Line } from "../header-rows";
import { fold, isMissing } from "../raw-cell";
import { IGNORE, type CleanTable, type RawCell } from "../types";
import { rateCell } from "../values";
import { checkDistinct, dateColumnOf, datedLines, pickLines } from "./dated";
import { columnsAs, oneColumnAs, someColumnsAs, tableOf, type Reader, type Work } from "./kind";
import { rateReader } from "./rates";

const BETAS = ["beta0", "beta1", "beta2", "beta3"];
const TAUS = ["tau1", "tau2"];
const NEEDED = ["beta0", "beta1", "beta2", "tau1"];

/** The parameter that a heading such as `B0`, `β1`, `Beta 2` or `Tau` names. */
export function betaKeyOf(heading: RawCell | undefined): string | undefined {
  const match = /(?:^|[^a-z\d])(?:(?:beta|b|β) ?([0-3])|(?:tau|τ) ?([12]?))(?![a-z\d])/.exec(fold(heading));
  if (!match) return undefined;
  return match[1] ? `beta${match[1]}` : match[2] === "2" ? "tau2" : "tau1";
}

export function hasBetas(grid: Grid): boolean {
  return grid.columns.filter(({ label }) => betaKeyOf(label)).length >= NEEDED.length - 1;
}

/** One column a parameter, with one row or one row a day. Betas are never averaged: their mean is no curve's. */
export const betas: Reader = {
  roles: () => ["date", ...BETAS, ...TAUS],

  guessRoles(grid) {
    const date = dateColumnOf(grid);
    return grid.columns.map((column) => (column === date ? "date" : (betaKeyOf(column.label) ?? IGNORE)));
  },

  read(work): CleanTable {
    const keys = [...BETAS, ...TAUS].filter((key) => NEEDED.includes(key) || columnsAs(work, key).length > 0);
    const columns = keys.map((key) => oneColumnAs(work, key));
    const { line, dataDate } = chooseLine(work);
    const rateOf = rateReader(work, someColumnsAs(work, ...BETAS));
    const rows = keys.flatMap((key, at) => {
      const { index } = columns[at];
      if (!NEEDED.includes(key) && isMissing(line.cells[index])) return [];
      return [
        [
          key,
          rateCell((BETAS.includes(key) ? rateOf(line, columns[at]) : undefined) ?? work.values.number(line, index)),
        ],
      ];
    });
    return { ...tableOf({ key: "general", value: "general" }, rows), dataDate };
  },
};

function chooseLine(work: Work): { line: Line; dataDate?: string } {
  const { body } = work.grid;
  const picked =
    columnsAs(work, "date").length > 0 ? pickLines(work, datedLines(work, someColumnsAs(work, "beta0"))) : undefined;
  if ((picked ?? body).length === 1)
    return picked ? { line: picked[0].line, dataDate: isoOf(picked[0].date) } : { line: body[0] };
  checkDistinct(picked ?? []);
  throw new FileError(
    "content",
    "There are several sets of betas, and they cannot be averaged. Choose one date.",
    "Hay varios juegos de betas y no se pueden promediar. Elija una sola fecha.",
  );
}
