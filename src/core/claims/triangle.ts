/**
 * Cumulative claims, origins down and ages across, both from 0. Cell (i, j) lies on diagonal i·step + j, and is
 * observed on the diagonals from `firstDiagonal` to `lastDiagonal`. An observed zero is a zero, not a gap.
 */
export class Triangle {
  constructor(
    readonly origins: number,
    readonly ages: number,
    /** By rows; 0 where a cell is not observed. */
    readonly values: Float64Array,
    readonly step: number,
    readonly firstDiagonal: number,
    readonly lastDiagonal: number,
  ) {}

  at(origin: number, age: number): number {
    return this.values[origin * this.ages + age];
  }

  firstAge(origin: number): number {
    return Math.max(0, this.firstDiagonal - origin * this.step);
  }

  /** Negative for an origin that starts after the last diagonal. */
  lastAge(origin: number): number {
    return Math.min(this.ages - 1, this.lastDiagonal - origin * this.step);
  }

  hasStarted(origin: number): boolean {
    return this.lastAge(origin) >= 0;
  }

  isObserved(origin: number, age: number): boolean {
    return age >= this.firstAge(origin) && age <= this.lastAge(origin);
  }

  latest(origin: number): number {
    return this.hasStarted(origin) ? this.at(origin, this.lastAge(origin)) : 0;
  }

  /** The origins observed both at `age` and at the next, oldest first. */
  originsWithRatio(age: number): number[] {
    const oldest = Math.max(0, Math.ceil((this.firstDiagonal - age) / this.step));
    const newest = Math.min(this.origins - 1, Math.floor((this.lastDiagonal - age - 1) / this.step));
    const origins: number[] = [];
    for (let origin = oldest; origin <= newest; origin++) origins.push(origin);
    return origins;
  }
}
