import { inSteps, ROWS_IN_STEP, type Work } from "../../core/work";
import type { Label } from "./labels";

const [FNV_BASIS, FNV_PRIME] = [0x811c9dc5, 0x01000193];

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
  // A slot's low bits hold a row counted from 1, and its high bits those of the hash, which spare most comparisons.
  const slots = new Int32Array(mask + 1);
  const enter = (row: number, hash: number): void => {
    const tag = hash & ~mask;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      if ((slots[slot] & ~mask) !== tag) continue;
      const other = (slots[slot] & mask) - 1;
      if (ids[other] === ids[row] && scopes?.[other] === scopes?.[row]) return onRepeat(row, other);
    }
    slots[slot] = tag | (row + 1);
  };
  // Hashing a step's rows first lets the processor wait for several slots at once.
  const hashes = new Int32Array(Math.min(ids.length, ROWS_IN_STEP));
  yield* inSteps(ids.length, (from, to) => {
    for (let row = from; row < to; row++)
      hashes[row - from] = hashOf(ids[row], scopes ? hashOf(scopes[row], FNV_BASIS) : FNV_BASIS);
    for (let row = from; row < to; row++) if (ids[row] !== "") enter(row, hashes[row - from]);
  });
}

/** FNV-1a, with its high bits folded into the low ones that pick a slot. */
function hashOf(label: Label, seed: number): number {
  const letters = String(label);
  let hash = seed;
  for (let at = 0; at < letters.length; at++) hash = Math.imul(hash ^ letters.charCodeAt(at), FNV_PRIME);
  return hash ^ (hash >>> 15);
}
