import { availableParallelism } from "node:os";
import { Refusal } from "../cells/refusal";
import { type Text, text } from "../cells/text";
import { definitionOf, evaluate, type FunctionDefinition } from "../functions";
import { type Argument, type FileArgument, isFile, parseArguments } from "./arguments";
import { csvOf } from "./csv-output";
import { type LoadedFile, loadArgument, SharedFlags } from "./file-arguments";
import { fileFlagsOf } from "./file-flags";
import { naming } from "./load-file";
import { checkNotAnInput, writeOutput, writeWhenWhole } from "./output";
import { withProgress } from "./progress-bar";
import { openPolicyFile } from "./stream/open-stream";
import { Portfolio, wantedBy } from "./stream/portfolio";

/** Each thread takes memory of its own, and past a few the one that reads and writes cannot keep them fed. */
export const DEFAULT_THREADS = Math.min(availableParallelism(), 4);

export interface CallOptions extends Readonly<Record<string, unknown>> {
  readonly out?: string;
  readonly threads: number;
}

/** A call as typed, with the files that have been read so far. */
class TypedCall {
  readonly files = new Map<FileArgument, LoadedFile>();
  readonly shared: SharedFlags;

  constructor(
    readonly definition: FunctionDefinition,
    readonly args: readonly Argument[],
    readonly options: CallOptions,
  ) {
    this.shared = new SharedFlags(fileFlagsOf(options), args.filter(isFile).length);
  }

  async load(file: FileArgument): Promise<void> {
    const wantsSet = file.key === undefined || file.key === this.definition.settable;
    this.files.set(file, await loadArgument(file, this.shared, wantsSet));
  }

  get values(): unknown[] {
    return this.args.map((argument) => (isFile(argument) ? (this.files.get(argument)?.cells ?? null) : argument.value));
  }

  get notes(): Text[] {
    return [...this.files.values()].flatMap(({ notes }) => notes);
  }
}

/** Calculates a function on the words of a command line and writes its result. Returns the notes for the user. */
export async function runCall(name: string, words: readonly string[], options: CallOptions): Promise<Text[]> {
  const definition = definitionOf(name);
  const call = new TypedCall(definition, parseArguments(definition, words), options);
  const files = call.args.filter(isFile);
  checkNotAnInput(
    options.out,
    files.map(({ path }) => path),
  );
  const policies = files.find(({ key }) => key !== undefined && key === definition.batching?.table);
  for (const file of files) if (file !== policies) await call.load(file);
  const notes = (policies && (await inBatches(call, policies))) ?? (await atOnce(call, policies));
  return [...call.notes, ...notes];
}

/** The arguments that the words of a command line stand for, with every file read whole. */
export async function loadCall(
  name: string,
  words: readonly string[],
  options: CallOptions,
): Promise<{ values: unknown[]; notes: Text[] }> {
  const definition = definitionOf(name);
  const call = new TypedCall(definition, parseArguments(definition, words), options);
  for (const file of call.args.filter(isFile)) await call.load(file);
  call.shared.checkUsed();
  return { values: call.values, notes: call.notes };
}

/** Undefined where the file, or the part of the result that is wanted, cannot go in batches. */
function inBatches(
  { definition, values: args, shared, options }: TypedCall,
  policies: FileArgument,
): Promise<Text[] | undefined> {
  return naming(policies.path, async () => {
    const { batching } = definition;
    const wanted = batching && wantedBy(definition, batching, args);
    const file = wanted && (await openPolicyFile(policies.path, shared.for(policies)));
    if (!batching || !wanted || !file) return undefined;
    shared.checkUsed();
    let notes: Text[] = [];
    await writeWhenWhole(options.out, (path) =>
      withProgress(async (onProgress) => {
        const portfolio = new Portfolio(
          { definition, batching, args, file, threads: options.threads },
          wanted,
          onProgress,
        );
        await writeOutput(path, portfolio.csv());
        notes = portfolio.notes;
      }),
    );
    return notes;
  });
}

async function atOnce(call: TypedCall, unread: FileArgument | undefined): Promise<readonly Text[]> {
  if (unread) await call.load(unread);
  call.shared.checkUsed();
  try {
    const { cells, notes } = await withProgress((onProgress) =>
      evaluate(call.definition.id, call.values, { onProgress }),
    );
    await writeOutput(call.options.out, [csvOf(cells)]);
    return notes;
  } catch (error) {
    throw error instanceof Refusal ? withFileRow(error, call) : error;
  }
}

/** A function counts rows in the clean table, which has lost the file's titles and blank rows. */
function withFileRow(refusal: Refusal, { files }: TypedCall): Refusal {
  const { name, row: at } = refusal.place ?? {};
  const row = at === undefined ? undefined : [...files].find(([{ key }]) => key === name)?.[1].fileRows?.[at];
  if (row === undefined || row - 1 === at) return refusal;
  const { en, es } = refusal.text;
  return new Refusal(text(`${en} That is row ${row} of the file.`, `${es} Es la fila ${row} del archivo.`));
}
