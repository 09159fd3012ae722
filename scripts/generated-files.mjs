import { mkdir, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";

/**
 * Writes into dist/ the files that follow from the catalogue, by running the `generate` bundle.
 * @returns {Promise<void>}
 */
export async function writeGeneratedFiles() {
  const { generatedFiles } = createRequire(import.meta.url)("../.cache/generate.js");
  for (const [name, content] of Object.entries(generatedFiles())) {
    const file = new URL(`../dist/${name}`, import.meta.url);
    await mkdir(new URL(".", file), { recursive: true });
    await writeFile(file, content);
  }
}
