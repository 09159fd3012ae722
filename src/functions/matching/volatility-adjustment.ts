import type { Call } from "../../cells/call/call";
import { type FunctionDefinition, OPTIONAL, REQUIRED } from "../../cells/call/definition";
import type { Key } from "../../cells/keys";
import { readNumber } from "../../cells/read/scalar";
import { readTable } from "../../cells/read/table";
import { figure, table, type TableOutput } from "../../cells/result/output";
import { text } from "../../cells/text";
import { matchingMessages } from "../../cells/wording/matching";
import { countryTerm, riskCorrection } from "../../core/matching/volatility-adjustment";
import { sum } from "../../core/numerics/sum";
import { thesisSection } from "../sources";

/** Shares typed to a tenth of a per cent need not add up exactly. */
const SHARE_TOLERANCE = 0.002;
const FORMULA = text(
  "application_ratio × (currency + max(country − 2 × currency, 0)), the country term only above country_threshold",
  "application_ratio × (moneda + máx(país − 2 × moneda; 0)), con el término del país solo por encima de country_threshold",
);
const CORRECTION = text(
  "Σ share × (spread − risk_correction). The correction is a share of average_spread; for an issuer that is no government, at least default_spread + downgrade_spread",
  "Σ participación × (diferencial − corrección_riesgo). La corrección es una proporción de diferencial_medio; si el emisor no es un gobierno, al menos diferencial_incumplimiento + diferencial_rebaja",
);

export const VOLATILITYADJ: FunctionDefinition = {
  id: "VOLATILITYADJ",
  family: "matching",
  summary: text(
    "Solvency II's volatility adjustment, for SMITHWILSON's va.",
    "Ajuste por volatilidad de Solvencia II, para el va de SMITHWILSON.",
  ),
  details: text(
    `${FORMULA.en}. Each spread is one number, or a table with issuer (eea_government, government, other) that gives ${CORRECTION.en}.`,
    `${FORMULA.es}. Cada diferencial es un número, o una tabla con emisor (gobierno_eee, gobierno, otro) que da ${CORRECTION.es}.`,
  ),
  source: thesisSection("6.2"),
  args: ["currency_spread"],
  options: {
    application_ratio: REQUIRED,
    country_spread: OPTIONAL,
    country_threshold: OPTIONAL,
    eea_correction: OPTIONAL,
    other_correction: OPTIONAL,
  },
  results: ["va", "currency_spread", "country_spread"],
  example: [0.004, "SOLVENCY_II_VA_2016", "country_spread", 0.015],
  compute(call) {
    const currency = readSpread(call, "currency_spread");
    const country = call.has("country_spread") ? readSpread(call, "country_spread") : undefined;
    const added = country ? countryTerm(currency.spread, country.spread, call.number("country_threshold")) : 0;
    const va = call.number("application_ratio") * (currency.spread + added);
    return {
      main: figure("va", va),
      items: { currency_spread: currency.spread, country_spread: country?.spread },
      steps(trace) {
        for (const working of [currency.working, country?.working]) if (working) trace.table(CORRECTION, working);
        trace.figure("va", va, FORMULA);
      },
    };
  },
};

function readSpread(call: Call, key: Key): { spread: number; working?: TableOutput } {
  const input = call.input(key);
  if (input.isOneCell) return { spread: readNumber(input, "slip") };
  const portfolio = readTable(input, {
    required: ["issuer", "share", "spread", "average_spread"],
    optional: ["id", "default_spread", "downgrade_spread"],
  });
  const [share, spread, average, defaults, downgrades] = (
    ["share", "spread", "average_spread", "default_spread", "downgrade_spread"] as const
  ).map((column) => portfolio.numbers(column));
  const corrections = portfolio.choices("issuer").map((issuer, row) => {
    const holding = {
      issuer,
      averageSpread: average[row],
      defaultSpread: defaults[row],
      downgradeSpread: downgrades[row],
    };
    return riskCorrection(holding, call.number(issuer === "eea_government" ? "eea_correction" : "other_correction"));
  });
  const total = sum(share);
  if (total > 1 + SHARE_TOLERANCE) throw input.refusal(matchingMessages.sharesOverOne(total));
  if (total < 1 - SHARE_TOLERANCE) input.note(matchingMessages.sharesAddUp(total));
  return {
    spread: sum(corrections.map((correction, row) => share[row] * (spread[row] - correction))),
    working: table({ share, spread, average_spread: average, risk_correction: corrections }),
  };
}
