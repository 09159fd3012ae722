import type { Call } from "../../cells/call/call";
import type { FunctionDefinition } from "../../cells/call/definition";
import type { Key } from "../../cells/keys";
import { MONEY_OPTIONS, readMoney } from "../../cells/read/money";
import { type NamedAmounts, readNamedAmounts } from "../../cells/read/risk/named-amounts";
import { table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { rangeMessages } from "../../cells/wording/ranges";
import { riskMessages } from "../../cells/wording/risk";
import { sum } from "../../core/numerics/sum";
import { releaseByUnits } from "../../core/risk/release";
import { decree } from "../sources";

const MOST_SHARES = 20_000;

export const ALLOCATE: FunctionDefinition = {
  id: "ALLOCATE",
  family: "risk",
  summary: text(
    "Shares a portfolio's risk adjustment among its groups, by underwriting capital.",
    "Reparte el ajuste por riesgo de una cartera entre sus grupos, según el capital de suscripción.",
  ),
  details: text(
    "The parts are rounded, and add up to the whole.",
    "Las partes se redondean y suman exactamente el total.",
  ),
  source: decree("2.31.4.1.5"),
  args: ["risk_adjustment", "group_capital"],
  options: MONEY_OPTIONS,
  results: ["group", "capital", "share", "risk_adjustment"],
  // prettier-ignore
  example: [1000, [["group", "capital"], ["2025", 200], ["2026", 400]]],
  compute(call) {
    const [adjustment, money] = [call.number("risk_adjustment"), readMoney(call)];
    const { names, amounts } = readWeights(call, "group_capital", "group", "capital");
    const whole = sum(amounts);
    return {
      main: table(
        {
          group: names,
          capital: amounts,
          share: amounts.map((amount) => amount / whole),
          risk_adjustment: money.allocate(adjustment, amounts),
        },
        { capital: whole, share: 1, risk_adjustment: money.round(adjustment) },
      ),
      steps: (trace) => trace.figure("capital", whole, "share = capital / Σ capital; risk_adjustment × share"),
    };
  },
};

export const RELEASE: FunctionDefinition = {
  id: "RELEASE",
  family: "risk",
  summary: text(
    "Releases a risk adjustment period by period, by coverage units.",
    "Libera un ajuste por riesgo periodo a periodo, según las unidades de cobertura.",
  ),
  details: text(
    "Each period releases its units' share of the whole, with no interest. The releases are rounded, and the last closing balance is 0.",
    "Cada periodo libera la parte que corresponde a sus unidades, sin intereses. Las liberaciones se redondean y el último saldo final es 0.",
  ),
  source: decree("2.31.4.1.5"),
  args: ["risk_adjustment", "units"],
  options: MONEY_OPTIONS,
  help: {
    units: text(
      "Coverage units of each period: a column, or a table with period and units",
      "Unidades de cobertura de cada periodo: una columna, o una tabla con periodo y unidades",
    ),
  },
  results: ["period", "units", "opening", "release", "closing"],
  example: [1000, [[100], [70], [30]]],
  compute(call) {
    const [adjustment, money] = [call.number("risk_adjustment"), readMoney(call)];
    const { names, amounts } = readWeights(call, "units", "period", "units");
    const whole = sum(amounts);
    return {
      main: table(
        { period: names, units: amounts, ...releaseByUnits(adjustment, amounts, money) },
        { units: whole, release: money.round(adjustment) },
      ),
      steps: (trace) => trace.figure("units", whole, "release = risk_adjustment × units / Σ units"),
    };
  },
};

function readWeights(call: Call, argument: Key, name: Key, weight: Key): NamedAmounts {
  const input = call.input(argument);
  const weights = readNamedAmounts(input, name, weight);
  const { length } = weights.amounts;
  if (length > MOST_SHARES) throw input.refusal(rangeMessages.tooMany(length, MOST_SHARES, rangeMessages.rows));
  if (!weights.amounts.some((amount) => amount > 0)) throw input.refusal(riskMessages.nothingToShareBy);
  return weights;
}
