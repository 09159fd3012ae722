import type { FunctionDefinition } from "../../cells/call/definition";
import { figures } from "../../cells/result/output";
import { text } from "../../cells/text";
import { recognise } from "../../core/ifrs17/recognition";
import { ifrs17 } from "../sources";

const FORMULA = text(
  "fulfilment = outflows − inflows + risk_adjustment. With x = fulfilment + acquisition: csm = max(0, −x), loss = max(0, x). liability = fulfilment + csm.",
  "flujos_de_cumplimiento = salidas − entradas + ajuste_por_riesgo. Con x = flujos_de_cumplimiento + adquisición: msc = máx(0; −x), pérdida = máx(0; x). pasivo = flujos_de_cumplimiento + msc.",
);

export const CSM: FunctionDefinition = {
  id: "CSM",
  family: "ifrs17",
  summary: text(
    "Contractual service margin, or loss, of a group at recognition.",
    "Margen de servicio contractual, o pérdida, de un grupo en su reconocimiento inicial.",
  ),
  details: FORMULA,
  source: ifrs17("32, 38, 47"),
  args: ["inflows", "outflows", "risk_adjustment"],
  options: { acquisition: 0 },
  help: {
    acquisition: text("Acquisition flows paid before recognition", "Adquisición pagada antes del reconocimiento"),
  },
  results: ["fulfilment", "csm", "loss", "liability"],
  example: [5000, 4200, 150],
  compute(call) {
    const [inflows, outflows, risk] = CSM.args.map((key) => call.number(key));
    const acquisition = call.number("acquisition");
    const group = recognise(inflows, outflows, risk, acquisition);
    return {
      main: figures({ ...group }),
      steps(trace) {
        trace.say(FORMULA);
        trace.figure(text("x", "x"), group.fulfilment + acquisition);
      },
    };
  },
};
