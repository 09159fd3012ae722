/** A column that keeps less than this share of its length, once the earlier ones are taken out, adds nothing. */
const INDEPENDENCE = 1e-9;

export interface LeastSquares {
  readonly coefficients: readonly number[];
  readonly squaredError: number;
}

/** The mix of `columns` nearest to `target`, by modified Gram-Schmidt. Undefined if the columns are not independent. */
export function leastSquares(
  columns: readonly (readonly number[])[],
  target: readonly number[],
): LeastSquares | undefined {
  const n = columns.length;
  const rest = [...columns, target].map((column) => [...column]);
  const multiples = columns.map(() => new Array<number>(n + 1).fill(0));
  for (let j = 0; j < n; j++) {
    const size = dot(rest[j], rest[j]);
    if (!(size > INDEPENDENCE ** 2 * dot(columns[j], columns[j]))) return undefined;
    for (let k = j + 1; k <= n; k++) {
      multiples[j][k] = dot(rest[j], rest[k]) / size;
      for (let i = 0; i < target.length; i++) rest[k][i] -= multiples[j][k] * rest[j][i];
    }
  }
  const coefficients = multiples.map((row) => row[n]);
  for (let j = n - 1; j >= 0; j--) for (let k = j + 1; k < n; k++) coefficients[j] -= multiples[j][k] * coefficients[k];
  return { coefficients, squaredError: dot(rest[n], rest[n]) };
}

function dot(a: readonly number[], b: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}
