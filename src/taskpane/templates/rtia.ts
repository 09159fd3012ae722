import { type Text, text } from "../../cells/text";
import { serialOf } from "../../core/dates";
import {
  BOND_COLUMNS,
  INVENTED,
  LAST_LIQUID_POINT,
  RATE,
  SFC_PARAMETERS,
  TENOR,
  TMR_FORMATS,
  VALUATION_DATE,
} from "./market";
import { type Block, FORMATS, MADE_UP, type Template } from "./template";

const TENORS = [1, 3, 5, 10, 20];
const MILLION = 1e6;
const [MALE, FEMALE] = [text("male", "hombre"), text("female", "mujer")];
const GOVERNMENT = text("GOV", "NACION");

const figures: Block = {
  kind: "figures",
  title: text("Result and assumptions", "Resultado y supuestos"),
  figures: [
    {
      label: text("RTIA, in pesos", "RTIA, en pesos"),
      name: text("RTIA_reserve", "Reserva_RTIA"),
      value:
        '=RES.RTIA(Asset_flows, Pension_flows, Reference, "llp", Last_liquid, "inflation", Implied, "get", "reserve")',
      format: FORMATS.money,
    },
    VALUATION_DATE,
    {
      label: text("UVR, in pesos", "UVR, en pesos"),
      name: text("UVR_value", "Valor_UVR"),
      value: 400,
      format: FORMATS.cents,
      note: INVENTED,
    },
    LAST_LIQUID_POINT,
    SFC_PARAMETERS,
  ],
};

const tranches: Block = {
  kind: "spill",
  title: text("The eleven tranches, in today's pesos", "Los once tramos, en pesos de hoy"),
  name: "Tranches",
  formula: '=RES.RTIA(Asset_flows, Pension_flows, Reference, "llp", Last_liquid, "inflation", Implied, "lang", {lang})',
  rows: 13,
  formats: [FORMATS.whole, FORMATS.money, FORMATS.money, FORMATS.money, FORMATS.whole, FORMATS.money],
  total: true,
};

const bonds: Block = {
  kind: "table",
  title: text("Bonds; the face value of a UVR bond is in UVR", "Títulos; el valor nominal de un título UVR va en UVR"),
  source: MADE_UP,
  name: text("Bonds", "Titulos"),
  columns: [...BOND_COLUMNS, { header: text("rating", "calificación") }],
  rows: [
    ["T-1", "uvr", 0.9 * MILLION, 0.03, 1, serialOf(2033, 3, 25), GOVERNMENT],
    ["T-2", "uvr", 1.2 * MILLION, 0.0375, 1, serialOf(2045, 6, 16), GOVERNMENT],
    ["T-3", text("fixed", "fija"), 300 * MILLION, 0.0725, 1, serialOf(2036, 10, 18), GOVERNMENT],
    ["B-1", text("cpi", "ipc"), 250 * MILLION, 0.042, 4, serialOf(2030, 8, 12), "AAA"],
    ["B-2", text("fixed", "fija"), 150 * MILLION, 0.105, 2, serialOf(2028, 5, 20), "BBB+"],
  ],
};

const pensioners: Block = {
  kind: "table",
  title: text("Pensioners", "Pensionados"),
  source: MADE_UP,
  name: text("Pensioners", "Pensionados"),
  columns: [
    { header: "id", labels: true },
    { header: text("sex", "sexo") },
    { header: text("age", "edad") },
    { header: text("pension", "pensión"), format: FORMATS.money },
    { header: text("spouse_sex", "sexo_cónyuge") },
    { header: text("spouse_age", "edad_cónyuge") },
  ],
  rows: [
    ["P-1", MALE, 66, 3.2 * MILLION, FEMALE, 62],
    ["P-2", FEMALE, 61, 2.5 * MILLION],
    ["P-3", MALE, 74, 4.1 * MILLION, FEMALE, 71],
  ],
};

const curve = (name: Text, title: Text, rates: readonly number[]): Block => ({
  kind: "table",
  title,
  source: MADE_UP,
  name,
  columns: [TENOR, RATE],
  rows: TENORS.map((tenor, i) => [tenor, rates[i]]),
});

const curves = [
  curve(text("UVR_curve", "Curva_UVR"), text("TES UVR", "TES UVR"), [0.0264, 0.0318, 0.0343, 0.0367, 0.0379]),
  curve(
    text("Peso_curve", "Curva_pesos"),
    text("TES in pesos", "TES en pesos"),
    [0.0762, 0.0795, 0.0812, 0.0825, 0.0823],
  ),
  curve(
    text("Excess_curve", "Curva_exceso"),
    text("Excess return", "Exceso de retorno"),
    [0.0005, 0.0034, 0.0052, 0.0073, 0.0085],
  ),
];

const reference: Block = {
  kind: "spill",
  title: text("TMR", "TMR"),
  name: "Reference",
  formula: '=RES.TMR(UVR_curve, Excess_curve, TMR_set, "llp", Last_liquid, "lang", {lang})',
  rows: 151,
  formats: TMR_FORMATS,
};

const inflation: Block = {
  kind: "spill",
  title: text("Implied inflation", "Inflación implícita"),
  name: "Implied",
  formula: '=RES.IMPLIEDINFLATION(Peso_curve, UVR_curve, "deflation", "difference", "lang", {lang})',
  rows: 21,
  formats: [FORMATS.whole, FORMATS.finePercent],
};

const assetFlows: Block = {
  kind: "spill",
  title: text("Flows of the bonds", "Flujos de los títulos"),
  name: "Asset_flows",
  formula: '=RES.BONDFLOWS(Bonds, Valuation_date, "uvr", UVR_value, "inflation", Implied, "lang", {lang})',
  rows: 100,
  formats: [null, FORMATS.whole, FORMATS.money, null, null, FORMATS.percent],
};

const pensionFlows: Block = {
  kind: "spill",
  title: text("Expected pensions, by month", "Mesadas esperadas, por mes"),
  name: "Pension_flows",
  formula:
    '=RES.PENSION(Pensioners, RES.CURVE(Reference, "convert", "nominal", "inflation", Implied), "valuation_date", Valuation_date, "inflation", Implied, "get", "flows", "lang", {lang})',
  rows: 700,
  formats: ["0.000", FORMATS.money, null],
};

export const rtia: Template = {
  id: "rtia",
  title: text("RTIA: from bonds and pensions", "RTIA: desde los títulos y las pensiones"),
  summary: text(
    "The reserve for insufficient assets, by the method of the SFC's consultation paper.",
    "La reserva técnica de insuficiencia de activos, con el método del documento de consulta de la SFC.",
  ),
  sheets: [
    { name: text("RTIA", "RTIA"), blocks: [figures, tranches, bonds, pensioners] },
    {
      name: text("RTIA curves", "Curvas RTIA"),
      blocks: [{ kind: "beside", stacks: [[reference], [inflation], curves] }],
    },
    { name: text("RTIA flows", "Flujos RTIA"), blocks: [{ kind: "beside", stacks: [[assetFlows], [pensionFlows]] }] },
  ],
};
