import { BY_VOLUME, estimateFactors } from "../../../core/claims/factors";
import { type Rectangle, shapeTriangle } from "../../../core/claims/shape";
import type { Triangle } from "../../../core/claims/triangle";
import { sequence } from "../../../core/numerics/sequence";
import { finish, type Work } from "../../../core/work";
import { OPTIONAL, type Options } from "../../call/definition";
import type { Input } from "../../call/input";
import { RowNotes } from "../../call/notes";
import { isBlank } from "../../cell";
import { LIMITS } from "../../limits";
import { grid, type Output, type Shown } from "../../result/output";
import { label } from "../../keys";
import { triangleMessages } from "../../wording/claims";
import { rangeMessages } from "../../wording/ranges";
import { complaintsAt } from "../scalar";
import { type Frame, frameOf } from "./frame";
import { nameOf } from "./labels";
import { checkLayout } from "./layout";
import { markAmong, numberIn, textIn } from "../value";

/** Cumulative values that end under this share of their peak are probably increments. */
const LEAST_SHARE_OF_PEAK = 0.5;

/** The options of every function that reads a triangle. */
export const TRIANGLE_OPTIONS = { incremental: false, labels: OPTIONAL, step: OPTIONAL } satisfies Options;

export interface LabelledTriangle {
  readonly triangle: Triangle;
  readonly origins: readonly Shown[];
  readonly ages: readonly Shown[];
}

export interface InputTriangle {
  readonly input: Input;
  readonly triangle: Triangle;
  /** The labels as given, or 1, 2, … */
  readonly origins: readonly (string | number)[];
  readonly ages: readonly (string | number)[];
  /** The `note` column of a table by origin. */
  readonly notes: RowNotes;
}

export function readTriangle(input: Input): InputTriangle {
  return finish(readTriangleInSteps(input));
}

/** `readTriangle`, pausing between its passes over the cells. */
export function* readTriangleInSteps(input: Input): Work<InputTriangle> {
  const { call, cells } = input;
  const incremental = call.flag("incremental");
  const frame = frameOf(input, call.has("labels") ? call.flag("labels") : undefined);
  const left = frame.hasOrigins ? 1 : 0;
  const step = call.optionalNumber("step");
  const amounts = amountsIn(input, frame);
  yield;
  checkLayout(input, amounts, frame.top, incremental);
  const { triangle, lastWithData } = shapeTriangle(amounts, {
    incremental,
    labelled: frame.hasOrigins,
    step,
  });
  yield;

  const labelAt = (row: number, column: number): string | number => {
    const given = textIn(cells[row][column], complaintsAt(input, row, column));
    return given === "" ? 0 : given;
  };
  const { top, ageRow } = frame;
  const origins = sequence(triangle.origins).map((i) => (frame.hasOrigins ? labelAt(top + i, 0) : i + 1));
  const ages = sequence(triangle.ages).map((j) => (ageRow === undefined ? j + 1 : labelAt(ageRow, left + j)));
  const notes = new RowNotes(call.notes, origins);

  if (lastWithData < 0) input.note(triangleMessages.noClaims);
  else if (!incremental) checkCumulative(input, triangle, frame);
  else if (lastWithData < triangle.lastDiagonal)
    input.slip(triangleMessages.emptyLastDiagonal, top + triangle.origins - 1);
  if (triangle.firstDiagonal > 0) input.note(triangleMessages.missingHistory(triangle.firstDiagonal));
  if (step === undefined && triangle.step > 1) input.note(triangleMessages.stepInferred(triangle.step));
  origins.forEach((_, origin) => {
    if (!triangle.hasStarted(origin)) notes.add(origin, triangleMessages.notStarted);
    else if (triangle.latest(origin) < 0) notes.add(origin, triangleMessages.negativeLatest);
  });
  yield;
  return { input, triangle, origins, ages, notes };
}

/** A triangle with its labels, as another function can read it. Cells that are not observed are empty. */
export function triangleGrid(
  { triangle, origins, ages }: LabelledTriangle,
  form: "cumulative" | "incremental" = "cumulative",
): Output {
  const valueAt = (i: number, j: number): number =>
    form === "cumulative" ? triangle.at(i, j) : triangle.increment(i, j);
  const rowOf = (i: number): Shown[] => ages.map((_, j) => (triangle.isObserved(i, j) ? valueAt(i, j) : ""));
  return grid([[label("origin"), ...ages], ...origins.map((origin, i) => [origin, ...rowOf(i)])]);
}

/** A second triangle of the same claims, which must cover the same origins and ages up to the same date. */
export function readCompanion(input: Input, first: InputTriangle): InputTriangle {
  const second = readTriangle(input);
  const [a, b] = [first.triangle, second.triangle];
  if (a.origins !== b.origins || a.ages !== b.ages || a.step !== b.step || a.lastDiagonal !== b.lastDiagonal)
    throw input.refusal(triangleMessages.otherShape(first.input.name));
  const labelled = first.origins[0] !== 1 && second.origins[0] !== 1;
  if (labelled && second.origins.some((origin, i) => nameOf(origin) !== nameOf(first.origins[i])))
    input.slip(triangleMessages.otherShape(first.input.name));
  return second;
}

function amountsIn(input: Input, { top, bottom, hasOrigins }: Frame): Rectangle {
  const { cells } = input;
  const left = hasOrigins ? 1 : 0;
  const [rows, columns] = [bottom - top, input.width - left];
  if (rows < 1 || columns < 1) throw input.refusal(rangeMessages.empty);
  if (Math.max(rows, columns) > LIMITS.triangleSide)
    throw input.refusal(rangeMessages.tooMany(Math.max(rows, columns), LIMITS.triangleSide, triangleMessages.side));
  const mark = markAmong(() => cells.slice(top, bottom).flatMap((row) => row.slice(left)));
  const values = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    const row = cells[top + i];
    for (let j = 0; j < columns; j++) {
      const cell = row[left + j];
      if (typeof cell === "number" && Number.isFinite(cell)) values[i * columns + j] = cell;
      else if (!isBlank(cell))
        values[i * columns + j] = numberIn(cell, {}, 0, complaintsAt(input, top + i, left + j), mark);
    }
  }
  return { rows, columns, values };
}

function checkCumulative(input: Input, triangle: Triangle, { top, hasOrigins }: Frame): void {
  const left = hasOrigins ? 1 : 0;
  for (let origin = 0; origin < triangle.origins; origin++) {
    const lastAge = triangle.lastAge(origin);
    let lastFilled = -1;
    for (let age = 0; age <= lastAge; age++) {
      if (triangle.at(origin, age) === 0) continue;
      if (lastFilled >= 0 && lastFilled < age - 1)
        input.slip(triangleMessages.hole, top + origin, left + lastFilled + 1);
      lastFilled = age;
    }
    if (lastFilled >= 0 && lastFilled < lastAge)
      input.slip(triangleMessages.latestIsZero(triangle.at(origin, lastFilled)), top + origin, left + lastAge);
  }
  let [product, peak] = [1, 1];
  for (const { factor } of estimateFactors(triangle, BY_VOLUME)) peak = Math.max(peak, (product *= factor));
  if (product < LEAST_SHARE_OF_PEAK * peak) input.slip(triangleMessages.looksIncremental);
}
