import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { label } from "../../cells/keys";
import { readYears } from "../../cells/read/pricing/experience";
import { grouped } from "../../cells/read/pricing/segments";
import { type InputTable, readTable } from "../../cells/read/table";
import { TRIANGLE_OPTIONS } from "../../cells/read/claims/triangle";
import { figure, table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { pricingMessages } from "../../cells/wording/pricing";
import { rangeMessages } from "../../cells/wording/ranges";
import { sequence } from "../../core/numerics/sequence";
import { delayStatistics } from "../../core/pricing/delays";
import { expectedIncidence } from "../../core/pricing/tariff";
import { SIS_EXERCISE } from "./sources";

export const INCIDENCE: FunctionDefinition = {
  id: "INCIDENCE",
  family: "pricing",
  summary: text(
    "Expected yearly rate of claims for each member exposed.",
    "Tasa anual esperada de siniestros por afiliado expuesto.",
  ),
  details: text(
    "The mean of each year's claims / exposed, oldest year first. A triangle of counts is first developed to ultimate by chain ladder; for other factors or a tail, pass CHAINLADDER's table. adjust applies first, then exclude, then last.",
    "El promedio de siniestros / expuestos de cada año, del más antiguo al más reciente. Un triángulo de conteos se desarrolla primero por el método de la escalera; para otros factores o una cola, use la tabla de CHAINLADDER. Primero se aplica ajustar, luego excluir y luego últimos.",
  ),
  source: SIS_EXERCISE,
  args: ["claims", "exposed"],
  options: { average: "simple", last: OPTIONAL, exclude: OPTIONAL, adjust: OPTIONAL, ...TRIANGLE_OPTIONS },
  help: {
    claims: text(
      "Claim counts: a column, year and claims, or a triangle",
      "Conteos de siniestros: una columna, año y siniestros, o un triángulo",
    ),
    exposed: text(
      "Members exposed: a column, or year and exposed",
      "Afiliados expuestos: una columna, o año y expuestos",
    ),
    exclude: text(
      "Years to leave out: their labels, or positions from 1",
      "Años que se omiten: sus rótulos, o posiciones desde 1",
    ),
    yearly: text("Each year's claims, exposure and incidence", "Siniestros, expuestos e incidencia de cada año"),
  },
  results: ["incidence", "yearly"],
  example: [[[130], [190], [140]], [[200_000], [205_000], [210_000]], "exclude", 2],
  compute(call) {
    const { labels, counts, exposed, factors, excluded } = readYears(call);
    const years = labels.map((_, at) => ({ claims: counts.values[at] * factors[at], exposed: exposed[at] }));
    const used = oldestFirst(labels)
      .filter((at) => !excluded.has(at))
      .slice(-(call.optionalNumber("last") ?? years.length));
    if (used.length === 0) throw call.input("exclude").refusal(pricingMessages.noYearLeft);
    const input = call.input("claims");
    for (const at of used) {
      if (years[at].claims > exposed[at]) throw input.refusal(pricingMessages.moreClaimsThanExposed(labels[at]));
      if (years[at].claims === 0) input.note(pricingMessages.noClaimsIn(labels[at]));
    }
    const average = call.choice("average");
    const yearly = table({
      year: labels,
      ...counts.development,
      factor: factors,
      claims: years.map(({ claims }) => claims),
      exposed,
      incidence: years.map((year) => year.claims / year.exposed),
      weight: years.map((_, at) => (used.includes(at) ? (average === "simple" ? 1 : exposed[at]) : 0)),
    });
    return {
      main: figure(
        "incidence",
        expectedIncidence(
          used.map((at) => years[at]),
          average,
        ),
      ),
      items: { yearly },
      steps: (trace) => trace.table(text("Σ weight × incidence / Σ weight", "Σ peso × incidencia / Σ peso"), yearly),
    };
  },
};

export const PAYMENTDELAY: FunctionDefinition = {
  id: "PAYMENTDELAY",
  family: "pricing",
  summary: text(
    "Days from a claim's occurrence to its payment, by cover.",
    "Días entre la ocurrencia de un siniestro y su pago, por amparo.",
  ),
  source: SIS_EXERCISE,
  args: ["claims"],
  options: {},
  help: {
    claims: text(
      "Paid claims: cover; days, or occurrence_date and payment_date; optionally id and litigation",
      "Siniestros pagados: amparo; días, o fecha_ocurrencia y fecha_pago; opcionales: id y litigio",
    ),
  },
  results: ["cover", "count", "mean", "median", "maximum", "over_a_year", "litigation_share", "litigation_mean"],
  // prettier-ignore
  example: [[["cover", "days", "litigation"], ["disability", 420, false], ["disability", 1500, true], ["survivors", 210, false]]],
  *compute(call) {
    const claims = readTable(call.input("claims"), {
      required: ["cover", ["days", "payment_date"]],
      optional: ["id", "occurrence_date", "litigation"],
    });
    const { ids } = claims.identify();
    yield;
    const [days, litigation, covers] = [readDelays(claims), claims.flags("litigation"), claims.texts("cover")];
    claims.check();
    yield;
    const groups = [...grouped(covers, sequence(claims.length)).values()];
    yield;
    const all = groups.map(({ rows }) => delayStatistics(rows, days, litigation));
    const known = claims.has("litigation");
    return {
      main: table({
        cover: groups.map(({ name }) => name),
        count: all.map(({ count }) => count),
        mean: all.map(({ mean }) => mean),
        median: all.map(({ median }) => median),
        maximum: all.map(({ maximum }) => maximum),
        over_a_year: all.map(({ overAYear }) => overAYear),
        litigation_share: all.map(({ litigationShare }) => (known ? litigationShare : "")),
        litigation_mean: all.map(({ litigationMean }) => litigationMean ?? ""),
      }),
      steps: (trace) => trace.table("claims", table({ id: ids, cover: covers, days, litigation })),
    };
  },
};

/** The years' positions. Those labelled with numbers may come in any order. */
function oldestFirst(labels: readonly (string | number)[]): number[] {
  const years = labels.map(Number);
  return years.some(Number.isNaN) ? sequence(years.length) : sequence(years.length).sort((a, b) => years[a] - years[b]);
}

function readDelays(claims: InputTable): Float64Array {
  if (claims.has("days")) return claims.numbers("days", { blank: "slip" });
  if (!claims.has("occurrence_date")) throw claims.input.refusal(rangeMessages.missingColumn(label("occurrence_date")));
  const occurred = claims.dates("occurrence_date");
  return claims.dates("payment_date").map((paid, row) => {
    if (paid < occurred[row]) claims.reject(row, "payment_date", pricingMessages.paidBeforeOccurrence);
    return paid - occurred[row];
  });
}
