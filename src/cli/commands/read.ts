import { Command } from "commander";
import type { Cell } from "../../cells/cell";
import { isoOf, LAST_SERIAL } from "../../core/dates";
import { type CleanTable, KIND_LABELS, recognise } from "../../files";
import { csvOf } from "../csv-output";
import { fileFlagsOf, parseReference, withFileFlags } from "../file-flags";
import { openReference, refusalOf } from "../load-file";
import { languageFor, reportNotes, warn } from "../messages";
import { checkNotAnInput, writeOutput } from "../output";

export function readCommand(): Command {
  const command = new Command("read")
    .description("recognise the table in a file and print it as clean CSV")
    .argument("<file>", "a CSV or an Excel workbook; - is standard input")
    .option("-o, --out <file>", "write the table to a file")
    .action(run);
  return withFileFlags(command);
}

async function run(typed: string, options: { out?: string }, command: Command): Promise<void> {
  const { path, flags: own } = parseReference(typed.replace(/^@/, ""));
  checkNotAnInput(options.out, [path]);
  const flags = { ...fileFlagsOf(options), ...own };
  const reading = recognise(await openReference({ path, flags }), flags);
  if (!reading.table) throw refusalOf(path, reading);
  await writeOutput(options.out, [csvOf(withIsoDates(reading.table))]);
  const language = languageFor(command);
  warn([KIND_LABELS[reading.kind][language], reading.table.dataDate].filter(Boolean).join(", "));
  reportNotes(reading.notes, language);
}

function withIsoDates({ cells, formats }: CleanTable): Cell[][] {
  const isDate = (cell: Cell, at: number): cell is number =>
    formats[at] === "date" && typeof cell === "number" && cell >= 1 && cell <= LAST_SERIAL;
  return cells.map((row) => row.map((cell, at) => (isDate(cell, at) ? isoOf(cell) : cell)));
}
