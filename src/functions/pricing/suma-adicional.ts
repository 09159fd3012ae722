import { type FunctionDefinition, OPTIONAL } from "../../cells/call/definition";
import { choiceLabel, label } from "../../cells/keys";
import { readCurve } from "../../cells/read/curve";
import { traceTables } from "../../cells/read/life/life-table";
import { readPensionBasis, TABLE_KEYS } from "../../cells/read/life/pension-basis";
import { readTracedRow } from "../../cells/read/life/people";
import { readCosts } from "../../cells/read/pricing/costs";
import { readSegments } from "../../cells/read/pricing/segments";
import { readSisClaims, SIS_CLAIM_OPTIONS } from "../../cells/read/pricing/sis-claims";
import { figure, table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { pricingMessages } from "../../cells/wording/pricing";
import { rangeMessages } from "../../cells/wording/ranges";
import { valuePensions } from "../../core/life/pension-portfolio";
import { sequence } from "../../core/numerics/sequence";
import { sum } from "../../core/numerics/sum";
import { pensionAmount, pensionShare, sumaAdicional } from "../../core/pricing/ley-100";
import { segmentMean, weightedSeverity } from "../../core/pricing/tariff";
import { LEY_100 } from "../../rules/ley-100";
import { tracePension } from "../life/pension-trace";
import { ley100, SIS_EXERCISE } from "./sources";

const SCALES = text(
  "A share of the IBL, by whole blocks of 50 weeks. Disability of 50% to under 66%: 45% + 1.5% a block beyond 500 weeks. Of 66% or more: 54% + 2% beyond 800. Survivors of a member: 45% + 2% beyond 500. All at most 75%. Survivors of a pensioner: 100%. Never under the minimum wage.",
  "Una proporción del IBL, por bloques completos de 50 semanas. Invalidez de 50% a menos de 66%: 45% + 1,5% por bloque después de 500 semanas. De 66% o más: 54% + 2% después de 800. Sobrevivientes de un afiliado: 45% + 2% después de 500. Todas con tope de 75%. Sobrevivientes de un pensionado: 100%. Nunca menos del salario mínimo.",
);
const AMOUNT_FORMULA = text(
  "pension = max(ibl × share, minimum_wage)",
  "pensión = máx(ibl × participación; salario_mínimo)",
);

/** Two made-up claims, and a basis to value them on. */
// prettier-ignore
export const SAMPLE_CLAIMS = [[["id", "cause", "pension", "savings", "sex", "age", "spouse_sex", "spouse_age"], ["S-1", "disability", 2_400_000, 60_000_000, "male", 45, "female", 42], ["S-2", "survivors", 1_900_000, 40_000_000, null, null, "female", 38]], 0.07, "valuation_date", "2026-12-31", "minimum_wage", 1_750_905, "inflation", 0.03] as const;

export const PENSIONAMOUNT: FunctionDefinition = {
  id: "PENSIONAMOUNT",
  family: "pricing",
  summary: text(
    "Monthly pension of disability or of survivors under Ley 100.",
    "Mesada de invalidez o de sobrevivientes según la Ley 100.",
  ),
  details: SCALES,
  source: ley100("40, 48"),
  args: ["cause", "ibl", "weeks", "minimum_wage"],
  settable: "minimum_wage",
  options: { disability_degree: OPTIONAL },
  results: ["pension", "share"],
  example: ["disability", 5_000_000, 900, 1_750_905, "disability_degree", 0.7],
  compute(call) {
    const cause = call.choice("cause");
    const degree = cause === "disability" ? call.number("disability_degree") : 0;
    const share = pensionShare(LEY_100.scales, cause, cause === "pensioner_death" ? 0 : call.number("weeks"), degree);
    if (share === undefined) throw call.input("disability_degree").refusal(pricingMessages.notDisabled(degree));
    return {
      main: figure("pension", pensionAmount(call.number("ibl"), share, call.number("minimum_wage"))),
      items: { share },
      steps(trace) {
        trace.say(SCALES);
        trace.say(AMOUNT_FORMULA);
      },
    };
  },
};

export const SUMAADICIONAL: FunctionDefinition = {
  id: "SUMAADICIONAL",
  family: "pricing",
  summary: text(
    "Pension, capital needed and suma adicional of one SIS claim or a table of them.",
    "Mesada, capital necesario y suma adicional de un siniestro del seguro previsional o de una tabla de ellos.",
  ),
  details: text(
    "suma_adicional = max(0, capital_needed − savings − bono). The capital is the pension's best estimate, as in PENSION; a disabled member takes the disabled table, and on a death only the beneficiaries are paid.",
    "suma_adicional = máx(0; capital_necesario − saldo_cuenta − bono). El capital es la mejor estimación de la pensión, como en PENSION; un afiliado inválido usa la tabla de inválidos, y si fallece solo se paga a los beneficiarios.",
  ),
  source: ley100("40, 48, 70, 77"),
  args: ["claims", "curve"],
  options: { ...SIS_CLAIM_OPTIONS, trace_id: OPTIONAL },
  help: {
    claims: text(
      "One claim a row: cause, savings; ibl, weeks and disability_degree, or pension; a disabled member's sex and age; optionally id, segment, bono, payments and PENSION's family columns",
      "Un siniestro por fila: causa, saldo_cuenta; ibl, semanas y grado_invalidez, o pensión; sexo y edad del afiliado inválido; opcionales: id, segmento, bono, mesadas y las columnas de familia de PENSION",
    ),
  },
  results: ["id", "cause", "segment", "pension", "capital_needed", "suma_adicional", "note"],
  example: SAMPLE_CLAIMS,
  *compute(call) {
    const [basis, curve] = [readPensionBasis(call), readCurve(call)];
    const { ids, notes, causes, segments, pensions, shares, savings, bono } = yield* readSisClaims(call, basis);
    const traced = readTracedRow(call, ids);
    const { values, schedule } = yield* valuePensions(pensions, basis, curve);
    const added = values.map((capital, row) => sumaAdicional(capital, savings[row], bono[row]));
    return {
      main: table(
        {
          id: ids,
          cause: causes.map((cause) => choiceLabel("cause", cause)),
          segment: segments,
          pension: pensions.pension,
          capital_needed: values,
          suma_adicional: added,
          note: notes.column,
        },
        { capital_needed: sum(values), suma_adicional: sum(added) },
      ),
      steps(trace) {
        traceTables(trace, call, TABLE_KEYS);
        trace.figure("id", ids[traced]);
        if (shares[traced]) trace.figure("share", shares[traced], AMOUNT_FORMULA);
        tracePension(trace, pensions, traced, basis, schedule);
        trace.figure("savings", savings[traced]);
        trace.figure("bono", bono[traced]);
        trace.figure(
          "suma_adicional",
          added[traced],
          text("max(0, Σ − savings − bono)", "máx(0; Σ − saldo_cuenta − bono)"),
        );
      },
    };
  },
};

export const SEVERITY: FunctionDefinition = {
  id: "SEVERITY",
  family: "pricing",
  summary: text(
    "Expected cost of a claim: each segment's mean suma adicional, weighted.",
    "Costo esperado de un siniestro: la suma adicional media de cada segmento, ponderada.",
  ),
  source: SIS_EXERCISE,
  args: ["claims"],
  options: { cause: OPTIONAL, segment_weights: OPTIONAL },
  help: {
    claims: text(
      "SUMAADICIONAL's table, any with suma_adicional and optionally segment and cause, or one column of costs",
      "La tabla de SUMAADICIONAL, otra con suma_adicional y, opcionalmente, segmento y causa, o una columna de costos",
    ),
    cause: text("Use only the claims of this cause", "Usar solo los siniestros de esta causa"),
  },
  results: ["severity", "segments"],
  // prettier-ignore
  example: [[["segment", "suma_adicional"], ["A", 300], ["A", 340], ["B", 900]], "segment_weights", [["A", 0.8], ["B", 0.2]]],
  compute(call) {
    const input = call.input("claims");
    const cause = call.has("cause") ? call.choice("cause") : undefined;
    const { costs, causes, names } = readCosts(input);
    if (cause && !causes) throw input.refusal(rangeMessages.missingColumn(label("cause")));
    if (!cause && new Set(causes).size > 1) input.note(pricingMessages.mixedCauses);
    const rows = sequence(costs.length).filter((row) => !cause || causes?.[row] === cause);
    if (cause && rows.length === 0) throw input.refusal(pricingMessages.noClaimsOf(choiceLabel("cause", cause)));
    const segments = readSegments(call, names, rows, cause);
    const bySegment = table({
      segment: segments.map(({ name }) => name),
      count: segments.map((segment) => segment.rows.length),
      weight: segments.map(({ weight }) => weight),
      mean: segments.map((segment) => segmentMean(segment, costs)),
    });
    return {
      main: figure("severity", weightedSeverity(segments, costs)),
      items: { segments: bySegment },
      steps: (trace) => trace.table(text("severity = Σ weight × mean", "severidad = Σ peso × media"), bySegment),
    };
  },
};
