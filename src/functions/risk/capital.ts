import type { FunctionDefinition } from "../../cells/call/definition";
import { readCorrelation } from "../../cells/read/risk/correlation";
import { readNamedAmounts } from "../../cells/read/risk/named-amounts";
import { figures, grid, table } from "../../cells/result/output";
import { text } from "../../cells/text";
import { rangeMessages } from "../../cells/wording/ranges";
import { riskMessages } from "../../cells/wording/risk";
import { sum } from "../../core/numerics/sum";
import { aggregateCapital } from "../../core/risk/capital";
import { costOfCapitalRate } from "../../core/risk/cost-of-capital-rate";
import { decree, sources } from "../sources";

const MOST_MODULES = 300;

export const CAPITAL: FunctionDefinition = {
  id: "CAPITAL",
  family: "risk",
  summary: text(
    "Capital from risk modules and their correlations, less loss absorption.",
    "Capital a partir de módulos de riesgo y sus correlaciones, menos la absorción de pérdidas.",
  ),
  details: text(
    "√(Σ ρ(i, j) × capital(i) × capital(j)) − absorption, and never below 0. For a risk adjustment, give the underwriting modules alone, and only the absorption of the technical provisions.",
    "√(Σ ρ(i; j) × capital(i) × capital(j)) − absorción, y nunca menos de 0. Para un ajuste por riesgo, indique solo los módulos de suscripción y solo la absorción de las provisiones técnicas.",
  ),
  source: sources(text("Solvency II standard formula", "Fórmula estándar de Solvencia II"), decree("2.31.4.1.5")),
  args: ["modules", "correlation"],
  options: { absorption: 0 },
  help: {
    correlation: text(
      "A square matrix, whole or one half, with or without the modules' names; or one number for every pair",
      "Una matriz cuadrada, completa o media, con o sin los nombres de los módulos; o un número para todas las parejas",
    ),
  },
  results: ["undiversified", "diversified", "absorption", "capital", "by_module"],
  example: [[[300], [400]], 0.25, "absorption", 50],
  compute(call) {
    const input = call.input("modules");
    const modules = readNamedAmounts(input, "module", "capital");
    const { names, amounts } = modules;
    if (amounts.length > MOST_MODULES)
      throw input.refusal(rangeMessages.tooMany(amounts.length, MOST_MODULES, riskMessages.modules));
    const correlation = readCorrelation(call.input("correlation"), modules);
    const absorption = call.number("absorption");
    const { diversified, crossProducts, contributions } = aggregateCapital(amounts, correlation);
    if (absorption > diversified) call.note(riskMessages.absorbsAll, { name: "absorption" });
    const undiversified = sum(amounts);
    return {
      main: figures({ undiversified, diversified, absorption, capital: Math.max(0, diversified - absorption) }),
      items: {
        by_module: table(
          { module: names, capital: amounts, diversified: contributions },
          { capital: undiversified, diversified },
        ),
      },
      steps(trace) {
        trace.table("correlation", grid([["", ...names], ...correlation.map((row, i) => [names[i], ...row])]));
        trace.table(
          text(
            "value = capital × Σ correlation × capital; diversified = √total",
            "valor = capital × Σ correlación × capital; diversificado = √total",
          ),
          table({ module: names, capital: amounts, value: crossProducts }, { value: sum(crossProducts) }),
        );
      },
    };
  },
};

export const COCRATE: FunctionDefinition = {
  id: "COCRATE",
  family: "risk",
  summary: text("An insurer's own cost-of-capital rate.", "La tasa de costo de capital propia de una aseguradora."),
  details: text(
    "(1 + risk_free + beta × equity_premium + country_risk)(1 + currency_premium) − 1 − local_risk_free. The draft asks for the SFC's non-objection before an own rate is used. The result serves as COCRA's parameter set.",
    "(1 + libre de riesgo + beta × prima de mercado + riesgo país)(1 + prima cambiaria) − 1 − libre de riesgo local. El proyecto exige la no objeción de la SFC antes de usar una tasa propia. El resultado sirve como conjunto de parámetros de COCRA.",
  ),
  source: sources(
    decree("2.31.4.1.5"),
    text("its technical paper, formulas 2 to 4", "su documento técnico, fórmulas 2 a 4"),
  ),
  args: ["risk_free", "equity_beta", "equity_premium", "local_risk_free"],
  options: { country_risk: 0, currency_premium: 0 },
  results: ["cost_of_equity", "local_cost_of_equity", "coc"],
  example: [0.04, 1.02, 0.05, 0.11, "country_risk", 0.03, "currency_premium", 0.045],
  compute(call) {
    const { costOfEquity, localCostOfEquity, coc } = costOfCapitalRate({
      riskFree: call.number("risk_free"),
      beta: call.number("equity_beta"),
      equityPremium: call.number("equity_premium"),
      countryRisk: call.number("country_risk"),
      currencyPremium: call.number("currency_premium"),
      localRiskFree: call.number("local_risk_free"),
    });
    return {
      main: figures({ cost_of_equity: costOfEquity, local_cost_of_equity: localCostOfEquity, coc }),
      steps(trace) {
        trace.figure("cost_of_equity", costOfEquity, "risk_free + equity_beta × equity_premium + country_risk");
        trace.figure("local_cost_of_equity", localCostOfEquity, "(1 + cost_of_equity)(1 + currency_premium) − 1");
        trace.figure("coc", coc, "local_cost_of_equity − local_risk_free");
      },
    };
  },
};
