import { bothNames } from "./keys";
import { type Text, text } from "./text";
import { en, es, joined } from "./wording/phrase";

/** Where a value stands. Rows and columns count from 0 here, and from 1 within the range in messages. */
export interface Place {
  /** The argument or option. */
  readonly name: string;
  readonly row?: number;
  readonly column?: number;
  readonly header?: string;
  /** The row's id, in a table that has them. */
  readonly id?: string | number;
}

/** A message behind its place: `policies, row 3 (P-2), column 5 (pension): …`. */
export function placed({ name, row, column, header, id }: Place, message: Text): Text {
  const bracketed = (word: string | number | undefined): string =>
    word === undefined || word === "" ? "" : ` (${word})`;
  const parts = [bothNames(name)];
  if (row !== undefined) parts.push(text(en`row ${row + 1}${bracketed(id)}`, es`fila ${row + 1}${bracketed(id)}`));
  if (column !== undefined)
    parts.push(text(en`column ${column + 1}${bracketed(header)}`, es`columna ${column + 1}${bracketed(header)}`));
  return joined([joined(parts, ", "), message], ": ");
}

/** Bad input, in words. Every door shows `text` in its user's language. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly text: Text;

  constructor(
    message: Text,
    readonly place?: Place,
  ) {
    const whole = place ? placed(place, message) : message;
    super(whole.en);
    this.text = whole;
  }
}
