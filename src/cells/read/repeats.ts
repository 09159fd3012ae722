import type { Work } from "../../core/work";
import type { Label } from "./labels";

const [FNV_BASIS, FNV_PRIME] = [0x811c9dc5, 0x01000193];
const ROWS_IN_STEP = 50_000;

/**
 * Tells `onRepeat` of each row whose id, in the same scope, an earlier row has. Blank ids are passed over. A `Map` of
 * half a million ids takes longer than valuing their policies, so this keeps row numbers in an open hash table.
 */
export function* findRepeats(
  ids: readonly Label[],
  scopes: readonly Label[] | undefined,
  onRepeat: (row: number, firstRow: number) => void,
): Work<void> {
  const mask = 2 ** Math.ceil(Math.log2(2 * ids.length + 1)) - 1;
  const slots = new Int32Array(mask + 1).fill(-1);
  const hashes = new Int32Array(ids.length);
  for (let row = 0; row < ids.length; row++) {
    if (row % ROWS_IN_STEP === 0) yield;
    if (ids[row] === "") continue;
    const hash = (hashes[row] = hashOf(ids[row], scopes ? hashOf(scopes[row], FNV_BASIS) : FNV_BASIS));
    let slot = hash & mask;
    for (; slots[slot] >= 0; slot = (slot + 1) & mask) {
      const other = slots[slot];
      if (hashes[other] === hash && ids[other] === ids[row] && scopes?.[other] === scopes?.[row]) break;
    }
    if (slots[slot] < 0) slots[slot] = row;
    else onRepeat(row, slots[slot]);
  }
}

/** FNV-1a, with its high bits folded into the low ones that pick a slot. */
function hashOf(label: Label, seed: number): number {
  const letters = String(label);
  let hash = seed;
  for (let at = 0; at < letters.length; at++) hash = Math.imul(hash ^ letters.charCodeAt(at), FNV_PRIME);
  return hash ^ (hash >>> 15);
}
