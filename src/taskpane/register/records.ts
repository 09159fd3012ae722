import { text } from "../../cells/text";
import { sameName, withinUse } from "../../workbook/address";
import {
  fingerprintOf,
  parseRegister,
  REGISTER_KEY,
  serialiseRegister,
  type RegisterEntry,
} from "../../workbook/register";
import type { Area, Value, Workbook } from "../../workbook/workbook";
import { Problem } from "../problem";

const UNREADABLE = {
  newer: text(
    "This workbook's register was written by a newer version of RES. Update RES to load data into it.",
    "El registro de este libro lo escribió una versión más reciente de RES. Actualice RES para cargar datos en él.",
  ),
  damaged: text(
    "This workbook's register is damaged. Its cells and formulas are not affected. Start a new register in the Register tab.",
    "El registro de este libro está dañado. Sus celdas y fórmulas no se ven afectadas. Empiece uno nuevo en la pestaña Registro.",
  ),
};

export async function readRegister(workbook: Workbook): Promise<RegisterEntry[]> {
  const entries = parseRegister(await workbook.readRecord(REGISTER_KEY));
  if (typeof entries === "string") throw new Problem(UNREADABLE[entries]);
  return entries;
}

/** Puts the entry in the place of any with its name. */
export async function saveEntry(workbook: Workbook, entry: RegisterEntry): Promise<void> {
  const others = (await readRegister(workbook)).filter(({ name }) => !sameName(name, entry.name));
  await workbook.writeRecord(REGISTER_KEY, serialiseRegister([entry, ...others]));
}

export interface NamedCells {
  readonly area: Area;
  readonly cells: Value[][];
}

export async function readNamed(workbook: Workbook, area: Area): Promise<NamedCells> {
  return { area, cells: await workbook.read(withinUse(area, await workbook.usedArea(area.sheet))) };
}

export interface EntryStatus {
  readonly entry: RegisterEntry;
  readonly area?: Area;
  readonly state: "intact" | "edited" | "missing";
}

/** Each entry, with its cells as they stand compared with what was loaded. */
export async function registerStatus(workbook: Workbook): Promise<EntryStatus[]> {
  const names = await workbook.names();
  const statuses: EntryStatus[] = [];
  for (const entry of await readRegister(workbook)) {
    const area = names.find(({ name }) => sameName(name, entry.name))?.area;
    const fingerprint = area && (await fingerprintOf((await readNamed(workbook, area)).cells));
    statuses.push({
      entry,
      area,
      state: !area ? "missing" : fingerprint === entry.current.fingerprint ? "intact" : "edited",
    });
  }
  return statuses;
}
