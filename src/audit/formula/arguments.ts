import type { AstExpression } from "@borgar/fx/xlsx";
import type { Area, Value } from "../../workbook/workbook";
import type { Evaluation, Scope } from "./evaluation";
import { cannot, type NotChecked } from "./reasons";
import { type Grid, isGrid, type Operand, Reference, sound, toWhole } from "./values";

/** An Excel function. It may throw a `Raised` error, or `NotChecked`. */
export type ExcelFunction = (args: Arguments) => Operand;
export type Library = Readonly<Record<string, ExcelFunction>>;

/** The arguments of one call, each evaluated when it is asked for, and in the form in which it is. */
export class Arguments {
  constructor(
    private readonly name: string,
    private readonly nodes: readonly (AstExpression | null)[],
    readonly evaluation: Evaluation,
    private readonly scope: Scope,
  ) {}

  get count(): number {
    return this.nodes.length;
  }

  /** The positions from `first` on. */
  from(first = 0): number[] {
    return this.nodes.map((_, at) => at).slice(first);
  }

  /** The same arguments, evaluated as arrays even in a formula that is not an array formula. */
  get asArrays(): Arguments {
    return new Arguments(this.name, this.nodes, this.evaluation, { ...this.scope, arrays: true });
  }

  /** The reason to throw for a use of the function that the audit does not follow. */
  get unsupported(): NotChecked {
    return cannot.callSo(this.name);
  }

  expect(fewest: number, most = fewest): void {
    if (this.count < fewest || this.count > most) throw this.unsupported;
  }

  has(at: number): boolean {
    return Boolean(this.nodes[at]);
  }

  operand(at: number): Operand {
    const node = this.nodes[at];
    return node ? this.evaluation.evaluate(node, this.scope) : null;
  }

  /** An argument that stands for one value, or for an array of them to be taken one by one. */
  values(at: number): Value | Grid {
    return this.evaluation.values(this.operand(at), this.scope);
  }

  value(at: number): Value {
    const values = this.values(at);
    if (!isGrid(values)) return values;
    if (values.length * values[0].length > 1) throw this.unsupported;
    return values[0][0];
  }

  whole(at: number, fallback: number): number {
    return this.has(at) ? toWhole(this.value(at)) : fallback;
  }

  /** A range to search or add up, where the blanks after the last cell in use do not matter. */
  range(at: number): Grid {
    return this.evaluation.range(this.operand(at));
  }

  /** A range whose exact size matters. */
  grid(at: number): Grid {
    return this.evaluation.grid(this.operand(at));
  }

  area(at: number): Area {
    const operand = this.operand(at);
    if (operand instanceof Reference) return operand.area;
    if (!isGrid(operand)) sound(operand);
    throw this.unsupported;
  }
}
