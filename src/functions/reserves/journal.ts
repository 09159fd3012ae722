import type { FunctionDefinition } from "../../cells/call/definition";
import { label } from "../../cells/keys";
import { readAccounts } from "../../cells/read/ifrs17/accounts";
import { BOOK_OPTIONS, readBooks } from "../../cells/read/ifrs17/books";
import { readMoney } from "../../cells/read/money";
import { figures, type Shown, table } from "../../cells/result/output";
import { columnsOf } from "../../cells/result/rows";
import { text } from "../../cells/text";
import { journalLines } from "../../core/reserves/journal";
import { type Account, GENERAL_ACCOUNTS, statementOf } from "../../core/reserves/ledger";
import { ifrs17 } from "../sources";
import { BALANCES_EXAMPLE, BOOK_HELP, bookedEntries, CLOSE_EXAMPLE, entryTable } from "./books";

const COLUMNS = ["period", "line", "group", "description", "entry", "account", "debit", "credit"] as const;
const SOURCE = ifrs17("78–92");

export const JOURNAL: FunctionDefinition = {
  id: "JOURNAL",
  family: "reserves",
  summary: text(
    "Journal entries of a close, against your own account codes.",
    "Asientos contables de un cierre, con sus propios códigos de cuenta.",
  ),
  details: text(
    "Takes SUMMARY's tables. An item of accounts is remaining_coverage, incurred_claims, revenue, service_expenses, finance_expense, oci, cash, acquisition_asset, ceded_coverage, ceded_claims, reinsurance_premium, reinsurance_recovery or reinsurance_finance; and, to keep them apart, loss_component, incurred_risk, reserve_expense or any reserve_type. A reserve given by its balances is booked by its change.",
    "Recibe las tablas de SUMMARY. Un concepto de cuentas es cobertura_restante, siniestros_incurridos, ingresos_seguro, gastos_servicio, gasto_financiero, ori, efectivo, activo_adquisición, cobertura_cedida, siniestros_cedidos, prima_reaseguro, recobro_reaseguro o financiero_reaseguro; y, para llevarlos aparte, componente_de_pérdida, riesgo_incurridos, gasto_reservas o cualquier tipo_reserva. Una reserva dada por sus saldos se registra por su variación.",
  ),
  source: SOURCE,
  args: ["close", "accounts"],
  options: BOOK_OPTIONS,
  help: BOOK_HELP,
  results: COLUMNS,
  // prettier-ignore
  example: [BALANCES_EXAMPLE, [["item", "account"], ["remaining_coverage", "L-1"], ["incurred_claims", "L-2"], ["reserve_expense", "E-1"]]],
  *compute(call) {
    const money = readMoney(call);
    const entries = yield* bookedEntries(yield* readBooks(call, money, true), money);
    const codeOf = readAccounts(call.input("accounts"));
    const lines: (Record<(typeof COLUMNS)[number], Shown> & { debit: number; credit: number })[] = [];
    for (const { period, line, group, kind, entry, amount, ...accounts } of entries) {
      const [debit, credit] = [codeOf(accounts.debit, line), codeOf(accounts.credit, line)];
      if (debit === credit) continue;
      for (const side of journalLines<Shown>([{ entry: label(entry), debit, credit, amount }], money))
        lines.push({ period, line, group, description: kind, ...side });
      yield;
    }
    const total = {
      debit: yield* money.sumInSteps(lines.map((one) => one.debit)),
      credit: yield* money.sumInSteps(lines.map((one) => one.credit)),
    };
    return {
      main: table(columnsOf(lines, COLUMNS), total),
      steps: (trace) => trace.table("entry", entryTable(entries)),
    };
  },
};

export const STATEMENT: FunctionDefinition = {
  id: "STATEMENT",
  family: "reserves",
  summary: text(
    "Insurance revenue, service expenses and finance result of a close.",
    "Ingresos por seguros, gastos del servicio y resultado financiero de un cierre.",
  ),
  details: text(
    "Takes SUMMARY's tables and adds up their journal entries. Expenses are positive. Investment income is not included, nor the premiums and claims paid of reserves given by their balances.",
    "Recibe las tablas de SUMMARY y suma sus asientos. Los gastos son positivos. No incluye el rendimiento de las inversiones, ni las primas y los pagos de las reservas dadas por sus saldos.",
  ),
  source: SOURCE,
  args: ["close"],
  options: BOOK_OPTIONS,
  help: BOOK_HELP,
  // prettier-ignore
  results: [
    "revenue", "service_expenses", "reinsurance_premium", "reinsurance_recovery", "service_result", "finance_expense",
    "reinsurance_finance", "reserve_expense", "profit", "oci", "comprehensive_income",
  ],
  example: [CLOSE_EXAMPLE],
  *compute(call) {
    const money = readMoney(call);
    const entries = yield* bookedEntries(yield* readBooks(call, money, true), money);
    const netDebits = new Map<Account, number>();
    for (const account of new Set(GENERAL_ACCOUNTS)) {
      const sides = entries.map(({ debit, credit, amount }) =>
        debit === account ? amount : credit === account ? -amount : 0,
      );
      netDebits.set(account, yield* money.sumInSteps(sides));
    }
    return {
      main: figures(statementOf((account) => netDebits.get(account) ?? 0, money)),
      steps: (trace) => trace.table("entry", entryTable(entries)),
    };
  },
};
