import { BooleanNumber, CellValueType, HorizontalAlign } from "@univerjs/core";
import type { ICellData, IRange, IStyleData, Nullable } from "@univerjs/core";
import { ERROR_TYPE_SET, type ErrorType } from "@univerjs/engine-formula";
import { STYLES } from "../styles";
import { isFormula, type Area, type Content, type Format, type Value } from "../workbook";

/** Univer merges what is written into the old cell, so each part of the old content is taken out by name. */
const EMPTY: ICellData = { v: null, t: null, f: null, si: null, p: null };

export function rangeOf({ row, column, rows, columns }: Area): IRange {
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

export function areaOf(sheet: string, { startRow, startColumn, endRow, endColumn }: IRange): Area {
  return {
    sheet,
    row: startRow,
    column: startColumn,
    rows: endRow - startRow + 1,
    columns: endColumn - startColumn + 1,
  };
}

export function cellDataOf(content: Content): ICellData {
  if (content === null || content === "") return { ...EMPTY };
  if (isFormula(content)) return { ...EMPTY, f: content.formula };
  if (typeof content === "number") return { ...EMPTY, v: content, t: CellValueType.NUMBER };
  if (typeof content === "boolean") return { ...EMPTY, v: Number(content), t: CellValueType.BOOLEAN };
  return { ...EMPTY, v: content, t: /^[=#]/.test(content) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

export function valueOf(cell: Nullable<ICellData>): Value {
  if (cell?.p?.body) return cell.p.body.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n");
  const value = cell?.v ?? null;
  if (!cell || value === null) return cell?.f || cell?.si ? "" : null;
  if (cell.t === CellValueType.BOOLEAN) return Boolean(value);
  if (cell.t === CellValueType.NUMBER) return Number(value);
  const isError = cell.t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(value as ErrorType);
  return isError ? { error: String(value) } : value;
}

export function styleOf({ style, numberFormat }: Format): IStyleData {
  const pattern = numberFormat ? { n: { pattern: numberFormat } } : {};
  if (!style) return pattern;
  const { color, fill, bold, italic, size, alignRight } = STYLES[style];
  return {
    ...pattern,
    cl: { rgb: color },
    bl: bold ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    it: italic ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    ...(fill && { bg: { rgb: fill } }),
    ...(size && { fs: size }),
    ...(alignRight && { ht: HorizontalAlign.RIGHT }),
  };
}
