import { parseNumber } from "../../cells/number-text";
import { text, type Language, type Text } from "../../cells/text";
import type { Outcome } from "../../functions";
import { areaAt, fullAddress } from "../../workbook/address";
import type { Content, Position, Workbook } from "../../workbook/workbook";
import { cellsAt, writeNewSheet } from "../new-sheet";
import { FORMATS } from "../templates/template";
import type { ChartSpec, Series } from "./chart-spec";
import { ResultTable } from "./result-table";

const TITLE = text("Curve", "Curva");
export const TENOR = text("Tenor (years)", "Plazo (años)");
const UFR = text("UFR", "UFR");
const RATES: Readonly<Record<string, Text>> = {
  rate: text("Rate", "Tasa"),
  forward: text("Forward", "Forward"),
  public: text("Public debt", "Deuda pública"),
  private: text("Private debt", "Deuda privada"),
};

function ufrOf(outcome: Outcome): number | undefined {
  const given = outcome.explain("en").parameters.find(({ key, from }) => key === "ufr" && from !== "replaced")?.value;
  const ufr = typeof given === "string" ? parseNumber(given) : given;
  return typeof ufr === "number" ? ufr : undefined;
}

/** Any result by tenor and rate: the curve, with its forwards and its UFR where it has them. */
export function curveChart(outcome: Outcome): ChartSpec | undefined {
  const table = ResultTable.of(outcome);
  if (!table.has("tenor", "rate")) return undefined;
  const series = Object.entries(RATES)
    .filter(([key]) => table.has(key))
    .map(([key, name]): Series => ({ name, mark: "line", points: table.points("tenor", key) }));
  const ufr = ufrOf(outcome);
  if (ufr !== undefined)
    series.push({ name: UFR, mark: "dashes", points: series[0].points.map(([tenor]) => [tenor, ufr]) });
  return { title: TITLE, xTitle: TENOR, yLook: "percent", series };
}

/**
 * Puts the curve's columns on a new sheet, with one of Excel's own charts beside them. Given the cell from which the
 * whole table spills, they are formulas, and the chart follows the curve. Returns the sheet's name.
 */
export async function insertCurveChart(
  workbook: Workbook,
  outcome: Outcome,
  spill: Position | undefined,
  language: Language,
): Promise<string> {
  const table = ResultTable.of(outcome);
  const keys = Object.keys(RATES).filter((key) => table.has(key));
  const ufr = ufrOf(outcome);
  const cellOf = (row: number, key: string): Content => {
    const column = table.header.indexOf(key);
    if (spill)
      return { formula: `=${fullAddress({ ...spill, row: spill.row + 1 + row, column: spill.column + column })}` };
    return table.rows[row][column] === "0%" ? 0 : table.rows[row][column];
  };
  const ufrName = text("UFR when inserted", "UFR al insertar");
  const header = [TENOR, ...keys.map((key) => RATES[key]), ...(ufr === undefined ? [] : [ufrName])].map(
    (name) => name[language],
  );
  const rows = table.rows.map((_, row) => [
    ...["tenor", ...keys].map((key) => cellOf(row, key)),
    ...(ufr === undefined ? [] : [ufr]),
  ]);
  const sheet = await writeNewSheet(workbook, {
    name: text("Curve chart", "Gráfico de la curva")[language],
    cells: [header, ...rows],
    formats: [
      { area: cellsAt(0, 0, 1, header.length), style: "header", columnWidth: 16 },
      { area: cellsAt(1, 1, rows.length, header.length - 1), numberFormat: FORMATS.finePercent },
    ],
  });
  const data = areaAt({ sheet, row: 0, column: 0 }, rows.length + 1, header.length);
  await workbook.insertChart?.({ data, title: TITLE[language], at: { sheet, row: 1, column: header.length + 1 } });
  return sheet;
}
