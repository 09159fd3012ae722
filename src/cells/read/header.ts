import type { Input } from "../call/input";
import { isBlank, isBlankRow } from "../cell";
import { bothNames, findKey, type Key, KEYS, keysNamed, label, namesOf } from "../keys";
import { fold, lettersApart } from "../keys/names";
import { isWords } from "../number-text";
import { joined } from "../wording/phrase";
import { rangeMessages } from "../wording/ranges";

/** How far down a header is looked for. */
const MOST_TITLE_ROWS = 30;
/** Up to this length, any name is one letter from another: `id` is no misspelling of `pd`. */
const SHORT_NAME = 3;
/** Words of a folded header, such as "plazo_(meses)" or "ano_de_ocurrencia". */
const SHORTER_THAN_YEAR =
  /(?:^|[^a-z])(?:mes(?:es)?|dias?|semanas?|[a-z]+mestres?|(?:month|day|week|quarter)s?)(?![a-z])/;
const YEAR = /(?:^|[^a-z])(?:ano|anio|year)s?(?![a-z])/;
/** The first columns that a header which speaks of years may stand for. */
const COUNTED_IN_YEARS: readonly Key[] = ["time", "tenor", "origin", "period"];

/** A column, or several of which a table may have only one, such as `age` and `birth`. */
export type ColumnChoice = Key | readonly Key[];

export interface TableShape {
  readonly required: readonly ColumnChoice[];
  readonly optional?: readonly ColumnChoice[];
  /** Columns that other functions spill beside these, passed over without a note. */
  readonly ignored?: readonly Key[];
  /** The two columns of a range that has no headers. */
  readonly positional?: readonly [Key, Key];
  /** Hands over the columns that are not named here, as `others`, instead of noting them. */
  readonly keepOthers?: boolean;
  /** Takes a table with no rows. */
  readonly mayBeEmpty?: boolean;
}

export interface Layout {
  /** The row of the headers; the one before the data where there are none. */
  readonly headerRow: number;
  readonly columns: ReadonlyMap<Key, number>;
  readonly others: readonly { readonly header: string; readonly column: number }[];
}

const keysOf = (choice: ColumnChoice): readonly Key[] => (typeof choice === "string" ? [choice] : choice);

/** Finds a table's header row, past any title, and the column of each key. */
export function findLayout(input: Input, shape: TableShape): Layout {
  const choices = [...shape.required, ...(shape.optional ?? [])].map(keysOf);
  const taken = ([] as Key[]).concat(...choices);
  const headerRow = findHeaderRow(input, taken, shape.required.length);
  const { positional } = shape;
  if (positional && (headerRow < 0 || headsYears(input.cells[headerRow], positional, taken)) && hasTwoColumns(input))
    return byPosition(input, positional);

  const headers = input.cells[headerRow] ?? [];
  const columns = new Map<Key, number>();
  const unknown: number[] = [];
  headers.forEach((header, column) => {
    const key = typeof header === "string" ? findKey(header, taken) : undefined;
    if (!key) return void unknown.push(column);
    const rival = choices.find((keys) => keys.includes(key))?.find((other) => columns.has(other));
    if (rival)
      throw input.refusal(rangeMessages.repeatedColumn(header, headers[columns.get(rival) ?? 0]), headerRow, column);
    columns.set(key, column);
  });

  const isLacking = (keys: readonly Key[]): boolean => !keys.some((key) => columns.has(key));
  const others: { header: string; column: number }[] = [];
  for (const column of unknown) {
    const header = headers[column];
    if (isBlank(header)) {
      if (holdsData(input, column, headerRow + 1)) input.note(rangeMessages.unheadedColumn, undefined, column);
    } else if (!(typeof header === "string" && findKey(header, ["note", ...(shape.ignored ?? [])]))) {
      const meant = typeof header === "string" ? misspeltKey(header, choices.filter(isLacking).flat()) : undefined;
      if (meant) input.slip(rangeMessages.misspeltColumn(String(header), meant), headerRow, column);
      if (shape.keepOthers) others.push({ header: String(header).trim(), column });
      else input.note(rangeMessages.unusedColumn(header));
    }
  }
  const missing = shape.required.map(keysOf).find(isLacking);
  if (missing) throw input.refusal(rangeMessages.missingColumn(joined(missing.map(bothNames), " / ")));
  for (let row = 0; row < headerRow; row++)
    if (input.cells[row].some((cell) => !isBlank(cell) && !isWords(cell))) input.note(rangeMessages.skippedRow, row);
  return { headerRow, columns, others };
}

/** Whether a range has a column of this key, before its layout is chosen. */
export function hasHeader(input: Input, key: Key): boolean {
  return findHeaderRow(input, [key], 1) >= 0;
}

/** The first row that names as many columns as are required; failing that, the one that names the most. */
function findHeaderRow({ cells }: Input, taken: readonly Key[], needed: number): number {
  let [best, mostNamed] = [-1, 0];
  for (let row = 0; row < Math.min(cells.length, MOST_TITLE_ROWS) && mostNamed < Math.max(needed, 1); row++) {
    let named = 0;
    for (const cell of cells[row]) if (typeof cell === "string" && findKey(cell, taken)) named++;
    if (named > mostNamed) [best, mostNamed] = [row, named];
  }
  return best;
}

function misspeltKey(header: string, lacking: readonly Key[]): Key | undefined {
  const typed = fold(header);
  if (typed.length <= SHORT_NAME && keysNamed(header).length > 0) return undefined;
  return lacking.find((key) => namesOf(key).some((name) => lettersApart(typed, fold(name)) === 1));
}

function holdsData({ cells }: Input, column: number, fromRow: number): boolean {
  for (let row = fromRow; row < cells.length; row++) if (!isBlank(cells[row][column])) return true;
  return false;
}

function hasTwoColumns(input: Input): boolean {
  for (let column = 2; column < input.width; column++) if (holdsData(input, column, 0)) return false;
  return input.width >= 2;
}

/** "Año" beside the value's own header, where the first column goes by another name. */
function headsYears(
  [name, value]: readonly unknown[],
  [first, second]: readonly Key[],
  taken: readonly Key[],
): boolean {
  if (!COUNTED_IN_YEARS.includes(first) || !isWords(name) || !isWords(value)) return false;
  return YEAR.test(fold(name)) && !findKey(name, taken) && findKey(value, taken) === second;
}

function byPosition(input: Input, [first, second]: readonly [Key, Key]): Layout {
  // Where the first column holds names, a name beside a blank is a row of data and no title.
  const mayHaveTitle = KEYS[first].type !== "text";
  let headerRow = -1;
  for (const row of input.cells) {
    if (!isBlankRow(row) && !(isWords(row[0]) && (isWords(row[1]) || (mayHaveTitle && isBlank(row[1]))))) break;
    headerRow++;
    if (!isWords(row[1])) continue;
    if (KEYS[first].years && SHORTER_THAN_YEAR.test(fold(String(row[0]))))
      input.slip(rangeMessages.notInYears(row[0]), headerRow, 0);
    input.note(rangeMessages.readByPosition(label(first), label(second)), headerRow);
  }
  return { headerRow, columns: new Map<Key, number>().set(first, 0).set(second, 1), others: [] };
}
