import { text } from "../../cells/text";
import { keyed, reconciliation, rollForward, statement } from "./close-blocks";
import { type Block, FORMATS, MADE_UP, type Template } from "./template";

const assumptions: Block = {
  kind: "figures",
  title: text("Assumptions", "Supuestos"),
  figures: [
    {
      label: text("Locked-in rate", "Tasa del reconocimiento inicial"),
      name: text("Locked_rate", "Tasa_inicial"),
      value: 0.09,
      format: FORMATS.percent,
    },
    {
      label: text("Effect of the curve in OCI", "Efecto de la curva en el ORI"),
      name: text("Use_OCI", "Usar_ORI"),
      value: true,
    },
    {
      label: text("Year to report", "Año por informar"),
      name: text("Year_reported", "Periodo_informado"),
      value: 2028,
      format: FORMATS.whole,
    },
  ],
};

const flows: Block = {
  kind: "table",
  title: text("1. Expected flows, revised at the 2028 close", "1. Flujos esperados, revisados al cierre de 2028"),
  source: MADE_UP,
  name: text("Expected", "Esperados"),
  columns: [
    ...keyed(FORMATS.whole, "period", "revised"),
    ...keyed(FORMATS.money, "premium", "acquisition", "claims", "expenses", "units"),
  ],
  rows: [
    [2027, null, 5000, 400, 1050, 90, 100],
    [2028, null, null, null, 1100, 90, 95],
    [2029, null, null, null, 1150, 95, 90],
    [2030, null, null, null, 1200, 95, 85],
    [2029, 2028, null, null, 1260, 95, 90],
    [2030, 2028, null, null, 1320, 95, 85],
  ],
};

const movements: Block = {
  kind: "table",
  title: text("2. What happened", "2. Lo ocurrido"),
  source: MADE_UP,
  name: text("Actual", "Ocurrido"),
  columns: [...keyed(FORMATS.whole, "period"), ...keyed(FORMATS.money, "new_risk", "claims")],
  rows: [
    [2027, 160, 1020],
    [2028, null, 1210],
    [2029, null, 1250],
    [2030, null, 1330],
  ],
};

const rates: Block = {
  kind: "table",
  title: text("3. Rate at each close", "3. Tasa en cada cierre"),
  source: MADE_UP,
  name: text("Closing_rates", "Tasas_cierre"),
  columns: [...keyed(FORMATS.whole, "period"), ...keyed(FORMATS.percent, "rate")],
  rows: [0.085, 0.075, 0.08, 0.08].map((rate, year) => [2027 + year, rate]),
};

const ONE_YEAR = '"period", Year_reported, ';

export const ifrs17Group: Template = {
  id: "ifrs17-group",
  title: text("NIIF 17 group", "Grupo NIIF 17"),
  summary: text(
    "One group under the general model, from recognition to run-off, with its statement and both reconciliations.",
    "Un grupo con el modelo general, del reconocimiento a la extinción, con su estado de resultados y las dos conciliaciones.",
  ),
  sheets: [
    {
      name: text("NIIF 17 group", "Grupo NIIF 17"),
      blocks: [
        {
          kind: "beside",
          stacks: [
            [assumptions, statement(`=RES.STATEMENT(Roll_forward, ${ONE_YEAR}"lang", {lang})`)],
            [flows, movements, rates],
          ],
        },
      ],
    },
    {
      name: text("Group roll-forward", "Movimiento del grupo"),
      blocks: [
        rollForward(
          '=RES.GMM(Actual, Expected, Locked_rate, "frequency", 1, "current_curve", Closing_rates, "use_oci", Use_OCI, "lang", {lang})',
          6,
        ),
      ],
    },
    {
      name: text("Reconciliations", "Conciliaciones"),
      blocks: [reconciliation(100, ONE_YEAR), reconciliation(101, ONE_YEAR)],
    },
  ],
};
