import { Command } from "commander";
import type { Cell } from "../../cells/cell";
import { Refusal } from "../../cells/refusal";
import { type Text, text } from "../../cells/text";
import { catalogue, definitionOf, evaluate } from "../../functions";
import { isFile, parseArguments } from "../arguments";
import { csvOf } from "../csv-output";
import { type LoadedFile, loadArgument, SharedFlags } from "../file-arguments";
import { fileFlagsOf, withFileFlags } from "../file-flags";
import { functionHelp, functionList } from "../function-help";
import { languageFor, reportNotes } from "../messages";
import { writeOutput } from "../output";
import { withProgress } from "../progress-bar";

const EXAMPLES = `
Each ARG is an argument of the formula: a number with a decimal point, a text, {1,2;3,4}, or @file for a range (CSV or
Excel; @- is standard input). A flag may be tied to one file: @tes.xlsx#series=UVR#date=last.

Examples:
  res call CHAINLADDER @paid.csv get total.ibnr
  res call DISCOUNT @flows.csv @tes.xlsx --series pesos --date last
  res call SMITHWILSON @curve.csv SFC_TMR_2017 --out extended.csv
  res call DISCOUNT --help`;

export function callCommand(): Command {
  const command = new Command("call")
    .description("calculate a function and print its result as CSV")
    .argument("<NAME>", "the function, such as DISCOUNT")
    .argument("[ARG...]", "its arguments, as in the formula")
    .option("-o, --out <file>", "write the result to a file, which appears only if the call succeeds")
    // A negative number looks like a flag to the parser; real strays are refused with the arguments.
    .allowUnknownOption()
    .addHelpText("after", ({ command }) => {
      const named = catalogue.find(({ id }) => id === command.args[0]?.toUpperCase().replace(/^RES\./, ""));
      return named ? functionHelp(named, languageFor(command)) : `${EXAMPLES}\n${functionList()}`;
    })
    .action(run);
  return withFileFlags(command);
}

async function run(name: string, words: string[], options: { out?: string }, command: Command): Promise<void> {
  const definition = definitionOf(name);
  const args = parseArguments(definition, words);
  const shared = new SharedFlags(fileFlagsOf(options), args.filter(isFile).length);
  const files = new Map<string, LoadedFile>();
  const values: (Cell | Cell[][])[] = [];
  const notes: Text[] = [];
  for (const argument of args) {
    if (!isFile(argument)) values.push(argument.value);
    else {
      const file = await loadArgument(
        argument,
        shared,
        argument.key === undefined || argument.key === definition.settable,
      );
      files.set(argument.key ?? "options", file);
      values.push(file.cells);
      notes.push(...file.notes);
    }
  }
  shared.checkUsed();

  const outcome = await withProgress((onProgress) => evaluate(definition.id, values, { onProgress })).catch(
    (error: unknown) => {
      throw withFileRow(error, files);
    },
  );
  await writeOutput(options.out, [csvOf(outcome.cells)]);
  reportNotes([...notes, ...outcome.notes], languageFor(command));
}

/** A function counts rows in the clean table, which has lost the file's titles and blank rows. */
function withFileRow(error: unknown, files: ReadonlyMap<string, LoadedFile>): unknown {
  if (!(error instanceof Refusal) || error.place?.row === undefined) return error;
  const row = files.get(error.place.name)?.fileRows?.[error.place.row];
  if (row === undefined || row === error.place.row + 1) return error;
  return new Refusal(
    text(`${error.text.en} That is row ${row} of the file.`, `${error.text.es} Es la fila ${row} del archivo.`),
  );
}
