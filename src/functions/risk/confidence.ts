import type { Call } from "../../cells/call/call";
import { type FunctionDefinition, OPTIONAL, type Options } from "../../cells/call/definition";
import { readList } from "../../cells/read/list";
import { figure, figures } from "../../cells/result/output";
import type { Trace } from "../../cells/result/trace";
import { text } from "../../cells/text";
import { riskMessages } from "../../cells/wording/risk";
import { normalQuantile } from "../../core/numerics/normal";
import { type Distribution, lognormal, lognormalParameters, normal, simulated } from "../../core/risk/distribution";

const OUTCOME_OPTIONS = { se: OPTIONAL, distribution: "lognormal" } satisfies Options;
/** With fewer simulations than this beyond a level, the figure at that level gets a note. */
const FEWEST_IN_TAIL = 10;

export const VALUEATRISK: FunctionDefinition = {
  id: "VALUEATRISK",
  family: "risk",
  summary: text(
    "Value at risk and tail value at risk, from simulations or from a mean and standard error.",
    "Valor en riesgo y valor en riesgo de cola, a partir de simulaciones o de una media y un error estándar.",
  ),
  details: text(
    "Larger outcomes are worse. Simulations are interpolated as PERCENTILE.INC does, and blanks or zeros at the column's end are dropped. risk_adjustment is the value at risk less the mean.",
    "Los resultados mayores son peores. Las simulaciones se interpolan como en PERCENTIL.INC, y se descartan los vacíos o ceros al final de la columna. El ajuste por riesgo es el valor en riesgo menos la media.",
  ),
  source: text("IFRS 17.37 and B91", "NIIF 17.37 y B91"),
  args: ["outcomes", "confidence"],
  options: OUTCOME_OPTIONS,
  results: ["mean", "value_at_risk", "tail_value_at_risk", "risk_adjustment", "tail_adjustment"],
  example: [1000, 0.75, "se", 150],
  compute(call) {
    const { distribution, noteThinTail, steps } = readOutcomes(call);
    const confidence = call.number("confidence");
    const { mean } = distribution;
    const [atRisk, inTail] = [distribution.valueAtRisk(confidence), distribution.tailValueAtRisk(confidence)];
    noteThinTail(confidence);
    return {
      main: figures({
        mean,
        value_at_risk: atRisk,
        tail_value_at_risk: inTail,
        risk_adjustment: atRisk - mean,
        tail_adjustment: inTail - mean,
      }),
      steps(trace) {
        if (call.has("se")) trace.figure(text("z", "z"), normalQuantile(confidence), "Φ⁻¹(confidence)");
        steps(trace);
      },
    };
  },
};

export const CONFIDENCELEVEL: FunctionDefinition = {
  id: "CONFIDENCELEVEL",
  family: "risk",
  summary: text(
    "The confidence level that a risk adjustment equals, for its disclosure.",
    "El nivel de confianza al que equivale un ajuste por riesgo, para su revelación.",
  ),
  details: text(
    "The probability that the outcome does not exceed its mean plus the adjustment: the inverse of VALUEATRISK. Give outcomes and adjustment on one basis, both discounted or neither.",
    "La probabilidad de que el resultado no supere su media más el ajuste: la inversa de VALUEATRISK. Indique los resultados y el ajuste sobre una misma base, ambos descontados o ninguno.",
  ),
  source: text("IFRS 17.119", "NIIF 17.119"),
  args: ["outcomes", "risk_adjustment"],
  options: OUTCOME_OPTIONS,
  results: ["confidence"],
  example: [1000, 90, "se", 150],
  compute(call) {
    const { distribution, noteThinTail, steps } = readOutcomes(call);
    const held = distribution.mean + call.number("risk_adjustment");
    const confidence = distribution.confidenceOf(held);
    noteThinTail(confidence);
    return {
      main: figure("confidence", confidence),
      steps(trace) {
        trace.figure("value_at_risk", held, "mean + risk_adjustment");
        steps(trace);
      },
    };
  },
};

interface Outcomes {
  readonly distribution: Distribution;
  noteThinTail(confidence: number): void;
  steps(trace: Trace): void;
}

function readOutcomes(call: Call): Outcomes {
  const input = call.input("outcomes");
  const values = readList(input);
  if (call.has("se")) {
    if (values.length > 1) throw input.refusal(riskMessages.needsLoneMean);
    return { ...fitted(call, values[0]), noteThinTail: () => undefined };
  }
  if (values.length < 2) throw input.refusal(riskMessages.needsSe);
  const distribution = simulated(values);
  return {
    distribution,
    noteThinTail(confidence) {
      const beyond = Math.round((1 - confidence) * values.length);
      if (beyond < FEWEST_IN_TAIL) input.note(riskMessages.thinTail(beyond));
    },
    steps(trace) {
      trace.figure("count", values.length);
      trace.figure("mean", distribution.mean);
      trace.say(
        text(
          "value_at_risk = PERCENTILE.INC(outcomes, confidence); its tail is the mean of the largest count × (1 − confidence) outcomes",
          "valor_en_riesgo = PERCENTIL.INC(desenlaces; confianza); su cola es la media de los cantidad × (1 − confianza) resultados mayores",
        ),
      );
    },
  };
}

function fitted(call: Call, mean: number): Omit<Outcomes, "noteThinTail"> {
  const se = call.number("se");
  if (se === 0) throw call.input("se").refusal(riskMessages.seNotPositive);
  if (call.choice("distribution") === "normal") {
    const formula = "VaR = mean + se × z; TVaR = mean + se × φ(z) / (1 − Φ(z))";
    return { distribution: normal(mean, se), steps: (trace) => trace.figure("mean", mean, formula) };
  }
  if (mean <= 0) throw call.input("outcomes").refusal(riskMessages.lognormalNeedsPositiveMean(mean));
  return {
    distribution: lognormal(mean, se),
    steps(trace) {
      const { mu, sigma } = lognormalParameters(mean, se);
      trace.figure(text("σ", "σ"), sigma, "√ln(1 + (se / mean)²)");
      trace.figure(text("μ", "μ"), mu, "ln(mean) − σ² / 2");
      trace.figure("mean", mean, "VaR = e^(μ + σ·z); TVaR = mean × Φ(σ − z) / (1 − Φ(z))");
    },
  };
}
