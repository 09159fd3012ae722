import { parseA1Ref, parseStructRef } from "@borgar/fx/xlsx";
import { areaAt, fullAddress, sameName, SHEET_COLUMNS, SHEET_ROWS, withinUse } from "../../workbook/address";
import type { Area, Position } from "../../workbook/workbook";
import {
  type SavedBook,
  type SavedFormula,
  type SavedName,
  type SavedSheet,
  type SavedTable,
  sheetNamed,
} from "../saved-book";
import { cannot } from "./reasons";
import { type Grid, gridOf, raise } from "./values";

/** Ranges that many formulas share are read once, up to this many cells in all. */
const MOST_CELLS_KEPT = 2_000_000;

export function isWhole({ rows, columns }: Area): boolean {
  return rows === SHEET_ROWS || columns === SHEET_COLUMNS;
}

/** The saved workbook as formulas see it: references, names, tables and values. */
export class Cells {
  /** Every formula whose cells were read, in the order met. */
  readonly feeders = new Set<SavedFormula>();
  private readonly names: ReadonlyMap<string, SavedName>;
  private readonly used: Area;
  private readonly kept = new Map<string, Grid>();
  private cellsKept = 0;

  constructor(readonly book: SavedBook) {
    this.names = new Map(book.names.map((name) => [nameKey(name.name, name.sheet), name]));
    const largest = (size: (sheet: SavedSheet) => number): number => Math.max(0, ...book.sheets.map(size));
    // One size for every sheet, so that whole columns of two sheets pair up; it ends in a blank row and column.
    const [rows, columns] = [largest(({ values }) => values.length) + 1, largest(({ width }) => width) + 1];
    this.used = areaAt({ sheet: "", row: 0, column: 0 }, rows, columns);
  }

  /** The saved values of an area. Whole columns and rows are cut after the last cell in use. */
  read(whole: Area): Grid {
    const { sheet: name, row, column, rows, columns } = withinUse(whole, this.used);
    const key = `${row},${column},${rows},${columns},${name}`;
    const known = this.kept.get(key);
    if (known) return known;
    const sheet = this.sheet(name);
    const grid = gridOf(rows, columns, (down, across) => {
      const value = sheet.valueAt(row + down, column + across);
      const owner = sheet.owners[row + down]?.[column + across];
      if (!owner) return value;
      this.feeders.add(owner);
      if (value === null && sheet.valueAt(owner.area.row, owner.area.column) === null)
        throw cannot.useUnsaved(fullAddress(owner.area));
      return value;
    });
    if ((this.cellsKept += rows * columns) > MOST_CELLS_KEPT) {
      this.kept.clear();
      this.cellsKept = rows * columns;
    }
    this.kept.set(key, grid);
    return grid;
  }

  /** All that the formula in a cell fills, as `A1#` names it. */
  spillAt({ sheet, row, column }: Position): Area {
    const area = this.sheet(sheet).owners[row]?.[column]?.area;
    return area?.row === row && area.column === column ? area : raise("#REF!");
  }

  /** What `B2:C9`, `Sheet!A:A`, a name or a table's name stands for in a formula on `sheet`. */
  resolve(reference: string, sheet: string): Area | SavedName {
    const parsed = parseA1Ref(reference);
    if (!parsed) throw cannot.resolve(reference);
    checkInBook(parsed.workbookName, reference);
    const on = parsed.sheetName ? sheetNamed(this.book, parsed.sheetName)?.name : sheet;
    if (on === undefined) throw cannot.resolve(reference);
    if ("name" in parsed) {
      const local = parsed.workbookName && !parsed.sheetName ? undefined : this.names.get(nameKey(parsed.name, on));
      const table = this.tableNamed(parsed.name);
      const found = local ?? this.names.get(nameKey(parsed.name)) ?? (table && dataOf(table));
      if (!found) throw cannot.resolve(reference);
      return found;
    }
    const { top, left, bottom, right, trim } = parsed.range;
    if (trim) throw cannot.call(reference);
    const [row, column] = [top ?? 0, left ?? 0];
    return {
      sheet: on,
      row,
      column,
      rows: (bottom ?? SHEET_ROWS - 1) - row + 1,
      columns: (right ?? SHEET_COLUMNS - 1) - column + 1,
    };
  }

  /** The cells of a structured reference, such as `Flows[[#This Row],[amount]]`, for a formula at `here`. */
  resolveInTable(reference: string, here: Position): Area {
    const parsed = parseStructRef(reference);
    checkInBook(parsed?.workbookName, reference);
    const table = this.tableNamed(parsed?.table ?? "");
    if (!parsed || !table) throw cannot.resolve(reference);
    const { area, columns } = table;
    const named = (parsed.columns ?? []).map((name) => columns.findIndex((column) => sameName(column, name)));
    if (named.includes(-1)) throw cannot.resolve(reference);
    const [left, right] = named.length > 0 ? [Math.min(...named), Math.max(...named)] : [0, area.columns - 1];
    const spans = (parsed.sections?.length ? parsed.sections : ["data"]).map((section) => rowsOf(table, section, here));
    const [top, end] = [Math.min(...spans.map(([from]) => from)), Math.max(...spans.map(([, to]) => to))];
    if (end <= top) raise("#REF!");
    return { sheet: area.sheet, row: top, column: area.column + left, rows: end - top, columns: right - left + 1 };
  }

  private tableNamed(name: string): SavedTable | undefined {
    return this.book.tables.find((table) => sameName(table.name, name));
  }

  private sheet(name: string): SavedSheet {
    return sheetNamed(this.book, name) ?? raise("#REF!");
  }
}

function nameKey(name: string, sheet = ""): string {
  return `${sheet}!${name}`.toLowerCase();
}

/** A file numbers the workbooks that it links to from 1; 0 is itself. */
function checkInBook(workbook: string | undefined, reference: string): void {
  if (workbook && workbook !== "0") throw cannot.leaveTheBook(reference);
}

function dataOf({ area, headerRows, totalRows }: SavedTable): Area {
  return { ...area, row: area.row + headerRows, rows: area.rows - headerRows - totalRows };
}

/** The first row of a table's section, and the row after its last. */
function rowsOf(table: SavedTable, section: string, here: Position): readonly [number, number] {
  const { area } = table;
  const data = dataOf(table);
  const [start, end] = [data.row, data.row + data.rows];
  if (section === "all") return [area.row, area.row + area.rows];
  if (section === "headers") return [area.row, start];
  if (section === "totals") return [end, area.row + area.rows];
  if (section === "data") return [start, end];
  return here.row >= start && here.row < end ? [here.row, here.row + 1] : raise("#VALUE!");
}
