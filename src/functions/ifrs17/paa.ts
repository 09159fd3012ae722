import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { readRecords, requireTogether } from "../../cells/read/ifrs17/columns";
import { readCloseMonths, readGroups, withLiabilitySign } from "../../cells/read/ifrs17/groups";
import { table } from "../../cells/result/output";
import { type Text, text } from "../../cells/text";
import { closeMessages } from "../../cells/wording/ifrs17";
import { MONTHS_IN_YEAR } from "../../core/dates";
import { type Balances, CASH_KINDS, type Close, INCURRED_INPUTS } from "../../core/ifrs17/close";
import {
  ALLOCATION_INPUTS,
  type AllocationFacts,
  type AllocationPolicy,
  premiumAllocation,
} from "../../core/ifrs17/premium-allocation";
import { ifrs17 } from "../sources";
import { CLOSE_HELP, CLOSE_OPTIONS, closeInTurn, closeTable, fieldsWithout, resultsOf, rowLabels } from "./closes";

// prettier-ignore
const FIELDS = fieldsWithout(
  "oci", "best_estimate", "risk_adjustment", "csm", "locked_estimate", "impairment", "group_age", "new_estimate",
  "new_risk", "new_csm", "new_loss", "rate_effect", "csm_interest", "loss_finance", "non_performance", "estimate_change",
  "risk_change", "csm_change", "expected_claims", "premium_experience", "risk_release", "csm_release", "loss_release",
);

/** Revenue that was rounded elsewhere may pass the premium by this part of itself. */
const ROUNDED_REVENUE = 0.01;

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
    const rate = call.has("rate") ? (1 + call.number("rate")) ** (readCloseMonths(groups) / MONTHS_IN_YEAR) - 1 : 0;
    const policy = { money: groups.money, rate, expensesAcquisition: call.flag("expense_acquisition") };
    const facts = readRecords(movements, [...CASH_KINDS, ...INCURRED_INPUTS, ...ALLOCATION_INPUTS]);
    const closes = yield* closeInTurn(groups, (opening, row) => {
      const close = premiumAllocation(opening, withLiabilitySign(facts[row], model), policy);
      const slip = slipIn(facts[row], opening, close, model === "paa" ? 1 : -1, policy);
      if (slip) movements.slip(row, undefined, slip);
      return close;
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

/**
 * What a row probably lacks: the premium still to come, without which revenue or amortisation runs backwards or too fast;
 * or a new test of a loss whose coverage goes on. `sign` is that of a premium.
 */
function slipIn(
  given: AllocationFacts,
  opening: Balances,
  close: Close,
  sign: number,
  policy: AllocationPolicy,
): Text | undefined {
  const { money } = policy;
  const unearned = money.add(close.remaining_coverage, -close.loss_component, close.deferred_acquisition);
  const left = money.add(sign * unearned, given.future_premium ?? 0);
  const amortises = opening.deferred_acquisition !== 0 || (close.amortisation !== 0 && !policy.expensesAcquisition);
  const isOverEarned = left < -ROUNDED_REVENUE * Math.abs(close.revenue);
  if (isOverEarned && (given.revenue === undefined || amortises)) return closeMessages.beyondPremium;
  const isTested = given.loss_component !== undefined || Boolean(given.fulfilment);
  const hasEnded = given.revenue === undefined ? !given.remaining_units : left <= 0 && given.fulfilment !== undefined;
  return opening.loss_component && !hasEnded && !isTested ? closeMessages.lossNotRetested : undefined;
}
