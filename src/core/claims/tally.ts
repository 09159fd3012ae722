import { Sum } from "../numerics/sum";
import { monthOfDiagonal, type Timeline } from "./periods";
import { accumulated, eachObserved, Triangle } from "./triangle";

/**
 * Origins that start at `start`, and development periods that end with the month `cut`, so that the last diagonal is a
 * whole period: yearly ages cut at 30 June are 6, 18, 30, … months.
 */
export function timelineTo(cut: number, start: number, originMonths: number, ageMonths: number): Timeline {
  return { start, originMonths, ageMonths, firstAgeMonths: ((cut - start) % ageMonths) + 1 };
}

/** The first diagonal valued at or after the end of a month. */
export function diagonalOfMonth(timeline: Timeline, month: number): number {
  return Math.ceil((month - monthOfDiagonal(timeline, 0)) / timeline.ageMonths);
}

/** Gathers dated amounts into a triangle. Periods with no amounts stay in it. */
export class Tally {
  private readonly origins: number;
  private readonly ages: number;
  private readonly step: number;
  private readonly sums = new Map<number, Sum>();
  /** The newest origin and the oldest age at which anything was added. */
  private readonly reached = { origin: 0, age: 0 };

  constructor(
    readonly timeline: Timeline,
    cut: number,
  ) {
    this.origins = Math.floor((cut - timeline.start) / timeline.originMonths) + 1;
    this.ages = diagonalOfMonth(timeline, cut) + 1;
    this.step = timeline.originMonths / timeline.ageMonths;
  }

  /** Both months lie between the start and the cut. A transaction before its origin counts at the first age. */
  add(occurred: number, transacted: number, amount: number): void {
    const origin = Math.floor((occurred - this.timeline.start) / this.timeline.originMonths);
    const age = Math.max(0, diagonalOfMonth(this.timeline, transacted) - origin * this.step);
    const cell = origin * this.ages + age;
    let total = this.sums.get(cell);
    if (!total) this.sums.set(cell, (total = new Sum()));
    total.add(amount);
    this.reached.origin = Math.max(this.reached.origin, origin);
    this.reached.age = Math.max(this.reached.age, age);
  }

  /** With every origin and age up to the cut, or only those that were `reached`. */
  triangle(upTo: "cut" | "reached"): Triangle {
    const [origins, ages] =
      upTo === "cut" ? [this.origins, this.ages] : [this.reached.origin + 1, this.reached.age + 1];
    const shape = new Triangle(origins, ages, new Float64Array(0), this.step, 0, this.ages - 1);
    return accumulated(shape, (origin, age) => this.sums.get(origin * this.ages + age)?.value ?? 0);
  }
}

/** The same claims on a coarser timeline with the same cut. */
export function regrouped(triangle: Triangle, fine: Timeline, coarse: Timeline): Triangle {
  const tally = new Tally(coarse, monthOfDiagonal(fine, triangle.lastDiagonal));
  eachObserved(triangle, (origin, age) =>
    tally.add(
      fine.start + origin * fine.originMonths,
      monthOfDiagonal(fine, triangle.diagonalOf(origin, age)),
      triangle.increment(origin, age),
    ),
  );
  return tally.triangle("reached");
}

/** Each increment × the last diagonal's index / its own diagonal's index. */
export function atLatestPrices(triangle: Triangle, indices: readonly number[]): Triangle {
  const latest = indices[triangle.lastDiagonal];
  return accumulated(
    triangle,
    (origin, age) => triangle.increment(origin, age) * (latest / indices[triangle.diagonalOf(origin, age)]),
  );
}
