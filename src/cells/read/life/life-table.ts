import { LifeTable } from "../../../core/life/life-table";
import type { SelectRates } from "../../../core/life/term-projection";
import { LIFE_TABLES, type PublishedTable } from "../../../rules/life-tables";
import type { Call } from "../../call/call";
import { OPTIONAL, type Options } from "../../call/definition";
import { Input } from "../../call/input";
import { cited } from "../../call/parameter-set";
import { isBlank } from "../../cell";
import { findKey, type Key, KEYS } from "../../keys";
import { fold } from "../../keys/names";
import type { Trace } from "../../result/trace";
import type { Text } from "../../text";
import { lifeMessages } from "../../wording/life";
import { rangeMessages } from "../../wording/ranges";
import { text } from "../../text";
import { readNumber } from "../scalar";
import { type InputTable, readTable } from "../table";

const WHOLE_AGE = { integer: true, min: 0, max: 199 };

/** The options that adjust and shock a life table. */
export const ADJUSTMENT_OPTIONS = { mortality_factor: OPTIONAL, longevity: 0 } satisfies Options;

export type Sex = "male" | "female";
/** What multiplies q(x). Only factors that differ by sex need one. */
export type Adjustment = (sex: Sex | undefined) => (age: number) => number;

export function readAdjustment(call: Call): Adjustment {
  const shock = 1 - call.number("longevity");
  const input = call.optionalInput("mortality_factor");
  if (!input || input.isOneCell) {
    const factor = input ? readNumber(input, "slip") : 1;
    return () => () => factor * shock;
  }
  const table = readTable(input, {
    required: ["age"],
    optional: ["factor", "male", "female"],
    positional: ["age", "factor"],
  });
  const ages = table.numbers("age", { rule: WHOLE_AGE });
  ages.forEach((age, row) => row > 0 && age <= ages[row - 1] && table.reject(row, "age", lifeMessages.agesNotRising));
  return (sex) => {
    const column = sex && table.has(sex) ? sex : "factor";
    if (!table.has(column)) throw input.refusal(rangeMessages.missingColumn(text(column, column)));
    const factors = table.numbers(column, { rule: KEYS.mortality_factor });
    table.check();
    return (age) => {
      let row = ages.length - 1;
      while (row >= 0 && ages[row] > age) row--;
      return (factors[row] ?? 1) * shock;
    };
  };
}

/** The built-in table that a cell names, with its sex. */
export function builtInTable({ cells, isOneCell }: Input): (PublishedTable & { sex: Sex }) | undefined {
  const name = isOneCell && typeof cells[0][0] === "string" ? fold(cells[0][0]).toUpperCase() : "";
  if (!Object.keys(LIFE_TABLES).includes(name)) return undefined;
  return { ...LIFE_TABLES[name], sex: name.endsWith("_FEMALE") ? "female" : "male" };
}

export function tableSource(input: Input): Text {
  const builtIn = builtInTable(input);
  return builtIn ? cited(builtIn.source) : text("Your own table", "Tabla propia");
}

/** Says where each table that was read comes from. */
export function traceTables(trace: Trace, call: Call, keys: readonly Key[]): void {
  for (const key of keys) if (call.has(key)) trace.figure(key, "", tableSource(call.input(key)));
}

export function readLifeTable(input: Input, adjustment: Adjustment, sex = builtInTable(input)?.sex): LifeTable {
  const { firstAge, qx } = readRates(input);
  if (!qx.includes(1)) input.note(lifeMessages.closedAt(firstAge + qx.length - 1));
  return new LifeTable(firstAge, qx).scaled(adjustment(sex));
}

/** A life table, or a select one: age, then a column for each policy year, headed 0, 1, 2, … or 1, 2, 3, … */
export function readSelectRates(input: Input): SelectRates {
  const headerRow = input.cells.findIndex(isSelectHeader);
  if (headerRow < 0) {
    const { firstAge, qx } = readRates(input);
    return { firstAge, columns: [qx] };
  }
  // A header of 0 would pass for a blank.
  const header = input.cells[headerRow].map((cell, column) => (column === 1 && isBlank(cell) ? "0" : cell));
  const cells = input.cells.map((row, at) => (at === headerRow ? header : row));
  const table = readTable(new Input(input.call, input.name, cells), { required: ["age"], keepOthers: true });
  const firstAge = readFirstAge(table);
  const columns = table.others.map(({ column }) => Array.from(table.numbers(column, { rule: KEYS.qx, blank: "slip" })));
  table.check();
  return { firstAge, columns };
}

function isSelectHeader([first, ...rest]: readonly unknown[]): boolean {
  if (typeof first !== "string" || !findKey(first, ["age"])) return false;
  const years = rest.filter((cell, at) => at === 0 || !isBlank(cell)).map((cell) => (isBlank(cell) ? 0 : Number(cell)));
  return years.length > 1 && years[0] <= 1 && years.every((year, at) => year === years[0] + at);
}

function readRates(input: Input): { firstAge: number; qx: readonly number[] } {
  const builtIn = builtInTable(input);
  if (builtIn) return builtIn;
  if (input.width < 2)
    throw input.refusal(lifeMessages.unknownTable(input.cells[0][0], Object.keys(LIFE_TABLES).join(", ")));
  const table = readTable(input, {
    required: ["age"],
    optional: ["qx", "lx"],
    ignored: ["expectancy"],
    positional: ["age", "value"],
  });
  const firstAge = readFirstAge(table);
  const column = (["qx", "lx", "value"] as const).find((key) => table.has(key));
  if (!column) throw input.refusal(rangeMessages.missingColumn(text("qx / lx", "qx / lx")));
  const isSurvivors = column === "lx" || (column === "value" && table.numbers(column)[0] >= 1);
  const qx = isSurvivors ? ratesOfSurvivors(table, column) : table.numbers(column, { rule: KEYS.qx, blank: "slip" });
  table.check();
  return { firstAge, qx: Array.from(qx) };
}

function readFirstAge(table: InputTable): number {
  const ages = table.numbers("age", { rule: WHOLE_AGE });
  const stray = ages.findIndex((age, row) => age !== ages[0] + row);
  if (stray >= 0) table.reject(stray, "age", lifeMessages.ageOutOfSequence(ages[stray], ages[0] + stray));
  table.check();
  return ages[0];
}

function ratesOfSurvivors(table: InputTable, column: Key): Float64Array {
  const lx = table.numbers(column, { rule: KEYS.lx });
  const rising = lx.findIndex((alive, row) => (row === 0 ? alive === 0 : alive > lx[row - 1]));
  if (rising >= 0) table.reject(rising, column, lifeMessages.survivorsRise);
  return lx.map((alive, row) => (alive > 0 ? (alive - (lx[row + 1] ?? 0)) / alive : 1));
}
