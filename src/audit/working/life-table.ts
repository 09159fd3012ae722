import type { Input } from "../../cells/call/input";
import type { Key } from "../../cells/keys";
import { builtInTable, tableSource } from "../../cells/read/life/life-table";
import { readNumber } from "../../cells/read/scalar";
import { readTable } from "../../cells/read/table";
import { text } from "../../cells/text";
import { joined } from "../../cells/wording/phrase";
import type { Content } from "../../workbook/workbook";
import type { OfTime } from "./curve";
import type { Inputs } from "./inputs";
import type { Desk } from "./method";
import { f, FACTOR } from "./sheet";

interface GivenTable {
  readonly firstAge: number;
  readonly kind: "qx" | "lx";
  readonly cells: readonly Content[];
}

/** Writes a life table with its adjustments, and returns l(x) at any age, which stands in a cell. */
export function writeLifeTable(desk: Desk, key: Key): OfTime {
  const { sheet, inputs } = desk;
  const input = inputs.call.input(key);
  const { firstAge, kind, cells } = givenTable(inputs, input);
  const factorAt = mortalityFactor(inputs, input);
  const longevity = inputs.figure("longevity");
  const last = cells.length - 1;
  // One row past the table's end holds the survivors of its last year: none.
  const table = sheet.table(joined([text("Life table", "Tabla de mortalidad"), tableSource(input)], ": "), last + 2);
  const age = table.column("age", (i) => firstAge + i);
  const given = table.column(kind, (i) => cells[i] ?? 0, FACTOR);
  const ofSurvivors = (i: number): Content =>
    f`IF(${given.at(i)}>0,1-${given.at(Math.min(i + 1, last + 1))}/${given.at(i)},1)`;
  const raw = kind === "qx" ? given : table.column("qx", ofSurvivors, FACTOR);
  const factor = table.column("factor", (i) => factorAt(firstAge + i));
  const adjusted = text("adjusted qx", "qx ajustada");
  const q = table.column(
    adjusted,
    (i) => (i < last ? f`IF(${raw.at(i)}>=1,1,MIN(1,${raw.at(i)}*${factor.at(i)}*(1-${longevity})))` : 1),
    FACTOR,
  );
  const l = table.column(
    text("survivors", "sobrevivientes"),
    (i, self) => (i ? f`${self.at(i - 1)}*(1-${q.at(i - 1)})` : 1),
    FACTOR,
  );
  const isLinear = inputs.call.choice("fractional") === "linear";
  return (x) => {
    const [row, part] = [`MATCH(INT(${x}),${age.all},1)`, `(${x}-INT(${x}))`];
    const rate = `INDEX(${q.all},${row})`;
    return `INDEX(${l.all},${row})*${isLinear ? `(1-${part}*${rate})` : `IF(${part}>0,(1-${rate})^${part},1)`}`;
  };
}

function givenTable(inputs: Inputs, input: Input): GivenTable {
  const builtIn = builtInTable(input);
  if (builtIn) return { firstAge: builtIn.firstAge, kind: "qx", cells: builtIn.qx };
  const table = readTable(input, { required: ["age"], optional: ["qx", "lx"], positional: ["age", "value"] });
  const column = (["qx", "lx"] as const).find((name) => table.has(name)) ?? "value";
  const values = table.numbers(column, { rule: {} });
  const kind = column === "lx" || (column === "value" && values[0] >= 1) ? "lx" : "qx";
  return { firstAge: table.numbers("age")[0], kind, cells: inputs.column(table, column, values) };
}

/** The factor of each age: that of the last listed age not above it, or 1. */
function mortalityFactor(inputs: Inputs, life: Input): (age: number) => Content {
  const input = inputs.call.optionalInput("mortality_factor");
  if (!input) return () => 1;
  if (input.isOneCell) {
    const factor = inputs.figure("mortality_factor", undefined, readNumber(input, "slip"));
    return () => f`${factor}`;
  }
  const table = readTable(input, {
    required: ["age"],
    optional: ["factor", "male", "female"],
    positional: ["age", "factor"],
  });
  const sex = builtInTable(life)?.sex;
  const column = sex && table.has(sex) ? sex : "factor";
  const [ages, factors] = [table.numbers("age"), inputs.column(table, column, table.numbers(column, { rule: {} }))];
  return (age) => factors[ages.findLastIndex((from) => from <= age)] ?? 1;
}
