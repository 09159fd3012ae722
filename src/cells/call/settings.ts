import { PARAMETER_SETS } from "../../rules/parameter-sets";
import { isBlank, type Range } from "../cell";
import { bothNames, findKey, isKey, type Key, namesOf } from "../keys";
import { nearest } from "../keys/names";
import { isWords } from "../number-text";
import { Refusal } from "../refusal";
import { type Text, text } from "../text";
import { callMessages, origins, traceWords } from "../wording/calls";
import { quoted } from "../wording/phrase";
import { COMMON_OPTIONS, type FunctionDefinition } from "./definition";
import { builtInSetNamed, cited, names, readSetRows, SET_NAMES } from "./parameter-set";

/** A value given for an option, and where it came from. */
export interface Setting {
  readonly key: Key;
  readonly cells: Range;
  readonly from: "typed" | "set" | "builtIn" | "default";
  readonly origin: () => Text;
  /** The formula's argument that holds the value or its set, from 0. */
  readonly position?: number;
}

const OPTIONS = "options";
const optionKeys = new WeakMap<FunctionDefinition, readonly Key[]>();

/** Every key that a function takes as an option. */
export function optionKeysOf(definition: FunctionDefinition): readonly Key[] {
  let keys = optionKeys.get(definition);
  if (!keys) {
    const own = Object.keys({ ...definition.options, ...COMMON_OPTIONS }) as Key[];
    optionKeys.set(definition, (keys = definition.settable ? [definition.settable, ...own] : own));
  }
  return keys;
}

/** A call's options. A typed value beats any set; otherwise the later value wins. */
export class Settings {
  readonly given = new Map<Key, Setting>();
  /** Typed values that a later pair replaced. */
  readonly replaced: Setting[] = [];
  private readonly keys: readonly Key[];

  /** `ranges` are all of the formula's arguments, in order. */
  constructor(
    private readonly definition: FunctionDefinition,
    ranges: readonly Range[],
  ) {
    const { args, settable } = definition;
    this.keys = optionKeysOf(definition);
    if (settable) this.takeSettable(settable, ranges, args.indexOf(settable));
    for (let at = args.length; at < ranges.length; at++) {
      const range = ranges[at];
      if (range[0].length > 1) this.takeSet(range, OPTIONS, at);
      else if (range.length > 1) throw notAnOption(traceWords.range(range.length, 1));
      else if (!isBlank(range[0][0]) && !this.takeBuiltIn(range[0][0])) this.takePair(range[0][0], ranges, ++at);
    }
  }

  private takeSettable(key: Key, ranges: readonly Range[], at: number): void {
    const range = ranges[at];
    const [first] = range[0];
    const isSet = range[0].length > 1 && range.some((row) => isWords(row[0]));
    if (isSet && range.some((row) => headsFiguresByOrigin(row, key))) return this.takeTyped(key, range, at);
    if (isSet) return this.takeSet(range, key, at);
    if (range.length > 1 || !isWords(first)) return this.takeTyped(key, range, at);
    if (!this.takeBuiltIn(first))
      throw new Refusal(callMessages.unknownSet(first, SET_NAMES.join(", ")), { name: key });
  }

  private takePair(name: unknown, ranges: readonly Range[], at: number): void {
    if (typeof name !== "string") throw notAnOption(quoted(name));
    const key = findKey(name, this.keys);
    if (!key) {
      const closest = nearest(name, [...this.keys, ...SET_NAMES], (one) => (isKey(one) ? namesOf(one) : [one]));
      const hint = isKey(closest) ? bothNames(closest) : text(closest, closest);
      throw new Refusal(callMessages.unknownOption(name, this.definition.id, hint), { name: OPTIONS });
    }
    if (at >= ranges.length) throw new Refusal(callMessages.valueMissing, { name: key });
    this.takeTyped(key, ranges[at], at);
  }

  private takeTyped(key: Key, cells: Range, position: number): void {
    const earlier = this.given.get(key);
    if (earlier?.from === "typed") this.replaced.push(earlier);
    this.given.set(key, { key, cells, from: "typed", origin: () => origins.typed, position });
  }

  private takeBuiltIn(cell: unknown): boolean {
    const name = builtInSetNamed(cell);
    if (!name) return false;
    for (const { key, value, source } of PARAMETER_SETS[name])
      this.offer([key as Key], value, "builtIn", () => origins.builtIn(name, cited(source)));
    return true;
  }

  private takeSet(range: Range, name: string, at: number): void {
    for (const { keys, value, row } of readSetRows(range, name))
      this.offer(keys, value, "set", () => origins.set(at + 1, row + 1), at);
  }

  private offer(
    meanings: readonly Key[],
    value: unknown,
    from: Setting["from"],
    origin: () => Text,
    position?: number,
  ): void {
    const key = meanings.find((meaning) => this.keys.includes(meaning));
    if (!key || this.definition.pairsOnly?.includes(key)) return;
    if (this.given.get(key)?.from !== "typed") this.given.set(key, { key, cells: [[value]], from, origin, position });
  }
}

/** The header of a table that gives `key` origin by origin, which is no parameter set. */
function headsFiguresByOrigin([first, ...others]: readonly unknown[], key: Key): boolean {
  return names(first, ["origin", "year"]) && others.some((cell) => names(cell, [key]));
}

function notAnOption(found: Text): Refusal {
  return new Refusal(callMessages.notAnOption(found), { name: OPTIONS });
}
