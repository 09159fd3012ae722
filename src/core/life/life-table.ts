import { Fault } from "../findings";

/** How l(x) runs within a year of age: in a straight line, or under a constant force of mortality. */
export type Fractional = "linear" | "constant";

/** A life table by whole ages. It ends with certain death in its last year. */
export class LifeTable {
  readonly qx: readonly number[];
  /** Survivors of 1 at the first age. The last entry is 0. */
  readonly lx: readonly number[];

  /** The table ends at the first q(x) of 1, or else its last q(x) becomes 1. */
  constructor(
    readonly firstAge: number,
    qx: readonly number[],
  ) {
    const certain = qx.findIndex((q) => q >= 1);
    this.qx = [...qx.slice(0, certain), 1];
    const lx = [1];
    this.qx.forEach((q, year) => lx.push(lx[year] * (1 - q)));
    this.lx = lx;
  }

  /** The age that nobody reaches. */
  get endAge(): number {
    return this.firstAge + this.qx.length;
  }

  /** l(x) at any age. Nobody dies below the first age. */
  survivors(age: number, fractional: Fractional = "linear"): number {
    if (age <= this.firstAge) return 1;
    if (age >= this.endAge) return 0;
    const year = Math.floor(age) - this.firstAge;
    const fraction = age - Math.floor(age);
    const q = this.qx[year];
    return this.lx[year] * (fractional === "linear" ? 1 - fraction * q : (1 - q) ** fraction);
  }

  /** Each q(x) times a factor, up to 1. Death stays certain in the last year. */
  scaled(factorAt: (age: number) => number): LifeTable {
    return new LifeTable(
      this.firstAge,
      this.qx.map((q, year) => (q < 1 ? q * factorAt(this.firstAge + year) : 1)),
    );
  }
}

/** Something that holds for a while and then fails: one life, or two together. */
export interface Status {
  /** The probability that it still holds after `time` years. */
  survival(time: number): number;
  /** The years after which it has surely failed. */
  readonly horizon: number;
}

/** t_p_x = l(x + t) / l(x). */
export function singleLife(table: LifeTable, age: number, fractional: Fractional = "linear"): Status {
  const { firstAge, endAge } = table;
  const alive = table.survivors(age, fractional);
  if (age < firstAge || alive === 0) throw new Fault("ageOutsideTable", { age, firstAge, endAge });
  return { survival: (time) => table.survivors(age + time, fractional) / alive, horizon: endAge - age };
}

/** Two independent lives, until the first death (`joint`) or the second (`last`). */
export function twoLives(first: Status, second: Status, until: "joint" | "last"): Status {
  return {
    survival(time) {
      const [p, other] = [first.survival(time), second.survival(time)];
      return until === "joint" ? p * other : p + other - p * other;
    },
    horizon: (until === "joint" ? Math.min : Math.max)(first.horizon, second.horizon),
  };
}

/** The complete expectation of life, ∫ t_p_x dt. With l(x) linear, trapezoids between whole ages are exact. */
export function lifeExpectancy(table: LifeTable, age: number): number {
  let lived = 0;
  for (let from = age, to = Math.floor(age) + 1; from < table.endAge; from = to++)
    lived += ((to - from) * (table.survivors(from) + table.survivors(to))) / 2;
  return lived / table.survivors(age);
}
