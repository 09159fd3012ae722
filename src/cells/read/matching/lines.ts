import { Refusal } from "../../refusal";
import { fold } from "../../keys/names";
import { matchingMessages } from "../../wording/matching";
import { rangeMessages } from "../../wording/ranges";
import { valueMessages } from "../../wording/values";
import type { InputTable } from "../table";
import type { Side } from "./flows";

const MOST_LINES = 1000;

/** A line of business, and its rows on each side. */
export interface Line {
  readonly name: string | number;
  readonly rows: readonly number[][];
}

/** The lines that the sides name, whatever their case and accents; undefined where none has a `line` column. */
export function readLines(sides: readonly Side[]): Line[] | undefined {
  const lacking = sides.filter(({ table }) => !table?.has("line"));
  if (lacking.length === sides.length) return undefined;
  if (lacking.length > 0) throw new Refusal(matchingMessages.lineOnOneSide, { name: lacking[0].name });
  const lines = new Map<string, Line>();
  const tables = sides.map(({ table }) => table as InputTable);
  tables.forEach((table, side) => {
    table.texts("line").forEach((name, row) => {
      if (name === "") return table.reject(row, "line", valueMessages.missing);
      const folded = fold(String(name));
      let line = lines.get(folded);
      if (!line) lines.set(folded, (line = { name, rows: sides.map(() => []) }));
      line.rows[side].push(row);
    });
    table.check();
    if (lines.size > MOST_LINES)
      throw table.input.refusal(rangeMessages.tooMany(lines.size, MOST_LINES, matchingMessages.lines));
  });
  for (const { name, rows } of lines.values())
    tables.forEach(({ input }, side) => rows[side].length === 0 && input.note(matchingMessages.lacksLine(name)));
  return lines.size > 0 ? [...lines.values()] : undefined;
}
