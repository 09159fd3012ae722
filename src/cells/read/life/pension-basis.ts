import { isMonthEnd, isoOf } from "../../../core/dates";
import type { PensionBasis } from "../../../core/life/pension";
import { LEY_100 } from "../../../rules/ley-100";
import type { Call } from "../../call/call";
import { OPTIONAL, type Options, REQUIRED } from "../../call/definition";
import { lifeMessages } from "../../wording/life";
import { CURVE_OPTIONS } from "../curve";
import { readVector } from "../vector";
import { ADJUSTMENT_OPTIONS, readAdjustment, readLifeTable } from "./life-table";
import { requireWith } from "./status";

/** In the order of a life's table: its sex, plus `DISABLED`. */
export const TABLE_KEYS = ["male_table", "female_table", "disabled_male_table", "disabled_female_table"] as const;
export const DISABLED = 2;

/** The options of every function that values pensions. */
export const PENSION_OPTIONS = {
  valuation_date: REQUIRED,
  inflation: OPTIONAL,
  minimum_wage: OPTIONAL,
  wage_growth: OPTIONAL,
  male_table: "RV08_MALE",
  female_table: "RV08_FEMALE",
  disabled_male_table: "DISABLED_MALE",
  disabled_female_table: "DISABLED_FEMALE",
  m_means: OPTIONAL,
  ...ADJUSTMENT_OPTIONS,
  ...CURVE_OPTIONS,
} satisfies Options;

/** What an insurer pays beside the pension. */
export const BENEFIT_OPTIONS = { funeral: false, expense_loading: 0 } satisfies Options;

export function readPensionBasis(call: Call): PensionBasis {
  const { options } = call.definition;
  const valuationDate = call.date("valuation_date");
  if (!isMonthEnd(valuationDate))
    throw call.input("valuation_date").refusal(lifeMessages.notMonthEnd(isoOf(valuationDate)));
  const minimumWage = call.optionalNumber("minimum_wage");
  const hasFuneral = "funeral" in options && call.flag("funeral");
  if (hasFuneral) requireWith(call, "funeral", "minimum_wage");
  const adjustment = readAdjustment(call);
  return {
    valuationDate,
    inflation: readVector(call, "inflation"),
    minimumWage,
    wageGrowth: minimumWage ? readVector(call, "wage_growth") : undefined,
    tables: TABLE_KEYS.map((key, at) => readLifeTable(call.input(key), adjustment, at % DISABLED ? "female" : "male")),
    survivorShare: "survivor_share" in options ? call.number("survivor_share") : 1,
    expenseLoading: "expense_loading" in options ? call.number("expense_loading") : 0,
    funeral: hasFuneral ? LEY_100.funeral : undefined,
  };
}
