/** The register of loaded data: its saved form, which the pane writes and the audit reads. */
import { isError, type Area, type Value } from "./workbook";

export const REGISTER_KEY = "register";
export const REGISTER_VERSION = 1;
/** The digits that Excel keeps of a number. */
const KEPT_DIGITS = 15;

export type ColumnFormat = "general" | "rate" | "date";

/** Where a block of data came from. */
export interface Provenance {
  /** A kind of `files/types.ts`, such as `curve` or `parameters`. */
  readonly kind: string;
  /** The source as it is written beside the block. */
  readonly source: string;
  readonly file?: { readonly name: string; readonly sha256: string };
  /** The date of the data, as ISO text. */
  readonly dataDate?: string;
  readonly hasHeader: boolean;
  readonly formats: readonly ColumnFormat[];
}

export interface Load extends Provenance {
  /** An ISO instant. Absent for cells that had the name before the pane first loaded it. */
  readonly loadedAt?: string;
  /** `fingerprintOf` the cells as they were loaded. */
  readonly fingerprint: string;
}

/** A load that was replaced, with the place where its cells are kept, as they stood then. */
export interface EarlierLoad extends Load {
  readonly copy: { readonly area: Area; readonly fingerprint: string };
}

export interface RegisterEntry {
  /** The defined name that holds the data. */
  readonly name: string;
  readonly current: Load;
  /** The latest first. */
  readonly earlier: readonly EarlierLoad[];
}

function isLoad(load: Partial<Load> | undefined): boolean {
  return (
    [load?.kind, load?.source, load?.fingerprint].every((field) => typeof field === "string") &&
    Array.isArray(load?.formats)
  );
}

function isEntry(entry: Partial<RegisterEntry> | undefined): boolean {
  return (
    typeof entry?.name === "string" &&
    isLoad(entry.current) &&
    Array.isArray(entry.earlier) &&
    entry.earlier.every((load: Partial<EarlierLoad>) => isLoad(load) && typeof load.copy?.area?.sheet === "string")
  );
}

/** The entries of a saved register, or why it cannot be read. A workbook without one has no entries. */
export function parseRegister(saved: string | undefined): RegisterEntry[] | "newer" | "damaged" {
  if (saved === undefined) return [];
  try {
    const { version, entries } = JSON.parse(saved);
    if (version > REGISTER_VERSION) return "newer";
    return version === REGISTER_VERSION && entries.every(isEntry) ? entries : "damaged";
  } catch {
    return "damaged";
  }
}

export function serialiseRegister(entries: readonly RegisterEntry[]): string {
  return JSON.stringify({ version: REGISTER_VERSION, entries });
}

export async function sha256(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** A cell as every host gives it back: blanks as empty text, errors by name, numbers to Excel's 15 digits. */
export function comparable(value: Value | undefined): string | number | boolean {
  if (value === null || value === undefined) return "";
  if (typeof value === "string") return value.replace(/\r\n?/g, "\n");
  if (isError(value)) return value.error;
  return typeof value === "number" ? Number(value.toPrecision(KEPT_DIGITS)) : value;
}

/** Changes when any cell of the block does, or its size. */
export function fingerprintOf(cells: readonly (readonly Value[])[]): Promise<string> {
  return sha256(new TextEncoder().encode(JSON.stringify(cells.map((row) => row.map(comparable)))));
}
