import { areaAt, fullAddress, parseAddress, sameName, withinUse } from "../workbook/address";
import { fingerprintOf, type RegisterEntry } from "../workbook/register";
import { gridOf } from "./formula/values";
import { AUDIT_LIMITS } from "./limits";
import type { LoadReport } from "./report/types";
import { type SavedBook, sheetNamed } from "./saved-book";

/** Whether the cells that the pane loaded are still as it loaded them. */
export async function checkLoad(book: SavedBook, { name, current }: RegisterEntry): Promise<LoadReport> {
  const { source, file, dataDate, loadedAt, fingerprint } = current;
  const facts = { name, source, file, dataDate, loadedAt };
  const defined = book.names.find((one) => one.sheet === undefined && sameName(one.name, name));
  const named = defined && parseAddress(defined.source, "");
  const sheet = named && sheetNamed(book, named.sheet);
  if (!named || !sheet) return { ...facts, state: "missing" };
  const { row, column, rows, columns } = withinUse(
    named,
    areaAt({ ...named, row: 0, column: 0 }, sheet.values.length, sheet.width),
  );
  const isIntact =
    rows * columns <= AUDIT_LIMITS.rangeCells &&
    fingerprint ===
      (await fingerprintOf(gridOf(rows, columns, (down, across) => sheet.valueAt(row + down, column + across))));
  return { ...facts, range: fullAddress(named), state: isIntact ? "intact" : "edited" };
}
