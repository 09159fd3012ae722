import { type Text, text } from "../../cells/text";
import { en, es } from "../../cells/wording/phrase";
import { AUDIT_LIMITS } from "../limits";
import type { Counts } from "./types";

// prettier-ignore
export const WARNINGS = {
  edited: (names: string): Text => text(`Loaded data was edited or removed afterwards: ${names}.`, `Hay datos cargados que se editaron o se eliminaron después: ${names}.`),
  parameters: (names: string): Text => text(`Parameters that differ from the built-in sets: ${names}.`, `Parámetros distintos de los conjuntos incorporados: ${names}.`),
  errors: (count: number): Text => text(`RES formulas that show an error, both saved and recomputed: ${count}.`, `Fórmulas de RES que dan error, tanto guardadas como recalculadas: ${count}.`),
  takenAsSaved: (count: number): Text => text(`Formulas that feed RES, could not be evaluated and were taken as inputs: ${count}.`, `Fórmulas que alimentan a RES, no se pudieron evaluar y se tomaron como datos: ${count}.`),
  dates1904: text("The workbook counts dates from 1904, and RES reads every serial number as counted from 1900. Days between two such dates are right; calendar years, month ends and dates mixed with ISO text are not.", "El libro cuenta las fechas desde 1904, y RES lee todo número de serie como si contara desde 1900. Los días entre dos de esas fechas son correctos; los años calendario, los fines de mes y las fechas mezcladas con texto ISO no lo son."),
  manual: text("The workbook was saved with manual calculation.", "El libro se guardó con cálculo manual."),
  asDisplayed: text("The workbook rounds its cells as displayed, so saved values may differ by that rounding.", "El libro usa la precisión de pantalla, así que los valores guardados pueden diferir por ese redondeo."),
  shortened: text(`Every cell was compared, but past the report's limit of ${AUDIT_LIMITS.reportCells} cells the tables of traces and results are left out.`, `Se compararon todas las celdas, pero después del límite de ${AUDIT_LIMITS.reportCells} celdas del informe se omiten las tablas de trazas y resultados.`),
  cutResult: text("The formula does not spill, so the sheet shows only part of its result.", "La fórmula no se desborda, así que la hoja muestra solo una parte de su resultado."),
  register: {
    newer: text("A newer version of RES wrote the register of loaded data, which was not checked.", "Una versión más reciente de RES escribió el registro de datos cargados, que no se verificó."),
    damaged: text("The register of loaded data is damaged, and was not checked.", "El registro de datos cargados está dañado y no se verificó."),
  },
  loneSheets: (names: string): Text => text(`Sheets that only one of the workbooks has: ${names}.`, `Hojas que solo tiene uno de los libros: ${names}.`),
  dateSystems: text("One workbook counts dates from 1900 and the other from 1904.", "Un libro cuenta las fechas desde 1900 y el otro desde 1904."),
  moreChanges: text(`Only the first ${AUDIT_LIMITS.changesListed} changes of each kind are listed.`, `Solo se listan los primeros ${AUDIT_LIMITS.changesListed} cambios de cada tipo.`),
};

// prettier-ignore
export const VERDICTS = {
  agrees: text("Every RES formula agrees with its saved result.", "Todas las fórmulas de RES coinciden con su resultado guardado."),
  differs: text("Some saved results do not follow from their inputs.", "Algunos resultados guardados no se desprenden de sus datos."),
  incomplete: text("No difference was found, but not every RES formula could be checked.", "No se hallaron diferencias, pero no se pudieron verificar todas las fórmulas de RES."),
  none: text("The workbook has no RES formula.", "El libro no tiene fórmulas de RES."),
  same: text("Nothing changed between the two workbooks.", "Nada cambió entre los dos libros."),
  changed: text("The two workbooks differ.", "Los dos libros son distintos."),
};

export const STATUSES = {
  agrees: text("agrees", "coincide"),
  differs: text("differs", "difiere"),
  not_checked: text("not checked", "sin verificar"),
};

export const CHANGE_KINDS = {
  inputs: text("Inputs changed", "Datos que cambiaron"),
  results: text("RES results changed", "Resultados de RES que cambiaron"),
  calculated: text("Other calculated cells changed", "Otras celdas calculadas que cambiaron"),
  formulas: text("Formulas changed", "Fórmulas que cambiaron"),
  names: text("Names and tables changed", "Nombres y tablas que cambiaron"),
};

export const LOAD_STATES = {
  intact: text("as loaded", "como se cargó"),
  edited: text("edited afterwards", "editado después"),
  missing: text("removed", "eliminado"),
};

export const ORIGINS = {
  typed: text("the formula", "la fórmula"),
  set: text("a set in cells", "un conjunto en celdas"),
  builtIn: text("a built-in set", "un conjunto incorporado"),
  default: text("default", "valor por defecto"),
};

// prettier-ignore
export const WORDS = {
  audit: text("Audit of a workbook", "Auditoría de un libro"),
  comparison: text("Changes between two closes", "Cambios entre dos cierres"),
  tally: ({ agrees, differs, not_checked: unchecked }: Counts): Text => text(`${agrees} agree, ${differs} differ, ${unchecked} not checked`, `coinciden ${agrees}, difieren ${differs}, sin verificar ${unchecked}`),
  toleranceRule: (tolerance: number): Text => text(en`${tolerance} × the larger of the two numbers, or of 1`, es`${tolerance} × el mayor entre los dos números y 1`),
  andMore: (count: number): Text => text(`and ${count} more`, `y ${count} más`),
  scope: text("Each RES formula, and each formula that feeds one, is recomputed from the saved values that it refers to. This shows that the results follow from the inputs, not that the inputs or the method are the right ones. Formulas read as in English Excel.", "Cada fórmula de RES, y cada fórmula que la alimenta, se recalcula con los valores guardados a los que se refiere. Esto muestra que los resultados se desprenden de los datos, no que los datos o el método sean los correctos. Las fórmulas se muestran como en Excel en inglés."),
  comparisonScope: text("Saved values are compared at the same address, so an inserted row shows as many changes. Nothing is recomputed: audit each workbook on its own as well.", "Se comparan los valores guardados en la misma dirección, así que una fila insertada aparece como muchos cambios. Nada se recalcula: audite también cada libro por separado."),
  resFormulas: text("RES formulas", "Fórmulas de RES"),
  feeders: text("Formulas that feed them", "Fórmulas que las alimentan"),
  findings: text("Findings", "Hallazgos"),
  agreeing: text("Formulas that agree", "Fórmulas que coinciden"),
  file: text("File", "Archivo"),
  version: text("Version of RES", "Versión de RES"),
  tolerance: text("Tolerance", "Tolerancia"),
  cell: text("Cell", "Celda"),
  cells: text("Cells", "Celdas"),
  saved: text("Saved", "Guardado"),
  recomputed: text("Recomputed", "Recalculado"),
  difference: text("Difference", "Diferencia"),
  before: text("Before", "Antes"),
  after: text("After", "Después"),
  name: text("Name", "Nombre"),
  value: text("Value", "Valor"),
  origin: text("Comes from", "Proviene de"),
  parameters: text("Parameters in use", "Parámetros en uso"),
  builtIn: text("Built-in sets", "Conjuntos incorporados"),
  loadedData: text("Loaded data", "Datos cargados"),
  noLoadedData: text("The workbook has no record of data loaded through the pane.", "El libro no tiene registro de datos cargados desde el panel."),
  state: text("State", "Estado"),
  source: text("Source", "Fuente"),
  dataDate: text("Date of the data", "Fecha de los datos"),
  loadedAt: text("Loaded", "Cargado"),
  trace: text("Trace", "Traza"),
  shortened: text("The tables are left out, for the report's size.", "Las tablas se omiten por el tamaño del informe."),
  blank: text("(blank)", "(vacío)"),
};
