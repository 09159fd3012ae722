const SECOND_DIFFERENCE = [1, -2, 1];

/**
 * The trend that minimises Σ (y − trend)² + λ Σ (Δ² trend)² (Hodrick and Prescott, 1997): the solution of
 * (I + λ D'D) trend = y, whose matrix is symmetric with two bands beside its diagonal.
 */
export function hodrickPrescott(series: readonly number[], lambda: number): number[] {
  const n = series.length;
  const bands = series.map(() => [1, 0, 0]);
  for (let t = 0; t + 2 < n; t++)
    for (let i = 0; i < 3; i++)
      for (let j = i; j < 3; j++) bands[t + i][j - i] += lambda * SECOND_DIFFERENCE[i] * SECOND_DIFFERENCE[j];
  const trend = [...series];
  for (let t = 0; t < n; t++)
    for (let i = 1; i < 3 && t + i < n; i++) {
      const multiple = bands[t][i] / bands[t][0];
      for (let j = i; j < 3; j++) bands[t + i][j - i] -= multiple * bands[t][j];
      trend[t + i] -= multiple * trend[t];
    }
  for (let t = n - 1; t >= 0; t--) {
    for (let i = 1; i < 3 && t + i < n; i++) trend[t] -= bands[t][i] * trend[t + i];
    trend[t] /= bands[t][0];
  }
  return trend;
}
