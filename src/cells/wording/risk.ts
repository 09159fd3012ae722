import { type Text, text } from "../text";
import { en, es, quoted } from "./phrase";

export const riskMessages = {
  needsRunOff: text(
    'one figure says nothing of later years. Give a column from today, or add "driver" or "duration".',
    'una sola cifra no dice nada de los años siguientes. Indique una columna desde hoy, o agregue "driver" o "duration".',
  ),
  needsLoneCapital: text(
    "driver and duration take today's capital alone. Give one figure, or remove that option.",
    "driver y duration solo admiten el capital de hoy. Indique una sola cifra, o quite esa opción.",
  ),
  driverStartsAtZero: text(
    "its first value, today's, is blank or 0. Start it at today's level.",
    "su primer valor, el de hoy, está vacío o en 0. Empiece con el nivel de hoy.",
  ),
  modules: text("modules", "módulos"),
  matrixSize: (rows: number, columns: number, modules: number): Text =>
    text(
      en`it has ${rows} × ${columns} numbers, for ${modules} modules. Give a square matrix of that size, or one number.`,
      es`tiene ${rows} × ${columns} números, para ${modules} módulos. Indique una matriz cuadrada de ese tamaño, o un solo número.`,
    ),
  moduleNotInMatrix: (name: unknown): Text =>
    text(
      en`the module ${quoted(name)} does not head exactly one row and one column. Use the same names in both ranges.`,
      es`el módulo ${quoted(name)} no encabeza exactamente una fila y una columna. Use los mismos nombres en ambos rangos.`,
    ),
  diagonalNotOne: (value: number): Text =>
    text(en`the diagonal holds ${value}. It must be 1.`, es`la diagonal tiene ${value}. Debe ser 1.`),
  notSymmetric: (value: number, mirror: number): Text =>
    text(
      en`found ${value}, and ${mirror} across the diagonal. Make them equal, or leave one half blank.`,
      es`hay ${value}, y ${mirror} al otro lado de la diagonal. Iguálelos, o deje vacía una de las mitades.`,
    ),
  impossibleCorrelations: text(
    "no set of risks can have these correlations: the matrix is not positive semi-definite. Check their signs and sizes.",
    "ningún conjunto de riesgos puede tener estas correlaciones: la matriz no es semidefinida positiva. Revise sus signos y magnitudes.",
  ),
  absorbsAll: text(
    "it exceeds the diversified capital, so the capital was held at 0.",
    "supera el capital diversificado, así que el capital se dejó en 0.",
  ),
  nothingToShareBy: text(
    "every value is blank or 0. Give at least one above 0.",
    "todos los valores están vacíos o en 0. Indique al menos uno mayor que 0.",
  ),
  needsSe: text(
    'one figure is a mean. Add "se" and its standard error, or give a column of simulations.',
    'una sola cifra es una media. Agregue "se" y su error estándar, o indique una columna de simulaciones.',
  ),
  needsLoneMean: text(
    "se goes with a mean alone. Give one figure, or remove se.",
    "se solo acompaña a una media. Indique una sola cifra, o quite la opción.",
  ),
  seNotPositive: text("it is blank or 0. Give more than 0.", "está vacío o en 0. Indique más de 0."),
  lognormalNeedsPositiveMean: (mean: number): Text =>
    text(
      en`the mean is ${mean}, and a lognormal's is positive. Use "distribution", "normal".`,
      es`la media es ${mean} y la de una lognormal es positiva. Use "distribution"; "normal".`,
    ),
  thinTail: (count: number): Text =>
    text(
      en`only ${count} simulations lie beyond this level, so the figure is unstable.`,
      es`solo ${count} simulaciones quedan más allá de este nivel, así que la cifra es inestable.`,
    ),
};
