import type { FunctionDefinition } from "../../cells/call/definition";
import { BOOK_OPTIONS, readBooks } from "../../cells/read/ifrs17/books";
import { rowsByLabel } from "../../cells/read/labels";
import { readMoney } from "../../cells/read/money";
import { type Shown, table, type TableOutput } from "../../cells/result/output";
import { columnsOf } from "../../cells/result/rows";
import { text } from "../../cells/text";
import type { Money } from "../../core/numerics/money";
import { positionOf } from "../../core/reserves/ledger";
import type { Work } from "../../core/work";
import { decree } from "../sources";
import { BALANCES_EXAMPLE, BOOK_HELP } from "./books";

const AMOUNTS = [
  "remaining_coverage",
  "incurred_claims",
  "gross_reserve",
  "ceded_coverage",
  "ceded_claims",
  "net_reserve",
] as const;

type Name = "line" | "description" | "group";
type Row = Record<Name, Shown> & Record<(typeof AMOUNTS)[number], number>;

export const SUMMARY: FunctionDefinition = {
  id: "SUMMARY",
  family: "reserves",
  summary: text(
    "All reserves by line: remaining coverage and incurred claims, gross, with reinsurance apart.",
    "Todas las reservas por ramo: cobertura restante y siniestros incurridos, brutas, con el reaseguro aparte.",
  ),
  details: text(
    "close, and close2 to close6, each take a table spilled by GMM, PAA, VFA, REINSURANCE, a cumulative reserve or TRANSITION; or one that you type, of line, reserve_type, opening and closing, and optionally opening_asset and reinsurance_asset. It shows the last period. Earthquake and catastrophe reserves are net of reinsurance.",
    "tabla_cierre, y tabla_cierre2 a tabla_cierre6, reciben cada una el resultado de GMM, PAA, VFA, REINSURANCE, una reserva acumulativa o TRANSITION; o una tabla suya de ramo, tipo_reserva, saldo_inicial y saldo_final y, si quiere, activo_inicial y activo_reaseguro. Muestra el último periodo. Las reservas de terremoto y catastrófica son netas de reaseguro.",
  ),
  source: decree("2.31.4.1.2, 2.31.4.1.3"),
  args: ["close"],
  options: BOOK_OPTIONS,
  help: BOOK_HELP,
  results: ["line", "description", ...AMOUNTS, "by_line"],
  example: [BALANCES_EXAMPLE],
  *compute(call) {
    const money = readMoney(call);
    const latest = (yield* readBooks(call, money, false)).map((chain) => chain[chain.length - 1]);
    const byLine = [...rowsByLabel(latest.map(({ line }) => line)).values()];
    const rows: Row[] = [];
    for (const { booking, line, kind, group } of latest) {
      const position = positionOf(booking, money);
      const gross_reserve = money.add(position.remaining_coverage, position.incurred_claims);
      const net_reserve = money.add(gross_reserve, -position.ceded_coverage, -position.ceded_claims);
      rows.push({ line, description: kind, group, ...position, gross_reserve, net_reserve });
      yield;
    }
    const byKind = byLine.flatMap((own) =>
      [...rowsByLabel(own.map((at) => latest[at].kind.en)).values()].map((set) => set.map((at) => own[at])),
    );
    return {
      main: yield* subtotals(rows, byKind, ["line", "description"], money),
      items: { by_line: yield* subtotals(rows, byLine, ["line"], money) },
      steps: (trace) =>
        trace.table("closing", table(columnsOf<keyof Row>(rows, ["line", "description", "group", ...AMOUNTS]))),
    };
  },
};

function* subtotals(
  rows: readonly Row[],
  sets: readonly number[][],
  names: readonly Name[],
  money: Money,
): Work<TableOutput> {
  const columns = {
    ...columnsOf(
      sets.map(([first]) => rows[first]),
      names,
    ),
  };
  const total: Record<string, number> = {};
  for (const key of AMOUNTS) {
    const sums = sets.map((set) => money.sum(set.map((at) => rows[at][key])));
    columns[key] = sums;
    total[key] = yield* money.sumInSteps(sums);
  }
  return table(columns, total);
}
