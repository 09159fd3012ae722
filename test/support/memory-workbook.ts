import { areaAt, freeSheetName, isValidName, parseAddress, sameName, withinUse } from "../../src/workbook/address";
import { isFormula } from "../../src/workbook/workbook";
import type { Area, ChartRequest, Content, Format, Position, Value, Workbook } from "../../src/workbook/workbook";

interface Stored {
  row: number;
  column: number;
  value: Value;
  formula?: string;
}

/** A workbook for unit tests. It stores formulas but does not calculate them: give their results with `setResult`. */
export class MemoryWorkbook implements Workbook {
  host: Workbook["host"] = "excel";
  dates: 1900 | 1904 = 1900;
  readonly formats: Format[] = [];
  readonly charts: ChartRequest[] = [];
  readonly records = new Map<string, string>();
  private readonly sheets = new Map<string, Map<string, Stored>>([["Hoja1", new Map()]]);
  private readonly defined = new Map<string, { name: string; area?: Area }>();
  private readonly listeners = new Set<() => void>();
  private selected = areaAt({ sheet: "Hoja1", row: 0, column: 0 });

  private cellsOf(sheet: string) {
    const found = [...this.sheets].find(([name]) => sameName(name, sheet));
    if (!found) throw new Error(`No sheet ${sheet}`);
    return found[1];
  }

  private at({ sheet, row, column }: Position) {
    return this.cellsOf(sheet).get(`${row},${column}`);
  }

  formulaAt(cell: Position) {
    return this.at(cell)?.formula;
  }

  setResult(cell: Position, value: Value) {
    this.at(cell)!.value = value;
  }

  async sheetNames() {
    return [...this.sheets.keys()];
  }

  async addSheet(wanted: string) {
    const name = freeSheetName(wanted, [...this.sheets.keys()]);
    this.sheets.set(name, new Map());
    return name;
  }

  async deleteSheet(sheet: string) {
    this.sheets.delete(sheet);
    for (const entry of this.defined.values()) if (entry.area?.sheet === sheet) delete entry.area;
  }

  async usedArea(sheet: string) {
    const cells = [...this.cellsOf(sheet).values()];
    if (cells.length === 0) return undefined;
    const edge = (pick: typeof Math.min, side: "row" | "column") =>
      cells.reduce((found, cell) => pick(found, cell[side]), cells[0][side]);
    const [row, column] = [edge(Math.min, "row"), edge(Math.min, "column")];
    return areaAt({ sheet, row, column }, edge(Math.max, "row") - row + 1, edge(Math.max, "column") - column + 1);
  }

  async read({ sheet, row, column, rows, columns }: Area) {
    return Array.from({ length: rows }, (_, down) =>
      Array.from(
        { length: columns },
        (_, across) => this.at({ sheet, row: row + down, column: column + across })?.value ?? null,
      ),
    );
  }

  async write(corner: Position, rows: readonly (readonly Content[])[]) {
    const cells = this.cellsOf(corner.sheet);
    rows.forEach((contents, down) =>
      contents.forEach((content, across) => {
        const [row, column] = [corner.row + down, corner.column + across];
        const key = `${row},${column}`;
        if (content === null || content === "") cells.delete(key);
        else if (isFormula(content)) cells.set(key, { row, column, value: "", formula: content.formula });
        else cells.set(key, { row, column, value: content });
      }),
    );
  }

  async clear(area: Area) {
    await this.write(area, Array(area.rows).fill(Array(area.columns).fill(null)));
  }

  async format(formats: readonly Format[]) {
    this.formats.push(...formats);
  }

  async names() {
    return [...this.defined.values()].map((entry) => ({ ...entry }));
  }

  async defineName(name: string, area: Area) {
    if (!isValidName(name)) throw new Error(`${name} is not a valid name`);
    this.defined.set(name.toLowerCase(), { name, area });
  }

  async deleteName(name: string) {
    this.defined.delete(name.toLowerCase());
  }

  async selection() {
    const { sheet, row, column } = this.selected;
    const stored = this.at(this.selected);
    return {
      area: this.selected,
      cell: { sheet, row, column },
      formula: stored?.formula,
      value: stored?.value ?? null,
    };
  }

  async select(area: Area) {
    this.selected = area;
    for (const listener of this.listeners) listener();
  }

  onSelectionChanged(listener: () => void) {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  async readReference(reference: string, sheet: string) {
    const area = parseAddress(reference, sheet) ?? this.defined.get(reference.toLowerCase())?.area;
    return area && this.read(withinUse(area, await this.usedArea(area.sheet)));
  }

  async calculated() {}

  async readRecord(key: string) {
    return this.records.get(key);
  }

  async writeRecord(key: string, text: string | undefined) {
    if (text === undefined) this.records.delete(key);
    else this.records.set(key, text);
  }

  async dateSystem() {
    return this.dates;
  }

  async insertChart(chart: ChartRequest) {
    this.charts.push(chart);
  }
}
