import type { Batch } from "../../cells/call/batch";
import type { Call } from "../../cells/call/call";
import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { indexLabels, type Label, labelKey } from "../../cells/read/labels";
import { COVER_COLUMNS, readDaysOfCover, withCoverageUnits } from "../../cells/read/reserves/cover";
import { type InputTable, readTable } from "../../cells/read/table";
import { column, table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { reserveMessages } from "../../cells/wording/reserves";
import { sum } from "../../core/numerics/sum";
import { GroupLoss, lossComponents, shortfalls, unearnedPremiums } from "../../core/reserves/unearned-premium";
import type { Work } from "../../core/work";
import { decree } from "../sources";

const SOAT_DEDUCTIONS = ["legal_discount", "compensation", "transfers"] as const;
const RATIOS = ["loss_ratio", "expense_ratio"] as const;

const FORMULA = text(
  "reserve = (premium − expenses) × unexpired; shortfall = (premium + commercial_discount) × unexpired × (loss_ratio + expense_ratio) − reserve",
  "reserva = (prima − gastos) × no_corrido; faltante = (prima + descuento_comercial) × no_corrido × (siniestralidad + razón_de_gastos) − reserva",
);

export const UPR: FunctionDefinition = {
  id: "UPR",
  family: "reserves",
  summary: text(
    "Reserve for unexpired risk by policy and cover, with its loss component.",
    "Reserva de riesgos en curso por póliza y amparo, con su componente de pérdida.",
  ),
  details: text(
    `unexpired = (end − valuation_date) / (end − start), within 0 and 1, or remaining_units / units in a row with units. ${FORMULA.en}. The loss is a positive shortfall; with group, the group's, shared by its policies' own losses. Columns loss_ratio and expense_ratio override the options; with neither there is no loss. For SOAT, legal_discount, compensation and transfers are taken from the premium.`,
    `no_corrido = (fin − fecha_valoración) / (fin − inicio), entre 0 y 1, o unidades_restantes / unidades en una fila con unidades. ${FORMULA.es}. La pérdida es el faltante positivo; con grupo, el del grupo, repartido según las pérdidas propias de sus pólizas. Las columnas siniestralidad y razón_de_gastos prevalecen sobre las opciones; sin ninguna no hay pérdida. En SOAT se restan de la prima descuento_legal, compensación y transferencias.`,
  ),
  source: decree("2.31.4.2.2"),
  args: ["policies", "valuation_date"],
  options: { loss_ratio: OPTIONAL, expense_ratio: OPTIONAL },
  help: {
    policies: text(
      "A table of id, start, end, premium and expenses; optionally cover, group and commercial_discount",
      "Una tabla de id, inicio, fin, prima y gastos; si quiere, amparo, grupo y descuento_comercial",
    ),
  },
  results: ["id", "unexpired", "reserve", "loss", "cover", "note", "shortfall", "group_totals"],
  batching: { table: "policies", identity: ["id", "cover"], whole: ["group_totals"] },
  example: [
    [
      ["id", "start", "end", "premium", "expenses"],
      ["A-1", "2026-07-01", "2027-07-01", 1200, 100],
      ["A-2", "2027-02-01", "2028-02-01", 900, 150],
    ],
    "2026-12-31",
    "loss_ratio",
    0.85,
  ],
  *compute(call) {
    const policies = readTable(call.input("policies"), {
      required: ["start", "end", "premium", "expenses"],
      optional: [...COVER_COLUMNS, "group", "commercial_discount", ...SOAT_DEDUCTIONS, ...RATIOS],
    });
    yield;
    const unexpiredAt = yield* readDaysOfCover(policies);
    const unexpired = withCoverageUnits(policies, unexpiredAt(call.date("valuation_date")));
    yield;
    const premiums = { unexpired, premium: yield* readNetPremium(policies), expenses: policies.numbers("expenses") };
    yield;
    const reserve = unearnedPremiums(premiums);
    yield;
    const discount = policies.numbers("commercial_discount");
    const [lossRatio, expenseRatio] = RATIOS.map((key) => readRatio(call, policies, key));
    const isTested = RATIOS.some((key) => call.has(key) || policies.has(key));
    yield;
    const costRatio = lossRatio.map((ratio, row) => ratio + expenseRatio[row]);
    yield;
    const shortfall = isTested ? shortfalls(premiums, reserve, discount, costRatio) : new Float64Array(policies.length);
    yield;
    const names = policies.texts("group");
    yield;
    const { labels, indexOf } = indexLabels(names);
    yield;
    const isGrouped = isTested && policies.has("group");
    const { loss, groups } = lossComponents(shortfall, indexOf, (found) =>
      call.batch && isGrouped ? wholeGroups(call.batch, labels, found) : found,
    );
    policies.check();
    yield;
    const { ids: id, notes } = yield* policies.identifyInSteps("cover");
    for (let row = 0; row < policies.length; row++) {
      if (isGrouped && indexOf[row] < 0) notes.add(row, reserveMessages.noGroup);
      if (reserve[row] < 0) notes.add(row, reserveMessages.negativeReserve);
    }
    yield;
    const total = { reserve: sum(reserve), loss: sum(loss) };
    const cover = policies.has("cover") && { cover: policies.texts("cover") };
    const byGroup = table({
      group: labels,
      shortfall: groups.map((group) => group.shortfall),
      weight: groups.map((group) => group.ownLosses),
      loss: groups.map((group) => group.loss),
    });
    return {
      main: table({ id, unexpired, reserve, loss, ...cover, note: notes.column }, total),
      items: { shortfall: column(shortfall), group_totals: byGroup },
      steps(trace) {
        const test = { commercial_discount: discount, loss_ratio: lossRatio, expense_ratio: expenseRatio, shortfall };
        trace.table(FORMULA, table({ id, ...premiums, reserve, ...(isTested && test) }));
        const shared = text(
          "A policy's loss = max(0, its shortfall) × its group's loss / weight",
          "Pérdida de una póliza = máx(0; su faltante) × pérdida del grupo / peso",
        );
        if (isGrouped) trace.table(shared, byGroup);
      },
    };
  },
};

/** A group's policies may lie in any batch of a file. */
function wholeGroups(batch: Batch, labels: readonly Label[], found: readonly GroupLoss[]): GroupLoss[] {
  const pooled = batch.pool(new Map(labels.map((label, at) => [labelKey(label), found[at].sums])));
  return labels.map((label) => GroupLoss.of(pooled.get(labelKey(label)) ?? []));
}

function* readNetPremium(policies: InputTable): Work<Float64Array> {
  const premium = policies.numbers("premium");
  for (const key of SOAT_DEDUCTIONS) {
    if (policies.has(key)) policies.numbers(key).forEach((amount, row) => (premium[row] -= amount));
    yield;
  }
  return premium;
}

/** A row's own ratio, or else the option's. A loss ratio left blank with no option to stand in is a slip. */
function readRatio(call: Call, policies: InputTable, key: (typeof RATIOS)[number]): Float64Array {
  return policies.numbers(key, { blank: call.optionalNumber(key) ?? (key === "loss_ratio" ? "slip" : 0) });
}
