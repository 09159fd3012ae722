import type { Language } from "../../cells/text";
import { areaAt, fullAddress, localAddress } from "../../workbook/address";
import type { Area, Position } from "../../workbook/workbook";

/** A named block, once it has its place. */
export interface Target {
  readonly kind: "figure" | "table" | "spill";
  /** Its name in the workbook. */
  readonly name: string;
  readonly area: Area;
  readonly headers: readonly string[];
}

export interface Scope {
  readonly cell: Position;
  readonly language: Language;
  readonly targets: ReadonlyMap<string, Target>;
  /** The table that holds the cell, if any. */
  readonly table?: Pick<Target, "area" | "headers">;
}

const PART = /"(?:[^"]|"")*"|\{lang\}|\[([@^])([^\]]+)\]|([\p{L}_][\p{L}\d_.]*)(\(|\[[^\]]+\])?/gu;

function columnIn(table: Scope["table"], header: string): number {
  const index = table?.headers.indexOf(header) ?? -1;
  if (!table || index < 0) throw new Error(`A template's formula refers to the unknown column "${header}".`);
  return table.area.column + index;
}

function referenceTo(target: Target, header: string | undefined, from: Position): string {
  const address = target.area.sheet === from.sheet ? localAddress : fullAddress;
  if (header !== undefined) {
    const top = { sheet: target.area.sheet, row: target.area.row + 1, column: columnIn(target, header) };
    return address(areaAt(top, target.area.rows - 1), "$");
  }
  return target.kind === "spill" ? `${address(areaAt(target.area), "$")}#` : target.name;
}

/** A template's formula with the names and addresses that it has in the workbook. */
export function placeFormula(formula: string, { cell, language, targets, table }: Scope): string {
  return formula.replace(PART, (part: string, side?: string, header?: string, word?: string, after?: string) => {
    if (part === "{lang}") return `"${language}"`;
    if (header)
      return localAddress({ ...cell, row: cell.row - (side === "^" ? 1 : 0), column: columnIn(table, header) });
    const target = word && after !== "(" ? targets.get(word) : undefined;
    return target ? referenceTo(target, after?.slice(1, -1), cell) : part;
  });
}
