import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { readGrains } from "../../cells/read/claims/claims-list";
import { readPriceIndex } from "../../cells/read/claims/price-index";
import { calendarLabels, firstAgeShare, labelledBy, readFrequency, timelineOf } from "../../cells/read/claims/timeline";
import {
  type InputTriangle,
  type LabelledTriangle,
  readTriangle,
  TRIANGLE_OPTIONS,
  triangleGrid,
} from "../../cells/read/claims/triangle";
import { table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { buildMessages } from "../../cells/wording/claims-data";
import { monthOfDiagonal, type Timeline } from "../../core/claims/periods";
import { atLatestPrices, regrouped, timelineTo } from "../../core/claims/tally";
import { MONTHS_IN_YEAR } from "../../core/dates";
import { sequence } from "../../core/numerics/sequence";
import { literature } from "../sources";
import { EXAMPLE_TRIANGLE, traceTriangle, triangleItems } from "./projection";

export const TRIANGLECONVERT: FunctionDefinition = {
  id: "TRIANGLECONVERT",
  family: "claims",
  summary: text(
    "Converts a triangle: cumulative or incremental, to a coarser grain, or to constant prices.",
    "Convierte un triángulo: acumulado o incremental, a una periodicidad mayor o a precios constantes.",
  ),
  details: text(
    "index restates each increment at the last diagonal's prices, before any change of grain. Origins labelled with periods merge into calendar quarters or years; others need frequency, and merge from the first. The last diagonal is kept.",
    "index reexpresa cada incremento a precios de la última diagonal, antes de cambiar la periodicidad. Los orígenes rotulados con periodos se agrupan en trimestres o años calendario; los demás necesitan frequency y se agrupan desde el primero. Se conserva la última diagonal.",
  ),
  source: literature("Friedland (2010)"),
  args: ["triangle"],
  options: {
    form: "cumulative",
    grain: OPTIONAL,
    age_grain: OPTIONAL,
    frequency: OPTIONAL,
    index: OPTIONAL,
    ...TRIANGLE_OPTIONS,
  },
  help: {
    index: text(
      "Price index: one figure a diagonal; or period and index, averaged within each diagonal",
      "Índice de precios: una cifra por diagonal; o periodo e índice, que se promedia en cada diagonal",
    ),
  },
  results: ["origin", "latest"],
  example: [EXAMPLE_TRIANGLE, "form", "incremental", "index", [[100], [106], [111], [115]]],
  *compute(call) {
    const data = readTriangle(call.input("triangle"));
    yield;
    const indices = call.has("index") ? readPriceIndex(call.input("index"), data) : undefined;
    if (indices && data.triangle.firstDiagonal > 0) data.input.note(buildMessages.lumpedHistory);
    const restated = indices ? { ...data, triangle: atLatestPrices(data.triangle, indices) } : data;
    const converted = call.has("grain") || call.has("age_grain") ? coarsened(restated) : restated;
    yield;
    return {
      main: triangleGrid(converted, call.choice("form")),
      items: triangleItems(converted),
      steps(trace) {
        traceTriangle(trace, data);
        if (!indices) return;
        const factor = indices.map((index) => indices[indices.length - 1] / index);
        trace.table(
          text("Each increment × its diagonal's factor", "Cada incremento × el factor de su diagonal"),
          table({ calendar: sequence(indices.length).map(calendarLabels(data)), index: indices, factor }),
        );
      },
    };
  },
};

function coarsened(data: InputTriangle): LabelledTriangle {
  const { input, triangle } = data;
  const { call } = input;
  const ageMonths = MONTHS_IN_YEAR / readFrequency(data);
  const originMonths = ageMonths * triangle.step;
  const labelled = timelineOf(data);
  const isDated = labelled?.ageMonths === ageMonths && labelled.start % originMonths === 0;
  const start = isDated ? labelled.start : 0;
  const fine: Timeline = { start, originMonths, ageMonths, firstAgeMonths: ageMonths * firstAgeShare(data) };
  const asked = readGrains(call, fine);
  if (asked.originMonths % originMonths !== 0) throw call.input("grain").refusal(buildMessages.notCoarser);
  if (asked.ageMonths % ageMonths !== 0 || !Number.isInteger(fine.firstAgeMonths))
    throw call.input(call.has("age_grain") ? "age_grain" : "grain").refusal(buildMessages.notCoarser);
  if (triangle.lastDiagonal >= triangle.ages) input.note(buildMessages.pastLastAge);

  const cut = monthOfDiagonal(fine, triangle.lastDiagonal);
  const coarse = timelineTo(cut, start - (start % asked.originMonths), asked.originMonths, asked.ageMonths);
  const result = labelledBy(coarse, regrouped(triangle, fine, coarse));
  const count = result.origins.length;
  if (count * asked.originMonths > cut + 1 - coarse.start) call.note(buildMessages.partOrigin);
  if (asked.originMonths === originMonths) return { ...result, origins: data.origins.slice(0, count) };
  return isDated ? result : { ...result, origins: sequence(count, 1) };
}
