/**
 * Loads a block under a name. The old cells are first copied to the history sheet and the name is pointed at that copy;
 * it moves to the new cells only when they are all written. So whenever a step fails, formulas still read the old data.
 */
import { text, type Language } from "../../cells/text";
import { areaOfBlock, sameName, SHEET_COLUMNS } from "../../workbook/address";
import { fingerprintOf, type EarlierLoad, type Load, type Provenance } from "../../workbook/register";
import type { Area, Position, Workbook } from "../../workbook/workbook";
import { Problem } from "../problem";
import { breathe, type Work } from "../work";
import { LABEL_HEIGHT, labelArea, writeBlock, type Block, type Cells } from "./block";
import { inspect, type Occupant } from "./destination";
import { saveEntry } from "./records";

const HISTORY_SHEET = text("RES history", "RES historial");

export interface NewData {
  readonly provenance: Provenance;
  readonly cells: Cells;
  /** For data that was loaded before: its fingerprint then, so that edits made since are still reported. */
  readonly fingerprint?: string;
}

/** One load under way, with the steps that take it back. */
class Loading {
  private readonly undo: (() => Promise<unknown>)[] = [];

  constructor(
    private readonly workbook: Workbook,
    private readonly language: Language,
    private readonly work?: Work,
  ) {}

  async onNewSheet(block: Block, sheetName: string): Promise<Area> {
    const sheet = await this.workbook.addSheet(sheetName);
    this.undo.push(() => this.workbook.deleteSheet(sheet));
    return this.write({ sheet, row: LABEL_HEIGHT, column: 0 }, block);
  }

  /** Copies go side by side, to the right of whatever the history sheet holds. */
  async inHistory(block: Block): Promise<Area> {
    const sheets = await this.workbook.sheetNames();
    const sheet = sheets.find((name) => Object.values(HISTORY_SHEET).some((known) => sameName(known, name)));
    const used = sheet === undefined ? undefined : await this.workbook.usedArea(sheet);
    const column = used ? used.column + used.columns + 1 : 0;
    if (sheet === undefined || column + block.cells[0].length >= SHEET_COLUMNS) {
      return this.onNewSheet(block, HISTORY_SHEET[this.language]);
    }
    const area = areaOfBlock({ sheet, row: LABEL_HEIGHT, column }, block.cells);
    this.undo.push(
      () => this.workbook.clear(area),
      () => this.workbook.clear(labelArea(area)),
    );
    return this.write(area, block);
  }

  async inPlaceOf(old: Block, oldArea: Area, block: Block): Promise<Area> {
    this.undo.push(async () => {
      await this.workbook.clear(areaOfBlock(oldArea, block.cells));
      await writeBlock(this.workbook, oldArea, old, this.language);
    });
    await this.workbook.clear(oldArea);
    return this.write(oldArea, block);
  }

  async moveName(name: string, from: Area | undefined, to: Area): Promise<void> {
    await breathe(this.work);
    await this.workbook.defineName(name, to);
    this.undo.push(() => (from ? this.workbook.defineName(name, from) : this.workbook.deleteName(name)));
  }

  /** Stops at a step that fails too: the later ones would remove the copy that the name then points at. */
  async takeBack(): Promise<void> {
    for (const step of this.undo.reverse()) await step();
  }

  private write(corner: Position, block: Block): Promise<Area> {
    return writeBlock(this.workbook, corner, block, this.language, this.work);
  }
}

async function replace(loading: Loading, occupant: Occupant, block: Block): Promise<[Area, EarlierLoad]> {
  const { name } = block;
  const old = { name, load: occupant.load, cells: occupant.cells };
  const copy = await loading.inHistory(old);
  const earlier = { ...occupant.load, copy: { area: copy, fingerprint: await fingerprintOf(old.cells) } };
  const fits = occupant.room === "fits";
  if (fits) await loading.moveName(name, occupant.area, copy);
  const area = fits ? await loading.inPlaceOf(old, occupant.area, block) : await loading.onNewSheet(block, name);
  await loading.moveName(name, fits ? copy : occupant.area, area);
  return [area, earlier];
}

async function create(loading: Loading, block: Block): Promise<[Area]> {
  const area = await loading.onNewSheet(block, block.name);
  await loading.moveName(block.name, undefined, area);
  return [area];
}

/** Replaces what the name holds without asking: ask first, with `inspect`. Returns where the data now is. */
export async function loadData(
  workbook: Workbook,
  wanted: string,
  data: NewData,
  language: Language,
  work?: Work,
): Promise<Area> {
  const { cells, provenance, fingerprint = await fingerprintOf(cells) } = data;
  const { name, entry, occupant } = await inspect(workbook, wanted, cells, language);
  const current: Load = { ...provenance, loadedAt: new Date().toISOString(), fingerprint };
  const block = { name, load: current, cells };
  const loading = new Loading(workbook, language, work);
  try {
    const [area, ...replaced] = await (occupant ? replace(loading, occupant, block) : create(loading, block));
    await saveEntry(workbook, { name, current, earlier: [...replaced, ...(entry?.earlier ?? [])] });
    return area;
  } catch (error) {
    // The first failure is the one to report.
    await loading.takeBack().catch(() => undefined);
    throw error;
  }
}

/** An earlier load, ready to be loaded again. Refused unless its copy is exactly as it was kept. */
export async function earlierData(workbook: Workbook, earlier: EarlierLoad): Promise<NewData> {
  const { copy, kind, source, file, dataDate, hasHeader, formats, fingerprint } = earlier;
  const exists = (await workbook.sheetNames()).some((sheet) => sameName(sheet, copy.area.sheet));
  const cells = exists ? await workbook.read(copy.area) : [];
  if ((await fingerprintOf(cells)) === copy.fingerprint) {
    return { provenance: { kind, source, file, dataDate, hasHeader, formats }, cells, fingerprint };
  }
  throw new Problem(
    text(
      `The copy on the sheet "${copy.area.sheet}" was changed, moved or deleted. Load its file again.`,
      `La copia de la hoja «${copy.area.sheet}» se modificó, se movió o se eliminó. Cargue de nuevo su archivo.`,
    ),
  );
}
