import { type Text, text } from "../../cells/text";

export const WORDS = {
  sheetName: (id: string): Text => text(`Working ${id}`, `Verificación ${id}`),
  title: (id: string): Text => text(`RES.${id} in plain formulas`, `RES.${id} con fórmulas simples`),
  howToRead: text(
    "No cell here uses RES. The last row is the difference from the result that RES gave when this sheet was written.",
    "Ninguna celda usa RES. La última fila es la diferencia con el resultado que dio RES al escribir esta hoja.",
  ),
  whenToRewrite: text(
    "Write the sheet again after changing an input or an option: RES's result and the size of the tables are fixed.",
    "Escriba la hoja de nuevo si cambia un dato o una opción: el resultado de RES y el tamaño de las tablas quedan fijos.",
  ),
  parameters: text("Parameters", "Parámetros"),
  copies: text(
    "Numbers and dates that the inputs hold as text were copied here as RES reads them. Compare them by eye.",
    "Los números y las fechas que los datos traen como texto se copiaron aquí como los lee RES. Compárelos a la vista.",
  ),
  comparison: (name: string): Text => text(`Comparison: ${name}`, `Comparación: ${name}`),
  thisSheet: text("this sheet", "esta hoja"),
  difference: text("difference", "diferencia"),
  verdict: text("Difference from RES", "Diferencia con RES"),
  largestDifference: text("Largest difference", "Mayor diferencia"),
  noWorking: (name: string, list: string): Text =>
    text(
      `${name} has no working in plain formulas. These have one: ${list}. Every function has a trace: "get", "trace".`,
      `${name} no tiene hoja de verificación. La tienen: ${list}. Toda función tiene traza: "obtener"; "traza".`,
    ),
  optionNotCovered: text(
    "The working in plain formulas does not cover this option.",
    "La hoja de verificación no cubre esta opción.",
  ),
};
