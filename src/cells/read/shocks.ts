import type { Shock } from "../../core/curves/sensitivity";
import type { Input } from "../call/input";
import { KEYS } from "../keys";
import { curveMessages } from "../wording/curves";
import { rangeMessages } from "../wording/ranges";
import { isList, readList } from "./list";
import { readTable } from "./table";

const MOST_SHOCKS = 2000;

export interface NamedShock extends Shock {
  readonly name: string | number;
}

/** Parallel shifts, as a list or as `scenario` and `shift`; or `tenor` and a column of shifts for each scenario. */
export function readShocks(input: Input): NamedShock[] {
  const parallel = (shift: number, name: string | number = ""): NamedShock => ({
    name: name || shift,
    tenors: [1],
    shifts: [shift],
  });
  const counted = <T>(shocks: readonly T[]): readonly T[] => {
    if (shocks.length > MOST_SHOCKS)
      throw input.refusal(rangeMessages.tooMany(shocks.length, MOST_SHOCKS, curveMessages.shocks));
    return shocks;
  };
  if (isList(input)) return counted(readList(input)).map((shift) => parallel(shift));
  const table = readTable(input, { required: [["shift", "tenor"]], optional: ["scenario"], keepOthers: true });
  if (table.has("shift")) {
    const names = table.texts("scenario");
    for (const { header } of table.others) input.note(rangeMessages.unusedColumn(header));
    return counted(Array.from(table.numbers("shift"))).map((shift, row) => parallel(shift, names[row]));
  }
  const tenors = Array.from(table.numbers("tenor"));
  tenors.forEach(
    (tenor, row) => tenor <= tenors[row - 1] && table.reject(row, "tenor", curveMessages.tenorsNotRising(tenor)),
  );
  table.check();
  if (table.others.length === 0) throw input.refusal(rangeMessages.empty);
  return counted(table.others).map(({ header, column }) => ({
    name: header,
    tenors,
    shifts: Array.from(table.numbers(column, { rule: KEYS.shift })),
  }));
}
