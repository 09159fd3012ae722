/** Knuth's multiplier, which spreads neighbouring hashes over a table. */
const GOLDEN = 0x9e3779b1;
const FNV_PRIME = 0x01000193;
const WORD_BITS = 32;

/** Whether any id but "" appears twice. On a large portfolio this is several times as fast as filling a `Set`. */
export function hasRepeats(ids: readonly (string | number)[]): boolean {
  const bits = Math.ceil(Math.log2(ids.length + 1)) + 1;
  /** Each holds a row, counted from 1. At least half stay empty. */
  const slots = new Int32Array(2 ** bits);
  const lastSlot = slots.length - 1;
  for (let row = 0; row < ids.length; row++) {
    const id = ids[row];
    if (id === "") continue;
    let slot = Math.imul(hashOf(id), GOLDEN) >>> (WORD_BITS - bits);
    for (; slots[slot] !== 0; slot = (slot + 1) & lastSlot) if (ids[slots[slot] - 1] === id) return true;
    slots[slot] = row + 1;
  }
  return false;
}

function hashOf(id: string | number): number {
  if (typeof id === "number" && (id | 0) === id) return id;
  const letters = String(id);
  let hash = 0;
  for (let at = 0; at < letters.length; at++) hash = Math.imul(hash ^ letters.charCodeAt(at), FNV_PRIME);
  return hash;
}
