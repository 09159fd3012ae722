import type { Call } from "../../cells/call/call";
import { type FunctionDefinition, OPTIONAL, type Options, REQUIRED } from "../../cells/call/definition";
import { choiceLabel, type Key, label } from "../../cells/keys";
import { readCurve } from "../../cells/read/curve";
import { readPensionBasis } from "../../cells/read/life/pension-basis";
import { readList } from "../../cells/read/list";
import { readSegments } from "../../cells/read/pricing/segments";
import { readSisClaims, SIS_CLAIM_OPTIONS } from "../../cells/read/pricing/sis-claims";
import { type InputTable, readTable } from "../../cells/read/table";
import { choiceIn } from "../../cells/read/value";
import { figures, table } from "../../cells/result/output";
import type { Trace } from "../../cells/result/trace";
import { text } from "../../cells/text";
import { pricingMessages } from "../../cells/wording/pricing";
import { rangeMessages } from "../../cells/wording/ranges";
import { sequence } from "../../core/numerics/sequence";
import type { Cause } from "../../core/pricing/ley-100";
import { type Assumption, sampleSeverities, type Sample } from "../../core/pricing/sensitivity";
import { type Cover, coverCost, type SisTariff, sisTariff, type TariffTerms } from "../../core/pricing/tariff";
import { LEY_100 } from "../../rules/ley-100";
import { SIS_EXERCISE } from "./sources";
import { SAMPLE_CLAIMS } from "./suma-adicional";

const MOST_COVERS = 1000;
const MOST_CHANGES = 50;
const RATE_STEPS = [-0.01, -0.005, 0.005, 0.01];
const RELATIVE_STEPS = [-0.1, 0.1];
const CHANGES: readonly (readonly [Assumption, Key, readonly number[]])[] = [
  ["discount", "discount_changes", RATE_STEPS],
  ["wage_growth", "wage_changes", RATE_STEPS],
  ["incidence", "incidence_changes", RELATIVE_STEPS],
  ["severity", "severity_changes", RELATIVE_STEPS],
];

const TARIFF_OPTIONS = {
  funeral_rate: REQUIRED,
  incapacity_rate: REQUIRED,
  loading: REQUIRED,
  wage_share: LEY_100.wageShare,
} satisfies Options;
// prettier-ignore
const SAMPLE_COVERS = [["cover", "incidence", "exposed", "severity"], ["disability", 0.0006, 1_000_000, 400_000_000], ["survivors", 0.0007, 1_000_000, 350_000_000]];

export const SISRATE: FunctionDefinition = {
  id: "SISRATE",
  family: "pricing",
  summary: text(
    "Tariff of the disability and survivors' insurance (SIS), as a share of wages.",
    "Tarifa del seguro previsional de invalidez y sobrevivencia (SIS), como proporción de los salarios.",
  ),
  source: SIS_EXERCISE,
  args: ["covers", "payroll"],
  options: TARIFF_OPTIONS,
  results: ["claims_cost", "pure_rate", "risk_rate", "commercial_rate", "left_over"],
  example: [SAMPLE_COVERS, 30e12, "SIS_2024"],
  compute(call) {
    const { rows, covers, tariff } = readTariff(call);
    const { claimsCost, pureRate, riskRate, commercialRate, leftOver } = tariff;
    if (leftOver < 0) call.note(pricingMessages.overWageShare);
    return {
      main: figures({
        claims_cost: claimsCost,
        pure_rate: pureRate,
        risk_rate: riskRate,
        commercial_rate: commercialRate,
        left_over: leftOver,
      }),
      steps: (trace) => traceTariff(trace, rows, covers, tariff),
    };
  },
};

export const SISSENSITIVITY: FunctionDefinition = {
  id: "SISSENSITIVITY",
  family: "pricing",
  summary: text(
    "How the SIS tariff moves with the discount rate, the minimum wage's growth, incidence and severity.",
    "Cómo cambia la tarifa del SIS con la tasa de descuento, el crecimiento del salario mínimo, la incidencia y la severidad.",
  ),
  details: text(
    "One assumption moves in each row. For the discount rate and the minimum wage, the claims are valued again, and each cover's severity moves in proportion to that of its own claims. So each cover is named by its cause: disability or survivors. The payroll stays as given.",
    "En cada fila cambia un supuesto. Para la tasa de descuento y el salario mínimo se vuelven a valorar los siniestros, y la severidad de cada amparo cambia en proporción a la de sus siniestros. Por eso cada amparo se nombra por su causa: invalidez o sobrevivencia. La masa salarial no cambia.",
  ),
  source: SIS_EXERCISE,
  args: ["covers", "payroll", "claims", "curve"],
  options: {
    ...TARIFF_OPTIONS,
    ...Object.fromEntries(CHANGES.map(([, key]) => [key, OPTIONAL])),
    segment_weights: OPTIONAL,
    ...SIS_CLAIM_OPTIONS,
  },
  help: {
    claims: text("Typical claims, as SUMAADICIONAL takes them", "Siniestros típicos, como los recibe SUMAADICIONAL"),
  },
  results: ["assumption", "change", "pure_rate", "commercial_rate", "rate_change", "left_over"],
  example: [SAMPLE_COVERS, 30e12, ...SAMPLE_CLAIMS, "SIS_2024"],
  *compute(call) {
    const { rows, covers, terms, tariff } = readTariff(call);
    const causes: Cause[] = [];
    rows.each("cover", (cell, complain) => causes.push(choiceIn(cell, "cause", complain)));
    rows.check();
    const [basis, curve] = [readPensionBasis(call), readCurve(call)];
    const claims = yield* readSisClaims(call, basis);
    const everyRow = sequence(claims.ids.length);
    const distinct = [...new Set(causes)];
    const groups = distinct.map((cause) =>
      readSegments(
        call,
        claims.segments,
        everyRow.filter((row) => claims.causes[row] === cause),
        cause,
      ),
    );
    const sample: Sample = { ...claims, basis, curve, groups };
    const base = yield* sampleSeverities(sample);
    const costless = distinct.find((_, at) => base[at] === 0);
    if (costless) throw call.input("claims").refusal(pricingMessages.noClaimsOf(choiceLabel("cause", costless)));

    const cases = [{ assumption: label("base"), change: 0, factors: base.map(() => 1), ...tariff }];
    for (const [assumption, key, usual] of CHANGES)
      for (const change of readChanges(call, key) ?? usual) {
        const isRevalued = assumption === "discount" || assumption === "wage_growth";
        const moved = isRevalued ? yield* sampleSeverities(sample, assumption, change) : undefined;
        const factors = base.map((severity, at) => (moved ? moved[at] / severity : 1 + change));
        const scaled = covers.map((cover, row) => ({
          ...cover,
          severity: cover.severity * factors[distinct.indexOf(causes[row])],
        }));
        cases.push({ assumption: label(assumption), change, factors, ...sisTariff(scaled, terms) });
      }
    const names = { assumption: cases.map(({ assumption }) => assumption), change: cases.map(({ change }) => change) };
    return {
      main: table({
        ...names,
        pure_rate: cases.map(({ pureRate }) => pureRate),
        commercial_rate: cases.map(({ commercialRate }) => commercialRate),
        rate_change: cases.map(({ commercialRate }) => commercialRate - tariff.commercialRate),
        left_over: cases.map(({ leftOver }) => leftOver),
      }),
      steps(trace) {
        traceTariff(trace, rows, covers, tariff);
        distinct.forEach((cause, at) => {
          const name = choiceLabel("cause", cause);
          trace.figure(name, base[at], text("The severity of its claims", "La severidad de sus siniestros"));
          trace.table(name, table({ ...names, factor: cases.map(({ factors }) => factors[at]) }));
        });
        trace.say(
          text(
            "Each cover's claims_cost is multiplied by its factor",
            "El costo_siniestros de cada amparo se multiplica por su factor",
          ),
        );
      },
    };
  },
};

function readTariff(call: Call): { rows: InputTable; covers: Cover[]; terms: TariffTerms; tariff: SisTariff } {
  const rows = readTable(call.input("covers"), { required: ["incidence", "exposed", "severity", "cover"] });
  if (rows.length > MOST_COVERS)
    throw rows.input.refusal(rangeMessages.tooMany(rows.length, MOST_COVERS, rangeMessages.rows));
  const [incidence, exposed, severity] = (["incidence", "exposed", "severity"] as const).map((key) =>
    rows.numbers(key, { blank: "slip" }),
  );
  rows.check();
  const covers = sequence(rows.length).map((row) => ({
    incidence: incidence[row],
    exposed: exposed[row],
    severity: severity[row],
  }));
  const terms = {
    payroll: call.number("payroll"),
    funeralRate: call.number("funeral_rate"),
    incapacityRate: call.number("incapacity_rate"),
    loading: call.number("loading"),
    wageShare: call.number("wage_share"),
  };
  const tariff = sisTariff(covers, terms);
  if (tariff.pureRate > 1) call.input("payroll").slip(pricingMessages.costOverPayroll);
  return { rows, covers, terms, tariff };
}

function readChanges(call: Call, key: Key): number[] | undefined {
  const input = call.optionalInput(key);
  const changes = input && readList(input).filter((change) => change !== 0);
  if (input && changes && changes.length > MOST_CHANGES)
    throw input.refusal(pricingMessages.tooManyChanges(MOST_CHANGES));
  return changes;
}

function traceTariff(trace: Trace, rows: InputTable, covers: readonly Cover[], tariff: SisTariff): void {
  const of = (key: keyof Cover): number[] => covers.map((cover) => cover[key]);
  trace.table(
    text("claims_cost = incidence × exposed × severity", "costo_siniestros = incidencia × expuestos × severidad"),
    table(
      {
        cover: rows.texts("cover"),
        incidence: of("incidence"),
        exposed: of("exposed"),
        severity: of("severity"),
        claims_cost: covers.map(coverCost),
      },
      { claims_cost: tariff.claimsCost },
    ),
  );
  trace.figure("pure_rate", tariff.pureRate, text("claims_cost / payroll", "costo_siniestros / masa_salarial"));
  trace.figure(
    "risk_rate",
    tariff.riskRate,
    text("pure_rate + funeral_rate + incapacity_rate", "tasa_pura + tasa_funerario + tasa_incapacidad"),
  );
  trace.figure("commercial_rate", tariff.commercialRate, text("risk_rate + loading", "tasa_riesgo + recargo"));
  trace.figure("left_over", tariff.leftOver, text("wage_share − commercial_rate", "tope_cotización − tasa_comercial"));
}
