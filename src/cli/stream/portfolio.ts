import type { Batching } from "../../cells/call/batch";
import { Call } from "../../cells/call/call";
import { Notes } from "../../cells/call/notes";
import { findKey, type Key } from "../../cells/keys";
import { BadRows } from "../../cells/read/bad-rows";
import { Refusal } from "../../cells/refusal";
import { column, table } from "../../cells/result/output";
import { pick } from "../../cells/result/pick";
import { render } from "../../cells/result/render";
import type { Text } from "../../cells/text";
import { rangeMessages } from "../../cells/wording/ranges";
import { skippedNotes } from "../../files/grid";
import type { FunctionDefinition } from "../../functions";
import { csvOf } from "../csv-output";
import { about } from "../messages";
import type { PolicyFile } from "./open-stream";
import { piecesOf } from "./pieces";
import { Pool } from "./pool";
import { type Survey, surveyFile } from "./survey";
import { Groups, TableSum, Tally } from "./totals";
import type { Valued, Wanted } from "./value-piece";

/** The share of the progress bar that the survey takes. */
const SURVEY_SHARE = 0.2;

export interface PortfolioCall {
  readonly definition: FunctionDefinition;
  readonly batching: Batching;
  /** The formula's arguments, with the table's place left empty. */
  readonly args: readonly unknown[];
  readonly file: PolicyFile;
  readonly threads: number;
}

/** What a call's `get` asks of each batch; undefined where it needs the whole table at once, as a trace does. */
export function wantedBy(
  definition: FunctionDefinition,
  batching: Batching,
  args: readonly unknown[],
): Wanted | undefined {
  const call = new Call(definition, args);
  if (batching.whole?.some((key) => call.isGiven(key))) return undefined;
  const name = call.part?.split(".")[0];
  if (name === undefined) return { rows: true };
  if (findKey(name, ["total", "notes"])) return { rows: false };
  const item = findKey(name, Object.keys(batching.sums ?? {}) as Key[]);
  if (item) return { rows: false, item };
  return findKey(name, ["trace", ...(batching.whole ?? [])]) ? undefined : { rows: true };
}

/** Values a policy file in batches, with the result that one call on all of it would give. */
export class Portfolio {
  private readonly callNotes = new Notes();
  private readonly groups = new Groups();
  private fileNotes: Text[] = [];

  constructor(
    private readonly job: PortfolioCall,
    private readonly wanted: Wanted,
    private readonly onProgress: (share: number) => void,
  ) {}

  /** Complete once `csv` has been read to its end. */
  get notes(): Text[] {
    return [...this.fileNotes, ...this.callNotes.all];
  }

  /** The result, a piece at a time. A refusal may come after some of it, so hold it back until it ends. */
  async *csv(): AsyncGenerator<string> {
    const { file, threads, batching } = this.job;
    const pool = new Pool(Math.min(threads, Math.floor(file.size / file.pieceBytes / 2)));
    try {
      const survey = await surveyFile(file, batching.identity ?? ["id"], pool, (share) =>
        this.onProgress(share * SURVEY_SHARE),
      );
      this.fileNotes = skippedNotes(survey.skippedRows).map((note) => about(file.path, note));
      yield* this.combine(this.batches(pool, survey));
    } finally {
      await pool.close();
    }
  }

  /** A function that pools its groups spends one pass on their sums, and values the rows in a second. */
  private async *batches(pool: Pool, survey: Survey): AsyncGenerator<Valued> {
    yield* this.pass(pool, survey, SURVEY_SHARE);
    if (!this.groups.isEmpty) yield* this.pass(pool, survey, (1 + SURVEY_SHARE) / 2);
  }

  /** After a bad row it goes on, only to count the others. */
  private async *pass(pool: Pool, { pieces, proofs, words }: Survey, from: number): AsyncGenerator<Valued> {
    const { definition, batching, args, file } = this.job;
    const task = { name: definition.id, table: batching.table, args, file, proofs, words, wanted: this.wanted };
    const values = pool.map(piecesOf(file, file.layout.delimiter), async (piece, at) =>
      pieces[at].dataRows === 0
        ? undefined
        : pool.run("valuePiece", { ...task, piece, place: pieces[at], pooled: this.groups.for(at) }),
    );
    let bad: BadRows | undefined;
    let at = 0;
    for await (const [piece, value] of values) {
      if (value?.kind === "bad")
        bad = new BadRows((bad ?? value).first, (bad ?? value).place, (bad?.count ?? 0) + value.count);
      else if (value?.kind === "groups") this.groups.add(at, value.sums);
      else if (value && !bad) yield value;
      const span = value?.kind === "groups" ? (1 - from) / 2 : 1 - from;
      this.onProgress(from + (span * piece.bytesRead) / file.size);
      at++;
    }
    if (bad) throw bad;
  }

  private async *combine(batches: AsyncIterable<Valued>): AsyncGenerator<string> {
    const { definition, batching, args } = this.job;
    const { part, language } = new Call(definition, args);
    const { item: itemKey, rows } = this.wanted;
    const totals = new Tally<string>();
    const item = new TableSum((itemKey && batching.sums?.[itemKey]) ?? []);
    let columns: Record<string, never[]> | undefined;
    for await (const batch of batches) {
      if (!columns) {
        columns = Object.fromEntries(batch.columns.map((key) => [key, []]));
        if (part === undefined) yield csvOf(render(table(columns), language));
      }
      for (const [key, terms] of Object.entries(batch.totals)) for (const term of terms) totals.add(key, [term]);
      if (batch.item) item.add(batch.item);
      this.callNotes.merge(batch.notes);
      yield batch.csv;
    }
    if (!columns) throw new Refusal(rangeMessages.empty, { name: batching.table });

    const main = table(columns, Object.fromEntries(totals.names.map((key) => [key, totals.of(key)[0]])));
    const result = { main, items: itemKey && { [itemKey]: () => item.output }, steps: () => undefined };
    if (part === undefined) yield csvOf(render(main, language).slice(1));
    else if (!rows)
      yield csvOf(render(findKey(part, ["notes"]) ? column(this.callNotes.all) : pick(result, part), language));
  }
}
