import { text, type Text } from "../cells/text";
import { FileError } from "./file-error";
import { fold } from "./raw-cell";
import type { Choices, Option, Question, Setting, SettingKey } from "./types";

const LABELS: Readonly<Record<SettingKey, Text>> = {
  sheet: text("Sheet", "Hoja"),
  series: text("Series", "Serie"),
  unit: text("Unit of the rates", "Unidad de las tasas"),
  tenorUnit: text("Unit of the tenors", "Unidad de los plazos"),
  decimal: text("Decimal mark", "Separador decimal"),
  dateOrder: text("Order of the dates", "Orden de las fechas"),
  century: text("Years of two digits", "Años de dos dígitos"),
  date: text("Date", "Fecha"),
};

const option = (value: string, en: string, es: string): Option => ({ value, label: text(en, es) });

export const OPTIONS = {
  unit: [
    option("fraction", "Fraction (0.0925)", "Fracción (0,0925)"),
    option("percent", "Percent (9.25)", "Porcentaje (9,25)"),
    option("basis_points", "Basis points (925)", "Puntos básicos (925)"),
    option("per_mille", "Per mille (92.5)", "Por mil (92,5)"),
  ],
  tenorUnit: [option("years", "Years", "Años"), option("months", "Months", "Meses"), option("days", "Days", "Días")],
  decimal: [option(",", "Comma (1.234,5)", "Coma (1.234,5)"), option(".", "Point (1,234.5)", "Punto (1,234.5)")],
  dateOrder: [option("dmy", "Day first", "Primero el día"), option("mdy", "Month first", "Primero el mes")],
  century: [
    option("excel", "From 1930 to 2029, as Excel does", "De 1930 a 2029, como en Excel"),
    option("2000", "From 2000 to 2099", "De 2000 a 2099"),
    option("1900", "From 1900 to 1999", "De 1900 a 1999"),
  ],
} as const;

/** Stops a reading at something that only the user can settle. */
export class OpenQuestion extends Error {
  constructor(readonly question: Question) {
    super(question.text.en);
  }
}

export function optionsOf(names: readonly string[]): Option[] {
  return names.map((name) => option(name, name, name));
}

/** Keeps, through one reading of a file, the choices that bore on it and the notes for the user. */
export class Settings {
  readonly notes: Text[] = [];
  private readonly used = new Map<SettingKey, Setting>();

  constructor(readonly choices: Choices) {}

  get list(): Setting[] {
    return [...this.used.values()];
  }

  note(en: string, es: string): void {
    if (!this.notes.some((note) => note.en === en)) this.notes.push(text(en, es));
  }

  show(key: SettingKey, options: readonly Option[], value: string | undefined): void {
    this.used.set(key, { key, label: LABELS[key], options, value });
  }

  /** The user's choice, or else what the file shows; with neither, the question is raised. */
  settle<K extends SettingKey>(
    key: K,
    options: readonly Option[],
    shown: Choices[K] | undefined,
    cause: () => Text,
  ): NonNullable<Choices[K]> {
    const chosen = this.choices[key];
    this.show(key, options, undefined);
    const value = chosen === undefined ? shown : pick(key, options, chosen);
    if (value === undefined) throw new OpenQuestion({ key, label: LABELS[key], options, text: cause() });
    this.show(key, options, value);
    return value as NonNullable<Choices[K]>;
  }
}

/** The option that is named, whole or by a part that no other has, in any letter case. */
function pick(key: SettingKey, options: readonly Option[], chosen: string): string {
  const values = options.map(({ value }) => value);
  if (values.includes(chosen)) return chosen;
  const same = values.filter((value) => fold(value) === fold(chosen));
  const found = same.length > 0 ? same : values.filter((value) => fold(value).includes(fold(chosen)));
  if (found.length === 1) return found[0];
  const list = (found.length > 1 ? found : values).slice(0, 60).join("; ");
  throw new FileError(
    "content",
    `${LABELS[key].en}: "${chosen}" does not name exactly one of these: ${list}.`,
    `${LABELS[key].es}: "${chosen}" no identifica una sola de estas opciones: ${list}.`,
  );
}
