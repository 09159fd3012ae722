import BaseDecimal from "decimal.js";

/** Fifty digits: an oracle for results in doubles. */
export const Exact = BaseDecimal.clone({ precision: 50 });

/** Solves A·x = b by Gauss-Jordan elimination. A is positive definite, so it needs no pivoting. */
export function solveExactly(matrix, b) {
  const rows = matrix.map((row, i) => [...row, b[i]]);
  rows.forEach((_, k) => {
    rows[k] = rows[k].map((value, _at, row) => value.div(row[k]));
    rows.forEach((row, i) => {
      if (i !== k) rows[i] = row.map((value, j) => value.minus(row[k].times(rows[k][j])));
    });
  });
  return rows.map((row) => row.at(-1));
}
