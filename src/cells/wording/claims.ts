import type { ClaimsFindings } from "../../core/claims/findings";
import { type Text, text } from "../text";
import { en, es, quoted } from "./phrase";
import type { Wording } from "./wording";

type Label = string | number;

export const claimsWording: Wording<ClaimsFindings> = {
  tailNeedsFactors: ({ found }) =>
    text(
      en`tail: fitting it needs two factors above 1, and there are ${found}. Give the tail as a number.`,
      es`tail: para ajustarla se necesitan dos factores mayores que 1, y hay ${found}. Indique la cola como número.`,
    ),
  tailDoesNotDecay: ({ slope }) =>
    text(
      en`tail: the factors do not fall with age (the slope is ${slope}). Give the tail as a number.`,
      es`tail: los factores no decrecen con la edad (la pendiente es ${slope}). Indique la cola como número.`,
    ),
};

/** What the readers of triangles and development patterns say. */
export const triangleMessages = {
  side: text("origins or ages", "orígenes o edades"),
  agesWithoutOrigins: text(
    'the first row looks like ages, not amounts. Include the origins\' column, leave the row out, or add "labels", FALSE.',
    'la primera fila parece de edades y no de montos. Incluya la columna de orígenes, omita la fila, o agregue "labels"; FALSO.',
  ),
  agesOverUnknownOrigins: text(
    'the first row looks like ages, not amounts. If the first column holds the origins, add "labels", TRUE; if not, leave the row out.',
    'la primera fila parece de edades y no de montos. Si la primera columna trae los orígenes, agregue "labels"; VERDADERO; si no, omita la fila.',
  ),
  periodsAcross: text(
    "the first row looks like calendar periods. Put the origins down and the ages across, each origin from the first column of amounts.",
    "la primera fila parece de periodos calendario. Ponga los orígenes en filas y las edades en columnas, cada origen desde la primera columna de montos.",
  ),
  byCalendar: text(
    "each origin starts one column later, as when the columns are calendar periods. Start every origin in the first column of amounts.",
    "cada origen empieza una columna después, como si las columnas fueran periodos calendario. Empiece cada origen en la primera columna de montos.",
  ),
  newestFirst: text(
    "each origin is longer than the one above it. Put the oldest origin first.",
    "cada origen es más largo que el anterior. Ponga primero el origen más antiguo.",
  ),
  endsInOtherMonth: (month: Label | Text): Text =>
    text(
      en`by its labels the triangle ends in ${month}, and its payments are timed from then. For a cut inside a period, label the ages in months, as 6, 18, 30.`,
      es`según sus rótulos el triángulo termina en ${month}, y sus pagos se cuentan desde entonces. Para un corte dentro del periodo, rotule las edades en meses, como 6, 18, 30.`,
    ),
  numberedOrigins: text(
    'the first column counts 1, 2, 3, as origins do. If it holds origins, add "labels", TRUE; if amounts, "labels", FALSE.',
    'la primera columna cuenta 1, 2, 3, como los orígenes. Si contiene orígenes, agregue "labels"; VERDADERO; si son montos, "labels"; FALSO.',
  ),
  originsWithoutAges: text(
    'the first column was read as origins. If it holds amounts, add "labels", FALSE.',
    'la primera columna se leyó como orígenes. Si contiene montos, agregue "labels"; FALSO.',
  ),
  labelOutOfSequence: (label: unknown): Text =>
    text(
      en`the label ${quoted(label)} breaks the sequence. Give every origin and age, oldest first, and nothing else.`,
      es`el rótulo ${quoted(label)} rompe la secuencia. Incluya todos los orígenes y edades, del más antiguo al más reciente, y nada más.`,
    ),
  totalLeftOut: text("the totals were left out.", "los totales se omitieron."),
  latestIsZero: (before: number): Text =>
    text(
      en`the latest value is blank or 0 after ${before}. Look for a missing cell, a totals row, a "latest" column or the newest origin first; increments need "incremental", TRUE.`,
      es`el último valor está vacío o en 0 después de ${before}. Busque una celda faltante, una fila de totales, una columna de últimos valores o un orden invertido; los incrementos necesitan "incremental"; VERDADERO.`,
    ),
  hole: text(
    'a blank or 0 lies between two values. Fill it in; increments need "incremental", TRUE.',
    'hay un vacío o 0 entre dos valores. Complételo; los incrementos necesitan "incremental"; VERDADERO.',
  ),
  looksIncremental: text(
    'its values fall to under half of their peak, as increments do. If they are, add "incremental", TRUE.',
    'sus valores caen a menos de la mitad de su máximo, como los incrementos. Si lo son, agregue "incremental"; VERDADERO.',
  ),
  looksCumulative: text(
    'no origin ever falls from one age to the next, as in a cumulative triangle. If it is one, remove "incremental".',
    'ningún origen baja de una edad a la siguiente, como en un triángulo acumulado. Si lo es, quite "incremental".',
  ),
  emptyLastDiagonal: text(
    "the last diagonal is wholly blank or 0. Remove any origin that has not started.",
    "la última diagonal está toda vacía o en 0. Quite los orígenes que no han empezado.",
  ),
  noClaims: text("it holds no value other than 0.", "no contiene valores distintos de 0."),
  missingHistory: (diagonals: number): Text =>
    text(
      en`leading diagonals with no value were taken as missing history: ${diagonals}.`,
      es`las primeras diagonales sin valores se tomaron como historia faltante: ${diagonals}.`,
    ),
  stepInferred: (step: number): Text =>
    text(
      en`its shape was read as ${step} ages to each origin period. If not, give "step".`,
      es`su forma se leyó como ${step} edades por cada periodo de origen. Si no es así, indique "step".`,
    ),
  notStarted: text(
    "It starts after the last diagonal, and shows zeros.",
    "Empieza después de la última diagonal y muestra ceros.",
  ),
  nothingToDevelop: text(
    "Its latest value is 0, so development factors project nothing.",
    "Su último valor es 0, así que los factores de desarrollo no proyectan nada.",
  ),
  negativeLatest: text("Its latest value is negative.", "Su último valor es negativo."),
  factorSetToOne: (age: Label): Text =>
    text(
      en`the factor from age ${age} was set to 1: there is no positive amount to divide by.`,
      es`el factor desde la edad ${age} se fijó en 1: no hay un monto positivo por el cual dividir.`,
    ),
  factorNotPositive: (age: Label, factor: number): Text =>
    text(
      en`the factor from age ${age} is ${factor}, which is not positive.`,
      es`el factor desde la edad ${age} es ${factor}, que no es positivo.`,
    ),
  factorCount: (found: number, needed: number): Text =>
    text(
      en`found ${found} factors, and the triangle takes ${needed}. Give one for each age but the last; a tail goes in "tail".`,
      es`hay ${found} factores y el triángulo admite ${needed}. Indique uno por cada edad menos la última; la cola va en "tail".`,
    ),
  notOriginAndAge: text(
    "it does not have two columns. Give rows of origin and starting age.",
    "no tiene dos columnas. Indique filas de origen y edad inicial.",
  ),
  noSuchRatio: (origin: unknown, age: unknown): Text =>
    text(
      en`the triangle has no ratio for origin ${quoted(origin)} from age ${quoted(age)}. Use its labels, or count from 1 if it has none.`,
      es`el triángulo no tiene cociente para el origen ${quoted(origin)} desde la edad ${quoted(age)}. Use sus rótulos, o cuente desde 1 si no tiene.`,
    ),
  tailSetToOne: text("It was set to 1.", "Se fijó en 1."),
  tailDiverges: (periods: number): Text =>
    text(
      en`The fitted tail has no limit, so it depends on "tail_periods" (${periods}).`,
      es`La cola ajustada no tiene límite, así que depende de "tail_periods" (${periods}).`,
    ),
  otherShape: (name: string): Text =>
    text(
      `its origins, ages or last diagonal differ from those of ${name}. Give both at the same date.`,
      `sus orígenes, edades o última diagonal difieren de los de ${name}. Indique ambos al mismo corte.`,
    ),
  originCount: (found: number, needed: number): Text =>
    text(
      `found ${found} values, and the triangle has ${needed} origins. Give one for each, oldest first.`,
      `hay ${found} valores y el triángulo tiene ${needed} orígenes. Indique uno por origen, desde el más antiguo.`,
    ),
  strayOrigin: (origin: unknown): Text =>
    text(
      en`origin ${quoted(origin)} is repeated or is not in the triangle. Use its labels, once each.`,
      es`el origen ${quoted(origin)} está repetido o no figura en el triángulo. Use sus rótulos, una vez cada uno.`,
    ),
  lacksOrigin: (origin: Label): Text =>
    text(`origin ${origin} has no row. Add it.`, `el origen ${origin} no tiene fila. Agréguela.`),
  blankForOrigin: (origin: Label): Text =>
    text(
      `it is blank or 0 for origin ${origin}, which needs it. Fill it in.`,
      `está vacío o en 0 para el origen ${origin}, que lo necesita. Complételo.`,
    ),
  needsFrequency: text(
    'its labels do not tell how long an age is. Give "frequency": 1, 4 or 12 ages a year.',
    'sus rótulos no dicen cuánto dura una edad. Indique "frequency": 1, 4 o 12 edades por año.',
  ),
  otherFrequency: (found: number): Text =>
    text(
      en`the triangle's labels show ${found} ages a year.`,
      es`los rótulos del triángulo muestran ${found} edades por año.`,
    ),
};
