import { type Key, label } from "../../cells/keys";
import { Refusal } from "../../cells/refusal";
import { type Language, type Text, text } from "../../cells/text";
import { areaAt, localAddress } from "../../workbook/address";
import { type Content, type Format, type Formula, isFormula, type StyleName } from "../../workbook/workbook";

/** The most cells in one working. */
export const MOST_WORKING_CELLS = 1_000_000;
const LABEL_WIDTH = 34;
const NUMBER_WIDTH = 18;
const TOO_LARGE = text(
  `The working would pass the limit of ${MOST_WORKING_CELLS} cells. Check a smaller case.`,
  `La hoja de verificación superaría el límite de ${MOST_WORKING_CELLS} celdas. Verifique un caso más pequeño.`,
);

export const MONEY = "#,##0.00";
export const FACTOR = "0.00000000";
export const PERCENT = "0.0000%";
export const SMALL = "0.00E+00";

/** A dictionary key, or words of the sheet's own. */
export type Caption = Key | Text;

/** A caption that reads the same in both languages. */
export function symbols(words: string): Text {
  return text(words, words);
}

/** A template tag for a formula: f`${a}*${b}`. */
export function f(words: TemplateStringsArray, ...parts: (string | number)[]): Formula {
  return { formula: `=${String.raw({ raw: words }, ...parts)}` };
}

/** A rectangle of the sheet, which gives the addresses of its cells. Spans include both ends. */
export class Block {
  constructor(
    private readonly top: number,
    private readonly left: number,
    readonly height: number,
    readonly width: number,
  ) {}

  at(row: number, column = 0): string {
    return localAddress({ sheet: "", row: this.top + row, column: this.left + column });
  }

  get all(): string {
    return this.span(0, 0, this.height, this.width);
  }

  across(row: number, from = 0, to = this.width - 1): string {
    return this.span(row, from, 1, to - from + 1);
  }

  down(column: number, from = 0, to = this.height - 1): string {
    return this.span(from, column, to - from + 1, 1);
  }

  private span(row: number, column: number, rows: number, columns: number): string {
    return localAddress({ sheet: "", row: this.top + row, column: this.left + column, rows, columns }, "$");
  }
}

/** A table that grows to the right. */
export interface Table {
  column(header: Caption, cell: (row: number, self: Block) => Content, numberFormat?: string): Block;
  matrix(
    headers: readonly Content[],
    cell: (row: number, column: number, self: Block) => Content,
    numberFormat?: string,
  ): Block;
}

/** A sheet that is written from the top down. Its formats name no sheet yet. */
export class WorkingSheet {
  readonly rows: Content[][] = [];
  private readonly styles: Format[] = [];
  private size = 0;
  private width = 2;

  constructor(private readonly language: Language) {}

  say(caption: Caption): string {
    return (typeof caption === "string" ? label(caption) : caption)[this.language];
  }

  line(words: Caption, style: StyleName): void {
    if (style === "heading") this.rows.push([]);
    this.format(this.rows.length, 0, 1, 1, { style });
    this.rows.push([this.say(words)]);
  }

  /** Adds a labelled cell, and returns its address. A typed number is marked as an input. */
  figure(caption: Caption, content: Content, numberFormat?: string, style?: StyleName): string {
    const row = this.rows.push([this.say(caption), content]) - 1;
    this.format(row, 1, 1, 1, { numberFormat, style: style ?? (isFormula(content) ? undefined : "input") });
    return localAddress({ sheet: "", row, column: 1 }, "$");
  }

  /** Adds a result whose formula is not known yet, and returns the way to give it. */
  pendingFigure(caption: Caption, numberFormat: string): (formula: Formula) => void {
    const row = this.rows.length;
    this.figure(caption, null, numberFormat, "result");
    return (formula) => void (this.rows[row][1] = formula);
  }

  table(title: Caption, height: number): Table {
    this.reserve(height);
    this.line(title, "heading");
    const top = this.rows.length + 1;
    for (let row = 0; row <= height; row++) this.rows.push([]);
    const matrix: Table["matrix"] = (headers, cell, numberFormat) => {
      this.reserve(height * headers.length);
      const left = this.rows[top - 1].length;
      const block = new Block(top, left, height, headers.length);
      this.rows[top - 1].push(...headers);
      for (let row = 0; row < height; row++)
        this.rows[top + row].push(...headers.map((_, column) => cell(row, column, block)));
      this.width = Math.max(this.width, left + headers.length);
      this.format(top - 1, left, 1, headers.length, { style: "header" });
      this.format(top, left, height, headers.length, { numberFormat });
      return block;
    };
    return {
      matrix,
      column: (header, cell, numberFormat) =>
        matrix([this.say(header)], (row, _, self) => cell(row, self), numberFormat),
    };
  }

  get cells(): Content[][] {
    return this.rows.map((row) => Array.from({ length: this.width }, (_, column) => row[column] ?? null));
  }

  formatsOn(sheet: string): Format[] {
    return [
      { area: areaAt({ sheet, row: 0, column: 0 }), columnWidth: LABEL_WIDTH },
      { area: areaAt({ sheet, row: 0, column: 1 }, 1, this.width - 1), columnWidth: NUMBER_WIDTH },
      ...this.styles.map((format) => ({ ...format, area: { ...format.area, sheet } })),
    ];
  }

  private reserve(cells: number): void {
    if ((this.size += cells) > MOST_WORKING_CELLS) throw new Refusal(TOO_LARGE);
  }

  private format(row: number, column: number, rows: number, columns: number, look: Omit<Format, "area">): void {
    if (rows * columns > 0 && (look.style || look.numberFormat))
      this.styles.push({ area: { sheet: "", row, column, rows, columns }, ...look });
  }
}
