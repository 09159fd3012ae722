import { type FunctionDefinition, OPTIONAL, REQUIRED } from "../../cells/call/definition";
import type { Key } from "../../cells/keys";
import { readList } from "../../cells/read/list";
import { MONEY_OPTIONS } from "../../cells/read/money";
import { text } from "../../cells/text";
import { joined } from "../../cells/wording/phrase";
import { reserveMessages } from "../../cells/wording/reserves";
import { MONTHS_IN_QUARTER } from "../../core/dates";
import { mean } from "../../core/numerics/sum";
import { deviationCeiling } from "../../core/reserves/cumulative";
import { decree } from "../sources";
import { AMOUNTS, rollReserve } from "./roll-reserve";

const PML_YEARS = 5;
const RESULTS: readonly Key[] = ["line", "period", "reserve_type", ...AMOUNTS];
const OPTIONS = { opening: OPTIONAL, frequency: OPTIONAL, ...MONEY_OPTIONS };
const HELP = {
  opening: text(
    "The opening balance, or the previous close's table",
    "El saldo inicial, o la tabla del cierre anterior",
  ),
};

const SECOND_HAND = text(
  "The rule is the 2013 text, known second-hand: its figures are parameters, to be confirmed.",
  "La regla es el texto de 2013, conocido de segunda mano: sus cifras son parámetros que debe confirmar.",
);
const COLUMNS = text(
  "movements has period, those columns, and optionally line, drawn and release.",
  "movimientos lleva periodo, esas columnas y, si quiere, ramo, utilizado y liberación.",
);

const CATASTROPHE_RULE = joined([
  text(
    "Adds released_premium, up to ceiling = mean of pml_factors × retained_portfolio.",
    "Suma la prima_liberada, hasta techo = media de factores_pmp × cartera_retenida.",
  ),
  SECOND_HAND,
]);

export const CATRESERVE: FunctionDefinition = {
  id: "CATRESERVE",
  family: "reserves",
  summary: text(
    "Rolls the earthquake catastrophe reserve forward.",
    "Movimiento de la reserva de riesgos catastróficos de terremoto.",
  ),
  details: joined([CATASTROPHE_RULE, COLUMNS]),
  source: decree("2.31.4.1.2"),
  args: ["movements", "pml_factors"],
  options: { ...OPTIONS, release_excess: false },
  help: HELP,
  results: [...RESULTS, "ceiling"],
  // prettier-ignore
  example: [[["period", "released_premium", "retained_portfolio"], [202701, 40, 10000], [202702, 42, 10100]], 0.1, "opening", 950],
  compute(call) {
    const input = call.input("pml_factors");
    const factors = readList(input, { blank: "slip" });
    if (factors.length !== 1 && factors.length !== PML_YEARS) input.slip(reserveMessages.fiveYears);
    const factor = mean(factors);
    return rollReserve(call, {
      type: "catastrophe",
      columns: ["released_premium", "retained_portfolio"],
      months: 1,
      words: CATASTROPHE_RULE,
      releasesExcess: call.flag("release_excess"),
      accrual: (row) => ({ due: row.released_premium, ceiling: factor * row.retained_portfolio }),
    });
  },
};

const DISEASE_RULE = text(
  "Adds disease_share × earned_contributions each month; recoveries paid are drawn. Any release is for the SFC to decide.",
  "Suma proporción_enfermedad × cotizaciones_devengadas cada mes; los recobros pagados van en utilizado. Toda liberación la decide la SFC.",
);

export const DISEASERESERVE: FunctionDefinition = {
  id: "DISEASERESERVE",
  family: "reserves",
  summary: text(
    "Rolls the occupational disease recovery reserve forward.",
    "Movimiento de la reserva de recobro de enfermedad laboral.",
  ),
  details: joined([DISEASE_RULE, COLUMNS]),
  source: decree("2.31.4.4.8"),
  args: ["movements", "disease_share"],
  settable: "disease_share",
  options: OPTIONS,
  help: HELP,
  results: RESULTS,
  // prettier-ignore
  example: [[["period", "earned_contributions", "drawn"], [202701, 5000, null], [202702, 5100, 30]], "CO_OCCUPATIONAL_2024"],
  compute(call) {
    const share = call.number("disease_share");
    return rollReserve(call, {
      type: "disease",
      columns: ["earned_contributions"],
      months: 1,
      words: DISEASE_RULE,
      accrual: (row) => ({ due: share * row.earned_contributions }),
    });
  },
};

const DEVIATION_RULE = joined([
  text(
    "Adds deviation_share × retained earned_contributions each quarter, up to ceiling = ceiling_share × annual_contributions − cover_share × catastrophe_cover. The draft leaves the method to the SFC.",
    "Suma proporción_desviación × cotizaciones_devengadas retenidas cada trimestre, hasta techo = proporción_techo × cotizaciones_anuales − proporción_cobertura × cobertura_catastrófica. El proyecto deja el método a la SFC.",
  ),
  SECOND_HAND,
]);

export const DEVIATIONRESERVE: FunctionDefinition = {
  id: "DEVIATIONRESERVE",
  family: "reserves",
  summary: text(
    "Rolls the deviation reserve of riesgos laborales forward.",
    "Movimiento de la reserva de desviación de siniestralidad de riesgos laborales.",
  ),
  details: joined([DEVIATION_RULE, COLUMNS]),
  source: decree("2.31.4.5.1"),
  args: ["movements", "deviation_share"],
  settable: "deviation_share",
  options: { ceiling_share: REQUIRED, cover_share: REQUIRED, ...OPTIONS, release_excess: false },
  help: HELP,
  results: [...RESULTS, "ceiling"],
  // prettier-ignore
  example: [
    [["period", "earned_contributions", "annual_contributions", "catastrophe_cover"], [202703, 15000, 58000, 8000]],
    "CO_OCCUPATIONAL_2024",
  ],
  compute(call) {
    const [share, ceilingShare, coverShare] = (["deviation_share", "ceiling_share", "cover_share"] as const).map(
      (key) => call.number(key),
    );
    return rollReserve(call, {
      type: "deviation",
      columns: ["earned_contributions", "annual_contributions", "catastrophe_cover"],
      months: MONTHS_IN_QUARTER,
      words: DEVIATION_RULE,
      releasesExcess: call.flag("release_excess"),
      accrual: (row) => ({
        due: share * row.earned_contributions,
        ceiling: deviationCeiling(row.annual_contributions, ceilingShare, row.catastrophe_cover, coverShare),
      }),
    });
  },
};
