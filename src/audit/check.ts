import packageFile from "../../package.json";
import { type Text, text } from "../cells/text";
import { fullAddress } from "../workbook/address";
import { isError, type Value } from "../workbook/workbook";
import type { Cells } from "./formula/cells";
import { Evaluation, type ResCall } from "./formula/evaluation";
import { cannot, NotChecked } from "./formula/reasons";
import { type Grid, gridOf, stretched } from "./formula/values";
import { AUDIT_LIMITS } from "./limits";
import type { Difference, Status } from "./report/types";
import { type SavedFormula, sheetNamed } from "./saved-book";
import { agree } from "./tolerance";

/** The errors that a calculation gives. Any other (#NAME?, #BUSY!, #SPILL!) says that there was no calculation. */
const CALCULATED_ERRORS = ["#VALUE!", "#N/A", "#DIV/0!", "#NUM!", "#REF!", "#NULL!"];

export interface Check {
  readonly formula: SavedFormula;
  readonly status: Status;
  readonly reason?: Text;
  readonly saved: Grid;
  readonly recomputed?: Grid;
  readonly differenceCount: number;
  readonly differences: readonly Difference[];
  readonly calls: readonly ResCall[];
  /** Whether the formula gives more cells than its place in the sheet shows. */
  readonly isCut?: boolean;
}

/** Recomputes one formula from the saved values that it refers to, and compares every cell that it fills. */
export function checkFormula(cells: Cells, formula: SavedFormula, tolerance: number): Check {
  const { sheet: name, row, column, rows, columns } = formula.area;
  const sheet = sheetNamed(cells.book, name);
  const saved = gridOf(rows, columns, (down, across) => sheet?.valueAt(row + down, column + across) ?? null);
  const evaluation = new Evaluation(cells, formula);
  const known = { formula, saved, calls: evaluation.calls, differenceCount: 0, differences: [] };
  let result: Grid;
  try {
    result = evaluation.result();
  } catch (error) {
    return { ...known, status: "not_checked", reason: reasonOf(error) };
  }
  const recomputed =
    formula.kind === "spill" ? result : gridOf(rows, columns, (down, across) => stretched(result, down, across));
  const [[first]] = saved;
  if (first === null || (isError(first) && !CALCULATED_ERRORS.includes(first.error)))
    return { ...known, recomputed, status: "not_checked", reason: cannot.findResult(first?.error ?? "—").text };

  const found = differencesOf(formula, saved, recomputed, tolerance);
  const reason = sizeChange(saved, recomputed);
  const isCut = result.length > recomputed.length || result[0].length > recomputed[0].length;
  if (found.differenceCount === 0 && !reason) return { ...known, recomputed, isCut, status: "agrees" };
  if (typeof first === "string" && evaluation.calls.some(({ id }) => id === "VERSION"))
    return {
      ...known,
      recomputed,
      status: "not_checked",
      reason: cannot.beOtherVersion(first, packageFile.version).text,
    };
  return { ...known, ...found, recomputed, isCut, reason, status: "differs" };
}

function reasonOf(error: unknown): Text {
  if (error instanceof NotChecked) return error.text;
  // A chain of thousands of operators outgrows the stack.
  if (error instanceof RangeError) return cannot.nest().text;
  return text(`The audit failed on this formula: ${error}`, `La auditoría falló en esta fórmula: ${error}`);
}

function sizeChange(saved: Grid, recomputed: Grid): Text | undefined {
  const [was, is] = [saved, recomputed].map((grid) => `${grid.length}×${grid[0].length}`);
  return was === is
    ? undefined
    : text(
        `The saved result fills ${was} cells, and the recomputed one ${is}.`,
        `El resultado guardado ocupa ${was} celdas, y el recalculado ${is}.`,
      );
}

function differencesOf(
  { area }: SavedFormula,
  saved: Grid,
  recomputed: Grid,
  tolerance: number,
): Pick<Check, "differenceCount" | "differences"> {
  const differences: Difference[] = [];
  let differenceCount = 0;
  const at = (grid: Grid, row: number, column: number): Value => grid[row]?.[column] ?? null;
  for (let row = 0; row < Math.max(saved.length, recomputed.length); row++)
    for (let column = 0; column < Math.max(saved[row]?.length ?? 0, recomputed[row]?.length ?? 0); column++) {
      const pair = { saved: at(saved, row, column), recomputed: at(recomputed, row, column) };
      if (agree(pair.saved, pair.recomputed, tolerance) || ++differenceCount > AUDIT_LIMITS.differencesListed) continue;
      differences.push({
        cell: fullAddress({ sheet: area.sheet, row: area.row + row, column: area.column + column }),
        ...pair,
      });
    }
  return { differenceCount, differences };
}
