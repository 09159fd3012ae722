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

  /** What the cell adds to the one before. After missing history, the first observed cell holds all that came earlier. */
  increment(origin: number, age: number): number {
    return this.at(origin, age) - (age > 0 ? this.at(origin, age - 1) : 0);
  }

  diagonalOf(origin: number, age: number): number {
    return origin * this.step + age;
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

/** Visits the observed cells, origin by origin. */
export function eachObserved(triangle: Triangle, visit: (origin: number, age: number) => void): void {
  for (let origin = 0; origin < triangle.origins; origin++)
    for (let age = triangle.firstAge(origin), last = triangle.lastAge(origin); age <= last; age++) visit(origin, age);
}

/** A triangle of the same shape, whose observed cells add up the given increments. */
export function accumulated(shape: Triangle, incrementAt: (origin: number, age: number) => number): Triangle {
  const { origins, ages, step, firstDiagonal, lastDiagonal } = shape;
  const values = new Float64Array(origins * ages);
  eachObserved(shape, (origin, age) => {
    const cell = origin * ages + age;
    values[cell] = (age > 0 ? values[cell - 1] : 0) + incrementAt(origin, age);
  });
  return new Triangle(origins, ages, values, step, firstDiagonal, lastDiagonal);
}
