export type DecimalMark = "." | ",";

/** What a text is worth under each decimal mark; NaN where that mark gives it no reading. */
export type Readings = Readonly<Record<DecimalMark, number>>;

const NO_READING: Readings = { ".": NaN, ",": NaN };
const LONGEST = 60;
const SHAPE = /^([+-]?) ?(?:COP ?\$?|\$)? ?([+-]?) ?([\d.,' ]*\d[.,]?)(?:e([+-]?\d{1,3}))? ?(%|COP|\$)?$/i;
const DIGITS: Record<DecimalMark, RegExp> = {
  ".": /^(\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+)(?:\.(\d*))?$/,
  ",": /^(\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,(\d*))?$/,
};

/**
 * Both readings of a number typed as text: `1.234` is 1.234 or 1234, and `9,25` is only 9.25. Takes thousands marks,
 * a peso sign, accounting brackets, an exponent and `%`, before which a lone comma or point is the decimal mark.
 */
export function readingsOf(typed: string): Readings {
  if (typed.length > LONGEST) return NO_READING;
  const plain = typed.trim().replace(/\s+/g, " ").replace(/[−–]/g, "-").replace(/[’´]/g, "'");
  const bracketed = plain.startsWith("(") && plain.endsWith(")");
  const match = SHAPE.exec(bracketed ? plain.slice(1, -1).trim() : plain);
  if (!match) return NO_READING;
  const [, signBefore, signAfter, digits, exponent, suffix] = match;
  const signs = (bracketed ? "-" : "") + signBefore + signAfter;
  if (signs.length > 1) return NO_READING;

  const percent = suffix === "%";
  const loneMarkIsDecimal = (percent || exponent !== undefined) && /^\d*[.,]\d*$/.test(digits);
  const under = (mark: DecimalMark): number => {
    const parts = DIGITS[mark].exec(digits);
    if (!parts || (loneMarkIsDecimal && !digits.includes(mark))) return NaN;
    const power = Number(exponent ?? 0) - (percent ? 2 : 0);
    const value = Number(`${signs}${parts[1].replace(/\D/g, "") || 0}.${parts[2] || 0}e${power}`);
    return Number.isFinite(value) ? value : NaN;
  };
  return { ".": under("."), ",": under(",") };
}

export function hasReading(readings: Readings): boolean {
  return !Number.isNaN(readings["."]) || !Number.isNaN(readings[","]);
}

/** Whether a cell holds words: text that is neither blank nor a number. */
export function isWords(cell: unknown): cell is string {
  return typeof cell === "string" && cell.trim() !== "" && !hasReading(readingsOf(cell));
}

/** The decimal mark that a column's texts prove, if they prove exactly one. */
export function decimalMarkOf(cells: Iterable<unknown>): DecimalMark | undefined {
  let point = false;
  let comma = false;
  for (const cell of cells) {
    if (typeof cell !== "string" || !/[.,]/.test(cell)) continue;
    const readings = readingsOf(cell);
    const [underPoint, underComma] = [!Number.isNaN(readings["."]), !Number.isNaN(readings[","])];
    point ||= underPoint && !underComma;
    comma ||= underComma && !underPoint;
  }
  return point === comma ? undefined : point ? "." : ",";
}

/** A text's one value. `mark` is asked only when the text has two readings. */
export function parseNumber(
  typed: string,
  mark: () => DecimalMark | undefined = () => undefined,
): number | "ambiguous" | "unreadable" {
  const readings = readingsOf(typed);
  const { ".": point, ",": comma } = readings;
  if (Number.isNaN(point)) return Number.isNaN(comma) ? "unreadable" : comma;
  if (Number.isNaN(comma) || point === comma) return point;
  const settled = mark();
  return settled ? readings[settled] : "ambiguous";
}
