import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { MONEY_OPTIONS, readMoney } from "../../cells/read/money";
import { readMargins, readPolicyGroups, readShared } from "../../cells/read/reserves/margins";
import { table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { sequence } from "../../core/numerics/sequence";
import { mapInSteps } from "../../core/work";
import { decree } from "../sources";

const AMOUNTS = [
  "best_estimate",
  "guarantee",
  "risk_adjustment",
  "csm",
  "reserve",
  "remaining_coverage",
  "incurred_claims",
  "loss",
  "savings_fund",
] as const;

const RULE = text(
  "reserve = best_estimate + risk_adjustment + csm, plus any guarantee. Pensions marked occupational are incurred claims and carry no CSM. A loss at recognition is already inside the reserve; savings_fund is shown apart.",
  "reserva = mejor_estimación + ajuste_por_riesgo + msc, más la garantía si la hay. Las pensiones marcadas riesgos_laborales son siniestros incurridos y no llevan MSC. La pérdida inicial ya está dentro de la reserva; fondo_de_ahorro se muestra aparte.",
);

export const MATHRESERVE: FunctionDefinition = {
  id: "MATHRESERVE",
  family: "reserves",
  summary: text(
    "Mathematical reserve by policy: best estimate, risk adjustment and CSM.",
    "Reserva matemática por póliza: mejor estimación, ajuste por riesgo y MSC.",
  ),
  details: text(
    `${RULE.en} policies has id and best_estimate, as PENSION and TERMLIFE spill them, and optionally group and units. risk_adjustment, premium, csm and occupational are each a column or an option; a total is shared by best estimate, and a CSM by units if given. The CSM comes from premium at recognition, group by group; later, from csm or from GMM's table as close. TERMLIFE's best estimate nets its instalments, so at recognition add "premium", 0.`,
    `${RULE.es} pólizas lleva id y mejor_estimación, como las entregan PENSION y TERMLIFE, y si quiere grupo y unidades. ajuste_por_riesgo, prima, msc y riesgos_laborales son una columna o una opción; un total se reparte por mejor estimación, y el MSC por unidades si las hay. El MSC sale de la prima en el reconocimiento, grupo por grupo; después, de msc o de la tabla de GMM en tabla_cierre. La mejor estimación de TERMLIFE ya descuenta sus cuotas, así que en el reconocimiento agregue "premium"; 0.`,
  ),
  source: decree("2.31.4.3.2"),
  args: ["policies"],
  options: {
    risk_adjustment: OPTIONAL,
    premium: OPTIONAL,
    csm: OPTIONAL,
    close: OPTIONAL,
    occupational: false,
    ...MONEY_OPTIONS,
  },
  help: { premium: text("Single premium, received at recognition", "Prima única, recibida en el reconocimiento") },
  results: ["id", ...AMOUNTS, "note"],
  // prettier-ignore
  example: [[["id", "best_estimate", "premium"], ["P-1", 900, 1000], ["P-2", 600, 610]], "risk_adjustment", 45],
  *compute(call) {
    const money = readMoney(call);
    const groups = yield* readPolicyGroups(call, money);
    const { policies, bestEstimate, guarantee, occupational } = groups;
    const risk = yield* readShared(groups, "risk_adjustment", sequence(policies.length));
    const { csm, loss, premium } = yield* readMargins(groups, risk);
    const reserve = yield* mapInSteps(bestEstimate, (estimate, row) =>
      money.add(estimate, guarantee[row], risk[row], csm[row]),
    );
    const amounts = {
      best_estimate: bestEstimate,
      ...(policies.has("guarantee") && { guarantee }),
      risk_adjustment: risk,
      csm,
      reserve,
      remaining_coverage: reserve.map((amount, row) => (occupational[row] ? 0 : amount)),
      incurred_claims: reserve.map((amount, row) => (occupational[row] ? amount : 0)),
      loss,
      ...(policies.has("savings_fund") && {
        savings_fund: yield* mapInSteps(policies.numbers("savings_fund"), (fund) => money.round(fund)),
      }),
    };
    const total: Record<string, number> = {};
    for (const [key, values] of Object.entries(amounts)) total[key] = yield* money.sumInSteps(values);
    const { ids: id, notes } = yield* policies.identifyInSteps("cover");
    return {
      main: table({ id, ...amounts, note: notes.column }, total),
      steps: (trace) =>
        trace.table(
          RULE,
          table({ id, group: policies.texts("group"), occupational, premium, units: policies.numbers("units") }),
        ),
    };
  },
};
