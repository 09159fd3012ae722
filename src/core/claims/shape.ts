import { Triangle } from "./triangle";

/** Ages to one origin period that are tried when none is given. */
const STEPS = [2, 3, 4, 6, 12];

/** A rectangle of amounts by rows, in which a blank and a zero look alike. */
export interface Rectangle {
  readonly rows: number;
  readonly columns: number;
  readonly values: Float64Array;
}

export interface ShapeHints {
  readonly incremental: boolean;
  /** Every row is an origin. Without labels, the rows past the last diagonal are only blank space. */
  readonly labelled: boolean;
  readonly step?: number;
}

export interface Shaped {
  readonly triangle: Triangle;
  /** The last diagonal that holds a non-zero value; −1 where there is none. */
  readonly lastWithData: number;
}

/** The first and last non-zero column of a row. */
interface Extent {
  readonly row: number;
  readonly first: number;
  readonly last: number;
}

/** Finds by position which cells are observed: those from the first to the last diagonal with a non-zero value. */
export function shapeTriangle(rectangle: Rectangle, hints: ShapeHints): Shaped {
  const extents = extentsOf(rectangle);
  if (extents.length === 0) {
    const { rows } = rectangle;
    return { triangle: new Triangle(rows, 1, new Float64Array(rows), 1, 0, rows - 1), lastWithData: -1 };
  }
  const ages = Math.max(...extents.map(({ last }) => last)) + 1;
  const knownOrigins = hints.labelled ? rectangle.rows : extents[extents.length - 1].row + 1;
  const step = hints.step ?? inferStep(extents, knownOrigins, ages);
  const firstDiagonal = Math.min(...extents.map(({ row, first }) => row * step + first));
  const lastWithData = lastDiagonalOf(extents, step);
  const lastDiagonal = hints.incremental ? Math.max(lastWithData, (knownOrigins - 1) * step) : lastWithData;
  const origins = hints.labelled ? rectangle.rows : Math.min(rectangle.rows, Math.floor(lastDiagonal / step) + 1);

  const values = new Float64Array(origins * ages);
  const triangle = new Triangle(origins, ages, values, step, firstDiagonal, lastDiagonal);
  for (let origin = 0; origin < origins; origin++) {
    const lastAge = triangle.lastAge(origin);
    for (let age = 0, before = 0; age <= lastAge; age++) {
      values[origin * ages + age] = before + rectangle.values[origin * rectangle.columns + age];
      if (hints.incremental) before = values[origin * ages + age];
    }
  }
  return { triangle, lastWithData };
}

function extentsOf({ rows, columns, values }: Rectangle): Extent[] {
  const extents: Extent[] = [];
  for (let row = 0; row < rows; row++) {
    let first = 0;
    let last = columns - 1;
    while (last >= 0 && values[row * columns + last] === 0) last--;
    while (first < last && values[row * columns + first] === 0) first++;
    if (last >= 0) extents.push({ row, first, last });
  }
  return extents;
}

function lastDiagonalOf(extents: readonly Extent[], step: number): number {
  return extents.reduce((diagonal, { row, last }) => Math.max(diagonal, row * step + last), 0);
}

/** 1, or the step that observes fewer cells while still reaching every origin. */
function inferStep(extents: readonly Extent[], origins: number, ages: number): number {
  const cellsObserved = (step: number): number => {
    const diagonal = lastDiagonalOf(extents, step);
    if (step > 1 && diagonal < (origins - 1) * step) return Infinity;
    let cells = 0;
    for (let origin = 0; origin < origins; origin++) cells += Math.max(0, Math.min(ages, diagonal - origin * step + 1));
    return cells;
  };
  let [best, fewest] = [1, cellsObserved(1)];
  for (const step of STEPS) {
    const cells = cellsObserved(step);
    if (cells < fewest) [best, fewest] = [step, cells];
  }
  return best;
}
