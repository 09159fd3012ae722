import type { Rectangle } from "../../../core/claims/shape";
import { sequence } from "../../../core/numerics/sequence";
import type { Input } from "../../call/input";
import { triangleMessages } from "../../wording/claims";
import { rangeMessages } from "../../wording/ranges";
import { isSameSum } from "../totals";

/** With fewer rows than this, a pattern may be chance. */
const FEWEST_SURE_ROWS = 3;

/** The slips of layout that fill the newest origin's last age, so that nothing would be left to project. */
export function checkLayout(input: Input, amounts: Rectangle, top: number, incremental: boolean): void {
  const { rows, columns, values } = amounts;
  const lines = sequence(rows).map((row) => values.subarray(row * columns, (row + 1) * columns));
  while (lines.length > 0 && lines[lines.length - 1].every((value) => value === 0)) lines.pop();
  const last = lines.length - 1;
  if (lines.length < FEWEST_SURE_ROWS) return;
  const fills = (line: Float64Array, from: number, to: number): boolean =>
    line[from] !== 0 && line[to] !== 0 && line.every((value, age) => value === 0 || (age >= from && age <= to));
  const isTotal = (value: number, age: number): boolean =>
    isSameSum(
      value,
      lines.reduce((sum, line, row) => (row < last ? sum + line[age] : sum), 0),
    );

  if (last < columns && lines.every((line, row) => fills(line, row, last))) input.slip(triangleMessages.byCalendar);
  // In a cumulative triangle, the other two leave an origin whose latest value is zero, which is refused as such.
  if (!incremental) return;
  if (last < columns && lines.every((line, row) => fills(line, 0, row))) input.slip(triangleMessages.newestFirst);
  if (lines[last][0] !== 0 && lines[last][1] && lines[last].every(isTotal))
    input.slip(rangeMessages.looksLikeTotal, top + last);
  if (lines[0][FEWEST_SURE_ROWS] > lines[0][0] && lines.every(neverFalls)) input.note(triangleMessages.looksCumulative);
}

/** Whether a row rises or holds until its values end. */
function neverFalls(line: Float64Array): boolean {
  let end = line.length;
  while (end > 0 && line[end - 1] === 0) end--;
  return line.subarray(1, end).every((value, before) => value >= line[before]);
}
