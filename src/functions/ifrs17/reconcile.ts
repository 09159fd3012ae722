import type { Call } from "../../cells/call/call";
import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { choiceLabel, label } from "../../cells/keys";
import { BOOK_OPTIONS, readBooks } from "../../cells/read/ifrs17/books";
import { readMoney } from "../../cells/read/money";
import { figures, table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { closeMessages } from "../../cells/wording/ifrs17";
import { type Close, isHeld, isPremiumAllocation, type Model } from "../../core/ifrs17/close";
import { LIABILITY_PARTS } from "../../core/ifrs17/postings";
import { byComponent, byCoverage, COMPONENTS, totalOf } from "../../core/ifrs17/reconciliation";
import type { Money } from "../../core/numerics/money";
import type { Work } from "../../core/work";
import { BOOK_HELP, CLOSE_EXAMPLE } from "../reserves/books";
import { ifrs17, literature, sources } from "../sources";

const BY_COVERAGE = 100;
const EFFECTS = ["rate_effect", "boundary_effect", "expense_effect"] as const;

export const RECONCILE: FunctionDefinition = {
  id: "RECONCILE",
  family: "ifrs17",
  summary: text(
    "Reconciles the opening and closing liability, as IFRS 17.100 or 17.101 asks.",
    "Concilia el pasivo inicial con el final, como piden los párrafos 100 o 101 de la NIIF 17.",
  ),
  details: text(
    "Takes tables spilled by GMM, PAA, VFA and REINSURANCE. 100 splits the liability into remaining coverage (without the loss component), loss component and incurred claims; 101 into estimate, risk adjustment and CSM, without premium allocation. Contracts issued and reinsurance held are reconciled apart.",
    "Recibe resultados de GMM, PAA, VFA y REINSURANCE. El 100 separa el pasivo en cobertura restante (sin el componente de pérdida), componente de pérdida y siniestros incurridos; el 101, en estimación, ajuste por riesgo y MSC, sin la asignación de prima. Los contratos emitidos y el reaseguro mantenido se concilian aparte.",
  ),
  source: ifrs17("98–105"),
  args: ["close", "paragraph"],
  options: { ...BOOK_OPTIONS, held: OPTIONAL },
  help: BOOK_HELP,
  results: ["item", ...LIABILITY_PARTS, ...COMPONENTS, "liability"],
  example: [CLOSE_EXAMPLE, 101],
  *compute(call) {
    const money = readMoney(call);
    const isByCoverage = call.number("paragraph") === BY_COVERAGE;
    const groups = yield* readGroupCloses(call, money);
    const held = call.has("held") ? call.flag("held") : groups.every(({ model }) => isHeld(model));
    const total = yield* totalWhere(
      call,
      groups,
      (model) => isHeld(model) === held && (isByCoverage || !isPremiumAllocation(model)),
      money,
    );
    const lines = (isByCoverage ? byCoverage : byComponent)(total, money);
    const parts = (isByCoverage ? LIABILITY_PARTS : COMPONENTS).map((part, at) => [
      part,
      lines.map(([, amounts]) => amounts[at]),
    ]);
    return {
      main: table({
        item: lines.map(([name]) => label(name)),
        ...Object.fromEntries(parts),
        liability: lines.map(([, amounts]) => money.sum(amounts)),
      }),
      steps: (trace) => trace.table("total", figures({ ...total, group_age: "" })),
    };
  },
};

const BRIDGE_RULE = text(
  "best_estimate = liability − csm − risk_adjustment; unexplained = solvency_estimate − best_estimate − the effects given; technical_provisions = solvency_estimate + risk_margin.",
  "mejor_estimación = pasivo − msc − ajuste_por_riesgo; sin_explicar = estimación_solvencia − mejor_estimación − los efectos indicados; provisiones_técnicas = estimación_solvencia + margen_de_riesgo.",
);

export const BRIDGE: FunctionDefinition = {
  id: "BRIDGE",
  family: "ifrs17",
  summary: text(
    "Bridge from the NIIF 17 liability to the Solvency II technical provisions.",
    "Puente del pasivo de la NIIF 17 a las provisiones técnicas de Solvencia II.",
  ),
  details: text(
    `${BRIDGE_RULE.en} Takes RECONCILE's tables, at their last period, gross of reinsurance. The margin inside a premium allocation liability ends in unexplained.`,
    `${BRIDGE_RULE.es} Recibe las tablas de RECONCILE, en su último periodo, brutas de reaseguro. El margen implícito en un pasivo por asignación de prima queda en sin_explicar.`,
  ),
  source: sources(ifrs17("32, 40"), literature("Directive 2009/138/EC, art. 77")),
  args: ["close", "solvency_estimate", "risk_margin"],
  options: { ...BOOK_OPTIONS, rate_effect: 0, boundary_effect: 0, expense_effect: 0 },
  help: BOOK_HELP,
  results: [
    "liability",
    "csm",
    "risk_adjustment",
    "best_estimate",
    ...EFFECTS,
    "unexplained",
    "solvency_estimate",
    "risk_margin",
    "technical_provisions",
  ],
  example: [CLOSE_EXAMPLE, 730, 40, "rate_effect", 25],
  *compute(call) {
    const money = readMoney(call);
    const total = yield* totalWhere(call, yield* readGroupCloses(call, money), (model) => !isHeld(model), money);
    const [solvency_estimate, risk_margin, ...effects] = (
      ["solvency_estimate", "risk_margin", ...EFFECTS] as const
    ).map((key) => money.round(call.number(key)));
    const risk = money.add(total.risk_adjustment, total.incurred_risk);
    const best_estimate = money.add(total.closing, -total.csm, -risk);
    return {
      main: figures({
        liability: total.closing,
        csm: -total.csm,
        risk_adjustment: -risk,
        best_estimate,
        ...Object.fromEntries(EFFECTS.map((key, at) => [key, effects[at]])),
        unexplained: money.add(solvency_estimate, -best_estimate, -money.sum(effects)),
        solvency_estimate,
        risk_margin,
        technical_provisions: money.add(solvency_estimate, risk_margin),
      }),
      steps: (trace) => trace.say(BRIDGE_RULE),
    };
  },
};

interface GroupCloses {
  readonly model: Model;
  readonly closes: readonly Close[];
}

/** The groups of contracts in the books. Reserves that are given only by their balances are left out, with a note. */
function* readGroupCloses(call: Call, money: Money): Work<GroupCloses[]> {
  return (yield* readBooks(call, money, true)).flatMap((chain) => {
    const [{ booking, kind }] = chain;
    if ("close" in booking)
      return {
        model: booking.model,
        closes: chain.flatMap((row) => ("close" in row.booking ? row.booking.close : [])),
      };
    call.note(closeMessages.leftOut(kind));
    return [];
  });
}

function totalWhere(
  call: Call,
  groups: readonly GroupCloses[],
  isWanted: (model: Model) => boolean,
  money: Money,
): Work<Close> {
  for (const { model } of groups) if (!isWanted(model)) call.note(closeMessages.leftOut(choiceLabel("model", model)));
  const wanted = groups.filter(({ model }) => isWanted(model));
  if (wanted.length === 0) throw call.input("close").refusal(closeMessages.nothingToReport);
  return totalOf(
    wanted.map(({ closes }) => closes),
    money,
  );
}
