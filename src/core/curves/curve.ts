import { Fault } from "../findings";

/** Times this close are the same time: a month typed as 0.0833333333 is still the first month. */
export const TIME_TOLERANCE = 1e-9;

/** Anything that gives the value today of 1 paid in `time` years. */
export interface Discounting {
  discount(time: number): number;
}

/** Annual effective zero rates at rising tenors, read log-linearly in discount factors, with P(0) = 1. */
export class Curve implements Discounting {
  private readonly logDiscounts: number[] = [];

  /** Past its last tenor, a curve keeps its last rate if it `extendsFlat`, and has no value otherwise. */
  constructor(
    readonly tenors: readonly number[],
    readonly rates: readonly number[],
    readonly extendsFlat = false,
  ) {
    for (let i = 0; i < tenors.length; i++) {
      if (!Number.isFinite(rates[i])) throw new Fault("rateTooLarge", { tenor: tenors[i] });
      if (rates[i] <= -1) throw new Fault("rateAtOrBelowMinusOne", { tenor: tenors[i], rate: rates[i] });
      this.logDiscounts.push(-tenors[i] * Math.log1p(rates[i]));
    }
  }

  static flat(rate: number): Curve {
    return new Curve([1], [rate], true);
  }

  get lastTenor(): number {
    return this.tenors[this.tenors.length - 1];
  }

  /** Whether this is one rate for any horizon. */
  get isFlat(): boolean {
    return this.extendsFlat && this.tenors.length === 1;
  }

  discount(time: number): number {
    return Math.exp(this.logDiscount(time));
  }

  /** The annual effective zero rate to `time`. */
  rate(time: number): number {
    return time > 0 ? Math.expm1(-this.logDiscount(time) / time) : this.rates[0];
  }

  /** The annual effective rate between two times. */
  forward(from: number, to: number): number {
    return Math.expm1((this.logDiscount(from) - this.logDiscount(to)) / (to - from));
  }

  /** The same curve at other rising tenors. A tenor that it has keeps its rate to the last digit. */
  at(tenors: readonly number[]): Curve {
    const own = new Map(this.tenors.map((tenor, i) => [tenor, this.rates[i]]));
    const rates = tenors.map((tenor) => own.get(this.isFlat ? this.lastTenor : tenor) ?? this.rate(tenor));
    return new Curve(tenors, rates, this.extendsFlat);
  }

  shifted(shift: number): Curve {
    return shift === 0 ? this : this.withRates((rate) => rate + shift);
  }

  /** Decreto 2555, art. 2.31.4.1.4 (April 2024 draft): r' = (1 + r)(1 + premium) − 1. */
  withIlliquidity(premium: number): Curve {
    return premium === 0 ? this : this.withRates((rate) => (1 + rate) * (1 + premium) - 1);
  }

  withRates(change: (rate: number, tenor: number) => number): Curve {
    const rates = this.rates.map((rate, i) => change(rate, this.tenors[i]));
    return new Curve(this.tenors, rates, this.extendsFlat);
  }

  private logDiscount(time: number): number {
    const { tenors, logDiscounts } = this;
    const last = tenors.length - 1;
    if (time >= tenors[last]) {
      if (!this.extendsFlat && time > tenors[last] + TIME_TOLERANCE)
        throw new Fault("beyondCurve", { time, lastTenor: tenors[last] });
      return (logDiscounts[last] * time) / tenors[last];
    }
    let below = -1;
    let above = last;
    while (above - below > 1) {
      const middle = (below + above) >> 1;
      if (tenors[middle] < time) below = middle;
      else above = middle;
    }
    if (below < 0) return (logDiscounts[0] * time) / tenors[0];
    const weight = (time - tenors[below]) / (tenors[above] - tenors[below]);
    return (1 - weight) * logDiscounts[below] + weight * logDiscounts[above];
  }
}
