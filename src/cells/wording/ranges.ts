import { type Text, text } from "../text";
import { en, es, quoted } from "./phrase";

/** What is said of a range's shape and headers. Each follows the name of its place. */
export const rangeMessages = {
  looksLikeTotal: text(
    "it is the sum of the rows above, so it looks like a total. Leave its row out of the range.",
    "es la suma de las filas anteriores, así que parece un total. Deje su fila fuera del rango.",
  ),
  notOneCell: (rows: number, columns: number): Text =>
    text(
      en`found a range of ${rows} × ${columns}. Give one value.`,
      es`hay un rango de ${rows} × ${columns}. Indique un solo valor.`,
    ),
  notAList: (rows: number, columns: number): Text =>
    text(
      en`found a range of ${rows} × ${columns}. Give one column or one row.`,
      es`hay un rango de ${rows} × ${columns}. Indique una sola columna o una sola fila.`,
    ),
  oneRowOfTwo: text(
    "one row of two cells has two readings: a pair, or two periods. Add headers, or put the values in a column.",
    "una fila de dos celdas tiene dos lecturas: una pareja, o dos periodos. Agregue encabezados, o ponga los valores en una columna.",
  ),
  empty: text("it holds no data. Check the range.", "no contiene datos. Revise el rango."),
  tooMany: (count: number, limit: number, what: Text): Text =>
    text(
      en`it has ${count} ${what}, and the limit is ${limit}. Split the work.`,
      es`tiene ${count} ${what} y el límite es ${limit}. Divida el trabajo.`,
    ),
  rows: text("rows", "filas"),
  tenors: text("tenors", "plazos"),
  missingColumn: (names: Text): Text =>
    text(
      en`no column is headed ${names}. Include a header row that has it.`,
      es`ninguna columna tiene el encabezado ${names}. Incluya una fila de encabezados que lo tenga.`,
    ),
  repeatedColumn: (header: unknown, earlier: unknown): Text =>
    text(
      en`the header ${quoted(header)} gives the same thing as ${quoted(earlier)}. Keep one of them.`,
      es`el encabezado ${quoted(header)} indica lo mismo que ${quoted(earlier)}. Deje solo uno.`,
    ),
  misspeltColumn: (header: string, key: string): Text =>
    text(
      en`the header ${quoted(header)} is unknown, and looks like ${key}. Correct it.`,
      es`el encabezado ${quoted(header)} no se conoce y se parece a ${key}. Corríjalo.`,
    ),
  unusedColumn: (header: unknown): Text =>
    text(en`the column ${quoted(header)} was not used.`, es`la columna ${quoted(header)} no se usó.`),
  unheadedColumn: text("it has no header, and was not used.", "no tiene encabezado y no se usó."),
  skippedRow: text("it lies above the header, and was not used.", "está encima del encabezado y no se usó."),
  readByPosition: (first: Text, second: Text): Text =>
    text(
      en`these headers are unknown, so the columns were read as ${first} and ${second}.`,
      es`estos encabezados no se conocen, así que las columnas se leyeron como ${first} y ${second}.`,
    ),
  notInYears: (header: unknown): Text =>
    text(
      en`the header ${quoted(header)} names another unit, and the column is read in years. Convert it to years; flows may be headed month or days instead.`,
      es`el encabezado ${quoted(header)} indica otra unidad y la columna se lee en años. Conviértala a años; en los flujos también sirve el encabezado mes o días.`,
    ),
  notSpotRates: (header: unknown): Text =>
    text(
      en`the column is headed ${quoted(header)}, and a curve takes spot rates. Give the rate column.`,
      es`la columna se titula ${quoted(header)} y una curva lleva tasas spot. Indique la columna de tasas.`,
    ),
  noTimes: text(
    "the first of its two columns, the times, is wholly blank or 0. Fill it in, or give the amounts' column alone.",
    "la primera de sus dos columnas, la de tiempos, está toda vacía o en 0. Complétela, o indique solo la columna de montos.",
  ),
  unknownListHeader: (cell: unknown): Text =>
    text(
      en`found ${quoted(cell)} where a number should be. Type a number; if it is a header, leave it out of the range.`,
      es`hay ${quoted(cell)} donde debe ir un número. Escriba un número; si es un encabezado, déjelo fuera del rango.`,
    ),
  otherBadRows: (count: number): Text =>
    text(en`Other rows with problems: ${count}.`, es`Otras filas con problemas: ${count}.`),
  repeatedId: (id: unknown, firstRow: number): Text =>
    text(
      en`the id ${quoted(id)} is also in row ${firstRow}; both rows count.`,
      es`el id ${quoted(id)} también está en la fila ${firstRow}; ambas filas cuentan.`,
    ),
};
