import type { Call } from "../../cells/call/call";
import { OPTIONAL, type Options, REQUIRED } from "../../cells/call/definition";
import { isBlank } from "../../cells/cell";
import { label } from "../../cells/keys";
import { CURVE_OPTIONS } from "../../cells/read/curve";
import { readRecords } from "../../cells/read/ifrs17/columns";
import { readGroupCurves } from "../../cells/read/ifrs17/curves";
import { readEstimates } from "../../cells/read/ifrs17/estimates";
import { type Groups, readCloseMonths, withLiabilitySign } from "../../cells/read/ifrs17/groups";
import type { Series } from "../../cells/read/ifrs17/series";
import { type Result, type Shown, table } from "../../cells/result/output";
import type { Trace } from "../../cells/result/trace";
import { text } from "../../cells/text";
import { closeMessages } from "../../cells/wording/ifrs17";
import { MONTHS_IN_YEAR } from "../../core/dates";
import { CASH_KINDS, type Close, type CloseField, INCURRED_INPUTS } from "../../core/ifrs17/close";
import {
  type AccountingPolicy,
  generalModel,
  type PeriodFacts,
  type WorkedClose,
} from "../../core/ifrs17/general-model";
import { monthsTo } from "../../core/ifrs17/projection";
import { RISK_INPUTS } from "../../core/ifrs17/roll-forward";
import type { Work } from "../../core/work";
import { CLOSE_FORMULAS, CLOSE_OPTIONS, closeTable, rowLabels } from "./closes";

/** The trace lists the flows behind each close until it has this many. */
const MOST_TRACED_FLOWS = 100_000;

export const PROJECTED_COLUMNS = [
  ...RISK_INPUTS,
  "units",
  "prior_acquisition",
  "financial_change",
  "csm_rate",
] as const;

export const PROJECTED_OPTIONS = {
  ...CLOSE_OPTIONS,
  frequency: REQUIRED,
  current_curve: OPTIONAL,
  use_oci: false,
  discount_units: false,
  experience: "future",
  premium_timing: "start",
  timing: "end",
  ...CURVE_OPTIONS,
} satisfies Options;

/** The general model on projected flows. `further` holds, row by row, what reinsurance held adds to the facts. */
export function* closeOnFlows(
  call: Call,
  groups: Groups,
  fields: readonly CloseField[],
  further: readonly PeriodFacts[] = [],
): Work<Result> {
  const { table: movements, model, calendar } = groups;
  const policy: AccountingPolicy = {
    money: groups.money,
    months: readCloseMonths(groups),
    premiumTiming: call.choice("premium_timing"),
    timing: call.choice("timing"),
    discountsUnits: call.flag("discount_units"),
    usesOci: call.flag("use_oci"),
    experienceIsFuture: call.choice("experience") === "future",
  };
  const facts = readRecords(movements, [...CASH_KINDS, ...INCURRED_INPUTS, ...PROJECTED_COLUMNS]);
  const curves = yield* readGroupCurves(call, groups);
  const estimatesOf = yield* readEstimates(call, groups);
  const worked: Working[] = [];
  let traced = 0;
  for (const [key, series] of groups.series) {
    const estimates = estimatesOf(key);
    const periods = series.rows.map((row, period): PeriodFacts => {
      const { csm_rate, ...given } = facts[row];
      for (const column of ["new_risk", "prior_acquisition"] as const)
        if (given[column] && !estimates.some(({ issued }) => issued === period))
          movements.slip(row, column, closeMessages.nothingNew);
      const currentCurve = curves.current(series.firstTick + period * calendar.step);
      return {
        ...withLiabilitySign(given, model),
        ...further[row],
        currentCurve,
        csm_rate: isBlank(movements.cell(row, "csm_rate")) ? undefined : csm_rate,
      };
    });
    let period = 0;
    for (const one of generalModel(
      { opening: groups.openingOf(series), estimates, lockedCurve: curves.locked(series), periods },
      policy,
    )) {
      traced += (one.projection.units?.length ?? 0) - period;
      worked[series.rows[period]] = { ...one, period, projection: traced > MOST_TRACED_FLOWS ? {} : one.projection };
      period++;
      yield;
    }
    checkSameBasis(groups, series, worked[series.rows[0]].close);
  }
  return {
    main: yield* closeTable(
      groups,
      worked.map(({ close }) => close),
      fields,
      worked.map(({ openingGap }) => openingGap),
    ),
    steps(trace) {
      if (!call.has("current_curve"))
        trace.say(
          text(
            "No current_curve: the locked-in curve also measures the close.",
            "Sin curva_actual: el cierre también se mide con la curva inicial.",
          ),
        );
      traceDrivers(trace, groups, worked);
      traceFlows(trace, groups, worked, policy);
      if (traced > MOST_TRACED_FLOWS)
        trace.say(
          text(
            "Further flows are not listed: trace fewer groups at a time.",
            "No se listan los demás flujos: trace menos grupos a la vez.",
          ),
        );
      trace.say(CLOSE_FORMULAS);
    },
  };
}

/** Leaving out what the opening was measured with would reverse its whole effect, as if the market had moved. */
function checkSameBasis({ table: movements, money, openingOf }: Groups, series: Series, first: Close): void {
  if (first.locked_estimate === 0) return;
  const { best_estimate, locked_estimate, impairment } = openingOf(series);
  if (money.add(best_estimate, -locked_estimate, -impairment) && !movements.input.call.has("current_curve"))
    movements.slip(series.rows[0], undefined, closeMessages.needsCurrentCurve);
  if (impairment && !movements.has("reinsurer_pd"))
    movements.slip(series.rows[0], undefined, closeMessages.impairmentNotRetested);
}

type Working = WorkedClose & { readonly period: number };

function traceDrivers(trace: Trace, groups: Groups, worked: readonly Working[]): void {
  const of = (key: "units" | "remainingUnits" | "csmRate" | "lossRate" | "lossShare" | "unrevised"): number[] =>
    worked.map((one) => one[key]);
  trace.table(
    text(
      "csm_interest = (opening CSM + new_csm) × csm_rate; csm_release = CSM after changes × units / (units + remaining_units); loss_finance = loss component × rate; loss_release = that, with its interest, × share; estimate_change = locked_estimate − present_value (before revision) + variances − financial_change",
      "interés_msc = (MSC inicial + msc_nuevos) × tasa_msc; liberación_msc = MSC tras los cambios × unidades / (unidades + unidades_restantes); financiero_pérdida = componente de pérdida × tasa; liberación_pérdida = este, con su interés, × participación; cambio_estimación = estimación_tasa_inicial − valor_presente (antes de revisar) + desviaciones − cambio_financiero",
    ),
    table({
      ...rowLabels(groups),
      csm_rate: of("csmRate"),
      units: of("units"),
      remaining_units: of("remainingUnits"),
      rate: of("lossRate"),
      share: of("lossShare"),
      present_value: of("unrevised"),
    }),
  );
}

function traceFlows(trace: Trace, groups: Groups, worked: readonly Working[], policy: AccountingPolicy): void {
  const labels = rowLabels(groups);
  const lines: Shown[][] = [];
  worked.forEach(({ projection, period, locked, current }, row) => {
    for (const kind of CASH_KINDS)
      Array.from(projection[kind] ?? [])
        .slice(period + 1)
        .forEach((flow, ahead) => {
          const [months, amount] = [monthsTo(kind, ahead, policy), kind === "premium" ? -flow : flow];
          if (flow !== 0)
            lines.push([
              labels.group[row],
              labels.period[row],
              label(kind),
              months / MONTHS_IN_YEAR,
              amount,
              amount * locked(months),
              amount * current(months),
            ]);
        });
  });
  const headers = ["group", "period", "item", "time", "amount", "locked_estimate", "best_estimate"];
  trace.table(
    text(
      "Flows after each close, discounted on each curve",
      "Flujos posteriores a cada cierre, descontados con cada curva",
    ),
    table(Object.fromEntries(headers.map((header, at) => [header, lines.map((line) => line[at])]))),
  );
}
