import { comparable } from "../../workbook/register";
import type { Value } from "../../workbook/workbook";
import type { Cells } from "./block";

export interface Change {
  /** The row's first cell where that tells the rows apart; otherwise its number, from 1. */
  readonly row: Value;
  readonly column: number;
  readonly before: Value;
  readonly after: Value;
}

export interface Changes {
  readonly changed: readonly Change[];
  readonly rowsAdded: number;
  readonly rowsRemoved: number;
  readonly byFirstCell: boolean;
}

function hasKeys(rows: Cells): boolean {
  return rows.every((row) => row.length > 1) && new Set(rows.map(([first]) => comparable(first))).size === rows.length;
}

/** Compares two tables' rows, without their headers. Rows are paired by their first cell (tenor, age, id) if they can be. */
export function compareRows(before: Cells, after: Cells): Changes {
  const byFirstCell = hasKeys(before) && hasKeys(after);
  const keyOf = (row: readonly Value[], index: number): Value => (byFirstCell ? comparable(row[0]) : index + 1);
  const old = new Map(before.map((row, index) => [keyOf(row, index), row]));
  const changed: Change[] = [];
  let paired = 0;
  after.forEach((row, index) => {
    const key = keyOf(row, index);
    const was = old.get(key);
    if (!was) return;
    paired++;
    for (let column = 0; column < Math.max(row.length, was.length); column++) {
      if (comparable(was[column]) === comparable(row[column])) continue;
      changed.push({ row: key, column, before: was[column] ?? null, after: row[column] ?? null });
    }
  });
  return { changed, rowsAdded: after.length - paired, rowsRemoved: before.length - paired, byFirstCell };
}
