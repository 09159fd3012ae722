import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { COVER_COLUMNS, readDaysOfCover, withCoverageUnits } from "../../cells/read/reserves/cover";
import { readTable } from "../../cells/read/table";
import { table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { callMessages } from "../../cells/wording/calls";
import { reserveMessages } from "../../cells/wording/reserves";
import { isoOf } from "../../core/dates";
import { sum } from "../../core/numerics/sum";
import { unearnedPremiums } from "../../core/reserves/unearned-premium";
import { decree } from "../sources";

const FORMULA = text(
  "reserve = (pure_premium × (1 − ceded_share) + expense_component − expenses) × unexpired",
  "reserva = (prima_pura × (1 − proporción_cedida) + componente_de_gastos − gastos) × no_corrido",
);

export const QUAKEUPR: FunctionDefinition = {
  id: "QUAKEUPR",
  family: "reserves",
  summary: text(
    "Earthquake reserve for unexpired risk, net of reinsurance.",
    "Reserva de riesgos en curso de terremoto, neta de reaseguro.",
  ),
  details: text(
    `${FORMULA.en}, with unexpired as in UPR. policies has id, start, end and those columns; leave out ceded_share if the premium is already the retained one. With opening_date, released_premium is the retained pure premium run since then, for CATRESERVE.`,
    `${FORMULA.es}, con no_corrido como en UPR. pólizas lleva id, inicio, fin y esas columnas; omita proporción_cedida si la prima ya es la retenida. Con fecha_apertura, prima_liberada es la prima pura retenida corrida desde entonces, para CATRESERVE.`,
  ),
  source: decree("2.31.5.1.2"),
  args: ["policies", "valuation_date"],
  options: { opening_date: OPTIONAL },
  results: ["id", "unexpired", "reserve", "released_premium", "note"],
  // prettier-ignore
  example: [
    [["id", "start", "end", "pure_premium", "expense_component", "expenses"], ["T-1", "2026-07-01", "2027-07-01", 800, 250, 100]],
    "2026-12-31",
  ],
  *compute(call) {
    const policies = readTable(call.input("policies"), {
      required: ["start", "end", "pure_premium", "expense_component", "expenses"],
      optional: [...COVER_COLUMNS, "ceded_share"],
    });
    const date = call.date("valuation_date");
    const byDays = yield* readDaysOfCover(policies);
    const unexpired = withCoverageUnits(policies, byDays(date));
    yield;
    const [ceded, loading] = [policies.numbers("ceded_share"), policies.numbers("expense_component")];
    const retained = policies.numbers("pure_premium").map((pure, row) => pure * (1 - ceded[row]));
    const premiums = {
      premium: retained.map((pure, row) => pure + loading[row]),
      expenses: policies.numbers("expenses"),
      unexpired,
    };
    const amounts: Record<string, Float64Array> = { reserve: unearnedPremiums(premiums) };
    yield;
    const since = call.optionalInput("opening_date");
    if (since) {
      const from = call.date("opening_date");
      if (policies.has("units")) throw since.refusal(callMessages.eitherNotBoth("opening_date", "units"));
      if (from >= date) throw since.refusal(reserveMessages.notBefore(isoOf(from), isoOf(date)));
      amounts.released_premium = byDays(from).map((before, row) => retained[row] * (before - unexpired[row]));
    }
    const { ids: id, notes } = yield* policies.identifyInSteps("cover");
    const total = Object.fromEntries(Object.entries(amounts).map(([key, values]) => [key, sum(values)]));
    return {
      main: table({ id, unexpired, ...amounts, note: notes.column }, total),
      steps: (trace) => trace.table(FORMULA, table({ id, pure_premium: retained, ...premiums })),
    };
  },
};
