import type { Call } from "../../cells/call/call";
import { type FunctionDefinition, OPTIONAL, REQUIRED } from "../../cells/call/definition";
import type { Key } from "../../cells/keys";
import { INFLATED_FLOW_OPTIONS, inRealTerms, readSide, type Side } from "../../cells/read/matching/flows";
import type { InputTable } from "../../cells/read/table";
import { type Columns, figures, table, type TableOutput } from "../../cells/result/output";
import { text } from "../../cells/text";
import { matchingMessages } from "../../cells/wording/matching";
import { valueMessages } from "../../cells/wording/values";
import {
  calce,
  type CalceAssets,
  type CalceFlows,
  calceTranche,
  calendarTrancheEnds,
  type Cover,
  isWithinLeapDays,
  type Valuation,
} from "../../core/matching/calce";
import { sequence } from "../../core/numerics/sequence";
import { sum } from "../../core/numerics/sum";
import { circular803 } from "../sources";

const NO_FLOWS: CalceFlows = { times: [], amounts: [] };
const WORDS = {
  cover: text(
    "covered = min(liabilities, max(0, assets − debt)); ca = covered / assets; cp = covered / liabilities",
    "cubierto = mín(pasivos; máx(0; activos − deuda)); ca = cubierto / activos; cp = cubierto / pasivos",
  ),
  liabilities: text(
    "financial_reserve = prudence × cp × (value at market_rate) + (1 − prudence × cp) × base_reserve",
    "reserva_financiera = prudence × cp × (valor a tasa_mercado) + (1 − prudence × cp) × reserva_base",
  ),
  assets: text(
    "asset_value = prudence × ca × (value at its market_rate) + (1 − prudence × ca) × asset_cost",
    "valor_activos = prudence × ca × (valor a su tasa_mercado) + (1 − prudence × ca) × costo_activos",
  ),
};

/** The eligible part of a side, with the rows of its table that it keeps. */
interface Eligible extends Side, CalceFlows {
  readonly rows: readonly number[];
}

export const CALCE: FunctionDefinition = {
  id: "CALCE",
  family: "matching",
  summary: text(
    "Chile's calce: how far assets cover liabilities, and the values that follow.",
    "Calce chileno: cuánto cubren los activos a los pasivos, y los valores que resultan.",
  ),
  details: text(
    `Assets are flows with market_rate and purchase_rate, and optionally id. In any table, an eligible column keeps only its TRUE rows: indexed fixed income, and fully paid indexed policies. Tranches end at months 48, 96, 168 and 252, which are calendar months from valuation_date if it is given; days and dates discount ACT/365. On undiscounted flows, ${WORDS.cover.en}. Flow by flow, ${WORDS.liabilities.en}; ${WORDS.assets.en}.`,
    `Los activos son flujos con tasa_mercado y tasa_compra, y opcionalmente id. En cualquier tabla, la columna elegible deja solo sus filas con VERDADERO: renta fija indexada y pólizas indexadas ya pagadas. Los tramos terminan en los meses 48, 96, 168 y 252, que son meses calendario desde valuation_date si se indica; días y fechas descuentan ACT/365. Con flujos sin descontar, ${WORDS.cover.es}. Flujo por flujo, ${WORDS.liabilities.es}; ${WORDS.assets.es}.`,
  ),
  source: circular803("II, III"),
  args: ["assets", "liabilities", "market_rate"],
  options: { base_rate: REQUIRED, prudence: REQUIRED, debt: OPTIONAL, ...INFLATED_FLOW_OPTIONS },
  help: {
    market_rate: text("TM: real yield of long government paper", "TM: TIR real de los títulos estatales largos"),
    inflation: text(
      "Deflates the eligible rows marked nominal",
      "Deflacta las filas elegibles marcadas como nominales",
    ),
  },
  // prettier-ignore
  results: ["tranche", "assets", "liabilities", "debt", "ca", "cp", "base_reserve", "financial_reserve", "mismatch_reserve", "asset_cost", "asset_value", "fluctuation", "balances", "instruments", "annex"],
  // prettier-ignore
  example: [
    [["month", "amount", "market_rate", "purchase_rate"], [36, 900, 0.05, 0.055], [120, 400, 0.058, 0.06]],
    [["month", "amount"], [24, 700], [110, 600], [260, 300]],
    0.052, "CL_CALCE_1988",
  ],
  *compute(call) {
    const assets = readEligible(call, "assets", ["market_rate", "purchase_rate"]);
    const [marketRates, purchaseRates] = [readRates(assets, "market_rate"), readRates(assets, "purchase_rate")];
    yield;
    const sides = [
      assets,
      readEligible(call, "liabilities"),
      ...(call.has("debt") ? [readEligible(call, "debt")] : []),
    ];
    yield;
    const [real, liabilities, debt = NO_FLOWS] = inRealTerms(call, sides).map(({ times, amounts }, at): CalceFlows => ({
      times,
      amounts,
      trancheEnds: sides[at].trancheEnds,
    }));
    const rated = { ...real, marketRates, purchaseRates };
    const { covers, ...values } = calce(rated, liabilities, debt, {
      marketRate: call.number("market_rate"),
      baseRate: call.number("base_rate"),
      prudence: call.number("prudence"),
    });
    const balances = balancesOf(values.assets, values.liabilities);
    if ((balances.mismatch_reserve ?? 0) < 0) call.note(matchingMessages.negativeMismatch);
    return {
      main: coverTable(covers, ["assets", "liabilities", "debt"]),
      items: {
        ...balances,
        balances: figures(balances),
        annex: coverTable(covers, ["assets", "liabilities"]),
        instruments: () => instrumentTable(assets, rated, values.assets),
      },
      steps(trace) {
        if (debt !== NO_FLOWS) trace.table("debt", table(placed(debt)));
        trace.say(WORDS.cover);
        const { book, market, weighted } = values.liabilities;
        const reserves = { base_reserve: book, value: market, financial_reserve: weighted };
        trace.table(WORDS.liabilities, table({ ...placed(liabilities), ...reserves }));
        const rates = { market_rate: marketRates, purchase_rate: purchaseRates };
        const worth = {
          asset_cost: values.assets.book,
          value: values.assets.market,
          asset_value: values.assets.weighted,
        };
        trace.table(WORDS.assets, table({ id: idsOf(assets), ...placed(real), ...rates, ...worth }));
      },
    };
  },
};

function readEligible(call: Call, name: Key, required: readonly Key[] = []): Eligible {
  const side = readSide(call, name, required, ["eligible"]);
  const isEligible = side.table?.flags("eligible", true);
  const rows = sequence(side.times.length).filter((row) => isEligible?.[row] ?? true);
  if (rows.length < side.times.length)
    call.note(matchingMessages.notEligible(side.times.length - rows.length), { name });
  const kept = <T>(values: ArrayLike<T>): T[] => rows.map((row) => values[row]);
  return {
    ...side,
    rows,
    trancheEnds: readTrancheEnds(call, side, rows),
    times: kept(side.times),
    amounts: kept(side.amounts),
    nominal: side.nominal && kept(side.nominal),
  };
}

/** The circular counts calendar months, so days and dates are placed from the valuation date. */
function readTrancheEnds(call: Call, { table, times }: Side, rows: readonly number[]): number[] | undefined {
  if (!table?.has("days") && !table?.has("date")) return undefined;
  if (call.has("valuation_date")) return calendarTrancheEnds(call.date("valuation_date"));
  const unsure = rows.find((row) => isWithinLeapDays(times[row]));
  if (unsure !== undefined) call.note(matchingMessages.nearTrancheEnd, table.placeOf(unsure, "days"));
  return undefined;
}

/** A row that is not eligible needs no rates. */
function readRates({ table, rows }: Eligible, key: Key): number[] {
  const rates = (table as InputTable).numbers(key, { blank: NaN });
  for (const row of rows) if (Number.isNaN(rates[row])) table?.slip(row, key, valueMessages.blank);
  return rows.map((row) => rates[row] || 0);
}

function balancesOf(assets: Valuation, liabilities: Valuation): Partial<Record<Key, number>> {
  const [base, financial, cost, value] = [liabilities.book, liabilities.weighted, assets.book, assets.weighted].map(
    sum,
  );
  return {
    base_reserve: base,
    financial_reserve: financial,
    mismatch_reserve: base - financial,
    asset_cost: cost,
    asset_value: value,
    fluctuation: value - cost,
  };
}

function coverTable(covers: readonly Cover[], flows: readonly (keyof Cover)[]): TableOutput {
  const columns = Object.fromEntries(
    [...flows, "ca", "cp"].map((key) => [key, covers.map((cover) => cover[key as keyof Cover])]),
  );
  const totals = Object.fromEntries(flows.map((key) => [key, sum(columns[key])]));
  return table({ tranche: sequence(covers.length, 1), ...columns }, totals);
}

/** A flow with no id is an instrument of its own, named by its row. */
function idsOf({ table, rows }: Eligible): (string | number)[] {
  const ids = (table as InputTable).texts("id");
  return rows.map((row) => ids[row] || `#${row + 1}`);
}

function instrumentTable(
  assets: Eligible,
  { marketRates, purchaseRates }: CalceAssets,
  values: Valuation,
): TableOutput {
  const flowsById = new Map<string | number, number[]>();
  idsOf(assets).forEach((id, flow) => flowsById.get(id)?.push(flow) ?? flowsById.set(id, [flow]));
  const groups = [...flowsById.values()];
  const [cost, value] = [values.book, values.weighted].map((each) =>
    groups.map((flows) => sum(flows.map((i) => each[i]))),
  );
  const fluctuation = value.map((worth, row) => worth - cost[row]);
  const varies = (flows: number[]): boolean =>
    [marketRates, purchaseRates].some((rates) => flows.some((i) => rates[i] !== rates[flows[0]]));
  const note = groups.map((flows) => (varies(flows) ? matchingMessages.ratesDiffer : ""));
  return table(
    { id: [...flowsById.keys()], asset_cost: cost, asset_value: value, fluctuation, note },
    { asset_cost: sum(cost), asset_value: sum(value), fluctuation: sum(fluctuation) },
  );
}

function placed({ times, amounts, trancheEnds }: CalceFlows): Columns {
  return { time: times, tranche: Array.from(times, (time) => calceTranche(time, trancheEnds) + 1), amount: amounts };
}
