import type { FunctionDefinition } from "../../cells/call/definition";
import { readRecords } from "../../cells/read/ifrs17/columns";
import { readGroups } from "../../cells/read/ifrs17/groups";
import { table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { CASH_KINDS, INCURRED_INPUTS } from "../../core/ifrs17/close";
import { RISK_INPUTS } from "../../core/ifrs17/roll-forward";
import { VARIABLE_FEE_INPUTS, variableFee } from "../../core/ifrs17/variable-fee";
import { ifrs17 } from "../sources";
import {
  CLOSE_FORMULAS,
  CLOSE_HELP,
  CLOSE_OPTIONS,
  closeInTurn,
  closeTable,
  fieldsWithout,
  resultsOf,
  rowLabels,
} from "./closes";

// prettier-ignore
const FIELDS = fieldsWithout(
  "oci", "locked_estimate", "impairment", "group_age", "csm_interest", "loss_finance", "non_performance", "premium_experience",
);

const FORMULA = text(
  "estimate_change = best_estimate − (opening estimate + new_estimate + premium − acquisition − investment_component − expected_claims + underlying_return + financial_change). It adjusts the CSM, which is then released by units / (units + remaining_units)",
  "cambio_estimación = mejor_estimación − (estimación inicial + estimación_nuevos + prima − adquisición − componente_de_inversión − siniestros_esperados + rendimiento_subyacente + cambio_financiero). Ajusta el MSC, que luego se libera por unidades / (unidades + unidades_restantes)",
);

export const VFA: FunctionDefinition = {
  id: "VFA",
  family: "ifrs17",
  summary: text(
    "Rolls groups with direct participation forward under the variable fee approach.",
    "Movimiento de grupos con participación directa con el enfoque de comisión variable.",
  ),
  details: text(
    `movements has GMM's columns, and values from your own model, guarantees included: new_estimate, the closing best_estimate, underlying_return, remaining_units and expected_claims (as incurred, if left out). financial_change is mitigated risk. ${FORMULA.en}.`,
    `movimientos lleva las columnas de GMM y valores de su propio modelo, con garantías: estimación_nuevos, la mejor_estimación final, rendimiento_subyacente, unidades_restantes y siniestros_esperados (si se omite, los incurridos). cambio_financiero es el riesgo mitigado. ${FORMULA.es}.`,
  ),
  source: ifrs17("45, B110–B115"),
  args: ["movements"],
  options: CLOSE_OPTIONS,
  help: CLOSE_HELP,
  results: resultsOf(FIELDS),
  // prettier-ignore
  example: [[
    ["period", "new_estimate", "premium", "underlying_return", "best_estimate", "units", "remaining_units"],
    [2027, -60, 1000, 90, 1025, 1, 2],
  ]],
  *compute(call) {
    const required = ["best_estimate", "underlying_return", "units", "remaining_units"] as const;
    const groups = readGroups(call, "vfa", { required, optional: [...VARIABLE_FEE_INPUTS, ...RISK_INPUTS] });
    const { table: movements } = groups;
    const facts = readRecords(movements, [...CASH_KINDS, ...INCURRED_INPUTS, ...RISK_INPUTS, ...VARIABLE_FEE_INPUTS]);
    const closes = yield* closeInTurn(groups, (opening, row) => variableFee(opening, facts[row], groups.money));
    return {
      main: yield* closeTable(groups, closes, FIELDS),
      steps(trace) {
        const given = required.map((key) => [key, movements.numbers(key)]);
        trace.table(FORMULA, table({ ...rowLabels(groups), ...Object.fromEntries(given) }));
        trace.say(CLOSE_FORMULAS);
      },
    };
  },
};
