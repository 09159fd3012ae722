import { builtInSetNamed } from "../cells/call/parameter-set";
import { parseNumber } from "../cells/number-text";
import type { Explanation } from "../functions";
import { PARAMETER_SETS } from "../rules/parameter-sets";
import type { Grid } from "./formula/values";
import type { ParameterReport } from "./report/types";
import { agree } from "./tolerance";

/** A parameter typed as 6% and one stored as 0.06 may differ in the last digit. */
const ROUNDING = 1e-14;

const BUILT_IN = Object.entries(PARAMETER_SETS).flatMap(([set, figures]) =>
  figures.map(({ key, value }) => ({ set, key, value })),
);

/** Gathers the parameters that the calls used: one entry for each key, value and origin. */
export class Parameters {
  private readonly entries = new Map<string, ParameterReport & { cells: string[] }>();

  add(cell: string, { parameters }: Explanation, args: readonly Grid[]): void {
    const named = args.map((grid) => (grid.length === 1 ? builtInSetNamed(grid[0][0]) : undefined));
    for (const { key, name, value, from } of parameters) {
      if (from === "replaced") continue;
      const number = typeof value === "string" ? parseNumber(value) : value;
      const builtIn = BUILT_IN.filter((figure) => figure.key === key).map(({ set, value }) => ({
        set,
        value,
        same: agree(value, number, ROUNDING),
      }));
      const overrides = from !== "builtIn" && builtIn.some(({ set, same }) => !same && named.includes(set));
      const differs = overrides || (from !== "default" && builtIn.length > 0 && !builtIn.some(({ same }) => same));
      const id = `${key} ${from} ${differs} ${typeof value} ${value}`;
      const entry = this.entries.get(id) ?? { key, name, value, from, cells: [], builtIn, differs };
      if (entry.cells.at(-1) !== cell) entry.cells.push(cell);
      this.entries.set(id, entry);
    }
  }

  /** Those that differ come first, and the defaults last. */
  get all(): ParameterReport[] {
    const rank = ({ differs, from }: ParameterReport): number => (differs ? 0 : from === "default" ? 2 : 1);
    return [...this.entries.values()].sort((a, b) => rank(a) - rank(b) || a.key.localeCompare(b.key, "en"));
  }
}
