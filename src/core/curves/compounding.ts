import { Fault } from "../findings";

/** Periods in a year. Interest paid in advance follows the same formula with a negative count. */
export const PERIODS = {
  annual: 1,
  continuous: Infinity,
  semiannual: 2,
  quarterly: 4,
  monthly: 12,
  daily: 365,
  annual_advance: -1,
  semiannual_advance: -2,
  quarterly_advance: -4,
  monthly_advance: -12,
} as const;

export type Compounding = keyof typeof PERIODS;
export type Deflation = "fisher" | "difference";

/** The rate that grows money as `rate` does, where a year's growth is (1 + rate / m)^m, or e^rate. */
export function convertRate(rate: number, from: Compounding, to: Compounding): number {
  const [m, n] = [PERIODS[from], PERIODS[to]];
  if (rate / m <= -1) throw new Fault("rateNotConvertible", { rate });
  if (m === n) return rate;
  const force = m === Infinity ? rate : m * Math.log1p(rate / m);
  return n === Infinity ? force : n * Math.expm1(force / n);
}

/** One rate net of another: a nominal one net of inflation, or net of the real one. */
export function netOf(rate: number, other: number, deflation: Deflation): number {
  return deflation === "fisher" ? (rate - other) / (1 + other) : rate - other;
}
