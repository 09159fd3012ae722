import { damagedFile } from "../../files/file-error";
import { checkLimit } from "../../files/limits";
import { areaAt, parseAddress } from "../../workbook/address";
import type { Position, Value } from "../../workbook/workbook";
import type { SavedSheet } from "../saved-book";
import { type Attributes, unescaped, type Visitor } from "./xml";

/** Stands for a value that Excel keeps outside the cell: #SPILL!, #BUSY!, #CALC!, a picture or a linked data type. */
export const RICH_VALUE = "#RICH!";
/** Stands for a date that some programs save as ISO text, which has no one serial number. */
const ISO_DATE = "#DATE!";
const CODE_BEFORE_A = 64;
const LETTERS = 26;

/** What the sheets of one file share. */
export interface SheetContext {
  readonly strings: readonly string[];
  cells: number;
}

/** Fills a sheet from its XML (ECMA-376, part 1, 18.3). */
export class SheetReader implements Visitor {
  private row = -1;
  private column = -1;
  private cell?: Attributes;
  private formula: Attributes = {};
  private saved?: string;
  private isPhonetic = false;
  private readonly shared = new Map<string | undefined, { source: string; from: Position }>();

  constructor(
    private readonly sheet: SavedSheet,
    private readonly context: SheetContext,
  ) {}

  open(tag: string, attributes: Attributes): void {
    if (tag === "c") {
      [this.cell, this.saved] = [attributes, undefined];
      if (attributes.r) this.moveTo(attributes.r);
      else this.column++;
    } else if (tag === "row") [this.row, this.column] = [attributes.r ? Number(attributes.r) - 1 : this.row + 1, -1];
    else if (tag === "f") this.formula = attributes;
    else if (tag === "rPh") this.isPhonetic = true;
  }

  close(tag: string, text: string): void {
    if (!this.cell) return;
    if (tag === "v") this.saved = text;
    else if (tag === "c") this.endCell(this.cell);
    else if (tag === "f") this.addFormula(text, this.cell);
    else if (tag === "t" && !this.isPhonetic) this.saved = (this.saved ?? "") + text;
    else if (tag === "rPh") this.isPhonetic = false;
  }

  /** This runs for every cell of the file, where `parseAddress` would be most of the cost. */
  private moveTo(address: string): void {
    let [at, column] = [0, 0];
    for (; address.charCodeAt(at) > CODE_BEFORE_A; at++)
      column = column * LETTERS + address.charCodeAt(at) - CODE_BEFORE_A;
    this.row = Number(address.slice(at)) - 1;
    this.column = column - 1;
  }

  private endCell(cell: Attributes): void {
    this.cell = undefined;
    if (this.saved === undefined) return;
    this.count(1);
    this.sheet.setValue(this.row, this.column, this.valueOf(this.saved, cell));
  }

  private valueOf(saved: string, { t: type, vm: richValue }: Attributes): Value {
    if (type === "str" || type === "inlineStr") return unescaped(saved);
    if (saved === "") return null;
    if (type === "e") return { error: richValue ? RICH_VALUE : saved };
    if (type === "b") return saved === "1" || saved === "true";
    if (type === "d") return { error: ISO_DATE };
    const value = type === "s" ? this.context.strings[Number(saved)] : Number(saved);
    if (typeof value !== "string" && !Number.isFinite(value)) throw damagedFile();
    return value;
  }

  private addFormula(text: string, { cm: dynamic }: Attributes): void {
    const { t: type, ref, si: index } = this.formula;
    const here = { sheet: this.sheet.name, row: this.row, column: this.column };
    const source = unescaped(text);
    const area = (type === "array" || type === "dataTable") && ref ? parseAddress(ref, here.sheet) : areaAt(here);
    if (area?.row !== here.row || area.column !== here.column) throw damagedFile();
    this.count(area.rows * area.columns - 1);
    if (type === "shared" && source === "") {
      const first = this.shared.get(index);
      if (!first) throw damagedFile();
      return this.sheet.addFormula({ area, kind: "plain", source: first.source, sharedFrom: first.from });
    }
    if (type === "shared") this.shared.set(index, { source, from: here });
    if (type === "dataTable") this.sheet.addFormula({ area, kind: "array", source: "TABLE()" });
    else if (source)
      this.sheet.addFormula({ area, kind: type !== "array" ? "plain" : dynamic ? "spill" : "array", source });
  }

  private count(cells: number): void {
    if (!(Number.isInteger(this.row) && this.row >= 0 && this.column >= 0)) throw damagedFile();
    checkLimit("rows", this.row + 1);
    checkLimit("columns", this.column + 1);
    checkLimit("cells", (this.context.cells += cells));
  }
}
