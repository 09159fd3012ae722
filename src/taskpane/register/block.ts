/** A loaded block on its sheet: a label with its name, source and dates, a blank row, and the cells. */
import { text, type Language } from "../../cells/text";
import { areaAt, areaOfBlock, sameName } from "../../workbook/address";
import { comparable, fingerprintOf, type Load } from "../../workbook/register";
import {
  isError,
  type Area,
  type Content,
  type Format,
  type Position,
  type Value,
  type Workbook,
} from "../../workbook/workbook";
import { showTime } from "../display";
import { writeInSlices } from "../new-sheet";
import { Problem } from "../problem";
import { FORMATS } from "../templates/template";
import type { Work } from "../work";

export type Cells = readonly (readonly Value[])[];

export const CAPTIONS = {
  source: text("Source", "Fuente"),
  dataDate: text("Date of the data", "Fecha de los datos"),
  loadedAt: text("Loaded", "Cargado"),
};
/** From the label's first row to the block's. */
export const LABEL_HEIGHT = 5;
const LABEL_SIZE = [LABEL_HEIGHT - 1, 2] as const;
const COLUMN_WIDTH = 18;
const NUMBER_FORMATS = { general: "General", rate: "0.0000%", date: FORMATS.date };

export function labelArea(block: Position): Area {
  return areaAt({ ...block, row: block.row - LABEL_HEIGHT }, ...LABEL_SIZE);
}

/** Whether the label still stands above the block, so that those cells are the pane's to write. */
export async function hasLabel(workbook: Workbook, name: string, block: Area): Promise<boolean> {
  if (block.row < LABEL_HEIGHT) return false;
  const [title, ...captions] = (await workbook.read(labelArea(block))).map(([first]) => String(first));
  return sameName(title, name) && Object.values(CAPTIONS).every(({ en, es }, row) => [en, es].includes(captions[row]));
}

/** An error is kept as its text. */
function contentOf(value: Value): Content {
  if (isError(value)) return value.error;
  return value === "" ? null : value;
}

function formatsOf(area: Area, { hasHeader, formats }: Load): Format[] {
  const skipped = Number(hasHeader);
  const label = labelArea(area);
  const columns = formats.slice(0, area.rows > skipped ? area.columns : 0).map((format, column) => ({
    area: areaAt({ ...area, row: area.row + skipped, column: area.column + column }, area.rows - skipped),
    numberFormat: NUMBER_FORMATS[format],
  }));
  return [
    { area: { ...area, columns: Math.max(area.columns, label.columns) }, columnWidth: COLUMN_WIDTH },
    { area: label, style: "note" },
    { area: areaAt(label), style: "heading" },
    ...(hasHeader ? [{ area: { ...area, rows: 1 }, style: "header" } as const] : []),
    ...columns,
  ];
}

export interface Block {
  readonly name: string;
  readonly load: Load;
  readonly cells: Cells;
}

/** Writes the block at `corner` and its label above, then reads the cells back: the host must hold what was sent. */
export async function writeBlock(
  workbook: Workbook,
  corner: Position,
  { name, load, cells }: Block,
  language: Language,
  work?: Work,
): Promise<Area> {
  const area = areaOfBlock(corner, cells);
  await workbook.write(labelArea(corner), [
    [name, null],
    [CAPTIONS.source[language], load.source],
    [CAPTIONS.dataDate[language], load.dataDate ?? null],
    [CAPTIONS.loadedAt[language], load.loadedAt ? showTime(load.loadedAt) : null],
  ]);
  await writeInSlices(
    workbook,
    corner,
    cells.map((row) => row.map(contentOf)),
    work,
  );
  await workbook.format(formatsOf(area, load));
  const held = await workbook.read(area);
  if ((await fingerprintOf(held)) !== (await fingerprintOf(cells))) throw notKept(cells, held);
  return area;
}

function notKept(sent: Cells, held: Cells): Problem {
  const differs = (row: number) => (value: Value, column: number) =>
    comparable(value) !== comparable(held[row]?.[column]);
  const row = sent.findIndex((values, index) => values.some(differs(index)));
  const column = sent[row].findIndex(differs(row));
  return new Problem(
    text(
      `The workbook changed the value in row ${row + 1}, column ${column + 1} as it was written, so nothing was loaded.`,
      `El libro alteró el valor de la fila ${row + 1}, columna ${column + 1} al escribirlo, así que no se cargó nada.`,
    ),
  );
}
