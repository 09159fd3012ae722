import type { FunctionDefinition } from "../../cells/call/definition";
import { choiceLabel } from "../../cells/keys";
import { limitRows } from "../../cells/read/ifrs17/columns";
import { MONEY_OPTIONS, readMoney } from "../../cells/read/money";
import { readTable } from "../../cells/read/table";
import { table } from "../../cells/result/output";
import { columnsOf } from "../../cells/result/rows";
import { text } from "../../cells/text";
import { sequence } from "../../core/numerics/sequence";
import { recognisedAfter } from "../../core/reserves/transition";
import { decree } from "../sources";

const MOST_LINES = 50;
const AMOUNTS = ["recognised", "opening", "change", "closing"] as const;

type Amounts = Record<(typeof AMOUNTS)[number], number>;

const RULE = text(
  "The difference, reserve − former_reserve, is recognised in equal parts; that of a line marked other, at once. closing is what is still deferred, as a deduction from the reserve. The draft sets neither the length nor the pace: transition_periods is a parameter.",
  "La diferencia, reserva − reserva_anterior, se reconoce en partes iguales; la de un ramo marcado otro, de inmediato. saldo_final es lo aún diferido, como deducción de la reserva. El proyecto no fija el plazo ni el ritmo: periodos_transición es un parámetro.",
);

export const TRANSITION: FunctionDefinition = {
  id: "TRANSITION",
  family: "reserves",
  summary: text(
    "Gradual recognition of the first-application difference.",
    "Reconocimiento gradual de la diferencia por primera aplicación.",
  ),
  details: RULE,
  source: decree("13"),
  args: ["first_application", "transition_period", "transition_periods"],
  settable: "transition_periods",
  options: MONEY_OPTIONS,
  help: {
    first_application: text(
      "A table of line, transition_line, former_reserve and reserve, on the day of first application",
      "Una tabla de ramo, ramo_transición, reserva_anterior y reserva, al día de la primera aplicación",
    ),
  },
  results: ["line", "reserve_type", ...AMOUNTS, "transition_schedule"],
  // prettier-ignore
  example: [[["line", "transition_line", "former_reserve", "reserve"], ["Annuities", "ley_100", 9000, 10200]], 3, 120],
  compute(call) {
    const money = readMoney(call);
    const lines = readTable(call.input("first_application"), {
      required: ["line", "transition_line", "former_reserve", "reserve"],
    });
    const listed = limitRows(lines, MOST_LINES).choices("transition_line");
    const [former_reserve, reserve] = [lines.numbers("former_reserve"), lines.numbers("reserve")];
    const [period, periods] = [call.number("transition_period"), call.number("transition_periods")];
    const differences = listed.map((_, row) => money.add(reserve[row], -former_reserve[row]));
    const after = (elapsed: number): Amounts[] =>
      differences.map((difference, row) => {
        const [before, recognised] = [elapsed - 1, elapsed].map((count) =>
          listed[row] === "other" ? difference : recognisedAfter(difference, count, periods, money),
        );
        const [opening, closing] = [money.add(before, -difference), money.add(recognised, -difference)];
        return { recognised, opening, change: money.add(closing, -opening), closing };
      });
    const totalAfter = (elapsed: number): Amounts => {
      const rows = after(elapsed);
      return Object.fromEntries(AMOUNTS.map((key) => [key, money.sum(rows.map((row) => row[key]))])) as Amounts;
    };
    const line = lines.texts("line");
    const reserve_type = listed.map((one) =>
      choiceLabel("reserve_type", one === "occupational" ? "occupational_transition" : "transition"),
    );
    const all = sequence(periods, 1);
    return {
      main: table({ line, reserve_type, ...columnsOf(after(period), AMOUNTS) }, totalAfter(period)),
      items: {
        transition_schedule: () => table({ transition_period: all, ...columnsOf(all.map(totalAfter), AMOUNTS) }),
      },
      steps: (trace) => trace.table(RULE, table({ line, former_reserve, reserve, amount: differences })),
    };
  },
};
