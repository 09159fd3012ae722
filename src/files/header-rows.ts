import { parseNumber } from "../cells/number-text";
import { isPlainUnit, keyOf, tenorIn } from "./headers";
import { filledOf, fold, isEmpty, isValue, textOf } from "./raw-cell";
import type { RawRow } from "./types";

/** A row that is not blank, with its number in the file. */
export interface Line {
  readonly row: number;
  readonly cells: RawRow;
}

/** Places among the lines: the header, if there is one, and the first line of data. */
export interface Top {
  readonly header?: number;
  readonly data: number;
}

/** How far down a header is looked for. */
const SEARCHED_LINES = 60;
const CORNER = /^(origin|origen|ano|year|accident|ocurrencia|periodo|rating|calificacion|tenor|plazo)/;

const isWords = ({ cells }: Line): boolean => !cells.some((cell) => isValue(cell));
const widthOf = ({ cells }: Line): number => filledOf(cells).length;
const keysIn = ({ cells }: Line): number => cells.filter((cell) => keyOf(cell)).length;
const firstOf = ({ cells }: Line): string => textOf(filledOf(cells)[0]);

/** Finds the header among the titles above a table. */
export function findTop(allLines: readonly Line[]): Top {
  const lines = allLines.slice(0, SEARCHED_LINES);
  const firstValues = lines.findIndex((line, at) => !isWords(line) && !isCaption(lines, at));
  if (firstValues < 0) return topUnder(lines, bestHeader(lines.slice(0, 4), Infinity, true) ?? 0);
  if (isHeaderOfValues(lines, firstValues)) return { header: firstValues, data: firstValues + 1 };

  const width = Math.max(...lines.slice(firstValues, firstValues + 5).map(widthOf));
  const header = bestHeader(lines.slice(0, firstValues), width, false);
  if (header !== undefined) return topUnder(lines, header);
  return { data: firstValues };
}

/** The data starts after the header and the rows of units or further headings under it. */
export function topUnder(lines: readonly Line[], header: number): Top {
  let data = header + 1;
  while (data < Math.min(lines.length - 1, header + 3) && isSubheading(lines[data], lines[data + 1])) data++;
  return { header, data };
}

function isSubheading(line: Line, next: Line): boolean {
  if (!isWords(line)) return false;
  if (filledOf(line.cells).every((cell) => isPlainUnit(cell) || /^[-=_ ]+$/.test(textOf(cell)))) return true;
  // A first row of data with every figure mistyped is still data: it shows in an identifier with digits.
  if (keysIn(line) > 0 && keysIn(next) > 0) return false;
  return !isWords(next) && filledOf(line.cells).every((cell) => !/\d/.test(textOf(cell)) || tenorIn(textOf(cell)));
}

/** A line such as `Fecha de corte; 31/12/2024` above the table. */
function isCaption(lines: readonly Line[], at: number): boolean {
  const line = lines[at];
  if (/:$|^#/.test(firstOf(line))) return true;
  if (widthOf(line) > 1 && isValue(firstOf(line))) return false;
  const above = lines.slice(0, at);
  if (above.some((other) => isWords(other) && keysIn(other) >= 2)) return false;
  const below = lines.slice(at + 1, at + 8);
  if (widthOf(line) === 1)
    return (
      below.length > 0 &&
      below.slice(-2).every((other) => widthOf(other) > 1) &&
      !above.some((other) => widthOf(other) > 1)
    );
  return (
    widthOf(line) <= 4 &&
    below.some(
      (other, step) => (isWords(other) && keysIn(other) >= 2) || isAgesUnderCorner(other, lines[at + step + 2]),
    )
  );
}

/** A header that holds numbers or dates: the ages of a triangle, or the tenors or dates of several curves. */
function isHeaderOfValues(lines: readonly Line[], at: number): boolean {
  const [above, line, below] = [lines[at - 1] as Line | undefined, lines[at], lines[at + 1] as Line | undefined];
  if (!below) return false;
  const start = below.cells.findIndex((cell) => !isEmpty(cell));
  const corner = line.cells[start];
  if (isValue(corner)) return false;
  if (isEmpty(corner) && isAges(line.cells.slice(start + 1))) return true;
  if (above && keysIn(above) >= 2 && widthOf(above) >= widthOf(line)) return false;
  if (isAgesUnderCorner(line, below)) return true;
  const unheaded = !above || widthOf(above) < widthOf(line);
  return unheaded && isValue(below.cells[start]) && (!isEmpty(corner) || !above);
}

function isAgesUnderCorner(line: Line, below: Line | undefined): boolean {
  const [corner, ...ages] = filledOf(line.cells);
  return below !== undefined && !isValue(corner) && CORNER.test(fold(corner)) && isAges(ages);
}

function isAges(cells: RawRow): boolean {
  const ages = cells.filter(isValue).map((cell) => parseNumber(textOf(cell), () => "."));
  return (
    ages.length >= 2 && ages.every((age, at) => typeof age === "number" && (at === 0 || age > Number(ages[at - 1])))
  );
}

/** The line with the most known keys, then the widest. A lone cell over a wider table is a title. */
function bestHeader(lines: readonly Line[], width: number, preferFirst: boolean): number | undefined {
  let best: { at: number; score: number } | undefined;
  lines.forEach((line, at) => {
    const isUnits = at > 0 && filledOf(line.cells).every(isPlainUnit) && widthOf(lines[at - 1]) >= widthOf(line);
    const isTitle = width > 1 && widthOf(line) === 1 && !preferFirst && !(keysIn(line) && isEmpty(line.cells[0]));
    if (!isWords(line) || isUnits || isTitle) return;
    const score = keysIn(line) * SEARCHED_LINES + Math.min(widthOf(line), width, SEARCHED_LINES);
    if (!best || score > best.score || (score === best.score && !preferFirst && keysIn(line) === 0))
      best = { at, score };
  });
  return best?.at;
}
