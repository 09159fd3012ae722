import { basename } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import type { AnyReport } from "../../audit";
import { DEFAULT_TOLERANCE } from "../../audit/tolerance";
import { naming, readBytes } from "../load-file";
import { languageFor, refusal, reportFailure, withoutControlCodes } from "../messages";
import { writeOutput } from "../output";
import { withProgress } from "../progress-bar";

const EXIT_CODES = { agrees: 0, same: 0, differs: 1, changed: 1, incomplete: 2 } as const;

const HELP = `
Exit code: 0 if every RES formula agrees; 1 if any differs; 2 if the file could not be read, a RES formula could not be
checked, or there is none. With two workbooks: 0 if nothing changed, 1 if anything did.

Examples:
  res audit close.xlsx --out report.html --lang es
  res audit close.xlsx --format json
  res audit september.xlsx december.xlsx --out changes.html`;

interface Flags {
  readonly out?: string;
  readonly format?: "text" | "html" | "json";
  readonly tolerance: number;
}

export function auditCommand(): Command {
  return (
    new Command("audit")
      .description("recompute a saved workbook's RES formulas, or list what changed between two workbooks")
      .argument("<workbook>", "an .xlsx or .xlsm file")
      .argument("[later]", "a later close of the same workbook")
      .option("-o, --out <file>", "write the report to a file: JSON if it ends in .json, and otherwise HTML")
      .addOption(new Option("--format <format>", "the form of the report").choices(["text", "html", "json"]))
      .option(
        "--tolerance <number>",
        "the share of a number, or of 1, by which two may differ",
        parseTolerance,
        DEFAULT_TOLERANCE,
      )
      .addHelpText("after", HELP)
      // A mistyped flag must not exit with 1, which says that a result differs.
      .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT_CODES.incomplete))
      .action(async (first: string, later: string | undefined, flags: Flags, command: Command) => {
        process.exitCode = EXIT_CODES.incomplete;
        try {
          await run(later === undefined ? [first] : [first, later], flags, command);
        } catch (error) {
          reportFailure(error, command);
          process.exitCode = EXIT_CODES.incomplete;
        }
      })
  );
}

function parseTolerance(typed: string): number {
  const tolerance = typed.trim() === "" ? NaN : Number(typed.replace(",", "."));
  if (tolerance >= 0 && tolerance < 1) return tolerance;
  throw new InvalidArgumentError("Give a number from 0 to less than 1, such as 1e-6.");
}

async function run(paths: readonly string[], { out, format, tolerance }: Flags, command: Command): Promise<void> {
  const { audit, compare, openForAudit, reportHtml, summaryOf } = await import("../../audit");
  if (out) checkNotAWorkbook(out);
  const report = await withProgress(async (onProgress): Promise<AnyReport> => {
    const options = { language: languageFor(command), tolerance, onProgress };
    const files = [];
    for (const path of paths)
      files.push(await naming(path, async () => openForAudit(await readBytes(path), basename(path))));
    return files.length === 1 ? audit(files[0], options) : compare(files[0], files[1], options);
  });
  const forms = {
    text: () => `${summaryOf(report).map(withoutControlCodes).join("\n")}\n`,
    html: () => reportHtml(report),
    json: () => `${JSON.stringify(report)}\n`,
  };
  const form = forms[format ?? (!out ? "text" : /\.json$/i.test(out) ? "json" : "html")]();
  if (out) await writeOutput(out, [form]);
  // Set before printing, since a reader that closes the pipe early ends the process.
  process.exitCode = EXIT_CODES[report.verdict];
  await writeOutput(undefined, [out ? forms.text() : form]);
}

function checkNotAWorkbook(out: string): void {
  if (/\.xls\w?$/i.test(out))
    throw refusal(
      `${out} is a workbook's name, and the report would replace it. Give a name that ends in .html or .json.`,
      `${out} es el nombre de un libro, y el informe lo reemplazaría. Indique un nombre terminado en .html o .json.`,
    );
}
