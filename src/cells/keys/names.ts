import { distance } from "fastest-levenshtein";

const MOST_KEPT = 5000;
const LONGEST_NAME = 200;
const folded = new Map<string, string>();

/** A name without case, accents or outer spaces, and with an underscore for each inner space. */
export function fold(name: string): string {
  let plain = folded.get(name);
  if (plain === undefined) {
    plain = name
      .trim()
      .toLowerCase()
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .replace(/[\s_]+/g, "_");
    if (folded.size >= MOST_KEPT) folded.clear();
    folded.set(name, plain);
  }
  return plain;
}

/** How many letters apart two folded names are. Two swapped neighbours count as one. */
export function lettersApart(a: string, b: string): number {
  const apart = distance(a.slice(0, LONGEST_NAME), b.slice(0, LONGEST_NAME));
  if (apart !== 2 || a.length !== b.length) return apart;
  const i = a.split("").findIndex((letter, at) => letter !== b[at]);
  return a.slice(0, i) + a[i + 1] + a[i] + a.slice(i + 2) === b ? 1 : apart;
}

/** The candidate that has the name most like `typed`. */
export function nearest<T>(typed: string, candidates: readonly T[], namesOf: (candidate: T) => readonly string[]): T {
  const apart = candidates.map((one) => Math.min(...namesOf(one).map((name) => lettersApart(fold(typed), fold(name)))));
  return candidates[apart.indexOf(Math.min(...apart))];
}
