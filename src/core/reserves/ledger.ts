import { type Close, isHeld, type Model } from "../ifrs17/close";
import { type CloseAccount, postingsOf } from "../ifrs17/postings";
import type { Money } from "../numerics/money";
import { RESERVE_CLASSES, type ReserveClass, type ReserveType } from "./classes";

/** A reserve that is measured by its balance, and booked by its change. */
export interface ReserveBalance {
  readonly opening: number;
  readonly closing: number;
  /** Paid out of the reserve in the period. */
  readonly drawn: number;
  readonly opening_asset: number;
  readonly reinsurance_asset: number;
}

/** One period of a group of contracts, or of a reserve. */
export type Booking =
  { readonly model: Model; readonly close: Close } | { readonly type: ReserveType; readonly balance: ReserveBalance };

const HELD_ACCOUNTS = {
  remaining_coverage: "ceded_coverage",
  loss_component: "ceded_coverage",
  incurred_claims: "ceded_claims",
  incurred_risk: "ceded_claims",
  revenue: "reinsurance_premium",
  service_expenses: "reinsurance_recovery",
  finance_expense: "reinsurance_finance",
  oci: "oci",
  cash: "cash",
  acquisition_asset: "acquisition_asset",
} as const satisfies Record<CloseAccount, string>;

export type Account = CloseAccount | (typeof HELD_ACCOUNTS)[CloseAccount] | ReserveType | "reserve_expense";

/** Every account but those of single reserves. */
export const GENERAL_ACCOUNTS = [
  ...Object.keys(HELD_ACCOUNTS),
  ...Object.values(HELD_ACCOUNTS),
  "reserve_expense",
] as Exclude<Account, ReserveType>[];

/** The account that stands in for one to which the user gives no code. */
export const PARENT_ACCOUNTS: Readonly<Partial<Record<Account, Account>>> = {
  ...RESERVE_CLASSES,
  loss_component: "remaining_coverage",
  incurred_risk: "incurred_claims",
  reserve_expense: "service_expenses",
};

export interface Entry {
  readonly entry: string;
  readonly debit: Account;
  readonly credit: Account;
  readonly amount: number;
}

export function entriesOf(booking: Booking, money: Money): Entry[] {
  if ("close" in booking) {
    const postings = postingsOf(booking.close, money);
    if (!isHeld(booking.model)) return postings;
    return postings.map((one) => ({ ...one, debit: HELD_ACCOUNTS[one.debit], credit: HELD_ACCOUNTS[one.credit] }));
  }
  const { type, balance } = booking;
  const ceded = money.add(balance.reinsurance_asset, -balance.opening_asset);
  return [
    {
      entry: "change",
      debit: "reserve_expense",
      credit: type,
      amount: money.add(balance.closing, -balance.opening, balance.drawn),
    },
    { entry: "drawn", debit: type, credit: "cash", amount: balance.drawn },
    {
      entry: "reinsurance_asset",
      debit: HELD_ACCOUNTS[RESERVE_CLASSES[type]],
      credit: "reinsurance_recovery",
      amount: ceded,
    },
  ];
}

export type Position = Readonly<Record<ReserveClass | "ceded_coverage" | "ceded_claims", number>>;

/** Closing liabilities by class, and reinsurance apart, as an asset. */
export function positionOf(booking: Booking, money: Money): Position {
  const none = { remaining_coverage: 0, incurred_claims: 0, ceded_coverage: 0, ceded_claims: 0 };
  if ("balance" in booking) {
    const own = RESERVE_CLASSES[booking.type];
    return { ...none, [own]: booking.balance.closing, [HELD_ACCOUNTS[own]]: booking.balance.reinsurance_asset };
  }
  const { remaining_coverage, incurred_claims, incurred_risk } = booking.close;
  const claims = money.add(incurred_claims, incurred_risk);
  return isHeld(booking.model)
    ? { ...none, ceded_coverage: -remaining_coverage, ceded_claims: -claims }
    : { ...none, remaining_coverage, incurred_claims: claims };
}

/** The statement of financial performance (IFRS 17.80–86), from what the entries debit, net, to each account. */
export function statementOf(netDebit: (account: Account) => number, money: Money): Record<string, number> {
  const service = {
    revenue: -netDebit("revenue"),
    service_expenses: netDebit("service_expenses"),
    reinsurance_premium: netDebit("reinsurance_premium"),
    reinsurance_recovery: -netDebit("reinsurance_recovery"),
  };
  const service_result = money.add(
    service.revenue,
    -service.service_expenses,
    -service.reinsurance_premium,
    service.reinsurance_recovery,
  );
  const others = {
    finance_expense: netDebit("finance_expense"),
    reinsurance_finance: netDebit("reinsurance_finance"),
    reserve_expense: netDebit("reserve_expense"),
  };
  const profit = money.add(service_result, -money.sum(Object.values(others)));
  const oci = netDebit("oci");
  return { ...service, service_result, ...others, profit, oci, comprehensive_income: money.add(profit, -oci) };
}
