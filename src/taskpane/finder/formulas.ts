import type { Argument } from "../../cells/call/definition";
import type { Cell } from "../../cells/cell";
import { label } from "../../cells/keys";
import { parseNumber } from "../../cells/number-text";
import { text, type Language } from "../../cells/text";
import { joined } from "../../cells/wording/phrase";
import type { FunctionDefinition } from "../../functions";
import { areaOfBlock, localAddress, parseAddress, sameName } from "../../workbook/address";
import type { Content } from "../../workbook/workbook";
import { showValue } from "../display";
import { cellsAt, type LocalFormat, type SheetContent } from "../new-sheet";
import { AMBIGUOUS } from "../parameters/draft";
import { Problem } from "../problem";

const COLUMN_WIDTH = 16;
const WIDE_COLUMNS = 12;

type Rows = Exclude<Argument, Cell>;

/** A constant as a formula writes it, in English or in Spanish Excel. */
export function literal(value: Cell, notation: Language = "en"): string {
  if (typeof value === "string") return `"${value.replaceAll('"', '""')}"`;
  if (typeof value === "boolean") return showValue(value, notation);
  return notation === "es" ? String(value).replace(".", ",") : String(value);
}

export function callOf(id: string, args: readonly string[], notation: Language = "en"): string {
  return `=RES.${id}(${args.join(notation === "es" ? "; " : ", ")})`;
}

/** What the user typed for an argument, as a formula takes it: a reference, a defined name, a number, or else text. */
export function argumentOf(typed: string, names: readonly string[]): string {
  const plain = typed.trim().replace(/^=/, "");
  const isReference =
    parseAddress(plain.replace(/#$/, ""), "") !== undefined || /^[\p{L}_][\p{L}\d_.]*\[.*\]$/u.test(plain);
  // RV08_MALE and CO_LIFE_2024 are text, unless the workbook has such a name.
  if (isReference || names.some((name) => sameName(name, plain))) return plain;
  const number = parseNumber(plain);
  if (number === "ambiguous") throw new Problem(joined([text(plain, plain), AMBIGUOUS], ": "));
  if (number === 0 && plain.endsWith("%")) return literal("0%");
  return literal(typeof number === "number" ? number : plain.replace(/^"(.*)"$/, "$1"));
}

/** The name of each of the example's arguments: its own, or that of the option before it. */
export function exampleNames({ args, example }: FunctionDefinition, language: Language): string[] {
  return example.map((_, index) => {
    const before = example[index - 1];
    return label(args[index] ?? (typeof before === "string" ? before : "parameters"))[language];
  });
}

export function isRange(argument: Argument): argument is Rows {
  return typeof argument === "object";
}

/** The example as a sheet: each range under its name, then the live formula. */
export function exampleSheet(definition: FunctionDefinition, language: Language): SheetContent {
  const { id, summary, example } = definition;
  const names = exampleNames(definition, language);
  const cells: Content[][] = [
    [`RES.${id}`],
    [summary[language]],
    [text("Made-up data.", "Datos ficticios.")[language]],
    [],
  ];
  const formats: LocalFormat[] = [
    { area: cellsAt(0, 0, 1, WIDE_COLUMNS), columnWidth: COLUMN_WIDTH },
    { area: cellsAt(0, 0), style: "title" },
    { area: cellsAt(1, 0, 2), style: "note" },
  ];
  const addHeading = (heading: string): void => {
    formats.push({ area: cellsAt(cells.length, 0), style: "heading" });
    cells.push([heading]);
  };
  const args = example.map((argument, index) => {
    if (!isRange(argument)) return literal(argument);
    addHeading(names[index]);
    const area = areaOfBlock({ sheet: "", row: cells.length, column: 0 }, argument);
    formats.push({ area, style: "input" });
    cells.push(...argument.map((row) => [...row]), []);
    return localAddress(area);
  });
  addHeading(text("Result", "Resultado")[language]);
  cells.push([{ formula: callOf(id, args) }]);
  return { name: `${text("Example", "Ejemplo")[language]} ${id}`, cells, formats };
}
