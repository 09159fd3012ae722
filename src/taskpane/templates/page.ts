import type { Cell } from "../../cells/cell";
import type { Language, Text } from "../../cells/text";
import { areaAt } from "../../workbook/address";
import type { Area, Format, Position, StyleName } from "../../workbook/workbook";
import type { Scope, Target } from "./formula";
import { MADE_UP, type Block, type Entry, type Figures, type Spill, type Table, type Words } from "./template";

/** Widths are in characters. */
const COLUMN_WIDTH = 13;
const MONEY_WIDTH = 16;
const GAP_WIDTH = 3;
const BOLD_MARGIN = 2;
const PAGE_WIDTH = 105;
const STACK_WIDTH = 40;

export interface PlacedEntry {
  readonly cell: Position;
  readonly value: Cell;
  readonly isFormula: boolean;
  readonly numberFormat?: string;
  readonly table?: Scope["table"];
}

interface Size {
  readonly rows: number;
  readonly columns: number;
}

function inLines(sentences: string, width: number): string[] {
  return sentences.match(new RegExp(`\\S.{0,${width}}(?=\\s|$)|\\S+`, "g")) ?? [];
}

/** Capitals are about a third wider than the digits that a width counts. */
function widthOf(words: string): number {
  return words.length + 2 + Math.floor((words.match(/[A-Z]/g)?.length ?? 0) / 3);
}

function english(words: Words | number): string {
  return typeof words === "object" ? words.en : String(words);
}

/** One sheet of a template, as its blocks take their places. */
export class Page {
  readonly entries: PlacedEntry[] = [];
  readonly spills: Area[] = [];
  /** Each named block under the name that the template's formulas use. */
  readonly targets: [string, Target][] = [];
  private readonly looks: Format[] = [];
  private readonly widths = new Map<number, number>();

  constructor(
    readonly sheet: string,
    private readonly language: Language,
  ) {}

  get formats(): Format[] {
    return [
      ...this.looks,
      ...[...this.widths].map(([column, columnWidth]) => ({ area: this.at(0, column), columnWidth })),
    ];
  }

  /** Places blocks one under another, and gives the room that they take. */
  stack(blocks: readonly Block[], row: number, column: number, lineWidth = PAGE_WIDTH): Size {
    let [rows, columns] = [0, 0];
    for (const block of blocks) {
      const size = this.block(block, row + rows, column, lineWidth);
      rows += size.rows + 1;
      columns = Math.max(columns, size.columns);
    }
    return { rows: rows - 1, columns };
  }

  line(words: Text, style: StyleName, row: number, column: number): void {
    this.entries.push({ cell: this.at(row, column), value: words[this.language], isFormula: false });
    this.looks.push({ area: this.at(row, column), style: words === MADE_UP ? "warning" : style });
  }

  private block(block: Block, row: number, column: number, lineWidth: number): Size {
    if (block.kind === "note") return this.note(block.text, row, column, lineWidth);
    if (block.kind === "beside") return this.beside(block.stacks, row, column);
    let top = row;
    if (block.title) this.line(block.title, "heading", top++, column);
    if (block.kind !== "figures" && block.source) this.line(block.source, "note", top++, column);
    const corner = this.at(top, column);
    const size =
      block.kind === "figures"
        ? this.figures(block, corner, lineWidth === STACK_WIDTH)
        : block.kind === "table"
          ? this.table(block, corner)
          : this.spill(block, corner);
    return { rows: top - row + size.rows, columns: size.columns };
  }

  private note(words: Text, row: number, column: number, lineWidth: number): Size {
    const lines = inLines(words[this.language], lineWidth);
    lines.forEach((line, down) => this.line({ en: line, es: line }, "note", row + down, column));
    return { rows: lines.length, columns: 1 };
  }

  private beside(stacks: readonly (readonly Block[])[], row: number, column: number): Size {
    let [rows, columns] = [0, 0];
    for (const blocks of stacks) {
      const size = this.stack(blocks, row, column + columns, STACK_WIDTH);
      this.widen(column + columns + size.columns, GAP_WIDTH);
      rows = Math.max(rows, size.rows);
      columns += size.columns + 1;
    }
    return { rows, columns: columns - 1 };
  }

  private figures({ figures }: Figures, { row, column }: Position, isBeside: boolean): Size {
    figures.forEach(({ label, value, name, format, note }, down) => {
      const cell = this.at(row + down, column + 1);
      this.put(label, this.at(row + down, column));
      const isFormula = this.put(value, cell, format);
      this.looks.push({ area: cell, style: isFormula ? "result" : "input", numberFormat: format });
      if (note) this.line(note, "note", row + down, column + 2);
      if (note && isBeside) this.widen(column + 2, note[this.language].length);
      this.register(name, "figure", cell);
    });
    return { rows: figures.length, columns: figures.some(({ note }) => note) ? 3 : 2 };
  }

  private table({ name, columns, rows }: Table, corner: Position): Size {
    const table = {
      area: areaAt(corner, rows.length + 1, columns.length),
      headers: columns.map(({ header }) => english(header)),
    };
    this.looks.push({ area: areaAt(corner, 1, columns.length), style: "header" });
    columns.forEach(({ header, format, labels }, across) => {
      const column = corner.column + across;
      this.put(header, this.at(corner.row, column));
      if (typeof header === "object") this.widen(column, widthOf(header[this.language]) + BOLD_MARGIN);
      if (format) this.looks.push({ area: this.at(corner.row + 1, column, rows.length), numberFormat: format });
      rows.forEach((entries, down) => {
        if (across >= entries.length) return;
        const cell = this.at(corner.row + 1 + down, column);
        if (!this.put(entries[across], cell, format, table) && !labels) this.markInput(cell);
      });
    });
    this.register(name, "table", table.area, table.headers);
    return table.area;
  }

  private spill({ name, formula, rows, formats, widths, header = true, total }: Spill, corner: Position): Size {
    const area = areaAt(corner, rows, formats.length);
    const skipped = header ? 1 : 0;
    this.put(formula, corner);
    formats.forEach((numberFormat, across) => {
      const body = this.at(area.row + skipped, area.column + across, rows - skipped);
      this.makeRoom(body.column, numberFormat ?? undefined);
      this.widen(body.column, widths?.[across] ?? 0);
      if (numberFormat) this.looks.push({ area: body, numberFormat });
    });
    if (header) this.looks.push({ area: { ...area, rows: 1 }, style: "header" });
    if (total) this.looks.push({ area: { ...area, row: area.row + rows - 1, rows: 1 }, style: "result" });
    this.spills.push(area);
    this.register(name, "spill", area);
    return area;
  }

  /** Says whether the entry was a formula. */
  private put(entry: Entry, cell: Position, numberFormat?: string, table?: Scope["table"]): boolean {
    if (entry === null) return false;
    const value = typeof entry === "object" ? entry[this.language] : entry;
    const isFormula = typeof value === "string" && value.startsWith("=");
    this.entries.push({ cell, value, isFormula, numberFormat, table });
    this.makeRoom(cell.column, numberFormat);
    if (typeof value === "string" && !isFormula) this.widen(cell.column, widthOf(value));
    return isFormula;
  }

  /** A run of inputs down a column takes one format. */
  private markInput(cell: Area): void {
    const { area, style } = this.looks[this.looks.length - 1];
    if (style !== "input" || area.column !== cell.column || area.row + area.rows !== cell.row) {
      this.looks.push({ area: cell, style: "input" });
    } else this.looks[this.looks.length - 1] = { area: { ...area, rows: area.rows + 1 }, style };
  }

  private register(name: Words | undefined, kind: Target["kind"], area: Area, headers: readonly string[] = []): void {
    if (!name) return;
    this.targets.push([
      english(name),
      { kind, area, headers, name: typeof name === "string" ? name : name[this.language] },
    ]);
  }

  private makeRoom(column: number, numberFormat: string | undefined): void {
    this.widen(column, numberFormat?.includes("#,##0") ? MONEY_WIDTH : COLUMN_WIDTH);
  }

  private widen(column: number, width: number): void {
    this.widths.set(column, Math.max(width, this.widths.get(column) ?? 0));
  }

  private at(row: number, column: number, rows = 1): Area {
    return { sheet: this.sheet, row, column, rows, columns: 1 };
  }
}
