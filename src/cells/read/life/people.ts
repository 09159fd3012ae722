import { NOBODY } from "../../../core/life/pension";
import type { Call } from "../../call/call";
import { isBlank } from "../../cell";
import { findChoice, type Key, KEYS } from "../../keys";
import { fold } from "../../keys/names";
import { Refusal } from "../../refusal";
import { lifeMessages } from "../../wording/life";
import { valueMessages } from "../../wording/values";
import { valuationDateFor } from "../flows";
import type { InputTable } from "../table";
import { choicesOf, dateIn } from "../value";

export const [MALE, FEMALE] = [0, 1];
/** The letter M, until the whole table says whether it is male or mujer. */
const LETTER_M = 2;
const UNKNOWN = 3;
const DAYS_IN_MEAN_YEAR = 365.25;

/**
 * A table's sex columns, as `MALE`, `FEMALE` or, for a blank, `NOBODY`. M is mujer in a table that holds H or hombre.
 * One that holds nothing but M under a Spanish header is refused. The option `m_means` settles both.
 */
export function readSexes(table: InputTable, keys: readonly Key[]): Int8Array[] {
  const codes = new Map<unknown, number>();
  let firstM: [row: number, key: Key] | undefined;
  const columns = keys.map((key) => {
    const sexes = new Int8Array(table.length).fill(NOBODY);
    table.each(key, (cell, complain, row) => {
      let code = codes.get(cell);
      if (code === undefined) codes.set(cell, (code = sexCode(cell)));
      if (code === UNKNOWN) complain.error(valueMessages.notAChoice(cell, choicesOf("sex")));
      if (code === LETTER_M) firstM ??= [row, key];
      sexes[row] = code === UNKNOWN ? MALE : code;
    });
    return sexes;
  });
  const { call } = table.input;
  let meaning = call.has("m_means") ? call.choice("m_means") : undefined;
  if (!firstM) return columns;
  if (!meaning) {
    const cells = [...codes.keys(), ...keys.flatMap((key) => table.wordsInFile(key))];
    const words = cells.filter((cell) => !isBlank(cell)).map((cell) => fold(String(cell)));
    meaning = words.includes("h") || words.includes("hombre") ? "female" : "male";
    if (words.every((word) => word === "m") && /sexo|genero/.test(fold(table.headerOf(firstM[1]))))
      throw new Refusal(lifeMessages.onlyM, table.placeOf(...firstM));
    if (meaning === "male" && words.includes("mujer")) table.input.note(lifeMessages.mBesideMujer);
    if (meaning === "female" && words.includes("f")) table.input.note(lifeMessages.mBesideF);
  }
  const code = meaning === "male" ? MALE : FEMALE;
  for (const sexes of columns)
    for (let row = 0; row < sexes.length; row++) if (sexes[row] === LETTER_M) sexes[row] = code;
  return columns;
}

function sexCode(cell: unknown): number {
  if (isBlank(cell)) return NOBODY;
  if (typeof cell !== "string") return UNKNOWN;
  if (fold(cell) === "m") return LETTER_M;
  const sex = findChoice("sex", cell);
  return sex ? (sex === "male" ? MALE : FEMALE) : UNKNOWN;
}

/** Refuses each row that lacks its sex, but for those `excused`. */
export function requireSex(table: InputTable, sexes: Int8Array, excused?: (row: number) => boolean): void {
  for (let row = 0; row < sexes.length; row++)
    if (sexes[row] === NOBODY && !excused?.(row))
      table.reject(row, "sex", valueMessages.notAChoice(null, choicesOf("sex")));
}

/** Exact ages from whichever of the two columns the table has: age = days / 365.25. A blank is 0. */
export function readAges(table: InputTable, age: Key, birth: Key): Float64Array {
  if (!table.has(birth)) return table.numbers(age, { rule: KEYS.age2 });
  const valuationDate = valuationDateFor(table.input);
  const ages = new Float64Array(table.length);
  table.each(birth, (cell, complain, row) => {
    const born = isBlank(cell) ? 0 : dateIn(cell, complain);
    if (born > valuationDate) complain.error(lifeMessages.afterValuation);
    else if (born) ages[row] = (valuationDate - born) / DAYS_IN_MEAN_YEAR;
  });
  return ages;
}

/** The row that a trace follows. */
export function readTracedRow(call: Call, ids: readonly (string | number)[]): number {
  if (!call.has("trace_id")) return 0;
  const wanted = String(call.text("trace_id"));
  const row = ids.findIndex((id) => String(id) === wanted);
  if (row < 0) throw call.input("trace_id").refusal(lifeMessages.noSuchId(wanted));
  return row;
}
