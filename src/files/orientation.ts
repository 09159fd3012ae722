import { linesOf } from "./grid";
import type { Line } from "./header-rows";
import { keyOf } from "./headers";
import { betaKeyOf } from "./kinds/betas";
import { filledOf, isNumber, isValue } from "./raw-cell";
import type { Kind, Sheet } from "./types";

/** A table that runs across, or a parameter set, has no more rows than this. */
const MOST_LINES = 300;
const RUN_ACROSS: readonly (Kind | undefined)[] = [undefined, "curve", "betas", "inflation", "wage_growth"];

function shortLinesOf(sheet: Sheet): Line[] {
  return sheet.rows.length > MOST_LINES ? [] : linesOf(sheet.rows);
}

/** The sheet with rows for columns, if it holds a curve or vector that runs across, or betas that run down. */
export function turned(sheet: Sheet, kind: Kind | undefined): Sheet | undefined {
  if (!RUN_ACROSS.includes(kind)) return undefined;
  const lines = shortLinesOf(sheet).filter(({ cells }) => cells.some(isNumber));
  if (lines.length === 0) return undefined;
  const labels = lines.map(({ cells }) => filledOf(cells)[0]);
  const across = filledOf(lines[0].cells).filter(isNumber).length > 2;
  const labelled = ["tenor", "year"].includes(keyOf(labels[0]) ?? "") && !labels.some(isValue) && lines.length > 1;
  const loneRow = kind !== undefined && kind !== "betas" && shortLinesOf(sheet).length === 1;
  const betasDown =
    labels.length > 2 &&
    labels.every((label) => betaKeyOf(label)) &&
    lines.every(({ cells }) => cells.filter(isNumber).length === 1);
  if (!betasDown && !(across && (labelled || loneRow))) return undefined;
  const width = Math.max(...lines.map(({ cells }) => cells.length));
  const kept = lines.map(({ cells }) => (betasDown ? filledOf(cells).slice(0, 2) : cells));
  return {
    name: sheet.name,
    rows: Array.from({ length: width }, (_, column) => kept.map((cells) => cells[column] ?? null)),
  };
}

/** Where the header of a parameter set is (0 for none), if the sheet is one. Its first key is not to pass for a header. */
export function parameterHeaderRow(sheet: Sheet): number | undefined {
  const lines = shortLinesOf(sheet).filter(({ cells }) => filledOf(cells).length > 1);
  const isEntry = ({ cells }: Line): boolean => {
    const [key, , third] = filledOf(cells);
    return keyOf(key) !== undefined && !isNumber(third);
  };
  const hasHeader =
    lines.length > 0 &&
    /^(key|clave|llave|par[aá]met|item|name|nombre|concepto)/i.test(String(filledOf(lines[0].cells)[0]).trim());
  const entries = lines.slice(hasHeader ? 1 : 0);
  if (entries.filter(isEntry).length <= entries.length / 2) return undefined;
  if (!hasHeader && entries.length === 1 && keyOf(filledOf(entries[0].cells)[1])) return undefined;
  return hasHeader ? lines[0].row : 0;
}
