import type { Input } from "../../call/input";
import { isBlank, isBlankRow, type Range } from "../../cell";
import { findKey } from "../../keys";
import { isWords } from "../../number-text";
import { triangleMessages } from "../../wording/claims";
import { rangeMessages } from "../../wording/ranges";
import { isTotalLabel } from "../totals";
import {
  areOrigins,
  arePeriods,
  arePlainAges,
  firstStray,
  firstStrayOrigin,
  isText,
  type Mark,
  markOf,
  startsAsAges,
} from "./labels";

/** Fewer numbers in sequence than this may well be amounts. */
const FEWEST_SURE_LABELS = 3;
/** A caption above the ages fills no more cells than this: "Suma de valor" and "Etiquetas de columna". */
const MOST_CAPTION_CELLS = 2;

/** Where a triangle's amounts lie within its range: the rows from `top` up to `bottom`. */
export interface Frame {
  readonly top: number;
  readonly bottom: number;
  /** The row of the ages, if there is one. */
  readonly ageRow?: number;
  /** Whether the first column holds the origins. */
  readonly hasOrigins: boolean;
}

/** What the guess looks at: the first row under any title, and the first column. */
interface Edges {
  readonly input: Input;
  /** The user said that there are labels. */
  readonly stated: boolean;
  readonly headRow: number;
  /** The head row's first cell, and the rest of it. */
  readonly corner: Mark;
  readonly heads: readonly Mark[];
  /** The first column under the corner, down to `bottom`. */
  readonly side: readonly Mark[];
  readonly bottom: number;
}

/** Finds the labels around a triangle's amounts, by the first layout that fits. `labels` overrides the guess. */
export function frameOf(input: Input, labels: boolean | undefined): Frame {
  if (labels === false) return { top: 0, bottom: input.height, hasOrigins: false };
  const edges = edgesOf(input, labels === true);
  return withAgesAndOrigins(edges) ?? withAgesOnly(edges) ?? withOriginsOnly(edges) ?? bare(edges);
}

function withAgesAndOrigins(edges: Edges): Frame | undefined {
  const { input, headRow, heads, side, bottom } = edges;
  if (side.length === 0 || !(areWords(heads) || startsAsAges(heads)) || !headsOrigins(edges)) return undefined;
  // The shape comes from position, so a skipped or added age would shift it.
  const stray = areWords(heads) ? heads.findIndex(isNoAge) : firstStray(heads);
  if (stray >= 0) input.slip(triangleMessages.labelOutOfSequence(heads[stray]), headRow, stray + 1);
  checkOrigins(input, headRow + 1, side);
  return { top: headRow + 1, bottom, ageRow: headRow, hasOrigins: true };
}

/** The header of a column that often stands beside a triangle. */
function isNoAge(head: Mark): boolean {
  return isTotalLabel(head) || !!findKey(String(head), ["premium", "latest", "ultimate", "ibnr"]);
}

/** Whether the corner stands above a column of origins, and is neither an origin nor an amount itself. */
function headsOrigins({ stated, corner, heads, side }: Edges): boolean {
  if (!isText(corner) && corner !== 0) return stated && !arePeriods([corner, ...side]);
  return stated || areOrigins(side) || (isText(corner) && !areWords(heads));
}

/** A row of words above nothing but amounts. */
function withAgesOnly({ input, headRow, corner, heads, side }: Edges): Frame | undefined {
  if (side.length === 0 || !isText(corner) || !areWords(heads)) return undefined;
  return { top: headRow + 1, bottom: input.height, ageRow: headRow, hasOrigins: false };
}

function withOriginsOnly(edges: Edges): Frame | undefined {
  const { input, stated, bottom } = edges;
  const top = firstRow(input.cells, (row) => !isBlankRow(row));
  const side = firstColumn(input.cells, top, bottom);
  const certain = stated || side.every(isText);
  if (input.width === 1 || !(certain || (side.length > 1 && arePeriods(side)))) return undefined;
  checkNoPeriodsAcross(edges);
  if (!certain) input.note(triangleMessages.originsWithoutAges);
  checkOrigins(input, top, side);
  return { top, bottom, hasOrigins: true };
}

/** Blank rows above a bare triangle are origins with no claims, unless a title stands among them. */
function bare(edges: Edges): Frame {
  const { input, headRow, corner, heads } = edges;
  const fromZero = heads[0] === 0 ? heads.slice(1) : heads;
  if (arePlainAges([corner, ...heads])) input.slip(triangleMessages.agesWithoutOrigins, headRow);
  else if (corner === 0 && fromZero.length >= FEWEST_SURE_LABELS && arePlainAges(fromZero))
    input.slip(triangleMessages.agesOverUnknownOrigins, headRow);
  else if (numbersItsOrigins(edges)) input.slip(triangleMessages.numberedOrigins, undefined, 0);
  checkNoPeriodsAcross(edges);
  const hasTitle = input.cells.slice(0, headRow).some((row) => !isBlankRow(row));
  return { top: hasTitle ? headRow : 0, bottom: input.height, hasOrigins: false };
}

/** A first column of 1, 2, 3, …, beside which even the newest origin has a value. */
function numbersItsOrigins({ input, corner, side, bottom }: Edges): boolean {
  const counts = corner === 1 && side.length >= FEWEST_SURE_LABELS && side.every((mark, at) => mark === at + 2);
  return counts && !isBlank(input.cells[bottom - 1][1]);
}

/** Years or months along the top belong to a triangle that is transposed, or laid out by calendar period. */
function checkNoPeriodsAcross({ input, headRow, heads }: Edges): void {
  if (heads.length >= FEWEST_SURE_LABELS && arePeriods(heads)) input.slip(triangleMessages.periodsAcross, headRow);
}

function checkOrigins(input: Input, top: number, origins: readonly Mark[]): void {
  const stray = firstStrayOrigin(origins);
  if (stray >= 0) input.slip(triangleMessages.labelOutOfSequence(origins[stray]), top + stray, 0);
}

function edgesOf(input: Input, stated: boolean): Edges {
  const { cells } = input;
  const bottom = endOfOrigins(input);
  const headRow = agesUnderCaptions(input) ?? firstRow(cells, (row) => !isTitle(row));
  const [corner, ...heads] = cells[headRow].map(markOf);
  while (heads[heads.length - 1] === 0) heads.pop();
  return { input, stated, headRow, corner, heads, side: firstColumn(cells, headRow + 1, bottom), bottom };
}

/** The row of ages, where captions such as a pivot table's stand above it. */
function agesUnderCaptions(input: Input): number | undefined {
  const { cells } = input;
  const row = firstRow(cells, (above) => !isCaption(above));
  const [corner, ...heads] = cells[row].slice(0, FEWEST_SURE_LABELS + 1).map(markOf);
  const isCorner = corner === 0 || (isText(corner) && !arePeriods([corner]));
  if (!isCorner || heads.length < FEWEST_SURE_LABELS || !startsAsAges(heads) || firstStray(heads) >= 0)
    return undefined;
  for (let above = 0; above < row; above++)
    if (cells[above].some((cell) => !isBlank(cell) && !isWords(cell))) input.note(rangeMessages.skippedRow, above);
  return row;
}

function isCaption(row: readonly unknown[]): boolean {
  const filled = row.filter((cell) => !isBlank(cell));
  return filled.length === 0 || (filled.length <= MOST_CAPTION_CELLS && isWords(filled[0]));
}

/** The row after the last origin: blank rows and a labelled row of totals are none. */
function endOfOrigins(input: Input): number {
  const { cells } = input;
  let end = cells.length;
  while (end > 1 && (isBlankRow(cells[end - 1]) || isTotalLabel(cells[end - 1][0]))) {
    end--;
    if (!isBlankRow(cells[end])) input.note(triangleMessages.totalLeftOut, end);
  }
  return end;
}

const areWords = (marks: readonly Mark[]): boolean => marks.length > 0 && marks.every(isText);

const firstRow = (cells: Range, fits: (row: readonly unknown[]) => boolean): number =>
  Math.max(0, cells.findIndex(fits));

const firstColumn = (cells: Range, top: number, bottom: number): Mark[] =>
  cells.slice(top, bottom).map((row) => markOf(row[0]));

/** A blank row, or one that holds a lone text. */
function isTitle(row: readonly unknown[]): boolean {
  const filled = row.filter((cell) => !isBlank(cell));
  return filled.length === 0 || (filled.length === 1 && isWords(filled[0]));
}
