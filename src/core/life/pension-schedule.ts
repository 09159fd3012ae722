import type { Discounting } from "../curves/curve";
import { RateVector } from "../curves/rate-vector";
import { calendarOf, MONTHS_IN_YEAR } from "../dates";

const [JANUARY, JUNE, DECEMBER] = [1, 6, 12];

/** How pensions and the minimum wage move. */
export interface Indexation {
  /** A month's end. */
  readonly valuationDate: number;
  readonly inflation?: RateVector;
  /** Today's monthly minimum wage; no floor if left out. */
  readonly minimumWage?: number;
  /** Nominal. Left out, the minimum wage grows as pensions do. */
  readonly wageGrowth?: RateVector;
}

/** What every pension shares in month k, paid at t = k / 12. Entry 0 is the valuation date. */
export interface Schedule {
  /** What a pension of 1 has grown to. */
  readonly index: Float64Array;
  readonly minimumWage: Float64Array;
  readonly discount: Float64Array;
  /** Instalments in the month, for 12, 13 and 14 payments a year. */
  readonly instalments: readonly Float64Array[];
  /** The month of the first rise, from 1 to 12. */
  readonly firstJanuary: number;
}

/**
 * Both rise each January. In vectors of calendar years, January of year Y takes the inflation of Y − 1 (Ley 100,
 * art. 14) and the wage growth of Y; otherwise the n-th January takes the n-th rate.
 */
export function pensionSchedule(indexation: Indexation, curve: Discounting, months: number): Schedule {
  const { valuationDate, inflation = RateVector.NONE, wageGrowth } = indexation;
  const filled = (value: number): Float64Array => new Float64Array(months + 1).fill(value);
  const [index, minimumWage, discount] = [filled(1), filled(indexation.minimumWage ?? 0), filled(1)];
  const instalments = [filled(1), filled(1), filled(1)];
  const today = calendarOf(valuationDate);
  for (let k = 1, januaries = 0; k <= months; k++) {
    const month = ((today.month + k - 1) % MONTHS_IN_YEAR) + 1;
    let [rise, wageRise] = [0, 0];
    if (month === JANUARY) {
      const year = today.year + ++januaries;
      rise = inflation.rateOf(inflation.calendar ? year - 1 : januaries);
      wageRise = wageGrowth ? wageGrowth.rateOf(wageGrowth.calendar ? year : januaries) : rise;
    }
    index[k] = index[k - 1] * (1 + rise);
    minimumWage[k] = minimumWage[k - 1] * (1 + wageRise);
    discount[k] = curve.discount(k / MONTHS_IN_YEAR);
    if (month === DECEMBER) instalments[1][k] = 2;
    if (month === DECEMBER || month === JUNE) instalments[2][k] = 2;
  }
  return { index, minimumWage, discount, instalments, firstJanuary: DECEMBER - today.month + 1 };
}
