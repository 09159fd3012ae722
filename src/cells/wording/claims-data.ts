import { type Text, text } from "../text";
import type { Fate } from "../../core/claims/claims-list";
import { en, es, quoted } from "./phrase";

export const fateWords: Readonly<Record<Fate, Text>> = {
  used: text("Rows used", "Filas usadas"),
  otherSegment: text("Rows of other segments", "Filas de otros segmentos"),
  undated: text("Rows left out for lack of a date", "Filas omitidas por falta de fecha"),
  afterCut: text("Rows left out as after the valuation date", "Filas omitidas por ser posteriores a la valoración"),
  beforeStart: text("Rows left out as before the first origin", "Filas omitidas por ser anteriores al primer origen"),
  repeated: text("Further rows of a claim already counted", "Otras filas de un siniestro ya contado"),
};

/** What is said when a triangle is built or converted. */
export const buildMessages = {
  beforeOccurrence: text(
    "it is before the occurrence. Check both dates.",
    "es anterior a la ocurrencia. Revise ambas fechas.",
  ),
  noSuchSegment: (segment: unknown): Text =>
    text(
      en`no row has the segment ${quoted(segment)}. Check its spelling.`,
      es`ninguna fila tiene el segmento ${quoted(segment)}. Revise cómo está escrito.`,
    ),
  nothingByThen: text(
    "the first origin starts after it. Check the dates.",
    "el primer origen empieza después de ella. Revise las fechas.",
  ),
  tooLong: (from: string, limit: number): Text =>
    text(
      `from ${from} there are over ${limit} periods. Check the dates, or give "first_origin".`,
      `desde ${from} hay más de ${limit} periodos. Revise las fechas, o indique "first_origin".`,
    ),
  rowsAsClaims: text(
    "it has no claim column, so each row counts as one claim.",
    "no tiene columna de siniestro, así que cada fila cuenta como uno.",
  ),
  partMonth: text(
    "it is not a month's end, so the last diagonal is short and distorts the factors.",
    "no es fin de mes, así que la última diagonal queda corta y distorsiona los factores.",
  ),
  partOrigin: text(
    "The newest origin is incomplete: factors project it to a whole period, with claims yet to occur.",
    "El último origen está incompleto: los factores lo proyectan a un periodo entero, con siniestros aún no ocurridos.",
  ),
  agesTooCoarse: text(
    'an age cannot be longer than an origin. Change "grain" too.',
    'una edad no puede durar más que un origen. Cambie también "grain".',
  ),
  notCoarser: text(
    "it is not a whole number of the triangle's periods. Choose a coarser grain.",
    "no es un número entero de periodos del triángulo. Elija una periodicidad mayor.",
  ),
  pastLastAge: text(
    "origins past its last age were taken to develop no further.",
    "se supuso que los orígenes que superan su última edad ya no se desarrollan.",
  ),
  indexCount: (found: number, needed: number): Text =>
    text(
      `found ${found} values for ${needed} diagonals. Give one for each, oldest first; dates need origins labelled with periods.`,
      `hay ${found} valores para ${needed} diagonales. Indique uno por cada una, desde la más antigua; con fechas, los orígenes deben ser periodos.`,
    ),
  repeatedPeriod: text("the period is repeated. Give it once.", "el periodo está repetido. Indíquelo una vez."),
  lacksIndex: (period: string | number | Text): Text =>
    text(en`it has no value for ${period}. Add it.`, es`no tiene valor para ${period}. Agréguelo.`),
  lumpedHistory: text(
    "what came before the first diagonal was restated at that diagonal's prices.",
    "lo anterior a la primera diagonal se reexpresó con los precios de esa diagonal.",
  ),
};

/** What the liability for incurred claims says. */
export const liabilityMessages = {
  needsTailPattern: text(
    "a tail's payments need a pattern. Give the share paid in each period after the last age.",
    "los pagos de la cola necesitan un patrón. Indique la proporción pagada en cada periodo tras la última edad.",
  ),
  nothingToFollow: (origin: string | number): Text =>
    text(
      `origin ${origin} has unpaid claims and no development left. Give their timing, or they fall in the next period.`,
      `el origen ${origin} tiene siniestros por pagar y ya no se desarrolla. Indique cuándo se pagan, o caerán en el periodo siguiente.`,
    ),
  belowCase: text(
    'Its unpaid claims are below its case reserves, so its unreported part is negative. See "floor_at_case".',
    'Su pendiente es menor que su reserva de avisados, así que su parte no avisada es negativa. Vea "floor_at_case".',
  ),
  raisedToCase: text("It was raised to its case reserves.", "Se elevó a su reserva de avisados."),
  partElapsed: (share: number): Text =>
    text(
      en`Only ${share} of it has occurred, and its ultimate was scaled by that.`,
      es`Solo ha ocurrido ${share} de él, y su costo final se redujo a esa proporción.`,
    ),
  partSelected: text(
    'It is incomplete. If its ultimate is for the whole period, give "elapsed_share".',
    'Está incompleto. Si su costo final es del periodo entero, indique "elapsed_share".',
  ),
  cutBelowPaid: (origin: string | number, share: number): Text =>
    text(
      en`by its age, ${share} of origin ${String(origin)} has occurred, and that share of its ultimate is less than it has paid. Give the share, or select the ultimates.`,
      es`según su edad ha ocurrido ${share} del origen ${String(origin)}, y esa proporción de su costo final es menor que lo pagado. Indique la proporción, o elija los costos finales.`,
    ),
  noSplit: text(
    'Without "case_reserves" or "incurred", reported and unreported claims are not split.',
    'Sin "case_reserves" ni "incurred", no se separan los siniestros avisados y no avisados.',
  ),
  noRiskAdjustment: text(
    'It holds no risk adjustment. Give "risk_adjustment", or "capital" and "coc".',
    'No incluye ajuste por riesgo. Indique "risk_adjustment", o "capital" y "coc".',
  ),
  noRunOff: text(
    "the best estimate is not positive, so it was held for one year.",
    "la mejor estimación no es positiva, así que se mantuvo por un año.",
  ),
  shortHistory: (years: number, general: number, longTail: number): Text =>
    text(
      en`Years of history: ${years}. The draft decree's technical paper cites ${general}, or ${longTail} for previsional, riesgos laborales, liability and surety ("line").`,
      es`Años de historia: ${years}. El documento técnico del proyecto de decreto cita ${general}, o ${longTail} para previsional, riesgos laborales, responsabilidad civil y cumplimiento ("line").`,
    ),
};
