import { Command } from "commander";
import { withFileFlags } from "../file-flags";
import { languageFor, refusal, reportNotes } from "../messages";
import { writeOutput } from "../output";
import { type CallOptions, loadCall } from "../run-call";

const HELP = `
The arguments are those of res call. Open the file in Excel or LibreOffice, which calculates it: its last row is the
difference from RES's result.

Example:
  res working CHAINLADDER @paid.csv tail 1.02 --out check.xlsx`;

export function workingCommand(): Command {
  const command = new Command("working")
    .description("write a call as plain Excel formulas, to check it without RES")
    .argument("<NAME>", "DISCOUNT, COCRA, CHAINLADDER, ANNUITY or SMITHWILSON")
    .argument("[ARG...]", "its arguments, as in the formula")
    .requiredOption("-o, --out <file>", "the .xlsx file to write")
    // A negative number looks like a flag to the parser; real strays are refused with the arguments.
    .allowUnknownOption()
    .addHelpText("after", HELP)
    .action(run);
  return withFileFlags(command);
}

async function run(name: string, words: string[], options: CallOptions, command: Command): Promise<void> {
  if (!/\.xlsx$/i.test(options.out ?? ""))
    throw refusal("--out needs a name that ends in .xlsx.", "--out necesita un nombre terminado en .xlsx.");
  const { workingFile } = await import("../../audit/working/file");
  const { values, notes } = await loadCall(name, words, options);
  await writeOutput(options.out, [workingFile(name, values, languageFor(command))]);
  reportNotes(notes, languageFor(command));
}
