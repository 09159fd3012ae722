import { areaOfBlock, parseAddress } from "../address";
import { STYLES } from "../styles";
import { isFormula, type Area, type Content, type Format, type Position, type Value } from "../workbook";

/** Excel on the web refuses a request or an answer above 5 MB. */
const CELLS_PER_REQUEST = 20_000;
const POINTS_PER_CHARACTER = 5.6;

/** Runs a batch once the user has finished editing a cell. */
export function run<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  return Excel.run({ delayForCellEdit: true }, batch);
}

export function rangeOf(context: Excel.RequestContext, area: Area): Excel.Range {
  return context.workbook.worksheets
    .getItem(area.sheet)
    .getRangeByIndexes(area.row, area.column, area.rows, area.columns);
}

/** The area of a range whose address has been loaded. */
export function areaOf(range: Excel.Range): Area | undefined {
  return range.isNullObject ? undefined : parseAddress(range.address, "");
}

function inBands(area: Area): Area[] {
  const height = Math.max(1, Math.floor(CELLS_PER_REQUEST / area.columns));
  return Array.from({ length: area.columns === 0 ? 0 : Math.ceil(area.rows / height) }, (_, band) => ({
    ...area,
    row: area.row + band * height,
    rows: Math.min(height, area.rows - band * height),
  }));
}

export function valuesOf({ values, valueTypes }: Pick<Excel.Range, "values" | "valueTypes">): Value[][] {
  return values.map((row, down) =>
    row.map((value, across): Value => {
      const type = valueTypes[down][across];
      return type === "Empty" ? null : type === "Error" ? { error: String(value) } : value;
    }),
  );
}

export async function readArea(area: Area): Promise<Value[][]> {
  const bands: Value[][][] = [];
  for (const band of inBands(area)) {
    await run(async (context) => {
      const range = rangeOf(context, band).load("values,valueTypes");
      await context.sync();
      bands.push(valuesOf(range));
    });
  }
  return bands.flat();
}

/** Excel parses what it is given as if typed, unless an apostrophe leads, and takes `null` for "leave as it is". */
function typed(content: Content): string | number | boolean {
  if (content === null || content === "") return "";
  if (isFormula(content)) return content.formula;
  return typeof content === "string" ? `'${content}` : content;
}

export async function writeBlock(corner: Position, rows: readonly (readonly Content[])[]): Promise<void> {
  for (const band of inBands(areaOfBlock(corner, rows))) {
    const first = band.row - corner.row;
    await run(async (context) => {
      rangeOf(context, band).formulas = rows
        .slice(first, first + band.rows)
        .map((row) => Array.from({ length: band.columns }, (_, column) => typed(row[column] ?? null)));
    });
  }
}

export function applyFormat(context: Excel.RequestContext, { area, style, numberFormat, columnWidth }: Format): void {
  const range = rangeOf(context, area);
  // Excel applies a lone value to every cell of the range; the typings know only the matrix.
  if (numberFormat) range.numberFormat = numberFormat as unknown as string[][];
  if (columnWidth) range.format.columnWidth = columnWidth * POINTS_PER_CHARACTER;
  if (!style) return;
  const { color, fill, bold = false, italic = false, size, alignRight } = STYLES[style];
  Object.assign(range.format.font, { color, bold, italic }, size && { size });
  if (fill) range.format.fill.color = fill;
  if (alignRight) range.format.horizontalAlignment = "Right";
}
