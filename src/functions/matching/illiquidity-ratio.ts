import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { label } from "../../cells/keys";
import { CURVE_OPTIONS, readCurve } from "../../cells/read/curve";
import { readTimes, TIME_COLUMNS } from "../../cells/read/flows";
import { readTable } from "../../cells/read/table";
import { figures, grid, table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { curveMessages } from "../../cells/wording/curves";
import { matchingMessages } from "../../cells/wording/matching";
import { BASIS_POINT } from "../../core/curves/sensitivity";
import { illiquidityRatio } from "../../core/matching/illiquidity-ratio";
import { discounted } from "../curves/discounted";
import { thesisSection } from "../sources";

const FUNDS = text(
  "A scenario's fund is the value at t of its flows after t. M(t) is the least of them, and the base's at 0",
  "El fondo de un escenario es el valor en t de sus flujos posteriores. M(t) es el menor de ellos, y el de la base en 0",
);
const ILLIQUID = text(
  "Illiquid flow = M(t−1) × P(t−1) / P(t) − M(t)",
  "Flujo ilíquido = M(t−1) × P(t−1) / P(t) − M(t)",
);
const RATIO = text("ratio = min(pvbp_illiquid / pvbp_base, 1)", "razón = mín(vpb_ilíquido / vpb_base; 1)");

export const ILLIQUIDRATIO: FunctionDefinition = {
  id: "ILLIQUIDRATIO",
  family: "matching",
  summary: text(
    "How illiquid the liabilities are: the share of a spread that they can earn.",
    "Qué tan ilíquidos son los pasivos: la proporción de un diferencial que pueden ganar.",
  ),
  details: text(
    `${FUNDS.en}. ${ILLIQUID.en}; ${RATIO.en}. It is a share, not itself a premium.`,
    `${FUNDS.es}. ${ILLIQUID.es}; ${RATIO.es}. Es una proporción, no una prima.`,
  ),
  source: thesisSection("6.3"),
  args: ["scenarios", "curve"],
  options: { valuation_date: OPTIONAL, ...CURVE_OPTIONS },
  help: { flows: text("The illiquid flows", "Los flujos ilíquidos") },
  results: ["pvbp_base", "pvbp_illiquid", "ratio", "flows"],
  // prettier-ignore
  example: [[["time", "base", "lapse"], [1, 100, 400], [2, 100, 70], [3, 900, 600]], 0.04],
  *compute(call) {
    const input = call.input("scenarios");
    const given = readTable(input, { required: [TIME_COLUMNS, "base"], keepOthers: true });
    if (given.others.length === 0) throw input.refusal(matchingMessages.noStress);
    const flowTimes = readTimes(given);
    const scenarios = [given.numbers("base")];
    for (const { column } of given.others) {
      const amounts = given.numbers(column, { rule: {} });
      if (amounts.every((amount) => amount === 0)) input.note(curveMessages.allAmountsZero, undefined, column);
      scenarios.push(amounts);
      yield;
    }
    given.check();
    const curve = readCurve(call);
    const { times, funds, leastFund, illiquid, ...result } = yield* illiquidityRatio(flowTimes, scenarios, curve);
    if (result.ratio < 0) call.note(matchingMessages.negativeRatio);
    return {
      main: figures({ pvbp_base: result.pvbpBase, pvbp_illiquid: result.pvbpIlliquid, ratio: result.ratio }),
      items: { flows: () => table({ time: times.slice(1), amount: Array.from(illiquid.amounts).slice(1) }) },
      steps(trace) {
        const headers = [
          ...["time", "discount", "least_fund", "base"].map(label),
          ...given.others.map(({ header }) => header),
        ];
        const rows = times.map((time, k) => [
          time,
          curve.discount(time),
          leastFund[k],
          ...funds.map((fund) => fund[k]),
        ]);
        trace.table(FUNDS, grid([headers, ...rows]));
        const raised = text("The same, one basis point up", "Lo mismo, un punto básico arriba");
        for (const [title, flows] of [
          ["base", { times: flowTimes, amounts: scenarios[0] }],
          [ILLIQUID, illiquid],
        ] as const) {
          trace.table(title, discounted(flows, curve));
          trace.table(raised, discounted(flows, curve.shifted(BASIS_POINT)));
        }
        trace.say(RATIO);
      },
    };
  },
};
