import { sequence } from "../../../core/numerics/sequence";
import { isPositiveSemidefinite, type Matrix } from "../../../core/risk/capital";
import type { Input } from "../../call/input";
import { KEYS } from "../../keys";
import { fold } from "../../keys/names";
import { isWords } from "../../number-text";
import { riskMessages } from "../../wording/risk";
import { complaintsAt, readNumber } from "../scalar";
import { markAmong, numberIn } from "../value";
import type { NamedAmounts } from "./named-amounts";

const SYMMETRY_TOLERANCE = 1e-9;

/** One correlation for every pair, or a square matrix: whole or one half, and matched by name where both have names. */
export function readCorrelation(input: Input, modules: NamedAmounts): Matrix {
  const order = sequence(modules.amounts.length);
  let matrix: Matrix;
  if (input.isOneCell) {
    const common = readNumber(input, "slip");
    matrix = order.map((i) => order.map((j) => (i === j ? 1 : common)));
  } else matrix = readMatrix(input, modules);
  if (!isPositiveSemidefinite(matrix)) throw input.refusal(riskMessages.impossibleCorrelations);
  return matrix;
}

function readMatrix(input: Input, modules: NamedAmounts): Matrix {
  const { cells } = input;
  const { rows, columns } = positionsOf(input, modules);
  const mark = markAmong(() => cells.flat());
  const given = rows.map((row) =>
    columns.map((column) => numberIn(cells[row][column], KEYS.correlation, 0, complaintsAt(input, row, column), mark)),
  );
  const isHalfBlank = (side: number): boolean =>
    given.every((row, i) => row.every((value, j) => value === 0 || side * (rows[i] - rows[j]) <= 0));
  const isOneHalf = isHalfBlank(1) || isHalfBlank(-1);
  return given.map((row, i) =>
    row.map((value, j) => {
      if (i === j && value !== 1) throw input.refusal(riskMessages.diagonalNotOne(value), rows[i], columns[j]);
      if (!isOneHalf && Math.abs(value - given[j][i]) > SYMMETRY_TOLERANCE)
        throw input.refusal(riskMessages.notSymmetric(value, given[j][i]), rows[i], columns[j]);
      return value || given[j][i];
    }),
  );
}

/** The row and the column of the range that belong to each module. */
function positionsOf(input: Input, { names, isNamed }: NamedAmounts): { rows: number[]; columns: number[] } {
  const { cells } = input;
  const labels = cells[0].slice(1).some(isWords) ? 1 : 0;
  if (labels && isNamed) {
    const find = (headers: readonly unknown[]): number[] =>
      names.map((name) => {
        const isIt = (other: unknown): boolean => fold(String(other)) === fold(String(name));
        const found = sequence(headers.length - 1, 1).filter((at) => isIt(headers[at]));
        if (found.length !== 1 || names.filter(isIt).length !== 1)
          throw input.refusal(riskMessages.moduleNotInMatrix(name));
        return found[0];
      });
    return { rows: find(cells.map((row) => row[0])), columns: find(cells[0]) };
  }
  if (input.height - labels !== names.length || input.width - labels !== names.length)
    throw input.refusal(riskMessages.matrixSize(input.height - labels, input.width - labels, names.length));
  return { rows: sequence(names.length, labels), columns: sequence(names.length, labels) };
}
