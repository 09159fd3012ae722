import { monthOfDate, monthOfDiagonal, type Timeline } from "../../../core/claims/periods";
import type { Triangle } from "../../../core/claims/triangle";
import { MONTHS_IN_YEAR } from "../../../core/dates";
import { sequence } from "../../../core/numerics/sequence";
import { type Text, text } from "../../text";
import { triangleMessages } from "../../wording/claims";
import { firstStrayOrigin, markOf, originPeriods } from "./labels";
import type { InputTriangle } from "./triangle";

/** Up to four labels such as 202401, within one year, may be months or quarters. */
const FEWEST_SURE_MONTHS = 5;

export type PeriodName = string | number | Text;

/** Where the origins' labels place a triangle in time, if they do. */
export function timelineOf(data: InputTriangle): Timeline | undefined {
  const marks = data.origins.map(markOf);
  const periods = originPeriods(marks);
  if (!periods || firstStrayOrigin(marks) >= 0) return undefined;
  const [{ month, length, closes }, second] = periods;
  const originMonths = second ? second.month - month : length;
  const isDate = closes !== undefined;
  const mayBeQuarters = !length && !isDate && typeof marks[0] === "number" && originMonths === 1;
  if (!originMonths || (mayBeQuarters && (month % MONTHS_IN_YEAR) + marks.length < FEWEST_SURE_MONTHS))
    return undefined;
  const namesLastMonth = !length && (closes || (month + 1) % originMonths === 0);
  const ageMonths = originMonths / data.triangle.step;
  // Ages that rise by more than 1 are months, and must agree with the shape.
  const ageGap = Number(data.ages[1]) - Number(data.ages[0]);
  if (ageGap > 1 && ageGap !== ageMonths) return undefined;
  const start = namesLastMonth ? month + 1 - originMonths : month;
  return { start, originMonths, ageMonths, firstAgeMonths: ageMonths * firstAgeShare(data) };
}

/** Ages such as 6, 18, 30 show a cut inside the period: the first age covers only this share of one. */
export function firstAgeShare({ ages }: InputTriangle): number {
  const [first, second] = ages.map(Number);
  return first > 0 && first < second - first ? first / (second - first) : 1;
}

/** Ages in a year: `frequency`, or what the labels show. */
export function readFrequency(data: InputTriangle): number {
  const { call } = data.input;
  const timeline = timelineOf(data);
  const shown = timeline && MONTHS_IN_YEAR / timeline.ageMonths;
  const frequency = call.optionalNumber("frequency") ?? shown;
  if (!frequency) throw data.input.refusal(triangleMessages.needsFrequency);
  if (shown && shown !== frequency) call.input("frequency").slip(triangleMessages.otherFrequency(shown));
  return frequency;
}

/** Payments are timed from the last diagonal, so a `valuation_date` in another month is noted. */
export function noteOtherValuationMonth(data: InputTriangle): void {
  const { call } = data.input;
  const timeline = timelineOf(data);
  if (!timeline || !call.has("valuation_date")) return;
  const month = monthOfDiagonal(timeline, data.triangle.lastDiagonal);
  if (Number.isInteger(month) && monthOfDate(call.date("valuation_date")) !== month)
    call.input("valuation_date").note(triangleMessages.endsInOtherMonth(periodLabel(month, 1)));
}

/** The period of `length` months that ends with `month`: 2024, "2024-Q1", or else that month, "2024-03". */
function periodLabel(month: number, length: number): PeriodName {
  const [year, inYear] = [Math.floor(month / MONTHS_IN_YEAR), (month % MONTHS_IN_YEAR) + 1];
  if (length === MONTHS_IN_YEAR && inYear === MONTHS_IN_YEAR) return year;
  if (length === 3 && inYear % 3 === 0) return text(`${year}-Q${inYear / 3}`, `${year}-T${inYear / 3}`);
  return `${year}-${String(inYear).padStart(2, "0")}`;
}

/** Names each diagonal by its calendar period; by its number, from 1, where the labels give no dates. */
export function calendarLabels(data: InputTriangle): (diagonal: number) => PeriodName {
  const timeline = timelineOf(data);
  if (!timeline || !Number.isInteger(timeline.ageMonths) || !Number.isInteger(timeline.firstAgeMonths))
    return (diagonal) => diagonal + 1;
  return (diagonal) => periodLabel(monthOfDiagonal(timeline, diagonal), timeline.ageMonths);
}

/** A triangle with its origins named by period, and its ages in months. */
export function labelledBy(
  { start, originMonths, ageMonths, firstAgeMonths }: Timeline,
  triangle: Triangle,
): { triangle: Triangle; origins: PeriodName[]; ages: number[] } {
  return {
    triangle,
    origins: sequence(triangle.origins, 1).map((count) => periodLabel(start + count * originMonths - 1, originMonths)),
    ages: sequence(triangle.ages).map((age) => firstAgeMonths + age * ageMonths),
  };
}
