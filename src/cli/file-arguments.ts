import type { Cell } from "../cells/cell";
import type { Text } from "../cells/text";
import { type Kind, type Reading, recognise, type Source } from "../files";
import type { FileArgument } from "./arguments";
import { type FileFlags, flagName } from "./file-flags";
import { openReference, refusalOf } from "./load-file";
import { about, refusal } from "./messages";

export interface LoadedFile {
  readonly cells: Cell[][];
  readonly fileRows?: readonly number[];
  readonly notes: readonly Text[];
}

/** What a file is read as, by the argument that it is given for. Any other is read row for row. */
const KIND_BY_KEY: Readonly<Record<string, Kind>> = {
  curve: "curve",
  public: "curve",
  inflation: "inflation",
  wage_growth: "wage_growth",
  triangle: "triangle",
  paid: "triangle",
  incurred: "triangle",
  table: "life_table",
  table2: "life_table",
  male_table: "life_table",
  female_table: "life_table",
  disabled_male_table: "life_table",
  disabled_female_table: "life_table",
};
/** Kinds that no function takes as the file has them. */
const ALWAYS_SHAPED: readonly Kind[] = ["betas", "uvr", "cpi"];
/** These only fill in what a file leaves open, or do not apply to it, so they are safe for every file. */
const FOR_EVERY_FILE = ["decimal", "dateOrder", "century", "encoding", "from", "to"];

/** The flags of a command, as they apply to its files. */
export class SharedFlags {
  private readonly answered = new Set<string>();

  constructor(
    private readonly flags: FileFlags,
    private readonly files: number,
  ) {}

  /** With several files, `--unit percent` must not rescale one that is plainly in fractions. */
  for({ flags: own }: FileArgument): FileFlags {
    const outright = Object.entries(this.flags).filter(([key]) => this.files === 1 || FOR_EVERY_FILE.includes(key));
    const shared: FileFlags = Object.fromEntries(
      outright.filter(([key]) => !(own.date && ["from", "to"].includes(key))),
    );
    return { ...shared, ...own };
  }

  /** The flag that answers a file's question, if it was given. */
  answer(key: keyof FileFlags): FileFlags | undefined {
    if (this.flags[key] === undefined) return undefined;
    this.answered.add(key);
    return { [key]: this.flags[key] };
  }

  /** No flag is ignored in silence. */
  checkUsed(): void {
    const idle = Object.keys(this.flags).find((key) => !FOR_EVERY_FILE.includes(key) && !this.answered.has(key));
    if (idle === undefined || this.files === 1) return;
    const name = flagName(idle);
    throw refusal(
      `No file leaves --${name} open. Remove it, or put it after the file that it is for: @file#${name}=…`,
      `Ningún archivo necesita --${name}. Quítelo, o póngalo después del archivo al que corresponde: @archivo#${name}=…`,
    );
  }
}

/** Reads a file for an argument. `wantsSet` says that the argument takes a parameter set, such as EIOPA's. */
export async function loadArgument(file: FileArgument, shared: SharedFlags, wantsSet: boolean): Promise<LoadedFile> {
  let flags = shared.for(file);
  const source = await openReference({ path: file.path, flags });
  for (;;) {
    const reading = readAs(source, flags, KIND_BY_KEY[file.key ?? ""]);
    const { table, questions } = reading;
    const notes = reading.notes.map((note) => about(file.path, note));
    if (table) return wantsSet && table.parameters ? { cells: table.parameters, notes } : { ...table, notes };
    const answer = questions.length > 0 ? shared.answer(questions[0].key) : undefined;
    if (!answer) throw refusalOf(file.path, reading);
    flags = { ...flags, ...answer };
  }
}

function readAs(source: Source, flags: FileFlags, expected: Kind | undefined): Reading {
  const found = recognise(source, flags);
  if (flags.kind) return found;
  // As in a formula, one number alone is a flat rate, and not the rate of the first year.
  if (found.headerRow === 0 && found.columns.length === 1 && found.columns[0].sample.length === 1)
    return recognise(source, { ...flags, kind: "table" });
  if (found.kind === expected) return found;
  const keep = expected
    ? expected === "curve" && ["curve_history", "betas"].includes(found.kind)
    : ALWAYS_SHAPED.includes(found.kind) || !isReshaped(found);
  if (keep) return found;
  return recognise(source, { ...flags, kind: expected ?? "table" });
}

/** EIOPA's sheets have no reading but as curves; lists are already read row for row. */
function isReshaped({ table }: Reading): boolean {
  return table?.fileRows === undefined && table?.parameters === undefined;
}
