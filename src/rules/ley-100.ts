/**
 * Figures of Ley 100 de 1993, as amended by Ley 797 de 2003. They are known second-hand: the law's text was not among
 * the sources.
 */
export const LEY_100 = {
  /** Arts. 47 and 74: the age up to which a child who studies is entitled. */
  childEndAge: 25,
  /** Arts. 51 and 86: the funeral benefit's bounds, in minimum wages. */
  funeral: { least: 5, most: 10 },
  /** Art. 20: the share of wages that pays the insurance, the fund's commission and Fogafín. */
  wageShare: 0.03,
  /** Arts. 40 and 48: the pension as a share of the income base. */
  scales: {
    blockWeeks: 50,
    highestShare: 0.75,
    /** From the highest degree of disability down. */
    disability: [
      { fromDegree: 0.66, share: 0.54, perBlock: 0.02, afterWeeks: 800 },
      { fromDegree: 0.5, share: 0.45, perBlock: 0.015, afterWeeks: 500 },
    ],
    death: { share: 0.45, perBlock: 0.02, afterWeeks: 500 },
  },
} as const;
