/** Small workbooks of made-up data, in the form in which Excel saves them, to try the audit without Excel. */
import { label } from "../cells/keys";
import { type Language, text } from "../cells/text";
import { areaAt, areaOfBlock, fullAddress, parseAddress } from "../workbook/address";
import { fingerprintOf, REGISTER_KEY, serialiseRegister } from "../workbook/register";
import type { Area, Format, Value } from "../workbook/workbook";
import { Cells } from "./formula/cells";
import { Evaluation } from "./formula/evaluation";
import type { Grid } from "./formula/values";
import { type SavedBook, SavedSheet } from "./saved-book";
import { writeXlsx } from "./xlsx/write";

const SHEET = text("Close", "Cierre");
const MADE_UP = text("Made-up data, to try the audit", "Datos inventados, para probar la auditoría");
const CURVE_NAME = "TES";
const COLUMN_WIDTH = 16;
const ALTERED = { cell: "B5", by: -50 };

/** Each formula comes after those that it uses. */
const FORMULAS = [
  ["A21", "_xldudf_RES_CHAINLADDER(D4:G7)"],
  ["A28", '_xldudf_RES_SMITHWILSON(TES,0.045,"tenors",{1;2;3;4;5;10;20})'],
  ["E12", "SUM(E22:E24)*D12:D15"],
  ["B5", "_xldudf_RES_DISCOUNT(_xlfn.ANCHORARRAY(E12),_xlfn.ANCHORARRAY(A28))"],
  ["B6", '_xldudf_RES_COCRA(B5*20%,_xlfn.ANCHORARRAY(A28),5%,"duration",2)'],
  ["B4", "_xldudf_RES_VERSION()"],
] as const;

export interface SampleFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Two closes, and the second again with its best estimate altered after it was calculated. */
export async function sampleFiles(language: Language): Promise<SampleFile[]> {
  const stem = SHEET[language].toLowerCase();
  const altered = text("altered", "alterado")[language];
  return [
    { name: `${stem}-1.xlsx`, bytes: await close(language, 0.095, 0) },
    { name: `${stem}-2.xlsx`, bytes: await close(language, 0.097, 0) },
    { name: `${stem}-2-${altered}.xlsx`, bytes: await close(language, 0.097, ALTERED.by) },
  ];
}

async function close(language: Language, fiveYearRate: number, alteration: number): Promise<Uint8Array> {
  const sheet = new SavedSheet(SHEET[language]);
  const say = (key: string): string => label(key)[language];
  const at = (address: string): Area => parseAddress(address, sheet.name) as Area;
  const put = (address: string, grid: Grid): Area => {
    const { row, column } = at(address);
    grid.forEach((values, down) =>
      values.forEach((value, across) => sheet.setValue(row + down, column + across, value)),
    );
    return areaOfBlock(at(address), grid);
  };
  // prettier-ignore
  const triangle: Value[][] = [[say("origin"), 1, 2, 3], [2024, 1000, 1500, 1650], [2025, 1100, 1760, null], [2026, 1200, null, null]];
  // prettier-ignore
  const curve = [[say("tenor"), say("rate")], [1, 0.085], [2, 0.089], [5, fiveYearRate], [10, 0.101]];
  const inputs = [put("A11", curve), put("D4", triangle), put("D11", [[say("share")], [0.4], [0.3], [0.2], [0.1]])];
  put("A1", [[MADE_UP[language]]]);
  put("A4", [[say("version")], [say("best_estimate")], [say("risk_adjustment")]]);
  put("E11", [[say("flows")]]);

  const current = {
    kind: "curve",
    source: MADE_UP[language],
    hasHeader: true,
    formats: [],
    fingerprint: await fingerprintOf(curve),
  };
  const book: SavedBook = {
    sheets: [sheet],
    names: [{ name: CURVE_NAME, source: fullAddress(inputs[0], "$") }],
    tables: [],
    records: new Map([[REGISTER_KEY, serialiseRegister([{ name: CURVE_NAME, current, earlier: [] }])]]),
    dateSystem: 1900,
  };
  for (const [address, source] of FORMULAS) {
    const result = new Evaluation(new Cells(book), { area: at(address), kind: "spill", source }).result();
    sheet.addFormula({ area: put(address, result), kind: "spill", source });
  }
  const { row, column } = at(ALTERED.cell);
  sheet.setValue(row, column, Number(sheet.valueAt(row, column)) + alteration);
  const formats: Format[] = [
    { area: areaAt(at("A1"), 1, sheet.width), columnWidth: COLUMN_WIDTH },
    { area: at("A1"), style: "title" },
    ...inputs.map((area): Format => ({ area, style: "input" })),
  ];
  return writeXlsx(book, formats);
}
