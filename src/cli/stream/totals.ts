import type { GroupSums } from "../../cells/call/batch";
import type { Output, Shown, TableOutput } from "../../cells/result/output";
import { column, table } from "../../cells/result/output";
import { Sum } from "../../core/numerics/sum";

/** A sum before its last rounding. Passed on so, the total of the batches is the total of the rows to the last digit. */
export type Parts = Sum["parts"];
export type GroupParts = ReadonlyMap<string, readonly Parts[]>;

/** Running sums under names, several a name. */
export class Tally<Name> {
  private readonly sums = new Map<Name, Sum[]>();

  add(name: Name, terms: readonly number[]): void {
    const sums = this.sums.get(name) ?? terms.map(() => new Sum());
    terms.forEach((term, at) => sums[at].add(term));
    this.sums.set(name, sums);
  }

  get names(): Name[] {
    return [...this.sums.keys()];
  }

  of(name: Name): number[] {
    return (this.sums.get(name) ?? []).map(({ value }) => value);
  }
}

/** The groups' sums over a whole file, and which groups each piece has. */
export class Groups {
  private readonly tally = new Tally<string>();
  private readonly byPiece = new Map<number, string[]>();

  add(piece: number, sums: GroupParts): void {
    for (const [group, figures] of sums)
      for (const part of [0, 1])
        this.tally.add(
          group,
          figures.map((parts) => parts[part]),
        );
    this.byPiece.set(piece, [...sums.keys()]);
  }

  get isEmpty(): boolean {
    return this.byPiece.size === 0;
  }

  for(piece: number): GroupSums | undefined {
    const groups = this.byPiece.get(piece);
    return groups && new Map(groups.map((group) => [group, this.tally.of(group)]));
  }
}

/** Adds up columns, row by row, or tables, whose rows with the same labels become one, in the order of their first label. */
export class TableSum {
  private readonly rows = new Tally<string>();
  private readonly totals = new Tally<string>();
  private readonly column = new Tally<number>();
  private keys: string[] = [];

  constructor(private readonly labels: readonly string[]) {}

  add(output: Output): void {
    if (output.kind === "column") {
      Array.from(output.values).forEach((value, at) => this.column.add(at, [Number(value)]));
      return;
    }
    const { columns, total = {} } = output as TableOutput;
    this.keys = Object.keys(columns);
    for (let row = 0; row < columns[this.keys[0]].length; row++) {
      const name = JSON.stringify(this.labels.map((key) => columns[key][row]));
      this.rows.add(
        name,
        this.summed.map((key) => Number(columns[key][row])),
      );
    }
    for (const [key, value] of Object.entries(total)) this.totals.add(key, [value]);
  }

  get output(): Output {
    if (this.keys.length === 0) return column(this.column.names.map((at) => this.column.of(at)[0]));
    const rows = this.rows.names
      .map((name) => [...(JSON.parse(name) as Shown[]), ...this.rows.of(name)])
      .sort((one, other) => Number(one[0]) - Number(other[0]));
    const order = [...this.labels, ...this.summed];
    const columns = Object.fromEntries(this.keys.map((key) => [key, rows.map((row) => row[order.indexOf(key)])]));
    const totals = this.totals.names.map((key) => [key, this.totals.of(key)[0]]);
    return table(columns, totals.length > 0 ? Object.fromEntries(totals) : undefined);
  }

  private get summed(): string[] {
    return this.keys.filter((key) => !this.labels.includes(key));
  }
}
