import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { choiceLabel } from "../../cells/keys";
import { requireTogether } from "../../cells/read/ifrs17/columns";
import { rowsByName } from "../../cells/read/ifrs17/series";
import { indexLabels } from "../../cells/read/labels";
import { readTable } from "../../cells/read/table";
import { table } from "../../cells/result/output";
import { columnsOf } from "../../cells/result/rows";
import { type Text, text } from "../../cells/text";
import { closeMessages } from "../../cells/wording/ifrs17";
import { valueMessages } from "../../cells/wording/values";
import { MONTHS_IN_YEAR } from "../../core/dates";
import { cohortOf, profitabilityOf, relativeGap } from "../../core/ifrs17/grouping";
import { recognise } from "../../core/ifrs17/recognition";
import { sum } from "../../core/numerics/sum";
import { mapInSteps } from "../../core/work";
import { ifrs17 } from "../sources";

const VALUES = ["inflows", "outflows", "risk_adjustment", "prior_acquisition"] as const;

const GROUPING = text(
  "A contract is onerous if it has a loss as in CSM; resilient if it has none with outflows × (1 + headroom); remaining otherwise. A loss never nets against another group's margin.",
  "Un contrato es oneroso si tiene pérdida según CSM; sólido si no la tiene con salidas × (1 + holgura); restante en otro caso. Una pérdida nunca se compensa con el margen de otro grupo.",
);

export const GROUPS: FunctionDefinition = {
  id: "GROUPS",
  family: "ifrs17",
  summary: text(
    "Assigns contracts to groups by portfolio, annual cohort and profitability.",
    "Asigna contratos a grupos por cartera, cohorte anual y rentabilidad.",
  ),
  details: GROUPING,
  source: ifrs17("14–24, 47"),
  args: ["contracts", "headroom"],
  settable: "headroom",
  options: { cohort_month: 1 },
  help: {
    contracts: text(
      "A table of id, portfolio, date of issue, inflows, outflows and risk_adjustment; optionally prior_acquisition",
      "Una tabla de id, cartera, fecha de emisión, entradas, salidas y ajuste_por_riesgo; si quiere, adquisición_previa",
    ),
  },
  results: ["id", "group", "portfolio", "cohort", "profitability", "csm", "loss", "note", "group_totals"],
  // prettier-ignore
  example: [[
    ["id", "portfolio", "date", "inflows", "outflows", "risk_adjustment"],
    ["C-1", "Life", "2027-03-15", 1000, 700, 30],
    ["C-2", "Life", "2027-08-01", 1000, 990, 40],
  ], 0.1],
  *compute(call) {
    const contracts = readTable(call.input("contracts"), {
      required: ["portfolio", "date", "inflows", "outflows", "risk_adjustment"],
      optional: ["id", "prior_acquisition"],
    });
    const [headroom, firstMonth] = [call.number("headroom"), call.number("cohort_month")];
    const [inflows, outflows, risk_adjustment, prior_acquisition] = VALUES.map((key) =>
      contracts.numbers(key, { rule: { min: 0 } }),
    );
    yield;
    const { labels, indexOf } = indexLabels(contracts.texts("portfolio"));
    indexOf.forEach((index, row) => index < 0 && contracts.reject(row, "portfolio", valueMessages.missing));
    const dates = contracts.dates("date");
    contracts.check();
    const groups = new Map<string, { name: Text; csm: number[]; loss: number[] }>();
    const rows = yield* mapInSteps(dates, (date, row) => {
      const contract = {
        inflows: inflows[row],
        outflows: outflows[row],
        risk_adjustment: risk_adjustment[row],
        prior_acquisition: prior_acquisition[row],
      };
      const [portfolio, cohort] = [labels[indexOf[row]], cohortOf(date, firstMonth)];
      const profitability = choiceLabel("profitability", profitabilityOf(contract, headroom));
      const key = `${portfolio} ${cohort} ${profitability.en}`;
      const group = groups.get(key) ?? {
        name: text(key, `${portfolio} ${cohort} ${profitability.es}`),
        csm: [],
        loss: [],
      };
      const { csm, loss } = recognise(
        contract.inflows,
        contract.outflows,
        contract.risk_adjustment,
        contract.prior_acquisition,
      );
      groups.set(key, group);
      group.csm.push(csm);
      group.loss.push(loss);
      return { group: group.name, portfolio, cohort, profitability, csm, loss };
    });
    const { ids: id, notes } = yield* contracts.identifyInSteps();
    const all = [...groups.values()];
    const [csm, loss] = [all.map((group) => sum(group.csm)), all.map((group) => sum(group.loss))];
    const total = { csm: sum(csm), loss: sum(loss) };
    return {
      main: table(
        {
          id,
          ...columnsOf(rows, ["group", "portfolio", "cohort", "profitability", "csm", "loss"]),
          note: notes.column,
        },
        total,
      ),
      items: {
        group_totals: table(
          { group: all.map(({ name }) => name), count: all.map((group) => group.csm.length), csm, loss },
          total,
        ),
      },
      steps: (trace) => trace.table(GROUPING, table({ id, inflows, outflows, risk_adjustment, prior_acquisition })),
    };
  },
};

const ELIGIBILITY = text(
  "Allowed if coverage_months ≤ 12, or if |paa_liability − general_liability| / |general_liability| ≤ materiality in every row of the group.",
  "Se admite si meses_cobertura ≤ 12, o si |pasivo_paa − pasivo_general| / |pasivo_general| ≤ materialidad en todas las filas del grupo.",
);

export const PAATEST: FunctionDefinition = {
  id: "PAATEST",
  family: "ifrs17",
  summary: text(
    "Tests whether groups may use premium allocation.",
    "Evalúa si los grupos pueden usar la asignación de la prima.",
  ),
  details: ELIGIBILITY,
  source: ifrs17("53–54"),
  args: ["contracts"],
  options: { materiality: OPTIONAL },
  help: {
    contracts: text(
      "A table of group and coverage_months; past a year, also paa_liability and general_liability, a row for each date and scenario",
      "Una tabla de grupo y meses_cobertura; si supera un año, también pasivo_paa y pasivo_general, con una fila por fecha y escenario",
    ),
  },
  results: ["group", "coverage_months", "largest_gap", "paa_allowed"],
  // prettier-ignore
  example: [
    [["group", "coverage_months", "paa_liability", "general_liability"], ["A", 12, null, null], ["B", 36, 980, 1000]],
    "materiality", 0.05,
  ],
  compute(call) {
    const contracts = readTable(call.input("contracts"), {
      required: ["group", "coverage_months"],
      optional: ["paa_liability", "general_liability"],
      ignored: ["period", "date", "scenario"],
    });
    requireTogether(contracts, "paa_liability", "general_liability");
    requireTogether(contracts, "general_liability", "paa_liability");
    const [months, paa, general] = (["coverage_months", "paa_liability", "general_liability"] as const).map((key) =>
      contracts.numbers(key),
    );
    const gaps = paa.map((liability, row) => relativeGap(liability, general[row]));
    const names = contracts.texts("group");
    const groups = [...rowsByName(contracts, "group").values()].map((rows) => {
      const [coverage_months, largest_gap] = [months, gaps].map((values) =>
        rows.reduce((most, row) => Math.max(most, values[row]), 0),
      );
      const isShort = coverage_months <= MONTHS_IN_YEAR;
      if (!isShort && !rows.some((row) => paa[row] || general[row]))
        contracts.reject(rows[0], undefined, closeMessages.needsComparison);
      return {
        group: names[rows[0]],
        coverage_months,
        largest_gap,
        paa_allowed: isShort || largest_gap <= call.number("materiality"),
      };
    });
    return {
      main: table(columnsOf(groups, ["group", "coverage_months", "largest_gap", "paa_allowed"])),
      steps: (trace) =>
        trace.table(ELIGIBILITY, table({ group: names, paa_liability: paa, general_liability: general, share: gaps })),
    };
  },
};
