import { splitRows, withoutSepLine } from "../../files/csv";
import { bodyOf, checkWidths, linesOf } from "../../files/grid";
import type { Line } from "../../files/header-rows";
import type { Field } from "../../files/kinds/list";
import type { Piece } from "./pieces";

/** How a policy file's rows are read, as worked out from its top. */
export interface Layout {
  readonly delimiter: string;
  readonly header: Line;
  /** The first row of data. */
  readonly startRow: number;
  readonly fields: readonly Field[];
}

/** The rows of data in a piece, and the titles, totals and footers around them. */
export function linesIn(
  { text, firstRow, last }: Piece,
  { delimiter, header, startRow }: Layout,
): ReturnType<typeof bodyOf> {
  const rows = splitRows(firstRow === 1 ? withoutSepLine(text) : text, delimiter, firstRow);
  const lines = linesOf(rows, firstRow);
  const above = lines.filter(({ row }) => row < startRow);
  const { body, skipped } = bodyOf(lines.slice(above.length), header, last);
  checkWidths(body, header);
  return { body, skipped: [...above.filter(({ row }) => row !== header.row), ...skipped] };
}
