import { Evaluation } from "../../audit/formula/evaluation";
import { NotChecked } from "../../audit/formula/reasons";
import { Reference, type Grid } from "../../audit/formula/values";
import { text, type Text } from "../../cells/text";
import { messageOf, Refusal } from "../../functions";
import { areaAt } from "../../workbook/address";
import { isError, type Position, type Workbook } from "../../workbook/workbook";
import { Problem } from "../problem";
import type { FormulaCall } from "./formula-calls";
import { LiveCells } from "./live-cells";

export interface ArgumentValue {
  readonly value: Grid;
  /** Its top left cell, where the argument is a reference. */
  readonly at?: Position;
}

function about(written: string, cause: Text): Problem {
  return new Problem(text(`The argument ${written}: ${cause.en}`, `El argumento ${written}: ${cause.es}`));
}

/** Why an argument holds an error: the refusal of a RES call within it, or else the cell that has it. */
function errorIn(value: Grid, { calls }: Evaluation): Text | undefined {
  const row = value.findIndex((cells) => cells.some(isError));
  if (row < 0) return undefined;
  const refusal = calls.find(({ outcome }) => outcome instanceof Refusal);
  if (refusal) return messageOf(refusal.outcome);
  const column = value[row].findIndex(isError);
  const error = value[row].find(isError)?.error;
  return text(
    `it holds the error ${error} in row ${row + 1}, column ${column + 1}. Mend that cell first.`,
    `contiene el error ${error} en la fila ${row + 1}, columna ${column + 1}. Corrija primero esa celda.`,
  );
}

/** The values that the arguments of a call in `cell` have now. They are worked out as the audit does. */
export async function argumentValues(workbook: Workbook, cell: Position, call: FormulaCall): Promise<ArgumentValue[]> {
  const cells = new LiveCells(workbook, cell.sheet, await workbook.names(), await workbook.dateSystem());
  const values: ArgumentValue[] = [];
  for (const [index, body] of call.node.arguments.entries()) {
    const argument = (): ArgumentValue => {
      const evaluation = new Evaluation(cells, { area: areaAt(cell), kind: "spill", source: "" });
      const operand = evaluation.evaluate(
        { type: "LetExpression", declarations: [...call.variables], body },
        { arrays: true },
      );
      const value = evaluation.range(operand);
      const cause = errorIn(value, evaluation);
      if (cause) throw about(call.written[index], cause);
      return { value, at: operand instanceof Reference ? cells.placeOf(operand.area) : undefined };
    };
    try {
      values.push(await cells.calculate(argument));
    } catch (error) {
      throw error instanceof NotChecked ? about(call.written[index], error.text) : error;
    }
  }
  return values;
}
