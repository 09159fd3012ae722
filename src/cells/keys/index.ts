import { type Text, text } from "../text";
import { claimsKeys } from "./claims";
import { curveKeys } from "./curves";
import { ifrs17Keys } from "./ifrs17";
import { moneyKeys } from "./money";
import { reserveKeys } from "./reserves";
import { matchingKeys } from "./matching";
import { lifeKeys } from "./life";
import { fold } from "./names";
import { pricingKeys } from "./pricing";
import { riskKeys } from "./risk";
import { sharedKeys } from "./shared";
import type { KeySpec } from "./spec";

/** The dictionary, one part a family. A test holds that no key is declared twice. */
export const KEY_FAMILIES = [
  sharedKeys,
  // Curves and asset matching
  curveKeys,
  matchingKeys,
  // Risk adjustment
  riskKeys,
  // Claims
  claimsKeys,
  // Life and pricing
  lifeKeys,
  pricingKeys,
  // NIIF 17 and the other reserves
  moneyKeys,
  ifrs17Keys,
  reserveKeys,
] as const;

type Merged<Parts> = Parts extends readonly [infer First, ...infer Rest] ? First & Merged<Rest> : unknown;
type Dictionary = Merged<typeof KEY_FAMILIES>;

export type Key = keyof Dictionary;
/** The words that a key takes. */
export type ChoiceOf<K extends Key> = Dictionary[K] extends { choices: infer Choices } ? keyof Choices & string : never;

export const KEYS: Readonly<Record<Key, KeySpec>> = Object.assign(Object.create(null), ...KEY_FAMILIES);

export function isKey(name: string): name is Key {
  return name in KEYS;
}

/** Every name of a key: its own, its Spanish one, then the aliases. */
export function namesOf(key: Key): string[] {
  return [key, KEYS[key].es, ...(KEYS[key].aliases ?? [])];
}

let keysByName: Map<string, Key[]> | undefined;

/** The words that join a Spanish header, as in "Fecha de nacimiento del cónyuge". */
const LINKING_WORDS = /_de(?:l|_l[ao]s?)?(?=_)/g;

/** The keys that go by a name: first any whose own name it is, then by Spanish name, then by alias. */
export function keysNamed(name: string): readonly Key[] {
  keysByName ??= indexNames();
  const folded = fold(name);
  return keysByName.get(folded) ?? keysByName.get(folded.replace(LINKING_WORDS, "")) ?? [];
}

/** The key among `candidates` that a header or an option names. */
export function findKey(name: string, candidates: readonly Key[]): Key | undefined {
  return keysNamed(name).find((key) => candidates.includes(key));
}

const wordsByName = new Map<Key, Map<string, string>>();

/** The word that `typed` names among a key's choices. An abbreviation may have points: E.A. */
export function findChoice<K extends Key>(key: K, typed: string): ChoiceOf<K> | undefined {
  let words = wordsByName.get(key);
  if (!words) {
    const choices = Object.entries(KEYS[key].choices ?? {});
    words = new Map(choices.flatMap(([word, names]) => [word, ...names].map((name) => [fold(name), word] as const)));
    wordsByName.set(key, words);
  }
  return (words.get(fold(typed)) ?? words.get(fold(typed).replace(/(\p{L})\./gu, "$1"))) as ChoiceOf<K> | undefined;
}

/** A key as results show it. A name outside the dictionary, such as a percentile's, reads the same in both. */
export function label(key: string): Text {
  return text(key, isKey(key) ? KEYS[key].es : key);
}

/** A key as messages name it: in Spanish by both its names, since a formula may use either. */
export function bothNames(key: string): Text {
  const spanish = label(key).es;
  return text(key, spanish === key ? key : `${key} (${spanish})`);
}

/** An option's value as results show it: one of the key's words in either language, and any other text as it is. */
export function valueLabel(key: Key, value: string): Text {
  const word = findChoice(key, value);
  return word === undefined ? text(value, value) : choiceLabel(key, word);
}

/** One of a key's words as results show it. */
export function choiceLabel<K extends Key>(key: K, word: ChoiceOf<K>): Text {
  return text(word, KEYS[key].choices?.[word][0] ?? word);
}

function indexNames(): Map<string, Key[]> {
  const index = new Map<string, Key[]>();
  const add = (name: string, key: Key): void => void index.set(fold(name), [...(index.get(fold(name)) ?? []), key]);
  const keys = Object.keys(KEYS) as Key[];
  for (const key of keys) add(key, key);
  for (const key of keys) add(KEYS[key].es, key);
  for (const key of keys) for (const alias of KEYS[key].aliases ?? []) add(alias, key);
  return index;
}
