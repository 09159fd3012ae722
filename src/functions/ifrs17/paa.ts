import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { readPeriodMonths } from "../../cells/read/ifrs17/calendar";
import { readRecords, requireTogether } from "../../cells/read/ifrs17/columns";
import { readGroups, withLiabilitySign } from "../../cells/read/ifrs17/groups";
import { table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { closeMessages } from "../../cells/wording/ifrs17";
import { MONTHS_IN_YEAR } from "../../core/dates";
import { CASH_KINDS, INCURRED_INPUTS } from "../../core/ifrs17/close";
import { ALLOCATION_INPUTS, premiumAllocation } from "../../core/ifrs17/premium-allocation";
import { ifrs17 } from "../sources";
import { CLOSE_HELP, CLOSE_OPTIONS, closeInTurn, closeTable, fieldsWithout, resultsOf, rowLabels } from "./closes";

// prettier-ignore
const FIELDS = fieldsWithout(
  "oci", "best_estimate", "risk_adjustment", "csm", "locked_estimate", "impairment", "group_age", "new_estimate",
  "new_risk", "new_csm", "new_loss", "rate_effect", "csm_interest", "loss_finance", "non_performance", "estimate_change",
  "risk_change", "csm_change", "expected_claims", "premium_experience", "risk_release", "csm_release", "loss_release",
);

const FORMULA = text(
  "revenue = (unearned premium + future_premium) × units / (units + remaining_units); deferred acquisition flows are amortised in the same proportion",
  "ingresos_seguro = (prima no devengada + prima_futura) × unidades / (unidades + unidades_restantes); la adquisición diferida se amortiza en la misma proporción",
);

export const PAA: FunctionDefinition = {
  id: "PAA",
  family: "ifrs17",
  summary: text(
    "Rolls groups forward under the premium allocation approach.",
    "Movimiento de grupos con el enfoque de asignación de la prima.",
  ),
  details: text(
    `movements has group, period, line, premium, acquisition, claims, expenses, investment_component, GMM's columns for incurred claims, and either revenue or units and remaining_units: ${FORMULA.en}. Give the closing loss_component, or the fulfilment cash flows of the remaining coverage to test against. With held, type amounts as positive; results have the sign of a liability.`,
    `movimientos lleva grupo, periodo, ramo, prima, adquisición, siniestros, gastos, componente_de_inversión, las columnas de siniestros incurridos de GMM, e ingresos_seguro o bien unidades y unidades_restantes: ${FORMULA.es}. Indique el componente_de_pérdida final, o los flujos_de_cumplimiento de la cobertura restante para la prueba. Con mantenido, escriba los montos en positivo; los resultados llevan signo de pasivo.`,
  ),
  source: ifrs17("55–59, 69–70A, B126"),
  args: ["movements"],
  options: { ...CLOSE_OPTIONS, rate: OPTIONAL, expense_acquisition: false, held: false },
  help: {
    ...CLOSE_HELP,
    rate: text(
      "Locked-in rate for a financing component; needs frequency",
      "Tasa inicial de un componente de financiación; requiere frecuencia",
    ),
  },
  results: resultsOf(FIELDS),
  // prettier-ignore
  example: [[["period", "premium", "claims", "units", "remaining_units"], [202701, 1200, 70, 1, 11], [202702, null, 85, 1, 10]]],
  *compute(call) {
    const model = call.flag("held") ? "reinsurance_paa" : "paa";
    const groups = readGroups(call, model, {
      required: [["revenue", "units"]],
      optional: [
        "remaining_units",
        "future_premium",
        "prior_acquisition",
        model === "paa" ? ["fulfilment", "loss_component"] : "loss_component",
      ],
    });
    const { table: movements } = groups;
    requireTogether(movements, "units", "remaining_units");
    requireTogether(movements, "remaining_units", "units");
    movements.numbers("loss_component", { rule: { min: 0 } });
    const rate = call.has("rate") ? (1 + call.number("rate")) ** (readPeriodMonths(call) / MONTHS_IN_YEAR) - 1 : 0;
    const policy = { money: groups.money, rate, expensesAcquisition: call.flag("expense_acquisition") };
    const facts = readRecords(movements, [...CASH_KINDS, ...INCURRED_INPUTS, ...ALLOCATION_INPUTS]);
    const closes = yield* closeInTurn(groups, (opening, row) => {
      if (opening.loss_component && !movements.has("loss_component") && !movements.has("fulfilment"))
        movements.slip(row, undefined, closeMessages.lossNotRetested);
      return premiumAllocation(opening, withLiabilitySign(facts[row], model), policy);
    });
    return {
      main: yield* closeTable(groups, closes, FIELDS),
      steps(trace) {
        trace.figure("rate", rate, text("for one period", "de un periodo"));
        const given = ALLOCATION_INPUTS.filter((key) => movements.has(key)).map((key) => [key, movements.numbers(key)]);
        trace.table(FORMULA, table({ ...rowLabels(groups), ...Object.fromEntries(given) }));
      },
    };
  },
};
