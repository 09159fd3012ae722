import { type FunctionDefinition, OPTIONAL, REQUIRED } from "../../cells/call/definition";
import { readClaimsList, readTimelineFor } from "../../cells/read/claims/claims-list";
import { labelledBy } from "../../cells/read/claims/timeline";
import { triangleGrid } from "../../cells/read/claims/triangle";
import { table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { buildMessages, fateWords } from "../../cells/wording/claims-data";
import { joined, quoted } from "../../cells/wording/phrase";
import { FATES, tallyClaims } from "../../core/claims/claims-list";
import { monthOfDate } from "../../core/claims/periods";
import { Tally } from "../../core/claims/tally";
import { isMonthEnd } from "../../core/dates";
import { sum } from "../../core/numerics/sum";
import { literature } from "../sources";
import { triangleItems } from "./projection";

export const TRIANGLE: FunctionDefinition = {
  id: "TRIANGLE",
  family: "claims",
  summary: text(
    "Builds a triangle of amounts or counts from a list of claim transactions.",
    "Construye un triángulo de montos o cantidades a partir de una lista de movimientos de siniestros.",
  ),
  details: text(
    "Origins are calendar periods, from the earliest occurrence of any segment, and empty ones stay. Ages are months, and end with the valuation month: a cut at 30 June gives 6, 18, 30. A count takes each claim once, at its first transaction. The trace reconciles the triangle to the list.",
    "Los orígenes son periodos calendario, desde la primera ocurrencia de cualquier segmento, y los vacíos se conservan. Las edades son meses y terminan en el mes de valoración: un corte al 30 de junio da 6, 18, 30. El conteo toma cada siniestro una vez, en su primer movimiento. La traza concilia el triángulo con la lista.",
  ),
  source: literature("Friedland (2010)"),
  args: ["claims"],
  options: {
    valuation_date: REQUIRED,
    grain: "year",
    age_grain: OPTIONAL,
    tally: "amount",
    segment: OPTIONAL,
    first_origin: OPTIONAL,
    form: "cumulative",
  },
  help: {
    claims: text(
      "A table with occurrence_date, transaction_date and amount, and optionally claim and segment",
      "Una tabla con fecha_ocurrencia, fecha_movimiento y monto, y opcionalmente siniestro y segmento",
    ),
  },
  results: ["origin", "latest"],
  // prettier-ignore
  example: [[["occurrence_date", "transaction_date", "amount"], ["2025-03-10", "2025-06-01", 100], ["2025-03-10", "2026-02-15", 40], ["2026-08-20", "2026-11-30", 120]], "valuation_date", "2026-12-31"],
  *compute(call) {
    const valuationDate = call.date("valuation_date");
    const list = yield* readClaimsList(call.input("claims"));
    const timeline = readTimelineFor(call, list, valuationDate);
    const cut = monthOfDate(valuationDate);
    const tally = new Tally(timeline, cut);
    const fates = yield* tallyClaims(list, tally, valuationDate);
    for (const fate of ["undated", "afterCut", "beforeStart"] as const)
      if (fates[fate].rows > 0) call.note(joined([fateWords[fate], quoted(fates[fate].rows)], ": "));
    if (!isMonthEnd(valuationDate)) call.input("valuation_date").note(buildMessages.partMonth);
    if ((cut + 1) % timeline.originMonths !== 0) call.note(buildMessages.partOrigin);
    const built = labelledBy(timeline, tally.triangle("cut"));
    return {
      main: triangleGrid(built, call.choice("form")),
      items: triangleItems(built),
      steps(trace) {
        const count = FATES.map((fate) => fates[fate].rows);
        const amount = FATES.map((fate) => fates[fate].amount.value);
        const item = FATES.map((fate) => fateWords[fate]);
        trace.table("claims", table({ item, count, amount }, { count: sum(count), amount: sum(amount) }));
      },
    };
  },
};
