import { readFileSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";

const ROOT = new URL("../", import.meta.url);

/** @returns {typeof import("../src/addin/generated-files")} The `generate` bundle, which must be built first. */
const generator = () => createRequire(import.meta.url)("../.cache/generate.js");

/**
 * @param {URL} folder @param {Record<string, string>} files
 * @returns {Promise<void>}
 */
async function writeAll(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = new URL(name, folder);
    await mkdir(new URL(".", file), { recursive: true });
    await writeFile(file, content);
  }
}

/** @returns {Promise<void>} Writes the metadata and the help pages into dist/. */
export function writeGeneratedFiles() {
  const files = generator().generatedFiles((path) => readFileSync(new URL(path, ROOT), "utf8"));
  return writeAll(new URL("dist/", ROOT), files);
}

/** @returns {Promise<void>} Writes the function reference into docs/. */
export function writeReference() {
  return writeAll(ROOT, generator().referencePages());
}
