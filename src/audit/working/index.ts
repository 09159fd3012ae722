/** A check that does not rely on RES: a call worked out again in plain Excel formulas. */
import packageFile from "../../../package.json";
import { COMMON_OPTIONS } from "../../cells/call/definition";
import { TRUE_ZERO } from "../../cells/result/render";
import { type Language, text } from "../../cells/text";
import { evaluateNow, findFunction, Refusal } from "../../functions";
import { areaAt, freeSheetName } from "../../workbook/address";
import type { Content, Format, Position, Workbook } from "../../workbook/workbook";
import { annuityMethod } from "./annuity";
import { chainLadderMethod } from "./chain-ladder";
import { cocraMethod } from "./cocra";
import { discountMethod } from "./discount";
import { Inputs, type WorkingArgument } from "./inputs";
import type { Claim, Method } from "./method";
import { f, SMALL, WorkingSheet, symbols } from "./sheet";
import { smithWilsonMethod } from "./smith-wilson";
import { WORDS } from "./words";

export type { WorkingArgument };

const METHODS: Readonly<Record<string, Method>> = {
  DISCOUNT: discountMethod,
  COCRA: cocraMethod,
  CHAINLADDER: chainLadderMethod,
  ANNUITY: annuityMethod,
  SMITHWILSON: smithWilsonMethod,
};

/** The functions that have a working. */
export const WORKING_FUNCTIONS: readonly string[] = Object.keys(METHODS);

export interface Working {
  readonly name: string;
  /** From A1. */
  readonly cells: Content[][];
  readonly formats: readonly Format[];
  /** The last cell: the largest difference from RES's result. */
  readonly difference: Position;
}

/** Lays out the working of a call, on a sheet whose name is not `taken`. Throws a `Refusal`. */
export function workingOf(
  name: string,
  args: readonly WorkingArgument[],
  language: Language,
  taken: readonly string[] = [],
): Working {
  const definition = findFunction(name);
  const method = definition && METHODS[definition.id];
  if (!definition || !method) throw new Refusal(WORDS.noWorking(name, WORKING_FUNCTIONS.join(", ")));
  const { id } = definition;
  const outcome = evaluateNow(
    id,
    args.map(({ value }) => value),
  );
  const sheet = new WorkingSheet(language);
  const inputs = new Inputs(definition, args, sheet);
  for (const key of inputs.call.settings.given.keys())
    if (!(key in COMMON_OPTIONS) && !method.options.includes(key))
      throw new Refusal(WORDS.optionNotCovered, { name: key });

  sheet.line(WORDS.title(id), "title");
  for (const note of [definition.source, WORDS.howToRead, WORDS.whenToRewrite]) sheet.line(note, "note");
  const showAtTop = sheet.pendingFigure(WORDS.verdict, SMALL);
  sheet.line(WORDS.parameters, "heading");
  const result = (part: string): Claim["expected"][number][] =>
    outcome.get(part).flatMap((row) => row.map((cell) => (cell === TRUE_ZERO ? 0 : cell)));
  const claims = method.write({ sheet, inputs, result });
  if (inputs.hasCopies) sheet.line(WORDS.copies, "warning");
  showAtTop(f`${writeDifferences(sheet, claims)}`);
  const own = freeSheetName(WORDS.sheetName(id)[language], taken);
  const difference = { sheet: own, row: sheet.rows.length - 1, column: 1 };
  return { name: own, cells: sheet.cells, formats: sheet.formatsOn(own), difference };
}

/** Writes the working on a new sheet of the workbook, and selects its last cell. A failure leaves no sheet behind. */
export async function addWorking(
  workbook: Workbook,
  name: string,
  args: readonly WorkingArgument[],
  language: Language,
): Promise<Working> {
  const working = workingOf(name, args, language, await workbook.sheetNames());
  const sheet = await workbook.addSheet(working.name);
  try {
    await workbook.write({ sheet, row: 0, column: 0 }, working.cells);
    await workbook.format(working.formats);
  } catch (error) {
    await workbook.deleteSheet(sheet);
    throw error;
  }
  await workbook.select(areaAt(working.difference));
  return working;
}

function writeDifferences(sheet: WorkingSheet, claims: readonly Claim[]): string {
  const ranges = claims.map(({ name, cells, expected, numberFormat }) => {
    const table = sheet.table(WORDS.comparison(sheet.say(name)), cells.length);
    table.column(text("row", "fila"), (i) => i + 1);
    const here = table.column(WORDS.thisSheet, (i) => f`${cells[i]}`, numberFormat);
    const version = `RES ${packageFile.version}`;
    const ours = table.column(symbols(version), (i) => expected[i], numberFormat);
    return table.column(WORDS.difference, (i) => f`ABS(${here.at(i)}-${ours.at(i)})`, SMALL).all;
  });
  sheet.line(WORDS.verdict, "heading");
  return sheet.figure(WORDS.largestDifference, f`MAX(${ranges.join(",")})`, SMALL, "result");
}
