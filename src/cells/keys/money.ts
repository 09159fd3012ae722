import { AMOUNT, key, TEXT } from "./spec";

/** Keys of rounded money and of journal entries. */
// prettier-ignore
export const moneyKeys = {
  decimals: key({ type: "number", integer: true, min: 0, max: 8 }, "decimales", "Decimal places to which money is rounded", "Decimales a los que se redondea el dinero"),
  entry: key(TEXT, "asiento", "What a journal entry books", "Lo que registra un asiento"),
  account: key(TEXT, "cuenta", "Account", "Cuenta"),
  debit: key(AMOUNT, "débito debe", "Debit", "Débito"),
  credit: key(AMOUNT, "crédito haber", "Credit", "Crédito"),
};
