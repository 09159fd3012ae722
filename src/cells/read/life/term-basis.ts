import { RateVector } from "../../../core/curves/rate-vector";
import { MONTHS_IN_YEAR } from "../../../core/dates";
import type { TermBasis } from "../../../core/life/term-life";
import type { Decrements, SelectRates } from "../../../core/life/term-projection";
import { Money } from "../../../core/numerics/money";
import type { Call } from "../../call/call";
import { OPTIONAL, type Options } from "../../call/definition";
import { type Key, KEYS } from "../../keys";
import { lifeMessages } from "../../wording/life";
import { valueMessages } from "../../wording/values";
import { readVector } from "../vector";
import { ADJUSTMENT_OPTIONS, readAdjustment, readSelectRates } from "./life-table";
import { requireWith } from "./status";

export const TERM_BASIS_OPTIONS = {
  female_table: OPTIONAL,
  disability_table: OPTIONAL,
  female_disability_table: OPTIONAL,
  lapse: OPTIONAL,
  frequency: MONTHS_IN_YEAR,
  tariff: OPTIONAL,
  tariff_table: OPTIONAL,
  premium_loading: 0,
  decimals: OPTIONAL,
  commission_rate: 0,
  first_commission_rate: OPTIONAL,
  initial_expense: 0,
  yearly_expense: 0,
  inflation: OPTIONAL,
  ...ADJUSTMENT_OPTIONS,
} satisfies Options;

/** The basis has men's decrements, then women's. `hasSexes` says whether the policies tell them apart. */
export function readTermBasis(call: Call, hasSexes: boolean): TermBasis {
  const ratesOf = (key: Key): SelectRates | undefined => (call.has(key) ? readSelectRates(call.input(key)) : undefined);
  requireWith(call, "female_disability_table", "disability_table");
  const men = {
    death: readSelectRates(call.input("table")),
    disability: ratesOf("disability_table"),
    lapse: readLapse(call),
  };
  const women = {
    ...men,
    death: ratesOf("female_table") ?? men.death,
    disability: ratesOf("female_disability_table") ?? men.disability,
  };
  const adjustment = readAdjustment(call);
  const frequency = call.number("frequency");
  if (MONTHS_IN_YEAR % frequency !== 0) throw call.input("frequency").refusal(lifeMessages.instalmentsAYear);
  const commission = call.number("commission_rate");
  return {
    decrements: [men, women].map((decrements, sex) => ({
      ...decrements,
      death: scaled(decrements.death, adjustment(hasSexes ? (sex ? "female" : "male") : undefined)),
    })),
    tariff: call.has("tariff") ? readTariff(call, [men, women], ratesOf("tariff_table")) : undefined,
    premiumEvery: MONTHS_IN_YEAR / frequency,
    commission,
    firstCommission: call.optionalNumber("first_commission_rate") ?? commission,
    initialExpense: call.number("initial_expense"),
    yearlyExpense: call.number("yearly_expense"),
    inflation: readVector(call, "inflation") ?? RateVector.NONE,
  };
}

/** Adjustments and shocks leave the tariff alone: they change the claims, and not the price. */
function readTariff(call: Call, unadjusted: readonly Decrements[], table?: SelectRates): TermBasis["tariff"] {
  const method = call.choice("tariff");
  const money = method === "level" && call.has("decimals") ? new Money(call.number("decimals")) : undefined;
  return {
    method,
    decrements: unadjusted.map((decrements) => ({ ...decrements, death: table ?? decrements.death })),
    loading: call.number("premium_loading"),
    round: money && ((premium) => money.round(premium)),
  };
}

function readLapse(call: Call): readonly number[] {
  const { rates, calendar } = readVector(call, "lapse") ?? RateVector.NONE;
  if (calendar) throw call.input("lapse").refusal(lifeMessages.byPolicyYear);
  const wrong = rates.find((rate) => rate < 0 || rate > 1);
  if (wrong === undefined) return rates;
  const { min = 0, max = 1 } = KEYS.lapse;
  throw call
    .input("lapse")
    .refusal(wrong < min ? valueMessages.belowMin(wrong, min) : valueMessages.aboveMax(wrong, max));
}

function scaled({ firstAge, columns }: SelectRates, factorAt: (age: number) => number): SelectRates {
  const scale = (q: number, year: number): number => (q < 1 ? Math.min(1, q * factorAt(firstAge + year)) : 1);
  return { firstAge, columns: columns.map((column) => column.map(scale)) };
}
