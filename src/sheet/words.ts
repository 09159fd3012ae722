import { text } from "../cells/text";

export const WORDS = {
  title: text("RES · Insurance reserves", "RES · Reservas técnicas"),
  examples: text("Examples", "Ejemplos"),
  add: text("Add", "Agregar"),
  open: text("Open…", "Abrir…"),
  save: text("Save to a file", "Guardar en un archivo"),
  startOver: text("Start over", "Empezar de nuevo"),
  otherLanguage: text("Español", "English"),
  dismiss: text("Close", "Cerrar"),
  pane: text("RES task pane", "Panel de RES"),
  grid: text("Spreadsheet", "Hoja de cálculo"),
  fileName: text("reserves", "reservas"),
  kept: text("Kept in this browser", "Guardado en este navegador"),
  keeping: text("Saving…", "Guardando…"),
  notKept: text("Not kept", "Sin guardar"),
  confirmReplace: text(
    "This replaces the workbook that is open. What you have not saved to a file will be lost. Continue?",
    "Esto reemplaza el libro abierto. Se perderá lo que no haya guardado en un archivo. ¿Desea continuar?",
  ),
  cannotKeep: text(
    "This browser cannot keep your work. Save it to a file before you leave.",
    "Este navegador no puede conservar su trabajo. Guárdelo en un archivo antes de salir.",
  ),
  otherTab: text(
    "The sheet is open in another tab, so changes made here are not kept. Save them to a file, or close that tab and reload.",
    "La hoja está abierta en otra pestaña: los cambios hechos aquí no se conservan. Guárdelos en un archivo, o cierre esa pestaña y recargue.",
  ),
  keptWorkUnread: text(
    "The work kept in this browser was left as it is, and changes made here are not kept until you start over or open a file.",
    "El trabajo guardado en este navegador quedó intacto; los cambios hechos aquí no se conservan hasta que empiece de nuevo o abra un archivo.",
  ),
  semicolons: text(
    "Formulas here take commas between arguments and a decimal point: =RES.DISCOUNT(A1:B9, 3.5%).",
    "Aquí las fórmulas llevan comas entre los argumentos y punto decimal: =RES.DISCOUNT(A1:B9, 3.5%).",
  ),
  failed: text("That could not be done:", "No se pudo completar:"),
};
