import type { ReserveType } from "../../../core/reserves/classes";
import { type Account, GENERAL_ACCOUNTS, PARENT_ACCOUNTS } from "../../../core/reserves/ledger";
import type { Input } from "../../call/input";
import { choiceLabel, findChoice, findKey, label } from "../../keys";
import type { Text } from "../../text";
import { closeMessages } from "../../wording/ifrs17";
import { joined } from "../../wording/phrase";
import { valueMessages } from "../../wording/values";
import { type Label, labelKey } from "../labels";
import { readTable } from "../table";

export function accountLabel(account: Account): Text {
  return GENERAL_ACCOUNTS.some((general) => general === account)
    ? label(account)
    : choiceLabel("reserve_type", account as ReserveType);
}

/** The user's code for an account: the one for its line, or for all lines, or else its parent account's. */
export function readAccounts(input: Input): (account: Account, line: Label) => Label {
  const table = readTable(input, {
    required: ["item", "account"],
    optional: ["line"],
    ignored: ["name", "description"],
  });
  const [items, given, lines] = (["item", "account", "line"] as const).map((key) => table.texts(key));
  const codes = new Map<string, Label>();
  items.forEach((item, row) => {
    const account = findKey(String(item), GENERAL_ACCOUNTS) ?? findChoice("reserve_type", String(item));
    const key = `${account} ${labelKey(lines[row])}`;
    if (!account)
      table.reject(
        row,
        "item",
        valueMessages.notAChoice(item, joined([...new Set(GENERAL_ACCOUNTS)].map(label), ", ")),
      );
    else if (given[row] === "") table.reject(row, "account", valueMessages.missing);
    else if (codes.has(key)) table.reject(row, "item", closeMessages.repeatedAccount);
    codes.set(key, given[row]);
  });
  table.check();
  const codeOf = (account: Account | undefined, line: Label): Label | undefined =>
    account && (codes.get(`${account} ${labelKey(line)}`) ?? codes.get(`${account} `));
  return (account, line) => {
    const code = codeOf(account, line) ?? codeOf(PARENT_ACCOUNTS[account], line);
    if (code === undefined) throw input.refusal(closeMessages.noAccount(accountLabel(account), line));
    return code;
  };
}
