import { isBlank, type Range } from "../cell";
import { fold } from "../keys/names";

/** Totals are often rounded, or pasted as shown. */
const SUM_TOLERANCE = 1e-6;
/** "Total vida", "Subtotal", "Suma", "Autos Total". Such a name may also be a row's own, as "Pérdida total" is. */
const LIKE_A_TOTAL = /total|^\s*sum(a|as|atoria)?\b/i;

/** A label that can only be that of a grand total. */
export function isTotalLabel(cell: unknown): boolean {
  return typeof cell === "string" && /^(total|totales|totals|total_general|gran_total|grand_total):?$/.test(fold(cell));
}

export function isSameSum(value: number, sum: number): boolean {
  return Math.abs(value - sum) <= SUM_TOLERANCE * Math.abs(value);
}

/**
 * The position among `rows` of the first that adds up those above it, or −1. It is either named like a total, or the
 * last row and unnamed; and each of its numbers is the sum of its column.
 */
export function findSumRow(cells: Range, rows: Int32Array): number {
  const last = rows.length - 1;
  const isNamedTotal = (at: number): boolean => {
    const [name] = cells[rows[at]];
    return typeof name === "string" && LIKE_A_TOTAL.test(name);
  };
  let from = 0;
  for (let at = 1; at <= last; at++) {
    if (!isNamedTotal(at)) continue;
    // One row equal to the next is no evidence, unless the name begins as a total's does.
    const enough = at - from > 1 || /^\s*(sub)?total/i.test(String(cells[rows[at]][0]));
    if (enough && addsUp(cells, rows.subarray(from, at), cells[rows[at]])) return at;
    from = at + 1;
  }
  if (last < 2) return -1;
  const isUnnamed = isBlank(cells[rows[last]][0]) && !isBlank(cells[rows[last - 1]][0]);
  return (isUnnamed || isNamedTotal(last)) && addsUp(cells, rows.subarray(0, last), cells[rows[last]]) ? last : -1;
}

function addsUp(cells: Range, above: Int32Array, row: readonly unknown[]): boolean {
  let sums = 0;
  for (const [column, value] of row.entries()) {
    if (typeof value !== "number" || value === 0) continue;
    const sum = above.reduce((total, at) => total + (Number(cells[at][column]) || 0), 0);
    if (!isSameSum(value, sum)) return false;
    sums++;
  }
  return sums > 0;
}
