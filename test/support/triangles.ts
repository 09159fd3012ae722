import { list, number } from "./call";

/** Rows of different lengths as a range, with blanks after each. */
export function bare(rows): (number | null)[][] {
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => Array.from({ length: width }, (_, age) => row[age] ?? null));
}

/** The same under labels: years and 1, 2, … unless given. */
export function labelled(rows, origins = rows.map((_, i) => 2001 + i), ages?) {
  const cells = bare(rows);
  return [["origin", ...(ages ?? cells[0].map((_, j) => j + 1))], ...cells.map((row, i) => [origins[i], ...row])];
}

export const scaled = (rows, factor) => rows.map((row) => row.map((amount) => amount * factor));
export const increments = (rows) => rows.map((row) => row.map((amount, age) => amount - (row[age - 1] ?? 0)));

/** One part of a call's result, as a list or as a number. */
export const part = (id, args, key) => list(id, ...args, "get", key);
export const total = (id, args, key) => number(id, ...args, "get", `total.${key}`);

/** Made up, with round factors: 1.5, 1.1. */
export const SMALL = [[100, 150, 165], [200, 300], [120]];

/** Reinsurance Association of America, Historical Loss Development Study (1991), as printed in Mack (1994). */
export const RAA = [
  [5012, 8269, 10907, 11805, 13539, 16181, 18009, 18608, 18662, 18834],
  [106, 4285, 5396, 10666, 13782, 15599, 15496, 16169, 16704],
  [3410, 8992, 13873, 16141, 18735, 22214, 22863, 23466],
  [5655, 11555, 15766, 21266, 23425, 26083, 27067],
  [1092, 9565, 15836, 22169, 25955, 26180],
  [1513, 6445, 11702, 12935, 15852],
  [557, 4020, 10946, 12314],
  [1351, 6947, 13112],
  [3133, 5395],
  [2063],
];

/** Made up. */
export const PAID = [[100, 150, 168, 175, 177], [110, 170, 187, 196], [120, 177, 200], [130, 199], [140]];
export const INCURRED = [[160, 172, 176, 178, 179], [185, 190, 197, 200], [186, 204, 209], [215, 226], [220]];
export const PREMIUM = [[250], [270], [290], [310], [330]];

/** For `testEveryOption`: the options of any function that reads `PAID` as its first argument. */
export const triangleProbes = (...rest) => ({
  incremental: true,
  labels: { value: true, args: [[[null, 1, 2, 3, 4, 5], ...labelled(PAID, [1, 3, 4, 8, 9]).slice(1)], ...rest] },
  step: { value: 2, with: ["strict", false] },
});
export const factorProbes = (...rest) => ({
  ...triangleProbes(...rest),
  average: "simple",
  last: 2,
  exclude: [[2001, 1]],
  drop_high: true,
  drop_low: true,
  factors: [[1.7, null, null, null]],
});
export const patternProbes = (...rest) => ({
  ...factorProbes(...rest),
  tail: 1.05,
  tail_periods: { value: 1, with: ["tail", "exponential"] },
});
