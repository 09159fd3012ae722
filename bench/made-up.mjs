/**
 * @template T
 * @param {number} count @param {(index: number) => T} make
 * @returns {T[]}
 */
export const rows = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/**
 * Evenly spread numbers in [0, 1), the same on every run: the fractions of the multiples of an irrational number.
 * @param {number} index @param {number} [stream] Another stream for each independent column.
 * @returns {number}
 */
export const spread = (index, stream = 0) => ((index + 1) * Math.sqrt(2 + 3.7 * stream)) % 1;

/** @param {number} years @returns {number[][]} A rising curve, as tenor and rate. */
export const curveTo = (years) => rows(years, (i) => [i + 1, 0.11 - 0.03 * Math.exp(-(i + 1) / 6)]);
