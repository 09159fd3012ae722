import type { MoneyFindings } from "../../core/numerics/money";
import { text } from "../text";
import { en, es } from "./phrase";
import type { Wording } from "./wording";

export const moneyWording: Wording<MoneyFindings> = {
  moneyTooLarge: ({ amount, decimals }) =>
    text(
      en`An amount of ${amount} is too large for a cell to hold with ${decimals} decimals. Lower "decimals", or work in thousands.`,
      es`Un monto de ${amount} es demasiado grande para una celda con ${decimals} decimales. Reduzca "decimals" o trabaje en miles.`,
    ),
};
