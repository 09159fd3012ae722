import { readQuotes, readTenors } from "../../cells/read/curve";
import { readSmithWilsonSettings } from "../../cells/read/smith-wilson";
import { text } from "../../cells/text";
import { TIME_TOLERANCE } from "../../core/curves/curve";
import { fitSmithWilson, type SmithWilsonFit } from "../../core/curves/smith-wilson";
import { finish } from "../../core/work";
import { quotesOf } from "./curve";
import { claim, type Claim, type Desk, type Method } from "./method";
import { f, FACTOR, PERCENT, SMALL, symbols } from "./sheet";
import { type FitCells, type MarketCells, writeFit } from "./wilson-fit";

/** EIOPA's rule for α, restated here so that the check does not borrow it from the code that it checks. */
const RULE = { lowestAlpha: 0.05, step: 0.000001, tolerance: 0.0001 };

/** What the fits of one call share. */
interface Setting {
  readonly w: string;
  readonly convergence: string;
  /** The cell of a typed α. */
  readonly alpha?: string;
  /** Cells that are 1 where a calibrated α meets a condition of the rule. */
  readonly conditions: string[];
}

export const smithWilsonMethod: Method = {
  options: ["ufr", "alpha", "llp", "convergence_period", "convergence_min", "coupons", "cra", "va", "tenors"],
  write(desk) {
    const { sheet, inputs } = desk;
    const input = inputs.call.input("curve");
    const quotes = readQuotes(input);
    const settings = readSmithWilsonSettings(input, quotes);
    // RES's own fit gives only the sizes of the tables, and the calibrated α that the sheet then tests.
    const ours = finish(fitSmithWilson(quotes, settings));
    const llp = inputs.call.has("llp") ? inputs.figure("llp") : sheet.figure("llp", settings.llp);
    const [period, least] = [inputs.figure("convergence_period"), inputs.figure("convergence_min")];
    const va = inputs.figure("va", PERCENT);
    const setting: Setting = {
      w: sheet.figure(symbols("w"), f`LN(1+${inputs.figure("ufr", PERCENT)})`, FACTOR),
      convergence: sheet.figure("convergence_point", f`MAX(${llp}+${period},${least})`),
      alpha: settings.alpha === undefined ? undefined : inputs.figure("alpha"),
      conditions: [],
    };
    let fit = writeTestedFit(desk, writeMarket(desk, ours), setting, ours.basic.alpha);
    if (settings.va !== 0) {
      const title = text("First fit plus va, to fit again", "Primer ajuste más va, para ajustar de nuevo");
      const table = sheet.table(title, Math.floor(settings.llp + TIME_TOLERANCE));
      const tenor = table.column("tenor", (i) => i + 1);
      const rate = table.column(
        "rate",
        (i) => f`(${fit.discountAt(tenor.at(i))})^(-1/${tenor.at(i)})-1+${va}`,
        PERCENT,
      );
      fit = writeTestedFit(desk, { tenor, rate }, setting, ours.curve.alpha);
    }
    const { conditions } = setting;
    const name = text("conditions on alpha", "condiciones de alfa");
    const calibration = { name, cells: conditions, expected: conditions.map(() => 1), numberFormat: "0" };
    return [...writeResult(desk, fit), ...(conditions.length > 0 ? [calibration] : [])];
  },
};

function writeMarket({ sheet, inputs }: Desk, { liquid, basic }: SmithWilsonFit): MarketCells {
  const input = inputs.call.input("curve");
  const quotes = quotesOf(inputs, input);
  const cra = inputs.figure("cra", PERCENT);
  const periods = basic.market.dates.length;
  const coupons = inputs.call.number("coupons") > 0 ? { cell: inputs.figure("coupons"), periods } : undefined;
  const title = text("Rates up to the last liquid point", "Tasas hasta el último punto líquido");
  const table = sheet.table(title, liquid.tenors.length);
  const tenor = table.column("tenor", (i) => (input.isOneCell ? i + 1 : quotes.tenors[i]));
  const given = table.column("rate", (i) => quotes.rates[input.isOneCell ? 0 : i], PERCENT);
  const rate = table.column(text("less cra", "menos cra"), (i) => f`${given.at(i)}-${cra}`, PERCENT);
  return { tenor, rate, coupons };
}

/** A spreadsheet cannot search for α without a macro, so it tests RES's: it converges, and a millionth less does not. */
function writeTestedFit({ sheet }: Desk, market: MarketCells, setting: Setting, found: number): FitCells {
  const { w, convergence, conditions } = setting;
  if (setting.alpha) return writeFit(sheet, market, w, setting.alpha);
  const fitAndTest = (alpha: string, comparison: "<=" | ">"): FitCells => {
    const fit = writeFit(sheet, market, w, alpha);
    const gap = sheet.figure(
      text("Gap at convergence", "Brecha en la convergencia"),
      f`${fit.gapAt(convergence)}`,
      SMALL,
    );
    const test = text(`|gap| ${comparison} 1 bp (1 = yes)`, `|brecha| ${comparison} 1 pb (1 = sí)`);
    conditions.push(sheet.figure(test, f`IF(ABS(${gap})${comparison}${RULE.tolerance},1,0)`));
    return fit;
  };
  sheet.line(text("Fit with the alpha that RES found", "Ajuste con el alfa que encontró RES"), "heading");
  const alpha = sheet.figure("alpha", found);
  const fit = fitAndTest(alpha, "<=");
  if (found <= RULE.lowestAlpha) return fit;
  sheet.line(text("A millionth less must not converge", "Con una millonésima menos no debe converger"), "heading");
  fitAndTest(sheet.figure("alpha", f`${alpha}-${RULE.step}`), ">");
  return fit;
}

function writeResult(desk: Desk, { discountAt }: FitCells): Claim[] {
  const { sheet, inputs } = desk;
  const { call } = inputs;
  const tenors = call.has("tenors") ? inputs.list(call.input("tenors")) : readTenors(call);
  const formula = "P(t) = e^(−w·t) × (1 + Σ H(t, u)·q)";
  const table = sheet.table(symbols(formula), tenors.length);
  const t = table.column("tenor", (i) => tenors[i]);
  const p = table.column("discount", (i) => f`${discountAt(t.at(i))}`, FACTOR);
  const rate = table.column("rate", (i) => f`${p.at(i)}^(-1/${t.at(i)})-1`, PERCENT);
  const forward = table.column(
    "forward",
    (i) => (i ? f`(${p.at(i - 1)}/${p.at(i)})^(1/(${t.at(i)}-${t.at(i - 1)}))-1` : f`${rate.at(i)}`),
    PERCENT,
  );
  return [
    claim(desk, "rate", (i) => rate.at(i), PERCENT),
    claim(desk, "discount", (i) => p.at(i), FACTOR),
    claim(desk, "forward", (i) => forward.at(i), PERCENT),
  ];
}
