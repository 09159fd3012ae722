import { serialOf } from "../../core/dates";

export const FIRST_YEAR = 2020;
export const YEARS = 6;
export const VALUATION_DATE = serialOf(FIRST_YEAR + YEARS - 1, 12, 31);

const CLAIMS_A_YEAR = 14;
/** The shares in which a claim is paid, and the most days that each payment may follow the one before. */
const INSTALMENTS = [
  [0.5, 150],
  [0.3, 420],
  [0.14, 620],
  [0.06, 900],
];

/** Evenly spread numbers in [0, 1), the same every time. */
const spread = (index: number, stream: number): number => ((index + 1) * Math.sqrt(2 + 3.7 * stream)) % 1;

/** Made-up payments, in thousands of pesos: claim, date of occurrence, date of payment and amount. */
export function madeUpPayments(): (string | number)[][] {
  const rows: (string | number)[][] = [];
  for (let claim = 0; claim < YEARS * CLAIMS_A_YEAR; claim++) {
    const year = Math.floor(claim / CLAIMS_A_YEAR);
    const occurred = serialOf(FIRST_YEAR + year, 1, 1 + Math.floor(365 * spread(claim, 0)));
    const cost = (8000 + 24_000 * spread(claim, 1)) * 1.06 ** year;
    let paidOn = occurred;
    INSTALMENTS.forEach(([share, longestWait], at) => {
      paidOn += Math.ceil(longestWait * spread(claim, 3 + at));
      if (paidOn <= VALUATION_DATE) rows.push([`S-${101 + claim}`, occurred, paidOn, Math.round(share * cost)]);
    });
  }
  return rows;
}
