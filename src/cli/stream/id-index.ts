/** A row's entry: the two halves of its id's hash, and its row. */
export const ENTRY = 3;
const FIRST_SLOTS = 1 << 12;
const MOST_LOAD = 0.7;

/** Writes a row's entry. Two 32-bit multiplicative hashes make a false repeat among ten million ids a 1 in 300,000 chance. */
export function writeEntry(entries: Uint32Array, at: number, id: string, row: number): void {
  let [first, second] = [0x811c9dc5, 0x9747b28c];
  for (let i = 0; i < id.length; i++) {
    const code = id.charCodeAt(i);
    first = Math.imul(first ^ code, 0x9e3779b1);
    first ^= first >>> 15;
    second = Math.imul(second ^ code, 0x5bd1e995);
    second ^= second >>> 13;
  }
  entries[at] = first;
  entries[at + 1] = second;
  entries[at + 2] = row;
}

/** The first row of each id. It keeps hashes in an open-addressed table: a `Map` of the ids takes five times the memory. */
export class IdIndex {
  private table = new Uint32Array(FIRST_SLOTS * ENTRY);
  private count = 0;

  /** Takes in entries, in the order of the file. Returns, in pairs, each row that repeats an id and that id's first row. */
  add(entries: Uint32Array): Uint32Array {
    const repeats: number[] = [];
    for (let at = 0; at < entries.length; at += ENTRY) {
      if (this.count * ENTRY > this.table.length * MOST_LOAD) this.grow();
      const first = this.insert(entries, at);
      if (first === 0) this.count++;
      else repeats.push(entries[at + 2], first);
    }
    return Uint32Array.from(repeats);
  }

  /** Returns the row of an equal entry that is there already, or 0. */
  private insert(entries: Uint32Array, from: number): number {
    const { table } = this;
    const mask = table.length / ENTRY - 1;
    for (let slot = entries[from] & mask; ; slot = (slot + 1) & mask) {
      const at = slot * ENTRY;
      if (table[at + 2] === 0) {
        for (let part = 0; part < ENTRY; part++) table[at + part] = entries[from + part];
        return 0;
      }
      if (table[at] === entries[from] && table[at + 1] === entries[from + 1]) return table[at + 2];
    }
  }

  private grow(): void {
    const old = this.table;
    this.table = new Uint32Array(old.length * 2);
    for (let at = 0; at < old.length; at += ENTRY) if (old[at + 2] !== 0) this.insert(old, at);
  }
}
