import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { readRecords, requireTogether } from "../../cells/read/ifrs17/columns";
import { readGroups } from "../../cells/read/ifrs17/groups";
import { text } from "../../cells/text";
import { valueMessages } from "../../cells/wording/values";
import { CLOSE_FIELDS } from "../../core/ifrs17/close";
import { defaultLoss } from "../../core/reserves/reinsurance-asset";
import { ifrs17 } from "../sources";
import { CLOSE_HELP, fieldsWithout, resultsOf } from "./closes";
import { closeOnFlows, PROJECTED_COLUMNS, PROJECTED_OPTIONS } from "./projected";

const ISSUED_FIELDS = fieldsWithout("non_performance", "impairment");
const RECOVERY_COLUMNS = ["ceded_share", "underlying_loss", "underlying_change", "reinsurer_pd"] as const;

const HELP = {
  ...CLOSE_HELP,
  flows: text(
    "Expected flows, a row a period: group, period, units, premium, claims, expenses, acquisition, investment_component",
    "Flujos esperados, una fila por periodo: grupo, periodo, unidades, prima, siniestros, gastos, adquisición, componente_de_inversión",
  ),
  curve: text(
    "The locked-in curve, or a table of group, tenor and rate",
    "La curva del reconocimiento inicial, o una tabla de grupo, plazo y tasa",
  ),
};

// prettier-ignore
const EXAMPLE = [
  [["group", "period", "new_risk"], ["G", 2027, 30], ["G", 2028, null]],
  [["group", "period", "premium", "claims", "units"], ["G", 2027, 1000, 400, 1], ["G", 2028, null, 450, 1]],
  0.08, "frequency", 1,
];

export const GMM: FunctionDefinition = {
  id: "GMM",
  family: "ifrs17",
  summary: text(
    "Rolls groups of contracts forward under the general model of NIIF 17.",
    "Movimiento de grupos de contratos con el modelo general de la NIIF 17.",
  ),
  details: text(
    "movements has group, period, line and what happened: premium, claims (incurred), expenses, acquisition, investment_component, units. A column left out was as expected; a blank is 0. It may add new_risk, risk_release (by units otherwise), the closing risk_adjustment, prior_acquisition, financial_change and csm_rate; and, for claims not paid at once, claims_paid, the closing incurred_claims and incurred_risk, claims_risk and claims_finance. In flows, rows with issued add contracts at the start of that period, and rows with revised replace all flows after that close. Periods are counts, years, yyyymm or dates.",
    "movimientos lleva grupo, periodo, ramo y lo ocurrido: prima, siniestros (incurridos), gastos, adquisición, componente_de_inversión, unidades. Una columna omitida fue como se esperaba; un vacío es 0. Puede agregar riesgo_nuevos, liberación_riesgo (si no, por unidades), el ajuste_por_riesgo final, adquisición_previa, cambio_financiero y tasa_msc; y, si los siniestros no se pagan de inmediato, siniestros_pagados, los saldos siniestros_incurridos y riesgo_incurridos, riesgo_siniestros y financiero_siniestros. En flujos, las filas con emitido agregan contratos al inicio de ese periodo, y las filas con revisado reemplazan todos los flujos posteriores a ese cierre. Los periodos son consecutivos, años, aaaamm o fechas.",
  ),
  source: ifrs17("40–52, 88, B96–B97, B119–B125"),
  args: ["movements", "flows", "curve"],
  options: PROJECTED_OPTIONS,
  help: HELP,
  results: resultsOf(ISSUED_FIELDS),
  example: EXAMPLE,
  compute: (call) =>
    closeOnFlows(call, readGroups(call, "general", { required: [], optional: PROJECTED_COLUMNS }), ISSUED_FIELDS),
};

export const REINSURANCE: FunctionDefinition = {
  id: "REINSURANCE",
  family: "ifrs17",
  summary: text(
    "Rolls reinsurance held forward, with non-performance risk and loss recovery.",
    "Movimiento del reaseguro mantenido, con riesgo de incumplimiento y recuperación de pérdidas.",
  ),
  details: text(
    "As GMM, with premiums ceded, claims recovered and risk transferred typed as positive amounts. Results have the sign of a liability, so an asset is negative, and loss_component is the loss recovery: ceded_share × underlying_loss at recognition, and × underlying_change later. With reinsurer_pd, a recovery due in t years loses (1 − (1 − reinsurer_pd)^t) × (1 − recovery); changes in that go to profit. A row marked retroactive expenses a net cost at once.",
    "Como GMM, con las primas cedidas, los siniestros recuperados y el riesgo transferido escritos en positivo. Los resultados llevan signo de pasivo: un activo es negativo, y componente_de_pérdida es la recuperación de pérdidas: proporción_cedida × pérdida_subyacente al inicio, y × cambio_subyacente después. Con pd_reasegurador, un recobro a t años pierde (1 − (1 − pd_reasegurador)^t) × (1 − recuperación); sus cambios van a resultados. Una fila marcada retroactivo lleva el costo neto al gasto de inmediato.",
  ),
  source: ifrs17("60–68, B119C–B119F"),
  args: GMM.args,
  options: { ...PROJECTED_OPTIONS, recovery: OPTIONAL },
  help: HELP,
  results: resultsOf(CLOSE_FIELDS),
  example: EXAMPLE,
  compute(call) {
    const groups = readGroups(call, "reinsurance", {
      required: [],
      optional: [...PROJECTED_COLUMNS, ...RECOVERY_COLUMNS, "retroactive"],
    });
    const { table } = groups;
    requireTogether(table, "underlying_loss", "ceded_share");
    requireTogether(table, "underlying_change", "ceded_share");
    const recovered = table.has("reinsurer_pd") ? call.number("recovery") : 0;
    const retroactive = table.flags("retroactive");
    const further = readRecords(table, RECOVERY_COLUMNS).map((given, row) => {
      const { ceded_share = 0, underlying_loss = 0, underlying_change = 0, reinsurer_pd } = given;
      if (!ceded_share && (underlying_loss || underlying_change)) table.slip(row, "ceded_share", valueMessages.missing);
      return {
        recovery: {
          atRecognition: ceded_share * underlying_loss,
          later: ceded_share * underlying_change,
          isRetroactive: retroactive[row],
        },
        defaultLoss: reinsurer_pd ? (years: number) => defaultLoss(reinsurer_pd, years, recovered) : undefined,
      };
    });
    return closeOnFlows(call, groups, CLOSE_FIELDS, further);
  },
};
