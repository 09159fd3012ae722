import { type Command, Option } from "commander";
import { type Choices, KINDS, type TextOptions } from "../files";
import { ENCODINGS } from "../files/encoding";
import { OPTIONS } from "../files/settings";
import { refusal } from "./messages";

/** All that can be said of how to read a file. */
export type FileFlags = Choices & TextOptions;

/** A file and the flags written after it: `curves.xlsx#sheet=Datos#date=last`. */
export interface FileReference {
  readonly path: string;
  readonly flags: FileFlags;
}

const DELIMITERS: Readonly<Record<string, string>> = { comma: ",", semicolon: ";", tab: "\t", pipe: "|" };
const MARKS: Readonly<Record<string, string>> = { comma: ",", point: "." };

const among = (flags: string, help: string, values: readonly string[]): Option =>
  new Option(flags, help).choices(values);
const valuesOf = (key: keyof typeof OPTIONS): string[] => OPTIONS[key].map(({ value }) => value);

const fileOptions = (): Option[] => [
  new Option("--sheet <name>", "the workbook's sheet"),
  new Option("--series <name>", "one of several curves or series, by its name or a part of it"),
  new Option("--date <date>", "the day to take from a history, as 2026-12-31, or last"),
  new Option("--from <date>", "the first day of a period of a history to average"),
  new Option("--to <date>", "its last day"),
  among("--unit <unit>", "the unit of the rates", valuesOf("unit")),
  among("--tenor-unit <unit>", "the unit of the tenors", valuesOf("tenorUnit")),
  among("--decimal <mark>", "the decimal mark of a number such as 1.234", Object.keys(MARKS)),
  among("--date-order <order>", "the order of a date such as 01/02/2026", valuesOf("dateOrder")),
  among("--century <century>", "where years of two digits fall", valuesOf("century")),
  new Option("--header-row <row>", "the header's row, or 0 for none"),
  among("--kind <kind>", "what the table is", KINDS),
  among("--delimiter <name>", "what parts the cells of a CSV", Object.keys(DELIMITERS)),
  among("--encoding <name>", "the encoding of a CSV", ENCODINGS),
];

export function withFileFlags(command: Command): Command {
  for (const option of fileOptions()) command.addOption(option);
  return command;
}

/** The file flags among a command's options. */
export function fileFlagsOf(options: Readonly<Record<string, unknown>>): FileFlags {
  const given = fileOptions().filter((option) => options[option.attributeName()] !== undefined);
  return Object.assign({}, ...given.map((option) => flagOf(option, String(options[option.attributeName()]))));
}

/** Only a `#` that is followed by a name and `=` starts a flag, so a file's name may hold one. */
export function parseReference(typed: string): FileReference {
  const [path, ...pairs] = typed.split(/#(?=[a-z-]+=)/);
  const flags = pairs.map((pair) => {
    const [name, value] = [pair.slice(0, pair.indexOf("=")), pair.slice(pair.indexOf("=") + 1)];
    const option = fileOptions().find((one) => one.name() === name);
    if (option) return flagOf(option, value);
    const names = fileOptions()
      .map((one) => one.name())
      .join(", ");
    throw refusal(
      `#${name} is not a flag of a file. They are: ${names}.`,
      `#${name} no es una opción de archivo. Son: ${names}.`,
    );
  });
  return { path, flags: Object.assign({}, ...flags) };
}

function flagOf(option: Option, value: string): FileFlags {
  const [key, name] = [option.attributeName(), option.name()];
  if (option.argChoices && !option.argChoices.includes(value)) {
    const list = option.argChoices.join(", ");
    throw refusal(`${name} takes one of ${list}; not "${value}".`, `${name} admite uno de ${list}; no "${value}".`);
  }
  if (key !== "headerRow")
    return { [key]: key === "decimal" ? MARKS[value] : key === "delimiter" ? DELIMITERS[value] : value };
  if (/^\d+$/.test(value)) return { headerRow: Number(value) };
  throw refusal(`${name} takes a row's number; not "${value}".`, `${name} admite un número de fila; no "${value}".`);
}

/** A choice as the command line spells it. */
export function flagName(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function flagValue(value: string): string {
  return Object.keys(MARKS).find((name) => MARKS[name] === value) ?? value;
}
