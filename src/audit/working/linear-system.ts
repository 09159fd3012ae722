import { text } from "../../cells/text";
import { sequence } from "../../core/numerics/sequence";
import { type Block, f, FACTOR, type WorkingSheet, symbols } from "./sheet";

/**
 * Solves A·x = b for a symmetric, positive definite A, by Cholesky's method, one cell a step. MINVERSE would need an
 * array formula, which not every spreadsheet enters alike.
 */
export function writeSolution(sheet: WorkingSheet, a: Block, b: Block): Block {
  const size = a.height;
  const title = text(
    "Solution by Cholesky: the matrix is L·Lᵀ; the last row is y, with L·y = b; then Lᵀ·x = y",
    "Solución por Cholesky: la matriz es L·Lᵀ; la última fila es y, con L·y = b; luego Lᵀ·x = y",
  );
  const table = sheet.table(title, size + 1);
  table.column(text("row", "fila"), (i) => (i < size ? i + 1 : "y"));
  const lower = table.matrix(
    sequence(size, 1),
    (i, j, self) => {
      if (j > i) return null;
      const entry = i < size ? a.at(i, j) : b.at(j);
      const rest = j ? `${entry}-SUMPRODUCT(${self.across(i, 0, j - 1)},${self.across(j, 0, j - 1)})` : entry;
      return i === j ? f`SQRT(${rest})` : f`(${rest})/${self.at(j, j)}`;
    },
    FACTOR,
  );
  const last = size - 1;
  return table.column(
    symbols("x"),
    (i, self) => {
      if (i === size) return null;
      const known = i < last ? `-SUMPRODUCT(${lower.down(i, i + 1, last)},${self.down(0, i + 1, last)})` : "";
      return f`(${lower.at(size, i)}${known})/${lower.at(i, i)}`;
    },
    FACTOR,
  );
}
