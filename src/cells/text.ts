export type Language = "en" | "es";

/** Words for the user, in both languages. */
export type Text = Readonly<Record<Language, string>>;

export function text(en: string, es: string): Text {
  return { en, es };
}

/** The language for a locale such as `es-CO`. Spanish is the default where the locale is unknown. */
export function languageOf(locale: string | undefined): Language {
  return !locale || locale.toLowerCase().startsWith("es") ? "es" : "en";
}
