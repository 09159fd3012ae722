/** Parameter sets from the product and from the workbook, as cells, and side by side. */
import { cited, readSetRows } from "../../cells/call/parameter-set";
import type { Cell } from "../../cells/cell";
import { findKey, KEYS, label, type Key } from "../../cells/keys";
import { Refusal } from "../../cells/refusal";
import type { Language } from "../../cells/text";
import { PARAMETER_SETS } from "../../rules/parameter-sets";
import { comparable } from "../../workbook/register";
import type { Value, Workbook } from "../../workbook/workbook";
import { sameValue, settableKeys, type Parameter, type ParameterSet } from "./draft";

/** A larger named range is data, and is not read in the search for sets. */
const LARGEST_SET = { rows: 300, columns: 6 };

export function builtInSets(language: Language): ParameterSet[] {
  return Object.entries(PARAMETER_SETS).map(([name, parameters]) => ({
    name,
    parameters: parameters.map(({ key, value, source }) => ({
      key: key as Key,
      value,
      source: cited(source)[language],
    })),
  }));
}

/** The parameters that a formula would take from these cells; none if it would refuse them. Of a key given twice, the later. */
export function parametersIn(cells: readonly (readonly Value[])[]): Parameter[] {
  const sourceColumn = cells[0].findIndex((cell) => typeof cell === "string" && findKey(cell, ["source"]));
  const settable = settableKeys();
  try {
    const parameters = readSetRows(cells, "").map(({ keys, row }) => ({
      key: keys.find((key) => settable.includes(key)) ?? keys[0],
      value: typeof cells[row][1] === "number" ? cells[row][1] : comparable(cells[row][1]),
      source: String(comparable(cells[row][sourceColumn])),
    }));
    return [...new Map(parameters.map((parameter) => [parameter.key, parameter])).values()];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** Every named range that reads as a set, whoever wrote it. */
export async function workbookSets(workbook: Workbook): Promise<ParameterSet[]> {
  const sets: ParameterSet[] = [];
  for (const { name, area } of await workbook.names()) {
    if (!area || area.columns < 2 || area.columns > LARGEST_SET.columns || area.rows > LARGEST_SET.rows) continue;
    const parameters = parametersIn(await workbook.read(area));
    if (parameters.length > 0) sets.push({ name, parameters });
  }
  return sets;
}

/** The layout of `RES.PARAMS`. */
export function cellsOf(parameters: readonly Parameter[], language: Language): Cell[][] {
  return [
    ["key", "value", "description", "source"].map((key) => label(key)[language]),
    ...parameters.map(({ key, value, source }) => [key, value, KEYS[key].about[language], source]),
  ];
}

export interface Compared {
  readonly key: Key;
  readonly one?: Cell;
  readonly other?: Cell;
  readonly differs: boolean;
}

/** Every key of either set, those that differ first. */
export function compareSets(first: readonly Parameter[], second: readonly Parameter[]): Compared[] {
  const keys = [...new Set([...first, ...second].map(({ key }) => key))];
  const compared = keys.map((key) => {
    const [one, other] = [first, second].map((set) => set.find((parameter) => parameter.key === key)?.value);
    return { key, one, other, differs: one === undefined || other === undefined || !sameValue(key, one, other) };
  });
  return compared.sort((one, other) => Number(other.differs) - Number(one.differs));
}
