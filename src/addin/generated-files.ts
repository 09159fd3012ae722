import { type Language, text } from "../cells/text";
import { helpPage } from "./help-page";
import { functionsMetadata } from "./metadata";
import { contents, families, familyReference } from "./reference";

const LANGUAGES: readonly Language[] = ["es", "en"];
const CONVENTIONS = text("docs/conventions.md", "docs/es/convenciones.md");

/** The files of dist/ that follow from the catalogue, by path. `read` gives a file of the project. */
export function generatedFiles(read: (path: string) => string): Record<string, string> {
  const files: Record<string, string> = {
    "functions.json": functionsMetadata("es"),
    "functions.en.json": functionsMetadata("en"),
  };
  for (const language of LANGUAGES) {
    const entries = families().map((family) => familyReference(family, language));
    const markdown = [contents(language, ({ id }) => `#${id}`), read(CONVENTIONS[language]), ...entries].join("\n\n");
    files[`help/${language}.html`] = helpPage(markdown, language);
  }
  return files;
}

export { referencePages } from "./reference";
