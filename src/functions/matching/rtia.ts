import type { Call } from "../../cells/call/call";
import { type FunctionDefinition, OPTIONAL, REQUIRED } from "../../cells/call/definition";
import { label } from "../../cells/keys";
import { adjustedCurve, curveIn, FIXED_CURVE_OPTIONS } from "../../cells/read/curve";
import { readList } from "../../cells/read/list";
import { INFLATED_FLOW_OPTIONS, inRealTerms, readSide, type Side } from "../../cells/read/matching/flows";
import { type Line, readLines } from "../../cells/read/matching/lines";
import { readDefaultTable, readRatings } from "../../cells/read/matching/ratings";
import { type InputTable, readTable } from "../../cells/read/table";
import { type Columns, grid, type Output, table, type TableOutput } from "../../cells/result/output";
import { text } from "../../cells/text";
import { matchingMessages } from "../../cells/wording/matching";
import { valueMessages } from "../../cells/wording/values";
import type { Curve } from "../../core/curves/curve";
import type { Flows } from "../../core/curves/flows";
import type { ReferenceRates } from "../../core/curves/reference-rate";
import { BEST_RATING, type DefaultTable, haircut, lessShare } from "../../core/matching/credit";
import { NINTH_TRANCHE_END, type Rtia, rtia, RTIA_TRANCHES, rtiaTranche } from "../../core/matching/rtia";
import { sequence } from "../../core/numerics/sequence";
import { sum } from "../../core/numerics/sum";
import { sfcPaper } from "../sources";

const WORDS = {
  middle: text(
    "node = the year nearest the tranche's middle, halves up; the last tranche ends with the last flow (see nodes)",
    "nodo = el año más cercano a la mitad del tramo, con las mitades hacia arriba; el último tramo termina en el último flujo (vea nodes)",
  ),
  assets: text(
    "assets: present_value = amount / index × (1 − haircut) × discount",
    "activos: valor_presente = monto / índice × (1 − castigo) × descuento",
  ),
  liabilities: text(
    "liabilities: present_value = amount / index × discount",
    "pasivos: valor_presente = monto / índice × descuento",
  ),
  value: text(
    "value = net × (1 + tmr)^node × discount, which is public's for a negative net and private's for a positive one",
    "valor = neto × (1 + tmr)^nodo × descuento, que es el de la pública si el neto es negativo y el de la privada si es positivo",
  ),
  reserve: text("reserve = max(0, −Σ value), line by line", "reserva = máx(0; −Σ valor), ramo por ramo"),
};

export const RTIA: FunctionDefinition = {
  id: "RTIA",
  family: "matching",
  summary: text(
    "Reserve for insufficient assets, in eleven tranches.",
    "Reserva técnica de insuficiencia de activos, en once tramos.",
  ),
  details: text(
    `Assets are flows with a rating column; one with no contractual flows enters at day 0. Each loses its default rate beyond AAA's. Tranches end at years 1, 2, 4, … 16 (of 365 days) and the day before llp. net is assets less liabilities, valued at the TMR; ${WORDS.value.en}; ${WORDS.reserve.en} where both tables have a line column.`,
    `Los activos son flujos con una columna de calificación; el que no tiene flujos contractuales entra en el día 0. Cada uno pierde su tasa de incumplimiento por encima de la de AAA. Los tramos terminan en los años 1, 2, 4, … 16 (de 365 días) y el día anterior a llp. El neto es activos menos pasivos, valorados a la TMR; ${WORDS.value.es}; ${WORDS.reserve.es} si ambas tablas tienen una columna de ramo.`,
  ),
  source: sfcPaper("1.2, 8"),
  args: ["assets", "liabilities", "tmr"],
  options: {
    llp: REQUIRED,
    nodes: OPTIONAL,
    default_table: OPTIONAL,
    ...INFLATED_FLOW_OPTIONS,
    ...FIXED_CURVE_OPTIONS,
  },
  help: {
    inflation: text(
      "Implied inflation, which deflates the rows marked TRUE in a nominal column",
      "Inflación implícita, que deflacta las filas con VERDADERO en la columna nominal",
    ),
  },
  results: ["line", "tranche", "assets", "liabilities", "net", "node", "value", "reserve", "by_line", "default_table"],
  // prettier-ignore
  example: [
    [["days", "amount", "rating"], [300, 500, "GOV"], [3000, 900, "AA+"]],
    [[1, 400], [9, 600], [25, 1500]],
    [["tenor", "rate", "public", "private"], [1, 0.026, 0.025, 0.027], [30, 0.037, 0.035, 0.038]],
    "llp", 20,
  ],
  *compute(call) {
    const llp = call.number("llp");
    if (llp <= NINTH_TRANCHE_END) throw call.input("llp").refusal(valueMessages.notAbove(llp, NINTH_TRANCHE_END));
    const [tmr, nodes, defaults] = [readTmr(call), readNodes(call), readDefaultTable(call)];
    const assets = readSide(call, "assets", ["rating"], ["line"]);
    yield;
    const ratings = readRatings(assets.table as InputTable, defaults, (row) => assets.times[row] === 0);
    yield;
    const liabilities = readSide(call, "liabilities", [], ["line"]);
    yield;
    const real = inRealTerms(call, [assets, liabilities]);
    yield;
    const haircutOf = (row: number): number => haircut(defaults, ratings[row], assets.times[row]);
    const sides = [lessShare(real[0], haircutOf), real[1]];
    yield;
    const lines = readLines([assets, liabilities]);
    const results: Rtia[] = [];
    for (const line of lines ?? [undefined]) {
      yield;
      const [own, owed] = sides.map((flows, side) => (line ? rowsOf(flows, line.rows[side]) : flows));
      results.push(rtia(own, owed, tmr, llp, nodes));
    }
    if (sum(field(results, "liabilities")) < 0)
      call.note(matchingMessages.negativeLiabilities, { name: "liabilities" });
    return {
      main: trancheTable(results, lines),
      items: {
        reserve: sum(results.map(({ reserve }) => reserve)),
        by_line: () => lineTable(results, lines),
        default_table: () => defaultGrid(defaults),
      },
      steps(trace) {
        const cuts = { rating: ratings, haircut: ratings.map((_, row) => haircutOf(row)) };
        trace.table(WORDS.assets, flowByFlow(assets, real[0], sides[0], tmr.rate, llp, cuts));
        trace.table(WORDS.liabilities, flowByFlow(liabilities, real[1], sides[1], tmr.rate, llp));
        if (!nodes) trace.say(WORDS.middle);
        const [net, node, discount, value] = (["net", "node", "discount", "value"] as const).map((key) =>
          field(results, key),
        );
        const rates = node.map((year, k) => (net[k] === 0 ? "" : tmr.rate.rate(year)));
        trace.table(WORDS.value, table({ ...trancheLabels(results, lines), net, node, tmr: rates, discount, value }));
        trace.table(WORDS.reserve, lineTable(results, lines));
      },
    };
  },
};

function readTmr(call: Call): ReferenceRates<Curve> {
  const rates = readTable(call.input("tmr"), { required: ["tenor", "rate", "public", "private"] });
  const curve = (key: keyof ReferenceRates<Curve>): Curve => adjustedCurve(call, curveIn(rates, key));
  return { rate: curve("rate"), public: curve("public"), private: curve("private") };
}

function readNodes(call: Call): number[] | undefined {
  const input = call.optionalInput("nodes");
  if (!input) return undefined;
  const nodes = readList(input);
  if (nodes.length !== RTIA_TRANCHES) throw input.refusal(matchingMessages.nodeCount(nodes.length));
  return nodes;
}

function rowsOf({ times, amounts }: Flows, rows: readonly number[]): Flows {
  return { times: rows.map((row) => times[row]), amounts: rows.map((row) => amounts[row]) };
}

/** One figure of every tranche, line after line. */
function field(results: readonly Rtia[], key: keyof Rtia["tranches"][number]): number[] {
  return results.flatMap(({ tranches }) => tranches.map((tranche) => tranche[key]));
}

function trancheLabels(results: readonly Rtia[], lines?: readonly Line[]): Columns {
  const tranche = results.flatMap(() => sequence(RTIA_TRANCHES, 1));
  return lines ? { line: tranche.map((_, row) => lines[Math.floor(row / RTIA_TRANCHES)].name), tranche } : { tranche };
}

/** With several lines, `value` has no total: it would set one line's surplus against another's shortfall. */
function trancheTable(results: readonly Rtia[], lines?: readonly Line[]): TableOutput {
  const keys = ["assets", "liabilities", "net", "node", "value"] as const;
  const totalled = keys.filter((key) => key !== "node" && (key !== "value" || results.length === 1));
  return table(
    { ...trancheLabels(results, lines), ...Object.fromEntries(keys.map((key) => [key, field(results, key)])) },
    Object.fromEntries(totalled.map((key) => [key, sum(field(results, key))])),
  );
}

function lineTable(results: readonly Rtia[], lines?: readonly Line[]): TableOutput {
  const [assets, liabilities, value] = (["assets", "liabilities", "value"] as const).map((key) =>
    results.map((result) => sum(field([result], key))),
  );
  const reserve = results.map((result) => result.reserve);
  return table(
    { line: lines?.map(({ name }) => name) ?? [""], assets, liabilities, value, reserve },
    { assets: sum(assets), liabilities: sum(liabilities), reserve: sum(reserve) },
  );
}

function defaultGrid(defaults: DefaultTable): Output {
  const years = sequence(defaults.get(BEST_RATING)?.length ?? 0, 1);
  return grid([[label("rating"), ...years], ...[...defaults].map(([rating, rates]) => [rating, ...rates])]);
}

function flowByFlow(given: Side, real: Flows, net: Flows, curve: Curve, llp: number, credit?: Columns): TableOutput {
  const time = Array.from(given.times);
  const discount = time.map((t, row) => (net.amounts[row] === 0 ? 0 : curve.discount(t)));
  return table({
    ...(given.table?.has("line") && { line: given.table.texts("line") }),
    time,
    tranche: time.map((t) => rtiaTranche(t, llp) + 1),
    amount: given.amounts,
    index: time.map((_, row) => given.amounts[row] / real.amounts[row] || 1),
    ...credit,
    discount,
    present_value: discount.map((factor, row) => factor * net.amounts[row]),
  });
}
