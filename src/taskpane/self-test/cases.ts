/** The self-test's sheet: small cases whose answers are worked out by hand, over data at fixed addresses. */
import { text, type Language, type Text } from "../../cells/text";
import type { Content } from "../../workbook/workbook";
import { cellsAt, type SheetContent } from "../new-sheet";
import { FORMATS } from "../templates/template";

export const FIRST_CASE_ROW = 3;
export const RESULT_COLUMN = 2;
const DATA_COLUMN = 5;

/** Amounts that mark the probes' calls among those of the rest of the workbook. */
export const MARKS = { blank: 133.1, date: 220 };

/** From F4 down. */
const DATA: readonly (readonly Content[])[] = [
  /* 4 */ [1, 110],
  /* 5 */ [2, 121],
  /* 6 */ [null, null],
  /* 7 */ [3, MARKS.blank],
  /* 8 */ [],
  /* 9 */ ["date", "amount"],
  /* 10 */ [{ formula: "=DATE(2026,12,31)" }, MARKS.date],
  /* 11 */ [{ formula: "=DATE(2025,12,31)" }],
  /* 12 */ [],
  /* 13 */ ["coc", 0.06],
  /* 14 */ ["lang", "en"],
  /* 15 */ [],
  /* 16 */ [100, 150, 165],
  /* 17 */ [200, 300],
  /* 18 */ [300],
  /* 19 */ [],
  /* 20 */ ["10%", "=1+1"],
  /* 21 */ [],
  /* 22 */ [{ formula: '=RES.SMITHWILSON({1,0.1;2,0.1;3,0.1},0.04,"alpha",0.1,"tenors",{1;2;3})' }],
];

export interface Case {
  readonly label: Text;
  readonly formula: string;
  readonly expected: number | string;
}

/** At 10%, 110 in a year, 121 in two and 133.1 in three are each worth 100. */
export const CASES: readonly Case[] = [
  {
    label: text("A range, with no options", "Un rango, sin opciones"),
    formula: "=RES.DISCOUNT(F4:G5,0.1)",
    expected: 200,
  },
  {
    label: text("A blank row in a range", "Una fila vacía en un rango"),
    formula: "=RES.DISCOUNT(F4:G7,0.1)",
    expected: 300,
  },
  {
    label: text("An option as a pair", "Una opción como par"),
    formula: '=RES.DISCOUNT(G4:G5,0.1,"timing","start")',
    expected: 220,
  },
  {
    label: text("A parameter set in cells", "Un conjunto de parámetros en celdas"),
    formula: "=RES.COCRA(G4:G5,0.1,F13:G14)",
    expected: 12,
  },
  {
    label: text("A built-in set", "Un conjunto incorporado"),
    formula: '=RES.COCRA(G4:G5,0.1,"CO_LIFE_2024")',
    expected: 12,
  },
  {
    label: text("Dates in cells", "Fechas en celdas"),
    formula: '=RES.DISCOUNT(F9:G10,0.1,"valuation_date",F11)',
    expected: 200,
  },
  {
    label: text("A date as text", "Una fecha como texto"),
    formula: '=RES.DISCOUNT(F9:G10,0.1,"valuation_date","2025-12-31")',
    expected: 200,
  },
  // The factors are 1.5 and 1.1: 300 × 0.1 + 300 × 0.65.
  {
    label: text("A triangle with blanks", "Un triángulo con vacíos"),
    formula: '=RES.CHAINLADDER(F16:H18,"get","total.ibnr")',
    expected: 225,
  },
  {
    label: text("A number typed as text", "Un número escrito como texto"),
    formula: "=RES.DISCOUNT(F4:G5,F20)",
    expected: 200,
  },
  {
    label: text("A spilled table as input", "Una tabla desbordada como dato"),
    formula: "=RES.DISCOUNT(F4:G5,F22#)",
    expected: 200,
  },
  { label: text("Text stays text", "El texto sigue siendo texto"), formula: "=G20", expected: "=1+1" },
  {
    label: text("A rate of 10 is refused", "Se rechaza una tasa de 10"),
    formula: "=RES.DISCOUNT(F4:G5,10)",
    expected: "#VALUE!",
  },
];

export const HEADER = [
  text("Case", "Caso"),
  text("Expected", "Esperado"),
  text("Result", "Resultado"),
  text("Verdict", "Veredicto"),
];

export function selfTestSheet(language: Language): SheetContent {
  const title = text("RES self-test", "Autoprueba de RES")[language];
  const body = DATA.map((data, row): Content[] => {
    const known = CASES.at(row);
    const left: Content[] = known ? [known.label[language], known.expected, { formula: known.formula }] : [];
    return [...Array.from({ length: DATA_COLUMN }, (_, column) => left[column] ?? null), ...data];
  });
  const header = [...HEADER.map((words) => words[language]), null, text("Made-up data", "Datos ficticios")[language]];
  return {
    name: title,
    cells: [[title], [], header, ...body],
    formats: [
      { area: cellsAt(0, 0), style: "title", columnWidth: 38 },
      { area: cellsAt(0, 1, 1, 8), columnWidth: 13 },
      { area: cellsAt(2, 0, 1, HEADER.length), style: "header" },
      { area: cellsAt(2, DATA_COLUMN), style: "heading" },
      { area: cellsAt(9, DATA_COLUMN, 2), numberFormat: FORMATS.date },
    ],
  };
}
