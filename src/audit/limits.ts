/** The audit's own limits. Those on the file's size are in `files/limits.ts`. */
export const AUDIT_LIMITS = {
  /** Brackets inside brackets, and names inside names. Excel itself stops at 64 levels of functions. */
  nesting: 100,
  /** Excel's 8,192 characters, with room for the prefixes that a file adds. */
  formulaLength: 16_384,
  /** Cells in one range or one intermediate array. */
  rangeCells: 20_000_000,
  /** Differing cells listed for one formula; the rest are counted. */
  differencesListed: 100,
  /** Cells of traces and results in one report, for the formulas that agree, and again for the others. */
  reportCells: 500_000,
  /** Changes of each kind listed between two workbooks; the rest are counted. */
  changesListed: 20_000,
} as const;
