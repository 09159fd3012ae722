import { type Text, text } from "../../cells/text";
import { serialOf } from "../../core/dates";
import { INVENTED, LAST_LIQUID_POINT, SFC_PARAMETERS, TMR_FORMATS } from "./market";
import { type Block, FORMATS, MADE_UP, type Template } from "./template";

const TENORS = [1, 2, 3, 5, 7, 10, 15, 20];
const UVR_RATES = [0.0262, 0.0294, 0.0316, 0.0341, 0.0354, 0.0365, 0.0373, 0.0377];
const CORPORATE_RATES = [0.0801, 0.0852, 0.0889, 0.0934, 0.0959, 0.0981, 0.0998, 0.1007];
const tenorColumns = TENORS.map((header) => ({ header, format: FORMATS.percent }));
const VENDOR = { header: text("vendor", "proveedor"), labels: true };
const BANKS = text("banks", "bancos");

const moved = (rates: readonly number[], basisPoints: number): number[] =>
  rates.map((rate) => Math.round(rate * 1e4 + basisPoints) / 1e4);

const publicQuotes: Block = {
  kind: "table",
  title: text("TES UVR zero rates, by tenor in years", "Tasas cero cupón de los TES UVR, por plazo en años"),
  source: MADE_UP,
  name: text("UVR_quotes", "Cotizaciones_UVR"),
  columns: [VENDOR, { header: text("date", "fecha"), format: FORMATS.date }, ...tenorColumns],
  rows: ["A", "B"].flatMap((vendor, k) =>
    [10, 11, 12].map((month) => [vendor, serialOf(2025, month, 10), ...moved(UVR_RATES, 6 * (month - 11) + 4 * k)]),
  ),
};

const corporateQuotes: Block = {
  kind: "table",
  title: text("AAA corporate CPI rates, nominal", "Tasas corporativas IPC AAA, nominales"),
  source: MADE_UP,
  name: text("Corporate_quotes", "Cotizaciones_IPC"),
  columns: [VENDOR, { header: text("segment", "segmento"), labels: true }, ...tenorColumns],
  rows: [
    ["A", BANKS, ...moved(CORPORATE_RATES, -8)],
    ["A", text("real sector", "sector real"), ...moved(CORPORATE_RATES, 14)],
    ["B", text("all", "todos"), ...CORPORATE_RATES],
  ],
};

const betas: Block = {
  kind: "table",
  title: text("Nelson-Siegel betas of the peso curve", "Betas de Nelson-Siegel de la curva en pesos"),
  source: MADE_UP,
  name: text("Peso_betas", "Betas_pesos"),
  columns: ["beta0", "beta1", "beta2", "tau1"].map((header) => ({ header, format: "0.000000" })),
  rows: [[0.078214, -0.006937, 0.011482, 3.7]],
};

const assumptions: Block = {
  kind: "figures",
  title: text("Assumptions", "Supuestos"),
  figures: [
    SFC_PARAMETERS,
    LAST_LIQUID_POINT,
    {
      label: text("Observed inflation", "Inflación observada"),
      name: text("Observed_inflation", "Inflacion_observada"),
      value: 0.052,
      format: FORMATS.percent,
      note: INVENTED,
    },
    {
      label: text("Pricing rate, real", "Tasa de tarifa, real"),
      name: text("Pricing_rate", "Tasa_tarifa"),
      value: 0.035,
      format: FORMATS.percent,
      note: INVENTED,
    },
  ],
};

const curveOf = (name: string, title: Text, formula: string): Block => ({
  kind: "spill",
  name,
  title,
  formula,
  rows: TENORS.length + 1,
  formats: [FORMATS.whole, FORMATS.finePercent],
});

const publicCurve = curveOf(
  "Public",
  text("1. Public curve: the mean of days and vendors", "1. Curva pública: promedio de días y proveedores"),
  '=RES.MEANCURVE(UVR_quotes, "lang", {lang})',
);
const excess = curveOf(
  "Excess",
  text("2. Excess return of private debt", "2. Exceso de retorno de la deuda privada"),
  '=RES.EXCESSRETURN(Corporate_quotes, Public, "inflation", Observed_inflation, "lang", {lang})',
);

const reference: Block = {
  kind: "spill",
  title: text("3. TMR, to 150 years", "3. TMR, a 150 años"),
  name: "Reference",
  formula: '=RES.TMR(Public, Excess, TMR_set, "llp", Last_liquid, "lang", {lang})',
  rows: 151,
  formats: TMR_FORMATS,
};

const technical: Block = {
  kind: "spill",
  title: text("4. Technical rate at issue", "4. Tasa técnica a la emisión"),
  name: "Technical",
  formula: '=RES.TECHNICALRATE(Pricing_rate, Reference, "lang", {lang})',
  rows: 151,
  formats: [FORMATS.whole, FORMATS.finePercent, "0.000000", FORMATS.finePercent],
};

const inflation: Block = {
  kind: "spill",
  title: text("5. Implied inflation", "5. Inflación implícita"),
  name: "Implied",
  formula: '=RES.IMPLIEDINFLATION(RES.NELSONSIEGEL(Peso_betas), Public, "deflation", "difference", "lang", {lang})',
  rows: 31,
  formats: [FORMATS.whole, FORMATS.finePercent],
};

export const tmr: Template = {
  id: "tmr",
  title: text("Curve and TMR", "Curva y TMR"),
  summary: text(
    "From the price vendors' curves to the market reference rate, by the method of the SFC's consultation paper.",
    "De las curvas de los proveedores de precios a la tasa de mercado de referencia, con el método del documento de consulta de la SFC.",
  ),
  sheets: [
    {
      name: text("TMR", "TMR"),
      blocks: [{ kind: "beside", stacks: [[assumptions, publicCurve, excess], [reference], [technical], [inflation]] }],
    },
    { name: text("Market curves", "Curvas de mercado"), blocks: [publicQuotes, corporateQuotes, betas] },
  ],
};
