import { resultOf } from "../../cells/call/answer";
import type { Batch, GroupSums } from "../../cells/call/batch";
import { Call } from "../../cells/call/call";
import type { NoteTally } from "../../cells/call/notes";
import type { Cell } from "../../cells/cell";
import type { Key } from "../../cells/keys";
import { BadRows } from "../../cells/read/bad-rows";
import type { Place } from "../../cells/refusal";
import type { Output, Result, TableOutput } from "../../cells/result/output";
import { outputOf, pick } from "../../cells/result/pick";
import { render } from "../../cells/result/render";
import type { Text } from "../../cells/text";
import { Sum } from "../../core/numerics/sum";
import { finish } from "../../core/work";
import { evidenceFrom } from "../../files/evidence";
import { cellOf } from "../../files/kinds/list";
import { Settings } from "../../files/settings";
import { Values } from "../../files/values";
import { definitionOf } from "../../functions";
import { csvOf } from "../csv-output";
import { linesIn } from "./layout";
import type { PolicyFile } from "./open-stream";
import type { Piece } from "./pieces";
import type { Survey } from "./survey";
import type { GroupParts, Parts } from "./totals";

/** What is wanted of the result: its rows or one of its columns, or only what adds up. */
export interface Wanted {
  readonly rows: boolean;
  readonly item?: Key;
}

export interface ValueTask extends Pick<Survey, "proofs" | "words"> {
  readonly name: string;
  /** The formula's arguments, with the table's place left empty. */
  readonly args: readonly unknown[];
  readonly table: Key;
  readonly wanted: Wanted;
  readonly file: PolicyFile;
  readonly piece: Piece;
  readonly place: Survey["pieces"][number];
  /** The whole file's sums for this piece's groups, once they are known. */
  readonly pooled?: GroupSums;
}

export type PieceValue =
  | { readonly kind: "bad"; readonly first: Text; readonly place: Place; readonly count: number }
  | { readonly kind: "groups"; readonly sums: GroupParts }
  | Valued;

export interface Valued {
  readonly kind: "valued";
  /** The rows as CSV, without header or total. */
  readonly csv: string;
  readonly columns: readonly string[];
  readonly totals: Readonly<Record<string, Parts>>;
  readonly item?: Output;
  readonly notes: NoteTally;
}

/** Calls the function on one piece of a file. One that pools its groups gives only their sums until it has the file's. */
export function valuePiece(task: ValueTask): PieceValue {
  const definition = definitionOf(task.name);
  const { cells, fileRows } = rangeOf(task);
  let sums: GroupParts | undefined;
  const batch: Batch = {
    table: task.table,
    fileRows,
    rowsBefore: task.place.rowsBefore,
    repeats: pairsOf(task.place.repeats),
    words: task.words,
    pool(own) {
      if (task.pooled) return task.pooled;
      sums = new Map([...own].map(([group, figures]) => [group, figures.map(({ parts }) => parts)]));
      return new Map([...own].map(([group, figures]) => [group, figures.map(({ value }) => value)]));
    },
  };
  const call = new Call(definition, task.args.with(definition.args.indexOf(task.table), cells), batch);
  try {
    const result = finish(resultOf(call));
    return sums ? { kind: "groups", sums } : valued(call, result, task.wanted);
  } catch (error) {
    if (!(error instanceof BadRows) || error.place.name !== task.table) throw error;
    return { kind: "bad", first: error.first, place: error.place, count: error.count };
  }
}

function rangeOf({ file, piece, proofs }: ValueTask): { cells: Cell[][]; fileRows: number[] } {
  const { header, fields } = file.layout;
  const values = new Values(
    evidenceFrom(() => proofs),
    new Settings(file.flags),
  );
  const cells = [fields.map((field) => field.header)];
  const fileRows = [header.row];
  for (const line of linesIn(piece, file.layout).body) {
    cells.push(fields.map((field) => cellOf(values, line, field)));
    fileRows.push(line.row);
  }
  return { cells, fileRows };
}

function pairsOf(flat: Uint32Array): Map<number, number> {
  const pairs = new Map<number, number>();
  for (let at = 0; at < flat.length; at += 2) pairs.set(flat[at], flat[at + 1]);
  return pairs;
}

function valued(call: Call, result: Result, { rows, item }: Wanted): Valued {
  const { columns, total = {} } = result.main as TableOutput;
  const shown = (): Cell[][] =>
    call.part === undefined
      ? render({ kind: "table", columns }, call.language).slice(1)
      : render(pick(result, call.part), call.language);
  return {
    kind: "valued",
    csv: rows ? csvOf(shown()) : "",
    columns: Object.keys(columns),
    totals: Object.fromEntries(Object.keys(total).map((key) => [key, partsOfSum(columns[key] as ArrayLike<number>)])),
    item: item && outputOf(result.items?.[item] ?? ""),
    notes: call.notes.tally,
  };
}

function partsOfSum(terms: ArrayLike<number>): Parts {
  const total = new Sum();
  for (let at = 0; at < terms.length; at++) total.add(terms[at]);
  return total.parts;
}
