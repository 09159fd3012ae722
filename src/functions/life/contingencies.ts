import type { Call } from "../../cells/call/call";
import { type FunctionDefinition, OPTIONAL, type Options } from "../../cells/call/definition";
import { type Key, label } from "../../cells/keys";
import { CURVE_OPTIONS, readCurve } from "../../cells/read/curve";
import { traceTables } from "../../cells/read/life/life-table";
import {
  ONE_LIFE_OPTIONS,
  readAge,
  readStatus,
  readTerm,
  requireWith,
  TWO_LIVES_OPTIONS,
} from "../../cells/read/life/status";
import { figure, type Result, table } from "../../cells/result/output";
import type { Trace } from "../../cells/result/trace";
import { text } from "../../cells/text";
import { lifeMessages } from "../../cells/wording/life";
import { joined } from "../../cells/wording/phrase";
import { type Curve, TIME_TOLERANCE } from "../../core/curves/curve";
import { presentValue } from "../../core/curves/flows";
import {
  annuityFlows,
  type ContingentFlows,
  insuranceFlows,
  type InsuranceTerms,
  type LevelPolicy,
  levelPremium,
  valuesByYear,
} from "../../core/life/contingencies";
import type { Status } from "../../core/life/life-table";
import { sequence } from "../../core/numerics/sequence";
import { BOWERS } from "./life-tables";

const COVER_OPTIONS = { frequency: 1, term: OPTIONAL, endowment: false } satisfies Options;
const POLICY_OPTIONS = {
  ...COVER_OPTIONS,
  premium_term: OPTIONAL,
  sum_assured: 1,
  ...ONE_LIFE_OPTIONS,
  ...CURVE_OPTIONS,
};
const EACH_FLOW = text(
  "present_value = amount × probability × discount",
  "valor_presente = monto × probabilidad × descuento",
);

export const ANNUITY: FunctionDefinition = {
  id: "ANNUITY",
  family: "life",
  summary: text(
    "Value of a life annuity of 1 a year, on one life or two.",
    "Valor de una renta vitalicia de 1 al año, sobre una vida o dos.",
  ),
  details: text(
    "Pays 1 / frequency at the timing of each period while the status holds, from deferral and for term years (for life if left out). growth steps up after each whole year of payment. Ages may be fractional; two lives are independent.",
    "Paga 1 / frecuencia en el momento de cada periodo mientras se mantenga el estado, desde el diferimiento y durante la temporalidad (de por vida si se omite). El crecimiento se aplica tras cada año completo de pagos. Las edades pueden ser fraccionarias; dos vidas son independientes.",
  ),
  source: BOWERS,
  args: ["table", "age", "curve"],
  options: {
    frequency: 1,
    timing: "start",
    term: OPTIONAL,
    deferral: 0,
    growth: 0,
    ...TWO_LIVES_OPTIONS,
    ...CURVE_OPTIONS,
  },
  results: ["annuity", "flows"],
  example: ["RV08_MALE", 62, 0.04, "frequency", 12],
  compute(call) {
    const status = readStatus(call);
    const frequency = call.number("frequency");
    const flows = annuityFlows(status, {
      frequency,
      timing: call.choice("timing"),
      term: readTerm(call, "term", frequency),
      deferral: call.number("deferral"),
      growth: call.number("growth"),
    });
    return valued(call, "annuity", flows);
  },
};

export const INSURANCE: FunctionDefinition = {
  id: "INSURANCE",
  family: "life",
  summary: text(
    "Value of 1 paid on death: whole life, term or endowment.",
    "Valor de 1 pagado al fallecer: seguro de vida entera, temporal o dotal.",
  ),
  details: text(
    "Pays at the end of the period in which the status fails, within term (for life if left out); with endowment, also on surviving it.",
    "Paga al final del periodo en que falla el estado, dentro de la temporalidad (de por vida si se omite); si es dotal, también al sobrevivirla.",
  ),
  source: BOWERS,
  args: ["table", "age", "curve"],
  options: { ...COVER_OPTIONS, ...TWO_LIVES_OPTIONS, ...CURVE_OPTIONS },
  results: ["insurance", "flows"],
  example: ["RV08_FEMALE", 40, 0.04, "term", 20],
  compute: (call) => valued(call, "insurance", insuranceFlows(readStatus(call), readCover(call))),
};

export const LEVELPREMIUM: FunctionDefinition = {
  id: "LEVELPREMIUM",
  family: "life",
  summary: text(
    "Net level premium a year of a whole life, term or endowment policy.",
    "Prima neta nivelada anual de un seguro de vida entera, temporal o dotal.",
  ),
  details: text(
    "sum_assured × insurance / annuity, as INSURANCE and ANNUITY give them. It is paid in advance, in frequency parts a year.",
    "valor_asegurado × seguro / renta, como los dan INSURANCE y ANNUITY. Se paga por anticipado, en tantas cuotas al año como indique la frecuencia.",
  ),
  source: BOWERS,
  args: ["table", "age", "curve"],
  options: POLICY_OPTIONS,
  results: ["premium"],
  example: ["RV08_MALE", 40, 0.04, "term", 20, "sum_assured", 100_000_000],
  compute(call) {
    const { policy, curve, premium } = readLevelPolicy(call);
    return { main: figure("premium", premium), steps: (trace) => tracePremium(trace, call, policy, curve) };
  },
};

export const LIFERESERVE: FunctionDefinition = {
  id: "LIFERESERVE",
  family: "life",
  summary: text(
    "Prospective net reserve of a level-premium policy, by policy year.",
    "Reserva neta prospectiva de un seguro con prima nivelada, por año de póliza.",
  ),
  details: text(
    "reserve = sum_assured × insurance − premium × annuity, at each anniversary, for a policy still in force and before that day's premium. age is at issue, the premium is LEVELPREMIUM's, and later years use the curve's forward rates.",
    "reserva = valor_asegurado × seguro − prima × renta, en cada aniversario, para una póliza vigente y antes de la prima de ese día. La edad es la de expedición, la prima es la de LEVELPREMIUM y los años siguientes usan las tasas forward de la curva.",
  ),
  source: BOWERS,
  args: ["table", "age", "curve"],
  options: POLICY_OPTIONS,
  results: ["year", "age", "insurance", "annuity", "reserve", "premium"],
  example: ["RV08_MALE", 40, 0.04, "term", 10, "endowment", true],
  compute(call) {
    const { policy, status, cover, curve, sumAssured, premium } = readLevelPolicy(call);
    const { term = status.horizon, endowment } = cover;
    const year = sequence(Math.floor(term + TIME_TOLERANCE) + 1).filter((t) => status.survival(t) > 0);
    const last = year.length - 1;
    const { insurance, annuity } = valuesByYear(policy, status, curve, last);
    if (endowment && last > term - TIME_TOLERANCE) insurance[last] = 1;
    const age = readAge(call);
    return {
      main: table({
        year,
        age: year.map((t) => age + t),
        insurance,
        annuity,
        reserve: year.map((t) => (t ? sumAssured * insurance[t] - premium * annuity[t] : 0)),
      }),
      items: { premium },
      steps(trace) {
        tracePremium(trace, call, policy, curve);
        trace.table(
          text(
            "In each year: the present values still to come / (survival × discount)",
            "En cada año: los valores presentes pendientes / (supervivencia × descuento)",
          ),
          table({ year, survival: year.map(status.survival), discount: year.map((t) => curve.discount(t)) }),
        );
      },
    };
  },
};

function readCover(call: Call): InsuranceTerms {
  const frequency = call.number("frequency");
  const endowment = call.flag("endowment");
  if (endowment) requireWith(call, "endowment", "term");
  return { frequency, term: readTerm(call, "term", frequency), endowment };
}

interface InputPolicy {
  readonly policy: LevelPolicy;
  readonly status: Status;
  readonly cover: InsuranceTerms;
  readonly curve: Curve;
  readonly sumAssured: number;
  readonly premium: number;
}

function readLevelPolicy(call: Call): InputPolicy {
  const [status, cover, curve] = [readStatus(call), readCover(call), readCurve(call)];
  const { frequency } = cover;
  const term = readTerm(call, "premium_term", frequency) ?? cover.term;
  if (term && cover.term && term > cover.term)
    throw call.input("premium_term").refusal(lifeMessages.premiumsOutlastCover);
  const policy = {
    benefits: insuranceFlows(status, cover),
    premiums: annuityFlows(status, { frequency, timing: "start", term }),
  };
  const sumAssured = call.number("sum_assured");
  return { policy, status, cover, curve, sumAssured, premium: sumAssured * levelPremium(policy, curve) };
}

function valued(call: Call, key: Key, flows: ContingentFlows): Result {
  const curve = readCurve(call);
  return {
    main: figure(key, presentValue(flows, curve)),
    items: { flows: () => table({ time: flows.times, amount: flows.amounts }) },
    steps(trace) {
      traceTables(trace, call, ["table", "table2"]);
      traceFlows(trace, key, flows, curve);
    },
  };
}

function tracePremium(trace: Trace, call: Call, { benefits, premiums }: LevelPolicy, curve: Curve): void {
  traceTables(trace, call, ["table"]);
  traceFlows(trace, "insurance", benefits, curve);
  traceFlows(trace, "annuity", premiums, curve);
  trace.say(text("premium = sum_assured × insurance / annuity", "prima = valor_asegurado × seguro / renta"));
}

function traceFlows(trace: Trace, key: Key, flows: ContingentFlows, curve: Curve): void {
  const { times, benefits, probabilities, amounts } = flows;
  const discount = times.map((time) => curve.discount(time));
  const present = amounts.map((amount, i) => amount * discount[i]);
  trace.table(
    joined([label(key), EACH_FLOW], ": "),
    table(
      { time: times, amount: benefits, probability: probabilities, discount, present_value: present },
      { present_value: presentValue(flows, curve) },
    ),
  );
}
