import type { Call } from "../../cells/call/call";
import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { type Key, label } from "../../cells/keys";
import { readFigures } from "../../cells/read/figures";
import { MONEY_OPTIONS, readMoney } from "../../cells/read/money";
import { journalTable } from "../../cells/result/journal";
import { table, type TableOutput } from "../../cells/result/output";
import { text } from "../../cells/text";
import { callMessages } from "../../cells/wording/calls";
import { matchingMessages } from "../../cells/wording/matching";
import { MONTHS_IN_YEAR } from "../../core/dates";
import { type CalceClose, calceMovements, equityReserves } from "../../core/matching/calce-entries";
import type { Money } from "../../core/numerics/money";
import { journalLines } from "../../core/reserves/journal";
import { circular803 } from "../sources";

const GIVEN = ["base_reserve", "financial_reserve", "asset_cost", "asset_value"] as const;
const DERIVED = ["mismatch_reserve", "fluctuation"] as const;
/** Three balances, each rounded to a whole unit, can disagree by this much. */
const ROUNDING = 1.5;
const ACCOUNTS = {
  expense: text("Interest on technical reserves (profit)", "Interés de la reserva técnica (resultados)"),
  financial: text("Financial technical reserve", "Reserva técnica financiera"),
  mismatch: text("Mismatch reserve (equity)", "Reserva para descalce (patrimonio)"),
  investments: text("Investments", "Inversiones"),
  fluctuation: text("Fixed-income fluctuation (equity)", "Fluctuación de renta fija (patrimonio)"),
};
const ENTRIES = {
  interest: text("Base interest", "Interés base"),
  liabilities: text("Calce of liabilities", "Calce de pasivos"),
  assets: text("Calce of assets", "Calce de activos"),
};
const ESTIMATE = text(
  "the earlier base_reserve × ((1 + base_rate)^(elapsed_months / 12) − 1)",
  "la reserva_base anterior × ((1 + base_rate)^(elapsed_months / 12) − 1)",
);

export const CALCEENTRIES: FunctionDefinition = {
  id: "CALCEENTRIES",
  family: "matching",
  summary: text("Journal entries between two closes of the calce.", "Asientos contables entre dos cierres del calce."),
  details: text(
    `Only base_interest touches profit. If left out it is ${ESTIMATE.en}, as if sales and payments fell at the close (our reading). These are booked under the general rules, so they have no entry here: see base_movement.`,
    `Solo base_interest afecta resultados. Si se omite, es ${ESTIMATE.es}, como si ventas y pagos ocurrieran al cierre (nuestra lectura). Estos se contabilizan con las normas generales y aquí no tienen asiento: vea movimiento_base.`,
  ),
  source: circular803("IV, V"),
  args: ["previous_close", "current_close"],
  options: { base_interest: OPTIONAL, elapsed_months: OPTIONAL, base_rate: OPTIONAL, ...MONEY_OPTIONS },
  help: { balances: text("Each balance at both closes, and its change", "Cada saldo en ambos cierres, y su cambio") },
  results: ["entry", "account", "debit", "credit", "base_interest", "base_movement", "balances"],
  // prettier-ignore
  example: [
    [["base_reserve", 1000], ["financial_reserve", 900], ["asset_cost", 950], ["asset_value", 960]],
    [["base_reserve", 980], ["financial_reserve", 895], ["asset_cost", 940], ["asset_value", 965]],
    "elapsed_months", 3, "CL_CALCE_1988",
  ],
  compute(call) {
    const money = readMoney(call);
    const [previous, current] = [readClose(call, "previous_close"), readClose(call, "current_close")];
    const isEstimated = !call.has("base_interest");
    if (!isEstimated && call.settings.given.get("elapsed_months")?.from === "typed")
      throw call.input("base_interest").refusal(callMessages.eitherNotBoth("base_interest", "elapsed_months"));
    const interest = isEstimated ? previous.baseReserve * periodRate(call) : call.number("base_interest");
    const moved = calceMovements(previous, current, interest, money);
    const postings = [
      { entry: ENTRIES.interest, debit: ACCOUNTS.expense, credit: ACCOUNTS.financial, amount: moved.interest },
      { entry: ENTRIES.liabilities, debit: ACCOUNTS.financial, credit: ACCOUNTS.mismatch, amount: moved.mismatch },
      { entry: ENTRIES.assets, debit: ACCOUNTS.investments, credit: ACCOUNTS.fluctuation, amount: moved.fluctuation },
    ];
    const balances = balanceTable(previous, current, money);
    return {
      main: journalTable(journalLines(postings, money), money),
      items: { base_interest: moved.interest, base_movement: moved.otherBase, balances },
      steps(trace) {
        trace.table("balances", balances);
        if (isEstimated) trace.figure("base_interest", interest, ESTIMATE);
      },
    };
  },
};

function periodRate(call: Call): number {
  const years = call.number("elapsed_months") / MONTHS_IN_YEAR;
  return (1 + call.number("base_rate")) ** years - 1;
}

/** The two reserves in equity may be there too, but are worked out again from the balances that they come from. */
function readClose(call: Call, name: Key): CalceClose {
  const input = call.input(name);
  const found = readFigures(input, [...GIVEN, ...DERIVED]);
  const [baseReserve, financialReserve, assetCost, assetValue] = GIVEN.map((key) => {
    if (!found.has(key)) throw input.refusal(matchingMessages.lacksBalance(key));
    return found.get(key) as number;
  });
  [baseReserve - financialReserve, assetValue - assetCost].forEach((derived, i) => {
    if (Math.abs((found.get(DERIVED[i]) ?? derived) - derived) > ROUNDING)
      input.slip(matchingMessages.balanceDisagrees(DERIVED[i]));
  });
  return { baseReserve, financialReserve, assetCost, assetValue };
}

function balanceTable(previous: CalceClose, current: CalceClose, money: Money): TableOutput {
  const [opening, closing] = [previous, current].map((close) => {
    const { mismatch, fluctuation } = equityReserves(close, money);
    return [close.baseReserve, close.financialReserve, close.assetCost, close.assetValue, mismatch, fluctuation].map(
      (amount) => money.round(amount),
    );
  });
  const change = closing.map((amount, row) => money.add(amount, -opening[row]));
  return table({ item: [...GIVEN, ...DERIVED].map(label), opening, closing, change });
}
