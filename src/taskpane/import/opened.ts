import { label } from "../../cells/keys";
import { DAYS_FROM_1900_TO_1904 } from "../../core/dates";
import { text, type Language, type Text } from "../../cells/text";
import { checkLimit, openFile, openText, type CleanTable, type Kind, type Reading, type Source } from "../../files";
import { sha256, type Provenance } from "../../workbook/register";
import type { Workbook } from "../../workbook/workbook";
import type { Cells } from "../register/block";
import type { Work } from "../work";

/** A file or a pasted text, read but not yet written anywhere. */
export interface Opened {
  readonly source: Source;
  readonly file: NonNullable<Provenance["file"]>;
}

export const SUGGESTED_NAMES: Readonly<Record<Kind, Text>> = {
  curve: text("CURVE", "CURVA"),
  curve_history: text("CURVE", "CURVA"),
  betas: text("BETAS", "BETAS"),
  inflation: text("INFLATION", "INFLACION"),
  wage_growth: text("WAGE_GROWTH", "CRECIMIENTO_SALARIAL"),
  uvr: text("UVR_SERIES", "SERIE_UVR"),
  cpi: text("CPI_SERIES", "SERIE_IPC"),
  minimum_wage: text("MINIMUM_WAGE", "SALARIO_MINIMO"),
  series: text("DATA_SERIES", "SERIE_DATOS"),
  life_table: text("LIFE_TABLE", "TABLA_MORTALIDAD"),
  triangle: text("TRIANGLE", "TRIANGULO"),
  policies: text("POLICIES", "POLIZAS"),
  claims: text("CLAIMS", "SINIESTROS"),
  bonds: text("BONDS", "TITULOS"),
  parameters: text("PARAMETERS", "PARAMETROS"),
  table: text("DATA", "DATOS"),
};

export async function openChosenFile(file: File, { signal, progress }: Work): Promise<Opened> {
  checkLimit("fileBytes", file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const hash = await sha256(bytes);
  const source = await openFile(bytes, file.name, { signal, onProgress: progress });
  signal.throwIfAborted();
  return { source, file: { name: file.name, sha256: hash } };
}

export async function openPasted(pasted: string, language: Language): Promise<Opened> {
  const name = text("Pasted text", "Texto pegado")[language];
  const source = openText(pasted, name);
  return { source, file: { name, sha256: await sha256(new TextEncoder().encode(pasted)) } };
}

/** The table with the keys that the reader gave its columns in the user's language. A header as typed stays as typed. */
export function tableIn(language: Language, { table, columns }: Reading): CleanTable | undefined {
  if (!table?.hasHeader) return table;
  const header = table.cells[0].map((cell) =>
    typeof cell === "string" && !columns.some((column) => column.header === cell) ? label(cell)[language] : cell,
  );
  return { ...table, cells: [header, ...table.cells.slice(1)] };
}

/** The table's cells, with its dates counted as this workbook counts them. */
export async function cellsFor(workbook: Workbook, { cells, formats }: CleanTable): Promise<Cells> {
  if (!formats.includes("date") || (await workbook.dateSystem()) === 1900) return cells;
  return cells.map((row) =>
    row.map((cell, column) =>
      formats[column] === "date" && typeof cell === "number" ? cell - DAYS_FROM_1900_TO_1904 : cell,
    ),
  );
}
