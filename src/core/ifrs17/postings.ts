import type { Money } from "../numerics/money";
import type { Close } from "./close";

/** The parts of the liability that IFRS 17.100 shows. Here `remaining_coverage` is without the loss component. */
export const LIABILITY_PARTS = ["remaining_coverage", "loss_component", "incurred_claims", "incurred_risk"] as const;

const [COVERAGE, LOSS, CLAIMS, RISK] = LIABILITY_PARTS;
const [EXPENSES, FINANCE, CASH] = ["service_expenses", "finance_expense", "cash"] as const;

/** Every movement of a close as an entry: its name, the account debited, the account credited, and its terms. */
// prettier-ignore
const ENTRIES = [
  ["revenue",              COVERAGE, "revenue",           (c: Close) => [c.revenue]],
  ["claims",               EXPENSES, CLAIMS,              (c: Close) => [c.claims, c.expenses]],
  ["claims",               EXPENSES, RISK,                (c: Close) => [c.claims_risk]],
  ["loss_release",         LOSS,     EXPENSES,            (c: Close) => [c.loss_release]],
  ["amortisation",         EXPENSES, COVERAGE,            (c: Close) => [c.amortisation]],
  ["loss",                 EXPENSES, LOSS,                (c: Close) => [c.new_loss, c.loss_change]],
  ["past_service",         EXPENSES, CLAIMS,              (c: Close) => [c.past_service]],
  ["past_service",         EXPENSES, RISK,                (c: Close) => [c.past_risk]],
  ["non_performance",      EXPENSES, COVERAGE,            (c: Close) => [c.non_performance]],
  ["investment_component", COVERAGE, CLAIMS,              (c: Close) => [c.investment_component]],
  ["finance_expense",      FINANCE,  COVERAGE,            (c: Close) => [c.finance_expense, -c.loss_finance, -c.claims_finance]],
  ["finance_expense",      FINANCE,  LOSS,                (c: Close) => [c.loss_finance]],
  ["finance_expense",      FINANCE,  CLAIMS,              (c: Close) => [c.claims_finance]],
  ["oci",                  "oci",    COVERAGE,            (c: Close) => [c.oci]],
  ["premium",              CASH,     COVERAGE,            (c: Close) => [c.premium]],
  ["acquisition",          COVERAGE, CASH,                (c: Close) => [c.acquisition]],
  ["prior_acquisition",    COVERAGE, "acquisition_asset", (c: Close) => [c.prior_acquisition]],
  ["claims_paid",          CLAIMS,   CASH,                (c: Close) => [c.claims_paid, c.expenses, c.investment_component]],
] as const;

type Entry = (typeof ENTRIES)[number];
export type CloseAccount = Entry[1] | Entry[2];

export interface ClosePosting {
  readonly entry: Entry[0];
  readonly debit: CloseAccount;
  readonly credit: CloseAccount;
  readonly amount: number;
}

export function postingsOf(close: Close, money: Money): ClosePosting[] {
  return ENTRIES.map(([entry, debit, credit, terms]) => ({ entry, debit, credit, amount: money.sum(terms(close)) }));
}

/** What some postings credit to an account, less what they debit to it. */
export function netCredit(postings: readonly ClosePosting[], account: CloseAccount, money: Money): number {
  return money.sum(
    postings.map(({ debit, credit, amount }) => (credit === account ? amount : debit === account ? -amount : 0)),
  );
}

/** Whether the entries make the expenses and, with the opening, the closing balance; and whether its parts make it. */
export function addsUp(close: Close, money: Money): boolean {
  const postings = postingsOf(close, money);
  const moved = LIABILITY_PARTS.map((part) => netCredit(postings, part, money));
  const parts = money.add(close.remaining_coverage, close.incurred_claims, close.incurred_risk);
  const gaps = [
    money.add(close.opening, ...moved, -close.closing),
    money.add(parts, -close.closing),
    money.add(netCredit(postings, EXPENSES, money), close.service_expenses),
  ];
  return gaps.every((gap) => gap === 0);
}
