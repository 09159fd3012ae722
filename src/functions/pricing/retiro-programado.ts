import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { RowNotes } from "../../cells/call/notes";
import { readCurve } from "../../cells/read/curve";
import { FAMILY_COLUMNS, readFamilies } from "../../cells/read/life/family";
import { traceTables } from "../../cells/read/life/life-table";
import { PENSION_OPTIONS, readPensionBasis, TABLE_KEYS } from "../../cells/read/life/pension-basis";
import { readTable } from "../../cells/read/table";
import { table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { pricingMessages } from "../../cells/wording/pricing";
import { valueMessages } from "../../cells/wording/values";
import { portfolioSchedule } from "../../core/life/pension-portfolio";
import { sequence } from "../../core/numerics/sequence";
import { programmedWithdrawal, type WithdrawalYear } from "../../core/pricing/programmed-withdrawal";
import { tracePension } from "../life/pension-trace";
import { ley100 } from "./sources";

export const RETIROPROGRAMADO: FunctionDefinition = {
  id: "RETIROPROGRAMADO",
  family: "pricing",
  summary: text(
    "Retiro programado year by year, beside the annuity that the same balance buys.",
    "Retiro programado año por año, junto a la renta vitalicia que compra el mismo saldo.",
  ),
  details: text(
    "Each year, pension = balance / cnu, with the family still alive. cnu is PENSION's best estimate of a monthly pension of 1, unless cnu_factor scales it: the official formula (Resolución 3099 de 2015) was not seen. Both pensions are shown at the year's first payment. Neither has a wage floor: minimum_wage only marks the years under it.",
    "Cada año, mesada = saldo / cnu, con la familia aún viva. El cnu es la mejor estimación de PENSION para una mesada de 1, salvo que factor_cnu lo escale: no se consultó la fórmula oficial (Resolución 3099 de 2015). Ambas mesadas se muestran al primer pago del año. Ninguna tiene piso: salario_mínimo solo marca los años por debajo de él.",
  ),
  source: ley100("80, 81"),
  args: ["policies", "savings", "curve"],
  options: { fund_return: OPTIONAL, cnu_factor: 1, ...PENSION_OPTIONS },
  help: {
    policies: text(
      "One pensioner, with PENSION's columns but for pension",
      "Un pensionado, con las columnas de PENSION salvo pensión",
    ),
  },
  results: ["year", "age", "opening", "cnu", "pension", "annuity_pension", "withdrawn", "closing", "note"],
  // prettier-ignore
  example: [[["sex", "age"], ["female", 85]], 300_000_000, 0.07, "valuation_date", "2026-12-31", "inflation", 0.03],
  *compute(call) {
    const [basis, curve, savings] = [readPensionBasis(call), readCurve(call), call.number("savings")];
    if (savings === 0) throw call.input("savings").refusal(valueMessages.missing);
    const input = call.input("policies");
    const row = readTable(input, {
      required: ["sex", ["age", "birth"]],
      optional: ["disabled", "end_age", ...FAMILY_COLUMNS],
    });
    if (row.length > 1) throw input.refusal(pricingMessages.oneFamily);
    const family = yield* readFamilies(row, basis.tables, row.identify().notes);
    row.check();
    const terms = {
      balance: savings,
      fundReturn: call.optionalNumber("fund_return"),
      cnuFactor: call.number("cnu_factor"),
    };
    const years = programmedWithdrawal(family, terms, basis, curve);
    const of = (key: keyof WithdrawalYear): number[] => years.map((figures) => figures[key]);
    const year = sequence(years.length, 1);
    const notes = new RowNotes(call.notes, year);
    years.forEach(
      ({ pension, minimumWage }, at) => pension < minimumWage && notes.add(at, pricingMessages.underMinimumWage),
    );
    return {
      main: table({
        year,
        age: year.map((count) => family.pensioner.age[0] + count - 1),
        opening: of("opening"),
        cnu: of("cnu"),
        pension: of("pension"),
        annuity_pension: of("annuityPension"),
        withdrawn: of("paid"),
        closing: of("closing"),
        note: notes.column,
      }),
      steps(trace) {
        traceTables(trace, call, TABLE_KEYS);
        trace.say(
          text(
            "The first cnu is the sum below. A later one is the sum of the months still to come, with probabilities, index and discount rebased to that year's start. The account earns its return and then pays, each month.",
            "El primer cnu es la suma de abajo. Los siguientes suman los meses pendientes, con probabilidades, índice y descuento llevados al inicio de ese año. Cada mes la cuenta gana su rentabilidad y luego paga.",
          ),
        );
        const [unit, unfloored] = [
          { ...family, pension: Float64Array.of(1) },
          { ...basis, minimumWage: 0 },
        ];
        tracePension(trace, unit, 0, unfloored, portfolioSchedule(unit, unfloored, curve));
      },
    };
  },
};
