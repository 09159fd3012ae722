import type { Finding } from "../../core/findings";
import { isBlank, type Range, toRange } from "../cell";
import { type ChoiceOf, type Key, KEYS, keysNamed } from "../keys";
import { LIMITS } from "../limits";
import { readChoice, readDate, readFlag, readNumber, readNumberOrChoice, readText } from "../read/scalar";
import { type Place, placed, Refusal } from "../refusal";
import type { Language, Text } from "../text";
import { worded } from "../wording";
import { callMessages, origins } from "../wording/calls";
import { joined } from "../wording/phrase";
import { rangeMessages } from "../wording/ranges";
import { valueMessages } from "../wording/values";
import type { Batch } from "./batch";
import { COMMON_OPTIONS, type FunctionDefinition, REQUIRED } from "./definition";
import { Input } from "./input";
import { Notes } from "./notes";
import { type Setting, Settings } from "./settings";

/**
 * One call of a function, as its `compute` sees it. Arguments and options are both read by key: `number`, `date` and
 * the like refuse when there is no value and no default, and `has` tells whether there is one.
 */
export class Call {
  readonly notes = new Notes();
  readonly settings: Settings;
  /** The options that were read, in order, for the trace. */
  readonly used = new Map<Key, Setting>();
  readonly strict: boolean = true;
  readonly language: Language;
  /** The part of the result that `get` asks for. */
  readonly part: string | undefined;
  private readonly ranges: readonly Range[];
  private readonly checks: (() => void)[] = [];

  constructor(
    readonly definition: FunctionDefinition,
    args: readonly unknown[],
    readonly batch?: Batch,
  ) {
    const ranges = args.map(toRange);
    while (ranges.length < definition.args.length) ranges.push([[null]]);
    ranges.forEach(({ length }, at) => {
      if (length > LIMITS.rows)
        throw new Refusal(rangeMessages.tooMany(length, LIMITS.rows, rangeMessages.rows), {
          name: definition.args[at] ?? "options",
        });
    });
    this.ranges = ranges;
    this.settings = new Settings(definition, ranges);
    this.strict = this.flag("strict");
    this.language = this.isGiven("lang") ? this.choice("lang") : "en";
    this.part = this.isGiven("get") ? String(this.text("get")) : undefined;
  }

  /** Whether the formula or a set gives this option. */
  isGiven(key: Key): boolean {
    return this.settings.given.has(key);
  }

  /** Whether the option has a value, given or by default. */
  has(key: Key): boolean {
    return this.isGiven(key) || this.defaultOf(key) !== null;
  }

  /** Whether `get` asks for this item or a part of it, so that costly work for it is worth doing. */
  wants(key: Key): boolean {
    return this.part !== undefined && keysNamed(this.part.split(".")[0]).includes(key);
  }

  /** The cells of an argument or option. */
  input(key: Key): Input {
    const position = key === this.definition.settable ? -1 : this.definition.args.indexOf(key);
    if (position >= 0) return new Input(this, key, this.ranges[position]);
    const setting = this.settings.given.get(key) ?? this.defaultSetting(key);
    this.used.set(key, setting);
    return new Input(this, key, setting.cells);
  }

  optionalInput(key: Key): Input | undefined {
    return this.has(key) ? this.input(key) : undefined;
  }

  number(key: Key): number {
    const fallback = this.defaultOf(key);
    const blankIsZero =
      typeof fallback === "number" ? fallback === 0 : key !== this.definition.settable && KEYS[key].blankIsZero;
    return readNumber(this.input(key), blankIsZero ? 0 : "slip");
  }

  optionalNumber(key: Key): number | undefined {
    return this.has(key) ? this.number(key) : undefined;
  }

  numberOrChoice<K extends Key>(key: K): number | ChoiceOf<K> {
    return readNumberOrChoice(this.input(key), key);
  }

  choice<K extends Key>(key: K): ChoiceOf<K> {
    return readChoice(this.input(key), key);
  }

  flag(key: Key): boolean {
    const input = this.input(key);
    const fallback = this.defaultOf(key);
    if (fallback !== false && isBlank(input.cells[0][0])) throw input.refusal(valueMessages.notAFlag(null));
    return readFlag(input);
  }

  date(key: Key): number {
    return readDate(this.input(key));
  }

  /** A name or an id, which may be a number. */
  text(key: Key): string | number {
    return readText(this.input(key));
  }

  note(message: Text | Finding, place?: Place): void {
    const words = "code" in message ? worded(message) : message;
    this.notes.add(place ? placed(place, words) : words);
  }

  /** A probable slip: refused, or noted when `strict` is FALSE. */
  slip(message: Text, place: Place): void {
    if (this.strict) throw new Refusal(joined([message, callMessages.strictHint]), place);
    this.note(joined([message, callMessages.takenAsGiven]), place);
  }

  /** Registers a check that must pass before the call answers or reports any other fault. */
  beforeAnswering(check: () => void): void {
    this.checks.push(check);
  }

  runChecks(): void {
    for (const check of this.checks) check();
  }

  /** No typed option is ignored in silence. */
  noteUnusedOptions(): void {
    for (const { key, from } of this.settings.given.values())
      if (from === "typed" && !this.used.has(key)) this.note(callMessages.noEffect, { name: key });
  }

  private defaultOf(key: Key): unknown {
    if (this.definition.args.includes(key)) return REQUIRED;
    const fallback = key in COMMON_OPTIONS ? COMMON_OPTIONS[key] : this.definition.options[key];
    if (fallback === undefined) throw new Error(`${this.definition.id} reads ${key} without declaring it`);
    return fallback;
  }

  private defaultSetting(key: Key): Setting {
    const fallback = this.defaultOf(key);
    if (fallback === null || fallback === REQUIRED) throw new Refusal(callMessages.required, { name: key });
    return { key, cells: [[fallback]], from: "default", origin: () => origins.byDefault };
  }
}
