import type { Key } from "../../cells/keys";
import { FileError } from "../../files";
import { IdIndex } from "./id-index";
import type { PolicyFile } from "./open-stream";
import { piecesOf } from "./pieces";
import type { Pool } from "./pool";
import { MOST_WORDS } from "./survey-piece";

/** Some twenty times Excel's grid. Only the index of ids grows with the file, by about 30 bytes a row. */
export const MOST_STREAMED_ROWS = 20_000_000;

/** What each batch must know of the whole file to give the result that the whole would. */
export interface Survey {
  readonly proofs: readonly number[];
  readonly words: readonly (readonly string[])[];
  readonly skippedRows: readonly number[];
  readonly pieces: readonly { readonly rowsBefore: number; readonly dataRows: number; readonly repeats: Uint32Array }[];
}

export async function surveyFile(
  file: PolicyFile,
  identity: readonly Key[],
  pool: Pool,
  onProgress: (share: number) => void,
): Promise<Survey> {
  const index = new IdIndex();
  const words = file.layout.fields.map(() => new Set<string>());
  const [proofs, skippedRows]: number[][] = [[], []];
  const pieces: Survey["pieces"][number][] = [];
  let rowsBefore = 0;
  const source = piecesOf(file, file.layout.delimiter);
  for await (const [piece, found] of pool.map(source, (one) =>
    pool.run("surveyPiece", { file, identity, piece: one }),
  )) {
    if (piece.firstRow > MOST_STREAMED_ROWS || rowsBefore + found.dataRows > MOST_STREAMED_ROWS) throw tooManyRows();
    pieces.push({ rowsBefore, dataRows: found.dataRows, repeats: index.add(found.ids) });
    rowsBefore += found.dataRows;
    found.proofs.forEach((bits, at) => (proofs[at] |= bits));
    found.words.forEach((own, at) => words[at].size < MOST_WORDS && own.forEach((word) => words[at].add(word)));
    for (const row of found.skippedRows) skippedRows.push(row);
    onProgress(piece.bytesRead / file.size);
  }
  return { proofs, words: words.map((own) => [...own]), skippedRows, pieces };
}

function tooManyRows(): FileError {
  return new FileError(
    "oversized",
    `The file is too large: the limit is ${MOST_STREAMED_ROWS} rows. Split it.`,
    `El archivo es demasiado grande: el límite es de ${MOST_STREAMED_ROWS} filas. Divídalo.`,
  );
}
