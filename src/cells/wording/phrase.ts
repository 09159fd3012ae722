import { isBlank } from "../cell";
import { type Language, type Text, text } from "../text";

const LONGEST_QUOTE = 40;
const SHOWN_DIGITS = 10;

type Part = string | number | Text;

/**
 * A template tag for one language's half of a message. It picks that language from any `Text` inside, and writes
 * numbers with that language's decimal mark: text(en`${rate} is too high`, es`${rate} es muy alta`).
 */
function tagFor(language: Language): (words: TemplateStringsArray, ...parts: Part[]) => string {
  const write = (part: Part): string => {
    if (typeof part === "string") return part;
    if (typeof part !== "number") return part[language];
    const digits = String(Number.isInteger(part) ? part : Number(part.toPrecision(SHOWN_DIGITS)));
    return language === "es" ? digits.replace(".", ",") : digits;
  };
  return (words, ...parts) => words.reduce((line, word, i) => line + write(parts[i - 1]) + word);
}

export const en = tagFor("en");
export const es = tagFor("es");

/** A cell's content, as a message quotes it. */
export function quoted(cell: unknown): Text {
  if (isBlank(cell)) return text("a blank or 0", "un vacío o 0");
  if (typeof cell === "number") return text(en`${cell}`, es`${cell}`);
  if (typeof cell === "boolean") return cell ? text("TRUE", "VERDADERO") : text("FALSE", "FALSO");
  if (typeof cell !== "string") return text("an error or an object", "un error o un objeto");
  const short = cell.length > LONGEST_QUOTE ? `${cell.slice(0, LONGEST_QUOTE)}…` : cell;
  return text(`"${short}"`, `"${short}"`);
}

export function joined(parts: readonly Text[], between = " "): Text {
  return text(parts.map((part) => part.en).join(between), parts.map((part) => part.es).join(between));
}
