import { ICommandService, ObjectMatrix, type ICellData, type Injector } from "@univerjs/core";
import {
  FormulaCalculationSessionService,
  FormulaDataModel,
  IDefinedNamesService,
  type IDefinedNamesServiceParam,
  RemoveDefinedNameMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";
import type { FRange, FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import { areaAt, areaOfBlock, assertValidName, freeSheetName, fullAddress } from "../address";
import { overlap, parseAddress, sameName, withinUse } from "../address";
import { CALCULATION_WAIT_MS } from "../workbook";
import type { Area, Content, DefinedName, Format, Position, Selection, Value, Workbook } from "../workbook";
import { areaOf, cellDataOf, rangeOf, styleOf, valueOf } from "./cells";

/** A sheet of Univer has a set size, and a spill past its edge fails; writing makes it grow. */
export const SHEET_SIZE = { rowCount: 20_000, columnCount: 200 };
const PIXELS_PER_CHARACTER = 7.2;
/** How long a calculation may take to start after a change: Univer gathers changes for 10 ms. */
const START_WAIT_MS = 40;
const SELECTION_COMMANDS = ["sheet.operation.set-selections", "sheet.operation.set-worksheet-active"];
const SET_COLUMN_WIDTH = "sheet.mutation.set-worksheet-col-width";
const WORKBOOK_SCOPE = "AllDefaultWorkbook";

/** The embedded sheet's workbook. It needs none of Univer's interface, so it also runs in Node. */
export class UniverWorkbook implements Workbook {
  readonly host = "sheet";

  /** `onRecordWritten` stands in for the command that Univer does not send when a record changes. */
  constructor(
    private readonly book: FWorkbook,
    private readonly injector: Injector,
    private readonly onRecordWritten?: () => void,
  ) {}

  async sheetNames(): Promise<string[]> {
    return this.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  async addSheet(wanted: string): Promise<string> {
    const name = freeSheetName(wanted, await this.sheetNames());
    const shown = this.book.getActiveSheet();
    this.book.create(name, SHEET_SIZE.rowCount, SHEET_SIZE.columnCount);
    this.book.setActiveSheet(shown);
    return name;
  }

  async deleteSheet(sheet: string): Promise<void> {
    if (!this.book.deleteSheet(this.sheet(sheet))) throw new Error(`The sheet "${sheet}" cannot be deleted.`);
  }

  async usedArea(sheet: string): Promise<Area | undefined> {
    const used = { startRow: Infinity, startColumn: Infinity, endRow: -1, endColumn: -1 };
    for (const cells of [this.sheet(sheet).getSheet().getCellMatrix(), this.spilledCells(sheet)]) {
      cells.forValue((row, column, cell) => {
        if (valueOf(cell) === null) return;
        used.startRow = Math.min(used.startRow, row);
        used.endRow = Math.max(used.endRow, row);
        used.startColumn = Math.min(used.startColumn, column);
        used.endColumn = Math.max(used.endColumn, column);
      });
    }
    return used.endRow < 0 ? undefined : areaOf(this.sheet(sheet).getSheetName(), used);
  }

  /** Reads the model itself: the facade rounds to 12 digits, or leaves the spilled cells out. */
  async read({ sheet, row, column, rows, columns }: Area): Promise<Value[][]> {
    const [own, spilled] = [this.sheet(sheet).getSheet().getCellMatrix(), this.spilledCells(sheet)];
    const at = (down: number, across: number): Value =>
      valueOf(own.getValue(down, across)) ?? valueOf(spilled.getValue(down, across));
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => at(row + down, column + across)),
    );
  }

  async write(corner: Position, rows: readonly (readonly Content[])[]): Promise<void> {
    const area = areaOfBlock(corner, rows);
    if (area.columns === 0) return;
    this.range(area).setValues(
      rows.map((row) => Array.from({ length: area.columns }, (_, column) => cellDataOf(row[column] ?? null))),
    );
  }

  async clear(area: Area): Promise<void> {
    this.range(area).clear();
  }

  async format(formats: readonly Format[]): Promise<void> {
    for (const sheet of new Set(formats.map(({ area }) => area.sheet))) {
      const styled = new ObjectMatrix<ICellData>();
      for (const format of formats.filter(({ area }) => area.sheet === sheet)) this.gather(format, styled);
      if (styled.getSizeOf() > 0) this.sheet(sheet).getRange(styled.getDataRange()).setValues(styled.getMatrix());
    }
  }

  async names(): Promise<DefinedName[]> {
    const sheets = await this.sheetNames();
    return this.book
      .getDefinedNames()
      .filter((defined) => (defined.getLocalSheetId() ?? WORKBOOK_SCOPE) === WORKBOOK_SCOPE)
      .map((defined) => {
        const area = parseAddress(defined.getFormulaOrRefString().replace(/^=/, ""), "");
        return {
          name: defined.getName(),
          area: sheets.some((sheet) => area && sameName(sheet, area.sheet)) ? area : undefined,
        };
      });
  }

  async defineName(name: string, area: Area): Promise<void> {
    assertValidName(name);
    this.range(area);
    const unitId = this.book.getId();
    const old = this.definition(name);
    const place = { unitId, formulaOrRefString: fullAddress(area, "$") };
    // Not through Univer's builder, which refuses a name that a sheet or a function also has. Excel allows both.
    if (old) this.book.updateDefinedNameBuilder({ ...old, ...place });
    else this.book.insertDefinedNameBuilder({ id: crypto.randomUUID(), name, localSheetId: WORKBOOK_SCOPE, ...place });
  }

  /** Univer's command would turn the name into `#REF!` in every formula. As in Excel, they wait for it to come back. */
  async deleteName(name: string): Promise<void> {
    const unitId = this.book.getId();
    const old = this.definition(name);
    if (old) this.injector.get(ICommandService).syncExecuteCommand(RemoveDefinedNameMutation.id, { ...old, unitId });
  }

  async selection(): Promise<Selection> {
    const sheet = this.book.getActiveSheet().getSheetName();
    const areaOrA1 = (range: FRange | null): Area =>
      range ? areaOf(sheet, range.getRange()) : areaAt({ sheet, row: 0, column: 0 });
    const active = areaAt(areaOrA1(this.book.getActiveCell()));
    const { row, column } = this.spills(sheet).find((spill) => overlap(spill, active)) ?? active;
    const cell = { sheet, row, column };
    const formula = this.range(areaAt(cell)).getFormula() || undefined;
    return { area: areaOrA1(this.book.getActiveRange()), cell, formula, value: (await this.read(areaAt(cell)))[0][0] };
  }

  async select(area: Area): Promise<void> {
    this.book.setActiveSheet(this.sheet(area.sheet));
    this.range(area).activate();
  }

  onSelectionChanged(listener: () => void): () => void {
    const subscription = this.book.onCommandExecuted(({ id }) => {
      if (SELECTION_COMMANDS.includes(id)) listener();
    });
    return () => subscription.dispose();
  }

  async readReference(reference: string, sheet: string): Promise<Value[][] | undefined> {
    const plain = reference.trim().replace(/#$/, "");
    const area = parseAddress(plain, sheet) ?? (await this.names()).find(({ name }) => sameName(name, plain))?.area;
    if (!area || !(await this.sheetNames()).some((name) => sameName(name, area.sheet))) return undefined;
    if (!reference.trim().endsWith("#")) return this.read(withinUse(area, await this.usedArea(area.sheet)));
    return this.read(
      this.spills(area.sheet).find(({ row, column }) => row === area.row && column === area.column) ?? area,
    );
  }

  async calculated(): Promise<void> {
    const session = this.injector.get(FormulaCalculationSessionService);
    const deadline = Date.now() + CALCULATION_WAIT_MS;
    // Univer does not tell whether changes are waiting, so an empty calculation is put behind them.
    const before = session.state.id;
    await this.injector
      .get(ICommandService)
      .executeCommand(SetTriggerFormulaCalculationStartMutation.id, {}, { onlyLocal: true });
    let waitedFor: number;
    do {
      waitedFor = session.state.id;
      await session.waitForLatestApplied(deadline - Date.now(), 0).catch(() => undefined);
      await new Promise((resume) => setTimeout(resume, START_WAIT_MS));
    } while ((waitedFor === before || session.state.id !== waitedFor) && Date.now() < deadline);
  }

  async readRecord(key: string): Promise<string | undefined> {
    return this.records().get(key);
  }

  async writeRecord(key: string, text: string | undefined): Promise<void> {
    const records = this.records();
    if (text === undefined) records.delete(key);
    else records.set(key, text);
    this.book.getWorkbook().setCustomMetadata({ records: Object.fromEntries(records) });
    this.onRecordWritten?.();
  }

  async dateSystem(): Promise<1900> {
    return 1900;
  }

  private definition(name: string): IDefinedNamesServiceParam | undefined {
    const all = Object.values(this.injector.get(IDefinedNamesService).getDefinedNameMap(this.book.getId()) ?? {});
    return all.find((defined) => sameName(defined.name, name));
  }

  /** The areas that formulas spill into. A blocked spill takes none. */
  spills(sheet: string): Area[] {
    const [own, areas] = [this.sheet(sheet), [] as Area[]];
    const ranges = this.injector.get(FormulaDataModel).getArrayFormulaRange()[this.book.getId()]?.[own.getSheetId()];
    new ObjectMatrix(ranges ?? {}).forValue((row, column, range) => {
      if (range && own.getSheet().getCellRaw(row, column)?.v !== "#SPILL!") areas.push(areaOf(sheet, range));
    });
    return areas;
  }

  private gather(format: Format, styled: ObjectMatrix<ICellData>): void {
    const { sheet, row, column, rows, columns } = format.area;
    this.range(format.area);
    if (format.columnWidth) {
      // Univer's command would go on to measure the height of every row of the sheet, for seconds.
      this.injector.get(ICommandService).syncExecuteCommand(SET_COLUMN_WIDTH, {
        unitId: this.book.getId(),
        subUnitId: this.sheet(sheet).getSheetId(),
        ranges: [rangeOf(format.area)],
        colWidth: Math.round(format.columnWidth * PIXELS_PER_CHARACTER),
      });
    }
    if (!format.style && !format.numberFormat) return;
    const style = styleOf(format);
    for (let down = row; down < row + rows; down++) {
      for (let across = column; across < column + columns; across++) {
        styled.setValue(down, across, { s: { ...(styled.getValue(down, across)?.s as object), ...style } });
      }
    }
  }

  private records(): Map<string, string> {
    return new Map(Object.entries(this.book.getWorkbook().getCustomMetadata()?.records ?? {}));
  }

  private spilledCells(sheet: string): ObjectMatrix<ICellData | null | undefined | void> {
    const all = this.injector.get(FormulaDataModel).getArrayFormulaCellData();
    return new ObjectMatrix(all[this.book.getId()]?.[this.sheet(sheet).getSheetId()] ?? {});
  }

  private sheet(name: string): FWorksheet {
    const found = this.book.getSheets().find((sheet) => sameName(sheet.getSheetName(), name));
    if (!found) throw new Error(`There is no sheet "${name}".`);
    return found;
  }

  /** Makes the sheet large enough to hold the area. */
  private range(area: Area): FRange {
    const sheet = this.sheet(area.sheet);
    if (area.row + area.rows > sheet.getMaxRows()) sheet.setRowCount(area.row + area.rows);
    if (area.column + area.columns > sheet.getMaxColumns()) sheet.setColumnCount(area.column + area.columns);
    return sheet.getRange(rangeOf(area));
  }
}
