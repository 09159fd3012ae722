import type { AstExpression, BinaryExpression, CallExpression, LetExpression } from "@borgar/fx/xlsx";
import type { ReferenceIdentifier, UnaryExpression } from "@borgar/fx/xlsx";
import { evaluateNow, findFunction, type Outcome, Refusal } from "../../functions";
import { areaAt, overlap } from "../../workbook/address";
import type { Area, Value } from "../../workbook/workbook";
import { AUDIT_LIMITS } from "../limits";
import { moved, type SavedFormula, type SavedName, sourceOf } from "../saved-book";
import { Arguments } from "./arguments";
import { type Cells, isWhole } from "./cells";
import { LIBRARY } from "./library";
import { BINARY, UNARY } from "./operators";
import { cannot } from "./reasons";
import { parseFormula, plainName, resIdOf } from "./syntax";
import { caught, firstErrorIn, type Grid, isGrid, lifted, type Operand, raise, Reference } from "./values";

export interface Scope {
  /** False in a formula that is not an array formula, where a range in place of a value gives the cell in line with it. */
  readonly arrays: boolean;
  /** The variables of LET. */
  readonly variables?: ReadonlyMap<string, Operand>;
}

/** One RES function, as the formula called it. */
export interface ResCall {
  readonly id: string;
  readonly args: readonly Grid[];
  readonly outcome: Outcome | Refusal;
}

/** Calculates one formula from the saved values of the cells that it refers to. */
export class Evaluation {
  readonly calls: ResCall[] = [];
  private readonly named = new Map<SavedName, Operand>();
  private namesOpen = 0;

  constructor(
    readonly cells: Cells,
    readonly formula: SavedFormula,
  ) {}

  /** The formula's result, with 0 for a blank. Throws `NotChecked`. */
  result(): Grid {
    const scope = { arrays: this.formula.kind !== "plain" };
    const values = this.values(this.evaluate(parseFormula(sourceOf(this.formula)), scope), scope);
    return (isGrid(values) ? values : [[values]]).map((row) => row.map((value) => value ?? 0));
  }

  evaluate(node: AstExpression, scope: Scope): Operand {
    switch (node.type) {
      case "Literal":
        return node.value;
      case "ErrorLiteral":
        return { error: node.value.toUpperCase() };
      case "ArrayExpression":
        if (node.elements.some((row) => row.length !== node.elements[0].length)) throw cannot.parse();
        return node.elements.map((row) => row.map((element) => this.evaluate(element, scope) as Value));
      case "ReferenceIdentifier":
        return caught(() => this.reference(node, scope));
      case "UnaryExpression":
        return caught(() => this.unary(node, scope));
      case "BinaryExpression":
        return this.binary(node, scope);
      case "CallExpression":
        return caught(() => this.call(node, scope));
      case "LetExpression":
        return this.withVariables(node, scope);
      default:
        throw cannot.call("LAMBDA");
    }
  }

  range(operand: Operand): Grid {
    if (!(operand instanceof Reference)) return isGrid(operand) ? operand : [[operand]];
    if (overlap(operand.area, this.formula.area)) throw cannot.useItself();
    return this.cells.read(operand.area);
  }

  grid(operand: Operand): Grid {
    if (operand instanceof Reference && isWhole(operand.area)) throw cannot.useWholeColumns();
    return this.range(operand);
  }

  values(operand: Operand, { arrays }: Scope): Value | Grid {
    if (!(operand instanceof Reference)) return operand;
    return arrays && operand.area.rows * operand.area.columns > 1 ? this.grid(operand) : this.single(operand);
  }

  /** Excel's implicit intersection, the `@` operator. */
  single(operand: Operand): Value {
    if (!(operand instanceof Reference)) return this.range(operand)[0][0];
    const [{ area }, here] = [operand, this.formula.area];
    const cell = areaAt({
      sheet: area.sheet,
      row: area.rows > 1 ? here.row : area.row,
      column: area.columns > 1 ? here.column : area.column,
    });
    return overlap(cell, area) ? this.range(new Reference(cell))[0][0] : { error: "#VALUE!" };
  }

  private reference({ kind, value }: ReferenceIdentifier, { variables }: Scope): Operand {
    const variable = variables?.get(plainName(value));
    if (variable !== undefined) return variable;
    const { cells, formula } = this;
    const target =
      kind === "table" ? cells.resolveInTable(value, formula.area) : cells.resolve(value, formula.area.sheet);
    return "source" in target ? this.name(target) : new Reference(target);
  }

  /** A name is saved as it reads from A1, and is always calculated as an array formula. */
  private name(name: SavedName): Operand {
    const known = this.named.get(name);
    if (known !== undefined) return known;
    if (++this.namesOpen > AUDIT_LIMITS.nesting) throw cannot.nest();
    const isFixed = /^[^(]*!\$[A-Z]+\$\d+(:\$[A-Z]+\$\d+)?$/.test(name.source);
    const source = isFixed ? name.source : moved(name.source, { sheet: "", row: 0, column: 0 }, this.formula.area);
    const operand = this.evaluate(parseFormula(source), { arrays: true });
    this.namesOpen--;
    this.named.set(name, operand);
    return operand;
  }

  private unary({ operator, arguments: [node] }: UnaryExpression, scope: Scope): Operand {
    const operand = this.evaluate(node, scope);
    if (operator === "@") return this.single(operand);
    if (operator !== "#") return lifted([this.values(operand, scope)], UNARY[operator]);
    return operand instanceof Reference ? new Reference(this.cells.spillAt(operand.area)) : raise("#REF!");
  }

  private binary({ operator, arguments: nodes }: BinaryExpression, scope: Scope): Operand {
    const [left, right] = [this.evaluate(nodes[0], scope), this.evaluate(nodes[1], scope)];
    const apply = BINARY[operator];
    if (apply) return lifted([this.values(left, scope), this.values(right, scope)], apply);
    if (
      operator !== ":" ||
      !(left instanceof Reference && right instanceof Reference) ||
      left.area.sheet !== right.area.sheet
    )
      throw cannot.callSo(`"${operator}"`);
    return new Reference(enclosing(left.area, right.area));
  }

  private call({ callee, arguments: nodes }: CallExpression, scope: Scope): Operand {
    if (callee.type !== "Identifier") throw cannot.call("LAMBDA");
    const [id, name] = [resIdOf(callee.name), plainName(callee.name)];
    const args = new Arguments(name, nodes, this, scope);
    if (id) return this.callRes(id, args.asArrays);
    if (!Object.hasOwn(LIBRARY, name)) throw cannot.call(name);
    return LIBRARY[name](args);
  }

  private callRes(id: string, given: Arguments): Operand {
    if (!findFunction(id)) throw cannot.findFunction(id);
    const args = given.from().map((at) => given.range(at));
    for (const grid of args) {
      const error = firstErrorIn(grid);
      if (error) throw cannot.passError(id, error.error);
    }
    try {
      const outcome = evaluateNow(id, args);
      this.calls.push({ id, args, outcome });
      return outcome.cells.length * outcome.cells[0].length > 1 ? outcome.cells : outcome.cells[0][0];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.calls.push({ id, args, outcome: error });
      return raise("#VALUE!");
    }
  }

  private withVariables({ declarations, body }: LetExpression, scope: Scope): Operand {
    const variables = new Map(scope.variables);
    const inner = { arrays: true, variables };
    for (const { id, init } of declarations) variables.set(plainName(id.name), init && this.evaluate(init, inner));
    return body && this.evaluate(body, inner);
  }
}

function enclosing(a: Area, b: Area): Area {
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  const [bottom, right] = [
    Math.max(a.row + a.rows, b.row + b.rows),
    Math.max(a.column + a.columns, b.column + b.columns),
  ];
  return { sheet: a.sheet, row, column, rows: bottom - row, columns: right - column };
}
