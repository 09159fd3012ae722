import { type DecimalMark, decimalMarkOf } from "../cells/number-text";
import { dateReadingsOf } from "./date-text";
import type { Line } from "./header-rows";
import { PLAIN_NUMBER } from "./raw-cell";
import type { DateOrder } from "./types";

/** What a cell can prove, as bits: `9,25` that the decimal mark is a comma, and `31/12/2024` that days come first. */
const PROVES = { ".": 1, ",": 2, dmy: 4, mdy: 8 } as const;
/** Starts as a number or a day does, and has a mark. It spares the parsers most ids, words and ISO dates. */
const MAY_PROVE = /^(?!\d{4}[-/])(COP)?\P{L}*[.,/-]/iu;

/** What a table's own cells prove about one column or, for `undefined`, about all of them. */
export interface Evidence {
  decimal(column: number | undefined): DecimalMark | undefined;
  dateOrder(column: number | undefined): DateOrder | undefined;
}

/** For each column, all that its cells prove. The proofs of several parts of a file combine with `|`. */
export function proofsIn(lines: readonly Line[]): number[] {
  const proofs: number[] = [];
  for (const { cells } of lines) {
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      proofs[at] |= typeof cell === "string" ? proofOf(cell) : 0;
    }
  }
  return proofs;
}

function proofOf(cell: string): number {
  if (!MAY_PROVE.test(cell)) return 0;
  if (PLAIN_NUMBER.test(cell)) return cell.includes(".") ? PROVES["."] : 0;
  const mark = decimalMarkOf([cell]);
  if (mark) return PROVES[mark];
  const readings = dateReadingsOf(cell);
  return !readings ? 0 : readings.dmy === undefined ? PROVES.mdy : readings.mdy === undefined ? PROVES.dmy : 0;
}

/** Cells that prove opposite things prove nothing. */
export function evidenceFrom(proofs: () => readonly number[]): Evidence {
  const proved = <T extends keyof typeof PROVES>(rivals: readonly T[], column: number | undefined): T | undefined => {
    const bits = column === undefined ? proofs().reduce((all, one) => all | one, 0) : proofs()[column];
    const found = rivals.filter((rival) => bits & PROVES[rival]);
    return found.length === 1 ? found[0] : undefined;
  };
  return { decimal: (column) => proved([".", ","], column), dateOrder: (column) => proved(["dmy", "mdy"], column) };
}

/** The lines are searched once, and only if a cell has two readings. */
export function evidenceOf(lines: readonly Line[]): Evidence {
  let proofs: number[] | undefined;
  return evidenceFrom(() => (proofs ??= proofsIn(lines)));
}
