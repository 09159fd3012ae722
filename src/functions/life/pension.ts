import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { readCurve } from "../../cells/read/curve";
import { FAMILY_COLUMNS, readFamilies } from "../../cells/read/life/family";
import { traceTables } from "../../cells/read/life/life-table";
import { BENEFIT_OPTIONS, PENSION_OPTIONS, readPensionBasis, TABLE_KEYS } from "../../cells/read/life/pension-basis";
import { readTracedRow } from "../../cells/read/life/people";
import { readTable } from "../../cells/read/table";
import { table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { lifeMessages } from "../../cells/wording/life";
import { valuePensions } from "../../core/life/pension-portfolio";
import { sum } from "../../core/numerics/sum";
import { finish } from "../../core/work";
import { decree } from "../sources";
import { tracePension } from "./pension-trace";
import { FLOW_SUMS, flowItems, type MonthlyFlows, wantsFlows } from "./run-off";

export const PENSION: FunctionDefinition = {
  id: "PENSION",
  family: "life",
  summary: text(
    "Best estimate of a portfolio of pensions with survivors, policy by policy.",
    "Mejor estimación de una cartera de pensiones con sobrevivientes, póliza a póliza.",
  ),
  details: text(
    "Columns: id, sex, age (exact years) or birth, pension (today's monthly amount); optionally disabled, payments, end_age, spouse_sex, spouse_age or spouse_birth, spouse_disabled, the same three for child, and father_ and mother_age or _birth. Month k is paid at k / 12, twice in December with 13 payments and in June too with 14. Each January the pension rises with inflation, and it never falls below the minimum wage. It is weighted by p + survivor_share × (1 − p) × the chance that a beneficiary is alive and entitled. A child counts to 25, or for life if disabled. The valuation date is a month's end.",
    "Columnas: id, sexo, edad (años exactos) o nacimiento, pensión (mesada de hoy); opcionales: inválido, mesadas, edad_final, sexo_cónyuge, edad_cónyuge o nacimiento_cónyuge, cónyuge_inválido, las mismas para hijo, y edad_ o nacimiento_padre y _madre. El mes k se paga en k / 12, doble en diciembre con 13 mesadas y también en junio con 14. Cada enero la mesada sube con la inflación y nunca baja del salario mínimo. Se pondera por p + proporción_sobrevivientes × (1 − p) × la probabilidad de que haya un beneficiario vivo y con derecho. Un hijo cuenta hasta los 25 años, o de por vida si es inválido. La fecha de valoración es un fin de mes.",
  ),
  source: decree("2.31.4.3.2"),
  args: ["policies", "curve"],
  options: { ...PENSION_OPTIONS, survivor_share: 1, ...BENEFIT_OPTIONS, trace_id: OPTIONAL },
  results: ["id", "best_estimate", "note", "flows", "runoff", "yearly"],
  batching: { table: "policies", sums: FLOW_SUMS, whole: ["trace_id"] },
  // prettier-ignore
  example: [[["id", "sex", "age", "pension", "spouse_sex", "spouse_age"], ["P-1", "male", 67.5, 3_000_000, "female", 63.2], ["P-2", "female", 71, 2_000_000, null, null]], 0.08, "valuation_date", "2026-12-31", "inflation", 0.03],
  *compute(call) {
    const basis = readPensionBasis(call);
    const curve = readCurve(call);
    const policies = readTable(call.input("policies"), {
      required: ["sex", ["age", "birth"], "pension"],
      optional: ["disabled", "end_age", ...FAMILY_COLUMNS],
    });
    yield;
    const { ids, notes } = policies.identify();
    yield;
    const families = yield* readFamilies(policies, basis.tables, notes);
    const pensions = { ...families, pension: policies.numbers("pension", { blank: "slip" }) };
    policies.check();
    const traced = readTracedRow(call, ids);
    const minimumWage = basis.minimumWage ?? 0;
    pensions.pension.forEach((pension, row) => {
      if (pension >= minimumWage) return;
      notes.mark(row, lifeMessages.raisedToMinimum);
      call.note(lifeMessages.raisedToMinimum);
    });

    const withFlows = wantsFlows(call);
    const { values, flows, schedule } = yield* valuePensions(pensions, basis, curve, withFlows);
    const monthly = (): MonthlyFlows => {
      const all = withFlows ? flows : finish(valuePensions(pensions, basis, curve, true)).flows;
      let last = all.length - 1;
      while (last > 0 && all[last] === 0) last--;
      const amounts = all.subarray(1, last + 1);
      return { amounts, units: amounts, firstMonth: 1, nominal: Boolean(basis.inflation ?? basis.wageGrowth) };
    };
    return {
      main: table({ id: ids, best_estimate: values, note: notes.column }, { best_estimate: sum(values) }),
      items: flowItems(monthly, curve),
      steps(trace) {
        traceTables(trace, call, TABLE_KEYS);
        trace.figure("id", ids[traced]);
        tracePension(trace, pensions, traced, basis, schedule);
      },
    };
  },
};
