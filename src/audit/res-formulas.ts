import { resIdOf, wordsOf } from "./formula/syntax";
import type { SavedBook, SavedFormula } from "./saved-book";

/** Every formula that calls RES, itself or through a defined name. It goes by words, so it finds those that do not parse. */
export function resFormulasOf({ sheets, names }: SavedBook): SavedFormula[] {
  const bare = (word: string): string => word.replace(/\($/, "");
  const isCall = (word: string): boolean => word.endsWith("(") && resIdOf(bare(word)) !== undefined;
  const resNames = new Set<string>();
  const usedBy = new Map<string, string[]>();
  for (const { name, source } of names)
    for (const word of wordsOf(source)) {
      if (isCall(word)) resNames.add(name.toUpperCase());
      else if (!usedBy.get(bare(word))?.push(name.toUpperCase())) usedBy.set(bare(word), [name.toUpperCase()]);
    }
  for (const name of resNames) for (const user of usedBy.get(name) ?? []) resNames.add(user);

  const callsRes = ({ source }: SavedFormula): boolean =>
    (resNames.size > 0 || /RES[_.]/i.test(source)) &&
    wordsOf(source).some((word) => isCall(word) || resNames.has(bare(word)));
  return sheets.flatMap(({ formulas }) => formulas.filter(callsRes));
}
