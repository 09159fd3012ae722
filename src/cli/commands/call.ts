import { Command, InvalidArgumentError } from "commander";
import { findFunction } from "../../functions";
import { withFileFlags } from "../file-flags";
import { functionHelp, functionList } from "../function-help";
import { languageFor, reportNotes } from "../messages";
import { type CallOptions, DEFAULT_THREADS, runCall } from "../run-call";

const MOST_THREADS = 64;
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
    .option("--threads <count>", "threads that value a long policy file", threadCount, DEFAULT_THREADS)
    // A negative number looks like a flag to the parser; real strays are refused with the arguments.
    .allowUnknownOption()
    .addHelpText("after", ({ command }) => {
      const named = findFunction(command.args[0] ?? "");
      return named ? functionHelp(named, languageFor(command)) : `${EXAMPLES}\n${functionList()}`;
    })
    .action(run);
  return withFileFlags(command);
}

async function run(name: string, words: string[], options: CallOptions, command: Command): Promise<void> {
  reportNotes(await runCall(name, words, options), languageFor(command));
}

function threadCount(typed: string): number {
  if (/^[1-9]\d*$/.test(typed) && Number(typed) <= MOST_THREADS) return Number(typed);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_THREADS}.`);
}
