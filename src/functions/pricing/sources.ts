import { type Text, text } from "../../cells/text";

export const SIS_EXERCISE = text(
  "Tarifación Seguro Previsional 2024 (one published exercise, not a rule)",
  "Tarifación Seguro Previsional 2024 (un ejercicio publicado, no una norma)",
);

export function ley100(articles: string): Text {
  return text(
    `Ley 100 de 1993, arts. ${articles} (known second-hand: confirm it)`,
    `Ley 100 de 1993, arts. ${articles} (de fuente secundaria: confírmela)`,
  );
}
