import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const PROGRAMS = ["localc", "soffice", "/Applications/LibreOffice.app/Contents/MacOS/soffice"];
const program = PROGRAMS.find((name) => spawnSync(name, ["--version"]).status === 0);
const isSkipped = !program && !process.env.CI;
if (isSkipped) console.warn("LibreOffice Calc is not installed, so the tests that it recalculates are skipped.");

/** For tests that need LibreOffice Calc. In CI they fail without it. */
export const describeWithCalc = isSkipped ? describe.skip : describe;

/** Has Calc open each xlsx file, calculate it and save it again. */
export function recalculated(files: Uint8Array[]): Uint8Array[] {
  if (!program) throw new Error("LibreOffice Calc is not installed.");
  const folder = mkdtempSync(join(tmpdir(), "res-calc-"));
  try {
    const names = files.map((_, index) => `${index}.xlsx`);
    names.forEach((name, index) => writeFileSync(join(folder, name), files[index]));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    execFileSync(program, [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", ...names], {
      cwd: folder,
      stdio: "ignore",
    });
    return names.map((name) => new Uint8Array(readFileSync(join(folder, "out", name))));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
