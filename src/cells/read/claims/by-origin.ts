import { sequence } from "../../../core/numerics/sequence";
import type { Input } from "../../call/input";
import { triangleMessages } from "../../wording/claims";
import { isList, readList } from "../list";
import { type InputTable, readTable } from "../table";
import { nameOf } from "./labels";
import type { InputTriangle } from "./triangle";

/**
 * One number an origin: a column or row in the triangle's order, or a table with `origin` and the input's own key.
 * A blank is a slip for the origins that `need` a value.
 */
export function readByOrigin(
  input: Input,
  data: InputTriangle,
  needs: (origin: number) => boolean = () => false,
): number[] {
  const values = isList(input) ? inOrder(input, data) : byLabel(input, data);
  values.forEach((value, origin) => {
    if (value === 0 && needs(origin)) input.slip(triangleMessages.blankForOrigin(data.origins[origin]));
  });
  return values;
}

/** For each origin, its row in a table with an `origin` column; −1 for one that has not started and has no row. */
export function rowsByOrigin(table: InputTable, { triangle, origins }: InputTriangle): number[] {
  const positions = new Map(origins.map((origin, i) => [nameOf(origin), i]));
  const rows = origins.map(() => -1);
  table.texts("origin").forEach((name, row) => {
    const origin = positions.get(nameOf(name));
    if (origin === undefined || rows[origin] >= 0) table.reject(row, "origin", triangleMessages.strayOrigin(name));
    else rows[origin] = row;
  });
  table.check();
  const lacking = rows.findIndex((row, origin) => row < 0 && triangle.hasStarted(origin));
  if (lacking >= 0) table.input.slip(triangleMessages.lacksOrigin(origins[lacking]));
  return rows;
}

/** Whether an origin has any claims so far. */
export function hasClaims({ triangle }: InputTriangle, origin: number): boolean {
  return triangle.latest(origin) !== 0;
}

function inOrder(input: Input, { triangle }: InputTriangle): number[] {
  const values = readList(input, { keepTrailing: true });
  const filled = values.reduce((count, value, at) => (value ? at + 1 : count), 0);
  const origins = sequence(triangle.origins);
  if (filled > origins.length || values.length < origins.filter((origin) => triangle.hasStarted(origin)).length)
    throw input.refusal(triangleMessages.originCount(filled > origins.length ? filled : values.length, origins.length));
  return origins.map((origin) => values[origin] ?? 0);
}

function byLabel(input: Input, data: InputTriangle): number[] {
  const pair = ["origin", input.name] as const;
  const table = readTable(input, { required: pair, positional: pair, keepOthers: true });
  const values = table.numbers(input.name);
  return rowsByOrigin(table, data).map((row) => values[row] ?? 0);
}
