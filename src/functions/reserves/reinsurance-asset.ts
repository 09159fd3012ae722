import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { limitRows, requireTogether } from "../../cells/read/ifrs17/columns";
import { MOST_CLOSES } from "../../cells/read/ifrs17/series";
import { MONEY_OPTIONS, readMoney } from "../../cells/read/money";
import { readTable } from "../../cells/read/table";
import { table } from "../../cells/result/output";
import { columnsOf } from "../../cells/result/rows";
import { text } from "../../cells/text";
import { reserveMessages } from "../../cells/wording/reserves";
import { defaultLoss } from "../../core/reserves/reinsurance-asset";
import { decree } from "../sources";

const AMOUNTS = ["best_estimate", "risk_adjustment", "impairment", "reinsurance_asset"] as const;

const RULE = text(
  "reinsurance_asset = best_estimate + risk_adjustment − impairment. The draft leaves impairment to the SFC, so its figures are parameters: an amount, or (best_estimate + risk_adjustment) × (1 − (1 − reinsurer_pd)^duration) × (1 − recovery).",
  "activo_reaseguro = mejor_estimación + ajuste_por_riesgo − deterioro. El proyecto deja el deterioro a la SFC, así que sus cifras son parámetros: un monto, o (mejor_estimación + ajuste_por_riesgo) × (1 − (1 − pd_reasegurador)^duración) × (1 − recuperación).",
);

export const REINSURANCEASSET: FunctionDefinition = {
  id: "REINSURANCEASSET",
  family: "reserves",
  summary: text("Reinsurance asset, less its impairment.", "Activo por reaseguro, menos su deterioro."),
  details: RULE,
  source: decree("2.31.4.1.3"),
  args: ["contracts"],
  options: { recovery: OPTIONAL, ...MONEY_OPTIONS },
  help: {
    contracts: text(
      "A table of id, the ceded best_estimate and risk_adjustment, and impairment or else reinsurer_pd and duration",
      "Una tabla de id, mejor_estimación y ajuste_por_riesgo cedidos, y deterioro o bien pd_reasegurador y duración",
    ),
  },
  results: ["id", ...AMOUNTS, "note"],
  // prettier-ignore
  example: [[["id", "best_estimate", "risk_adjustment", "reinsurer_pd", "duration"], ["R-1", 5000, 200, 0.004, 2]], "recovery", 0.5],
  *compute(call) {
    const money = readMoney(call);
    const contracts = readTable(call.input("contracts"), {
      required: ["best_estimate", "risk_adjustment", ["impairment", "reinsurer_pd"]],
      optional: ["id", "duration"],
      ignored: ["line"],
    });
    requireTogether(limitRows(contracts, MOST_CLOSES), "reinsurer_pd", "duration");
    const [estimate, risk, pd] = (["best_estimate", "risk_adjustment", "reinsurer_pd"] as const).map((key) =>
      contracts.numbers(key),
    );
    const [given, duration] = [
      contracts.numbers("impairment", { rule: { min: 0 } }),
      contracts.numbers("duration", { blank: "slip" }),
    ];
    const recovery = contracts.has("reinsurer_pd") ? call.number("recovery") : 0;
    const share = pd.map((yearly, row) => defaultLoss(yearly, duration[row], recovery));
    const rows: Record<(typeof AMOUNTS)[number], number>[] = [];
    for (let row = 0; row < contracts.length; row++) {
      const [best_estimate, risk_adjustment] = [money.round(estimate[row]), money.round(risk[row])];
      const exposed = Math.max(0, money.add(best_estimate, risk_adjustment));
      const impairment = money.round(given[row] + exposed * share[row]);
      if (impairment > exposed) contracts.reject(row, "impairment", reserveMessages.exceeds(impairment, exposed));
      rows.push({
        best_estimate,
        risk_adjustment,
        impairment,
        reinsurance_asset: money.add(best_estimate, risk_adjustment, -impairment),
      });
      yield;
    }
    const { ids: id, notes } = yield* contracts.identifyInSteps();
    const total: Record<string, number> = {};
    for (const key of AMOUNTS) total[key] = yield* money.sumInSteps(rows.map((row) => row[key]));
    return {
      main: table({ id, ...columnsOf(rows, AMOUNTS), note: notes.column }, total),
      steps: (trace) => trace.table(RULE, table({ id, reinsurer_pd: pd, duration, share })),
    };
  },
};
