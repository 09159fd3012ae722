import { functionsMetadata } from "./metadata";

/** The files of dist/ that follow from the catalogue, by path. The build writes them. */
export function generatedFiles(): Record<string, string> {
  return { "functions.json": functionsMetadata("es"), "functions.en.json": functionsMetadata("en") };
}
