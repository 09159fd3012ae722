import type { AstExpression } from "@borgar/fx";
import { text } from "../../cells/text";
import { evaluate, type Control } from "../../functions";
import { isError, type Value, type Workbook } from "../../workbook/workbook";
import { Problem } from "../problem";
import { definitionOf, type FormulaCall } from "./formula-calls";

const ARITHMETIC: Readonly<Record<string, ((one: number, other: number) => number) | undefined>> = {
  "+": (one, other) => one + other,
  "-": (one, other) => one - other,
  "*": (one, other) => one * other,
  "/": (one, other) => one / other,
};

/** The values that a call's arguments have now, in the workbook. */
export async function argumentValues(
  workbook: Workbook,
  sheet: string,
  call: FormulaCall,
  control: Control,
): Promise<Value[][][]> {
  const valueOf = async (node: AstExpression | null, written: string): Promise<Value[][]> => {
    const beyond = new Problem(text(`Cannot work out ${written}.`, `No se puede calcular ${written}.`));
    if (!node) return [[null]];
    if (node.type === "Literal") return [[node.value]];
    if (node.type === "ArrayExpression")
      return node.elements.map((row) => row.map((cell) => (cell.type === "Literal" ? cell.value : null)));
    const spilled = node.type === "UnaryExpression" && node.operator === "#" ? node.arguments[0] : undefined;
    const reference = spilled ?? node;
    if (reference.type === "ReferenceIdentifier") {
      const cells = await workbook.readReference(reference.value + (spilled ? "#" : ""), sheet);
      if (!cells || cells.flat().some(isError)) throw beyond;
      return cells;
    }
    if (!("arguments" in node)) throw beyond;
    const values = await Promise.all(node.arguments.map((inner) => valueOf(inner, written)));
    if (node.type === "CallExpression") {
      const definition = definitionOf(node);
      if (!definition) throw beyond;
      return (await evaluate(definition.id, values, control)).cells;
    }
    const numbers = values.flat(2);
    if (numbers.length !== values.length || !numbers.every((value) => typeof value === "number")) throw beyond;
    if (node.operator === "%") return [[numbers[0] / 100]];
    const operate = ARITHMETIC[node.operator];
    if (!operate) throw beyond;
    return [[numbers.length === 1 ? operate(0, numbers[0]) : operate(numbers[0], numbers[1])]];
  };
  return Promise.all(call.node.arguments.map((node, index) => valueOf(node, call.written[index])));
}
