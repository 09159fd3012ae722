import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { CURVE_OPTIONS, readCurve } from "../../cells/read/curve";
import { FLOW_OPTIONS } from "../../cells/read/flows";
import { readMarkedFlows, realAmongNominal } from "../../cells/read/matching/flows";
import { readVector } from "../../cells/read/vector";
import { column, figure, table, type TableOutput } from "../../cells/result/output";
import { text } from "../../cells/text";
import { curveMessages } from "../../cells/wording/curves";
import type { Curve } from "../../core/curves/curve";
import { type Flows, indexed, presentValue } from "../../core/curves/flows";
import { runOff } from "../../core/curves/run-off";
import { sequence } from "../../core/numerics/sequence";
import { decree } from "../sources";

export const DISCOUNT: FunctionDefinition = {
  id: "DISCOUNT",
  family: "curves",
  summary: text(
    "Present value of cash flows on a curve: their best estimate.",
    "Valor presente de unos flujos con una curva: su mejor estimación.",
  ),
  details: text(
    "Σ amount × index(t) × P(t), with P log-linear between tenors. A table has amount and one of time, month, days or date (ACT/365). With no times, amount k falls at k / frequency. So that nothing is indexed twice, inflation comes only from a pair, never from a set, and skips rows marked TRUE in a nominal column.",
    "Σ monto × índice(t) × P(t), con P log-lineal entre plazos. Una tabla lleva monto y una columna de tiempo, mes, días o fecha (ACT/365). Sin tiempos, el monto k cae en k / frecuencia. Para no indexar dos veces, la inflación solo se toma de una pareja, nunca de un conjunto, y omite las filas con VERDADERO en la columna nominal.",
  ),
  source: decree("2.31.4.1.4"),
  args: ["flows", "curve"],
  options: { inflation: OPTIONAL, ...FLOW_OPTIONS, ...CURVE_OPTIONS },
  pairsOnly: ["inflation"],
  results: ["present_value", "runoff"],
  example: [[[100], [100], [1100]], 0.08, "illiquidity", 0.0039],
  compute(call) {
    const flows = readMarkedFlows(call, "flows");
    const curve = readCurve(call);
    const inflation = readVector(call, "inflation");
    const paid = inflation ? indexed(flows, inflation, flows.nominal) : flows;
    if (!inflation && realAmongNominal([flows])) call.note(curveMessages.mixedTerms, { name: "flows" });
    const value = presentValue(paid, curve);
    return {
      main: figure("present_value", value),
      items: { runoff: () => column(runOff(paid, curve)) },
      steps(trace) {
        const title = text("present_value = amount × index × discount", "valor_presente = monto × índice × descuento");
        trace.table(title, flowByFlow(flows, paid, curve, value));
      },
    };
  },
};

function flowByFlow({ times, amounts }: Flows, paid: Flows, curve: Curve, total: number): TableOutput {
  const rows = sequence(times.length).filter((row) => amounts[row] !== 0);
  const columns = {
    time: rows.map((row) => times[row]),
    amount: rows.map((row) => amounts[row]),
    index: rows.map((row) => paid.amounts[row] / amounts[row]),
    rate: rows.map((row) => curve.rate(times[row])),
    discount: rows.map((row) => curve.discount(times[row])),
    present_value: rows.map((row) => paid.amounts[row] * curve.discount(times[row])),
  };
  return table(columns, { present_value: total });
}
