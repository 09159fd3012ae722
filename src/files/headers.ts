import { isKey, KEYS, keysNamed } from "../cells/keys";
import type { KeySpec } from "../cells/keys/spec";
import { fold, textOf } from "./raw-cell";
import type { RawCell, TenorUnit, Unit } from "./types";

/** Units that change no figure, or that the readers convert. One such as "millions" stays in the header. */
const PLAIN_UNIT =
  /^(en |in )?(%|porcentaje|percent|% ?e\.? ?a\.?|e\.? ?a\.?|\$|cop|pesos|anos|years|[dmya]{1,4}([-/][dmya]{1,4}){2})$/;
const UNIT_WORDS: readonly (readonly [Unit, RegExp])[] = [
  ["percent", /%|\bporcent|\bpor ciento|\bper ?cent\b|\bpercentage|\bpct\b/],
  ["basis_points", /\b(bps?|pbs?|puntos basicos|basis points)\b/],
  ["per_mille", /‰|\b(por mil|per mille|per thousand)\b/],
];
const TENOR_WORDS: readonly (readonly [TenorUnit, RegExp])[] = [
  ["years", /\b(anos?|anios?|years?|yrs?)\b|^[ay]$/],
  ["months", /\b(mes|meses|months?)\b|^mo?$/],
  ["days", /\b(dias?|days?)\b|^d$/],
];
export const TENORS_IN_YEAR: Readonly<Record<TenorUnit, number>> = { years: 1, months: 12, days: 365 };

export function isPlainUnit(cell: RawCell): boolean {
  return PLAIN_UNIT.test(fold(cell).replace(/^[([]|[)\]]$/g, ""));
}

/** A header on one line and without a unit after it: `Tasa (%)` is `Tasa`. */
export function bareHeader(cell: RawCell | undefined): string {
  const header = textOf(cell).replace(/\s+/g, " ");
  const unit = / ?(\([^()]*\)|\[[^[\]]*\]|%)$/.exec(header);
  return unit && unit.index > 0 && isPlainUnit(unit[1]) ? header.slice(0, unit.index) : header;
}

/** The dictionary's key for a header in either language. */
export function keyOf(cell: RawCell | undefined): string | undefined {
  return typeof cell === "string" ? keysNamed(bareHeader(cell))[0] : undefined;
}

export function specOf(key: string | undefined): KeySpec | undefined {
  return key !== undefined && isKey(key) ? KEYS[key] : undefined;
}

/** The unit of rates that some words declare. */
export function unitIn(words: string): Unit | undefined {
  // In "UFR 4.35%" the sign belongs to that figure, and says nothing of the table.
  const folded = fold(words).replace(/\d ?%/g, "");
  return UNIT_WORDS.find(([, pattern]) => pattern.test(folded))?.[0];
}

export function tenorUnitIn(words: string): TenorUnit | undefined {
  const folded = fold(words);
  return TENOR_WORDS.find(([, pattern]) => pattern.test(folded))?.[0];
}

/** The tenor that some words name (`pesos - 5 años`, `6M`), in years, and the words that are left. */
export function tenorIn(words: string): { years: number; rest: string } | undefined {
  for (const match of words.matchAll(/(?<![\d.,])(\d{1,5}(?:[.,]\d\d?)?)[\s_-]?(\p{L}+)/gu)) {
    const unit = tenorUnitIn(match[2]);
    if (!unit) continue;
    const rest = words.slice(0, match.index) + words.slice(match.index + match[0].length);
    return { years: Number(match[1].replace(",", ".")) / TENORS_IN_YEAR[unit], rest };
  }
  return undefined;
}
