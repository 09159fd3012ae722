import { finish, inSteps, type Work } from "../../core/work";
import { fold } from "../keys/names";

export type Label = string | number;

/** What makes two names the same group or line: as in Excel, neither case nor being a number matters. */
export function labelKey(label: Label): string {
  return fold(String(label));
}

/** The different names of a column, as first written, and each row's position among them: −1 for a blank. */
export function indexLabels(column: readonly Label[]): { labels: Label[]; indexOf: Int32Array } {
  const labels: Label[] = [];
  const asTyped = new Map<Label, number>([["", -1]]);
  const byKey = new Map<string, number>();
  const indexOf = new Int32Array(column.length);
  for (let row = 0; row < column.length; row++) {
    const label = column[row];
    let index = asTyped.get(label);
    if (index === undefined) {
      const key = labelKey(label);
      index = byKey.get(key) ?? labels.push(label) - 1;
      byKey.set(key, index);
      asTyped.set(label, index);
    }
    indexOf[row] = index;
  }
  return { labels, indexOf };
}

/** The rows that hold each name, in order of first appearance. Blanks make one set, under "". */
export function rowsByLabel(column: readonly Label[]): Map<string, number[]> {
  return finish(rowsByLabelInSteps(column));
}

/** `rowsByLabel`, for a column of any length. */
export function* rowsByLabelInSteps(column: readonly Label[]): Work<Map<string, number[]>> {
  const { labels, indexOf } = indexLabels(column);
  yield;
  const lists: number[][] = [];
  const rows = new Map<string, number[]>();
  yield* inSteps(column.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const index = indexOf[row];
      if (!lists[index + 1]) rows.set(labelKey(labels[index] ?? ""), (lists[index + 1] = []));
      lists[index + 1].push(row);
    }
  });
  return rows;
}
