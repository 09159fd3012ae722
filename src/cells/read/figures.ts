import type { Input } from "../call/input";
import { findKey, type Key, KEYS } from "../keys";
import { curveMessages } from "../wording/curves";
import { readTable } from "./table";

/** Named figures, as a function spills them in `item` and `value`. Any name but `keys` is refused. */
export function readFigures(input: Input, keys: readonly Key[]): Map<Key, number> {
  const table = readTable(input, { required: [["item", "key"], "value"], positional: ["item", "value"] });
  const column = table.has("item") ? "item" : "key";
  const values = table.numbers("value", { rule: KEYS.value });
  const found = new Map<Key, number>();
  table.texts(column).forEach((name, row) => {
    const key = findKey(String(name), keys);
    if (!key || found.has(key)) table.reject(row, column, curveMessages.strayFigure(name, keys.join(", ")));
    else found.set(key, values[row]);
  });
  table.check();
  return found;
}
