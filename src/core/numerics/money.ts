import DecimalBase from "decimal.js";
import { Fault } from "../findings";
import { finish, mapInSteps, type Work } from "../work";

const Decimal = DecimalBase.clone({ precision: 50, rounding: DecimalBase.ROUND_HALF_UP });
/** Up to this many cents, two amounts a cent apart are two different doubles. */
const MOST_CENTS = 2 ** 52;
/** Under this many cents a double errs by less than 0.001 of one, so it rounds rightly unless it is near a half. */
const MOST_QUICK_CENTS = 2 ** 40;
const CLEAR_OF_HALF = 0.499;

export interface MoneyFindings {
  moneyTooLarge: { amount: number; decimals: number };
}

/**
 * Amounts as an accountant books them: rounded to `decimals` places, halves away from zero, and added in decimal. They
 * go in and out as plain numbers. A "cent" is one unit of the last place.
 */
export class Money {
  private readonly centsInOne: number;
  private readonly largest: number;

  constructor(readonly decimals: number) {
    this.centsInOne = 10 ** decimals;
    this.largest = MOST_CENTS / this.centsInOne;
  }

  round(amount: number): number {
    const cents = amount * this.centsInOne;
    const nearest = Math.round(cents);
    if (Math.abs(cents) < MOST_QUICK_CENTS && Math.abs(cents - nearest) < CLEAR_OF_HALF)
      return this.held(nearest / this.centsInOne);
    return Number.isInteger(amount) ? this.held(amount) : this.held(this.exact(amount).toNumber());
  }

  /** The exact sum of the amounts, each rounded first. Subtract by adding a negative. */
  sum(amounts: ArrayLike<number>): number {
    let total = new Decimal(0);
    for (let i = 0; i < amounts.length; i++) if (amounts[i] !== 0) total = total.plus(this.exact(amounts[i]));
    return this.held(total.toNumber());
  }

  /** `sum`, for a list of any length. */
  *sumInSteps(amounts: ArrayLike<number>): Work<number> {
    let total = new Decimal(0);
    yield* mapInSteps(amounts, (amount) => {
      if (amount !== 0) total = total.plus(this.exact(amount));
    });
    return this.held(total.toNumber());
  }

  add(...amounts: number[]): number {
    return this.sum(amounts);
  }

  /**
   * Shares a total by weights that are not negative, so that the shares add up to the rounded total. Each share is the
   * step between two rounded running totals, and so within a cent of its exact part. With no weight, all are 0.
   */
  allocate(total: number, weights: ArrayLike<number>): number[] {
    return finish(this.allocateInSteps(total, weights));
  }

  *allocateInSteps(total: number, weights: ArrayLike<number>): Work<number[]> {
    const whole = this.exact(this.round(total));
    let [allWeights, weightSoFar, shared] = [new Decimal(0), new Decimal(0), new Decimal(0)];
    yield* mapInSteps(weights, (weight) => void (allWeights = allWeights.plus(weight)));
    return yield* mapInSteps(weights, (weight) => {
      if (weight === 0) return 0;
      const before = shared;
      weightSoFar = weightSoFar.plus(weight);
      shared = whole.times(weightSoFar).dividedBy(allWeights).toDecimalPlaces(this.decimals);
      return this.held(shared.minus(before).toNumber());
    });
  }

  private exact(amount: number): DecimalBase {
    return new Decimal(amount).toDecimalPlaces(this.decimals);
  }

  private held(amount: number): number {
    if (!(Math.abs(amount) <= this.largest)) throw new Fault("moneyTooLarge", { amount, decimals: this.decimals });
    return amount === 0 ? 0 : amount;
  }
}
