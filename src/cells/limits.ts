/** The sizes that any call is held to. A family's own limits stand beside its readers. */
export const LIMITS = {
  /** Rows in one range: several times Excel's grid, since `res call` reads files. */
  rows: 6_000_000,
  /** Cells in one result. */
  cellsReturned: 10_000_000,
  /** Tenors in a curve, or asked of one: daily points for over fifty years. */
  tenors: 20_000,
  /** Origins, and ages, of a triangle: a hundred years of months. */
  triangleSide: 1_200,
  /** Notes listed by one call; the rest are counted. */
  notes: 200,
} as const;
