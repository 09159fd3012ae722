import { text, type Language } from "../../cells/text";
import { DAYS_FROM_1900_TO_1904 } from "../../core/dates";
import { freeSheetName, sameName } from "../../workbook/address";
import type { Area, Content, Format } from "../../workbook/workbook";
import { placeFormula, type Target } from "./formula";
import { Page, type PlacedEntry } from "./page";
import { FORMATS, type Block, type Template } from "./template";

const LEGEND = text(
  "Change the yellow cells; the rest are formulas.",
  "Cambie las celdas amarillas; las demás son fórmulas.",
);

/** What the workbook already holds. */
export interface Destination {
  readonly sheets: readonly string[];
  readonly names: readonly string[];
  readonly dateSystem: 1900 | 1904;
}

export interface LaidOutSheet {
  readonly name: string;
  /** From A1. */
  readonly cells: Content[][];
  readonly formats: readonly Format[];
  /** The room kept for each formula that spills. */
  readonly spills: readonly Area[];
}

export interface Layout {
  readonly sheets: readonly LaidOutSheet[];
  /** Every named block, under the name that the template's formulas use. All but the spills become defined names. */
  readonly targets: ReadonlyMap<string, Target>;
}

function pagesOf(template: Template, language: Language, taken: string[]): Page[] {
  const summary: Block = {
    kind: "note",
    text: text(`${template.summary.en} ${LEGEND.en}`, `${template.summary.es} ${LEGEND.es}`),
  };
  return template.sheets.map(({ name, blocks }, index) => {
    const page = new Page(freeSheetName(name[language], taken), language);
    taken.push(page.sheet);
    page.line(index === 0 ? template.title : name, "title", 0, 0);
    if (index === 0) page.stack([summary, ...blocks], 1, 0);
    else page.stack(blocks, 2, 0);
    return page;
  });
}

/** If the workbook has any of the template's names, all of them take the same number, to be told apart at a glance. */
function targetsOf(pages: readonly Page[], taken: readonly string[]): Map<string, Target> {
  const all = pages.flatMap(({ targets }) => targets);
  const repeated = all.find(
    ([, target], index) => all.findIndex(([, { name }]) => sameName(name, target.name)) < index,
  );
  if (repeated) throw new Error(`A template uses the name "${repeated[0]}" twice.`);
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : `_${copy}`;
    if (all.some(([, { name }]) => taken.some((other) => sameName(other, name + suffix)))) continue;
    return new Map(all.map(([key, target]) => [key, { ...target, name: target.name + suffix }]));
  }
}

function gridOf(entries: readonly PlacedEntry[], contentOf: (entry: PlacedEntry) => Content): Content[][] {
  const extent = (side: "row" | "column"): number =>
    entries.reduce((last, { cell }) => Math.max(last, cell[side]), 0) + 1;
  const columns = extent("column");
  const cells = Array.from({ length: extent("row") }, () => Array<Content>(columns).fill(null));
  for (const entry of entries) cells[entry.cell.row][entry.cell.column] = contentOf(entry);
  return cells;
}

/** Gives each block of a template its cells, and each formula its references. */
export function layOut(template: Template, language: Language, destination?: Destination): Layout {
  const pages = pagesOf(template, language, [...(destination?.sheets ?? [])]);
  const targets = targetsOf(pages, destination?.names ?? []);
  const dateShift = destination?.dateSystem === 1904 ? DAYS_FROM_1900_TO_1904 : 0;
  const contentOf = ({ cell, value, isFormula, numberFormat, table }: PlacedEntry): Content => {
    if (isFormula) return { formula: placeFormula(String(value), { cell, language, targets, table }) };
    return typeof value === "number" && numberFormat === FORMATS.date ? value - dateShift : value;
  };
  const sheets = pages.map(({ sheet, entries, formats, spills }) => ({
    name: sheet,
    cells: gridOf(entries, contentOf),
    formats,
    spills,
  }));
  return { sheets, targets };
}
