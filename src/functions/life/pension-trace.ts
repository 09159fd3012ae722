import { label } from "../../cells/keys";
import type { Families } from "../../cells/read/life/family";
import { TABLE_KEYS } from "../../cells/read/life/pension-basis";
import { grid, type Shown } from "../../cells/result/output";
import type { Trace } from "../../cells/result/trace";
import { type Text, text } from "../../cells/text";
import { MONTHS_IN_YEAR } from "../../core/dates";
import { NOBODY, type PensionBasis, pensionMonths, type Pensions } from "../../core/life/pension";
import { type Schedule } from "../../core/life/pension-schedule";
import { sum } from "../../core/numerics/sum";

const WEIGHT = text(
  "probability = survival + survivor_share × (1 − survival) × (1 − Π (1 − each beneficiary's p))",
  "probabilidad = supervivencia + proporción_sobrevivientes × (1 − supervivencia) × (1 − Π (1 − p de cada beneficiario))",
);
const VALUE = text(
  "amount = max(pension × index, minimum_wage); present_value = (amount × payments × probability × (1 + expense_loading) + funeral) × discount",
  "monto = máx(pensión × índice; salario_mínimo); valor_presente = (monto × mesadas × probabilidad × (1 + recargo_gastos) + auxilio_funerario) × descuento",
);

/** One policy's people, and then each month's probability, amount and discount factor. */
export function tracePension(
  trace: Trace,
  pensions: Pensions & Families,
  row: number,
  basis: PensionBasis,
  schedule: Schedule,
): void {
  const { pensioner, beneficiaries, beneficiaryKeys } = pensions;
  [pensioner, ...beneficiaries].forEach(({ table, age }, at) => {
    if (table[row] !== NOBODY) trace.figure(beneficiaryKeys[at - 1] ?? "age", age[row], label(TABLE_KEYS[table[row]]));
  });
  trace.figure("pension", pensions.pension[row]);
  trace.say(WEIGHT);
  const present = <T>(each: readonly T[]): T[] => each.filter((_, at) => beneficiaries[at].table[row] !== NOBODY);
  const chanceOf = ({ en, es }: Text): Text => text(`p_${en.replace("_age", "")}`, es.replace("edad", "p"));
  const months = pensionMonths(pensions, row, basis, schedule);
  const values = months.map(({ month, flow }) => flow * schedule.discount[month]);
  const header = [
    ...["month", "time", "survival"].map(label),
    ...present(beneficiaryKeys).map(label).map(chanceOf),
    ...["probability", "index", "minimum_wage", "amount", "payments", "funeral", "discount", "present_value"].map(
      label,
    ),
  ];
  const rows = months.map(({ month, survival, entitled, weight, amount, instalments, funeral }, at): Shown[] => [
    ...[month, month / MONTHS_IN_YEAR, survival, ...present(entitled), weight],
    ...[
      schedule.index[month],
      schedule.minimumWage[month],
      amount,
      instalments,
      funeral,
      schedule.discount[month],
      values[at],
    ],
  ]);
  trace.table(VALUE, grid([header, ...rows]));
  trace.figure("present_value", sum(values), "Σ");
}
