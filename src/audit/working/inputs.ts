import { Call } from "../../cells/call/call";
import type { FunctionDefinition } from "../../cells/call/definition";
import type { Input } from "../../cells/call/input";
import { isBlank, type Range, toRange } from "../../cells/cell";
import { type Key, keysNamed } from "../../cells/keys";
import { type ListRules, readList } from "../../cells/read/list";
import type { InputTable } from "../../cells/read/table";
import { fullAddress } from "../../workbook/address";
import type { Content, Position } from "../../workbook/workbook";
import type { WorkingSheet } from "./sheet";

/** One argument of a call. */
export interface WorkingArgument {
  /** A value or a range, as the function takes it. */
  readonly value: unknown;
  /** The top left cell of the range, where the argument is a reference. Without it the sheet holds a copy. */
  readonly at?: Position;
}

/**
 * Ties what a function reads to the cells that it was read from. The function's own readers say which cell is which;
 * nothing that they calculate reaches the sheet.
 */
export class Inputs {
  readonly call: Call;
  /** Whether some cell held its number or date as text, which a formula cannot read in every locale. */
  hasCopies = false;
  private readonly corners = new Map<Range, Position | undefined>();
  private readonly figures = new Map<Key, string>();

  constructor(
    definition: FunctionDefinition,
    args: readonly WorkingArgument[],
    private readonly sheet: WorkingSheet,
  ) {
    const ranges = args.map(({ value }) => [...toRange(value)]);
    ranges.forEach((range, index) => this.corners.set(range, args[index].at));
    this.call = new Call(definition, ranges);
  }

  /** A reference to a cell of an input, or else `read`, the value that the function takes it for. */
  cell({ name, cells }: Input, row: number, column: number, read: number): Content {
    const corner = this.corners.has(cells) ? this.corners.get(cells) : this.cellInSet(name, cells[0][0]);
    if (!corner) return read;
    const given = cells[row][column] ?? 0;
    if (given === read)
      return {
        formula: `=${fullAddress({ sheet: corner.sheet, row: corner.row + row, column: corner.column + column })}`,
      };
    this.hasCopies ||= !isBlank(given);
    return read;
  }

  /** The address of a figure that holds a lone argument or option. It is written the first time it is asked for. */
  figure(key: Key, numberFormat?: string, read = this.call.number(key)): string {
    const address =
      this.figures.get(key) ?? this.sheet.figure(key, this.cell(this.call.input(key), 0, 0, read), numberFormat);
    this.figures.set(key, address);
    return address;
  }

  /** The numbers of a lone column or row. */
  list(input: Input, rules: ListRules = {}): Content[] {
    const values = readList(input, rules);
    const isRow = input.width > 1;
    const cells = isRow ? input.cells[0] : input.cells.map(([cell]) => cell);
    const end = rules.keepTrailing ? cells.length : cells.findLastIndex((cell) => !isBlank(cell)) + 1;
    const start = Math.max(0, end - values.length);
    return values.map((value, i) => this.cell(input, isRow ? 0 : start + i, isRow ? start + i : 0, value));
  }

  column(table: InputTable, key: Key, values: ArrayLike<number>): Content[] {
    return Array.from(values, (value, index) => {
      const { row = 0, column = 0 } = table.placeOf(index, key);
      return this.cell(table.input, row, column, value);
    });
  }

  /** Where a parameter set in cells holds an option's value. Of several, the last counts. */
  private cellInSet(key: Key, value: unknown): Position | undefined {
    if (this.call.settings.given.get(key)?.from !== "set") return undefined;
    for (const [range, corner] of [...this.corners].reverse()) {
      const row = range.findLastIndex(
        ([name, held]) => typeof name === "string" && held === value && keysNamed(name).includes(key),
      );
      if (row >= 0) return corner && { sheet: corner.sheet, row: corner.row + row, column: corner.column + 1 };
    }
    return undefined;
  }
}
