import { choice, COUNT, FLAG, key, POSITIVE, RANGE, RESULT, TEXT } from "./spec";

// prettier-ignore
export const claimsKeys = {
  triangle: key(RANGE, "triángulo", "Cumulative triangle, origins down and ages across, with or without labels", "Triángulo acumulado, con orígenes en filas y edades en columnas, con o sin rótulos"),
  incremental: key(FLAG, "incremental", "TRUE if the triangle holds increments", "VERDADERO si el triángulo trae incrementos"),
  labels: key(FLAG, "rótulos etiquetas", "Whether the triangle has labels; guessed if left out", "Si el triángulo tiene rótulos; se deduce si se omite"),
  step: key({ ...COUNT, max: 12 }, "paso", "Ages to one origin period, as 4 for yearly origins with quarterly ages; guessed if left out", "Edades por periodo de origen, como 4 con orígenes anuales y edades trimestrales; se deduce si se omite"),
  average: key(choice({ volume: ["volumen", "ponderado"], simple: ["simple"] }), "promedio", "Average weighted by volume, or simple", "Promedio ponderado por volumen, o simple"),
  last: key(COUNT, "últimos", "Average only this many of the latest periods", "Promediar solo esta cantidad de periodos recientes"),
  exclude: key(RANGE, "excluir", "What the average leaves out: in a triangle, rows of origin and starting age", "Lo que el promedio omite: en un triángulo, filas de origen y edad inicial"),
  drop_high: key(FLAG, "quitar_mayor sin_máximo", "Leave out each age's highest ratio", "Omitir el mayor cociente de cada edad"),
  drop_low: key(FLAG, "quitar_menor sin_mínimo", "Leave out each age's lowest ratio", "Omitir el menor cociente de cada edad"),
  factors: key({ ...RANGE, min: 0 }, "factores", "Development factors, one an age; as an option, a blank keeps the estimate", "Factores de desarrollo, uno por edad; como opción, un vacío conserva el estimado"),
  tail: key({ ...POSITIVE, slipBelow: 0.5, choices: { exponential: ["exponencial"] } }, "cola", "Tail factor", "Factor de cola"),
  origin: key(TEXT, "origen", "Origin period", "Periodo de origen"),
  latest: key(RESULT, "actual último", "Latest cumulative value", "Último valor acumulado"),
  cdf: key(RESULT, "factor_acumulado fda", "Factor to ultimate", "Factor acumulado hasta el costo final"),
  ultimate: key(RANGE, "costo_final ultimates", "Ultimate cost", "Costo final"),
  ibnr: key(RESULT, "ibnr", "Ultimate less latest; on paid data it includes the case reserves", "Costo final menos el valor actual; con pagos incluye la reserva de avisados"),
  completed: key(RESULT, "completado", "The triangle completed to a rectangle, numbers only", "El triángulo completado como rectángulo, solo números"),
  factor: key(POSITIVE, "factor", "Factor", "Factor"),
  numerator: key(RESULT, "numerador", "Numerator", "Numerador"),
  denominator: key(RESULT, "denominador", "Denominator", "Denominador"),
};
