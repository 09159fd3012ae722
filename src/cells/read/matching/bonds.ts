import { DAYS_IN_YEAR, isoOf, MONTHS_IN_YEAR } from "../../../core/dates";
import type { Bond } from "../../../core/matching/bonds";
import type { Call } from "../../call/call";
import type { ChoiceOf } from "../../keys";
import { curveMessages } from "../../wording/curves";
import { matchingMessages } from "../../wording/matching";
import { quoted } from "../../wording/phrase";
import { valueMessages } from "../../wording/values";
import { type InputTable, readTable } from "../table";
import { LONGEST_YEARS } from "../value";
import { readVector } from "../vector";

export interface ListedBond extends Bond {
  readonly type: ChoiceOf<"bond_type">;
}

/** A list of bonds, with face values in UVR turned into today's pesos, and its table for the columns that pass through. */
export function readBonds(call: Call, valuationDate: number): { bonds: ListedBond[]; table: InputTable } {
  const table = readTable(call.input("bonds"), {
    required: ["bond_type", "face", "coupon", "maturity_date"],
    optional: ["id", "frequency", "rating", "line", "market_rate", "purchase_rate", "eligible"],
  });
  const [types, faces, coupons] = [table.choices("bond_type"), table.numbers("face"), table.numbers("coupon")];
  const frequencies = table.numbers("frequency", { blank: table.has("frequency") ? NaN : 1 });
  const maturities = table.dates("maturity_date", { optional: true });
  table.check();
  const uvr = types.includes("uvr") ? call.optionalNumber("uvr") : undefined;
  const inflation = types.includes("cpi") ? readVector(call, "inflation") : undefined;
  const isEffective = call.choice("coupon_basis") === "effective";

  const bonds = types.map((type, row) => {
    const [maturity, frequency] = [maturities[row], frequencies[row] || 1];
    if (type === "uvr" && !uvr) table.reject(row, "bond_type", matchingMessages.bondNeeds("uvr"));
    if (type === "cpi" && !inflation) table.reject(row, "bond_type", matchingMessages.bondNeeds("inflation"));
    if (type !== "other") checkMaturity(table, row, maturity, valuationDate);
    if (MONTHS_IN_YEAR % frequency !== 0) table.reject(row, "frequency", matchingMessages.couponFrequency(frequency));
    if (Number.isNaN(frequencies[row]) && (coupons[row] !== 0 || type === "cpi"))
      table.slip(row, "frequency", valueMessages.missing);
    const face = faces[row] * (type === "uvr" ? (uvr ?? 0) : 1);
    return {
      type,
      face,
      coupon: coupons[row],
      frequency,
      maturity,
      isEffective,
      inflation: type === "cpi" ? inflation : undefined,
    };
  });
  table.check();
  return { bonds, table };
}

function checkMaturity(table: InputTable, row: number, maturity: number, valuationDate: number): void {
  if (maturity <= valuationDate)
    table.reject(row, "maturity_date", maturity ? matchingMessages.matured(isoOf(maturity)) : valueMessages.blankDate);
  else if (maturity - valuationDate > LONGEST_YEARS * DAYS_IN_YEAR)
    table.slip(row, "maturity_date", curveMessages.farFlow(quoted(isoOf(maturity))));
}
