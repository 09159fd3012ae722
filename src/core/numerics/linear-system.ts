/**
 * Solves A·x = b by Gaussian elimination with partial pivoting; `matrix` is A by rows. Both arguments are overwritten.
 * A singular system gives values that are not finite.
 *
 * Calibrating a curve solves some twenty-five systems of 20 × 20 within a millisecond; ml-matrix takes 0.1 ms for one.
 */
export function solveInPlace(matrix: Float64Array, b: Float64Array): Float64Array {
  const n = b.length;
  for (let k = 0; k < n; k++) {
    let pivot = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(matrix[i * n + k]) > Math.abs(matrix[pivot * n + k])) pivot = i;
    if (pivot !== k) {
      for (let j = k; j < n; j++) swap(matrix, k * n + j, pivot * n + j);
      swap(b, k, pivot);
    }
    for (let i = k + 1; i < n; i++) {
      const multiple = matrix[i * n + k] / matrix[k * n + k];
      for (let j = k + 1; j < n; j++) matrix[i * n + j] -= multiple * matrix[k * n + j];
      b[i] -= multiple * b[k];
    }
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let j = i + 1; j < n; j++) b[i] -= matrix[i * n + j] * b[j];
    b[i] /= matrix[i * n + i];
  }
  return b;
}

function swap(values: Float64Array, i: number, j: number): void {
  const kept = values[i];
  values[i] = values[j];
  values[j] = kept;
}
