import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A folder that lasts for one test file. `write` puts a file in it and returns its path. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "res-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  function write(name, content) {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }
  return { folder, write };
}
