import { text, type Text } from "../cells/text";

export type FileFault = "protected" | "damaged" | "oversized" | "unsupported" | "empty" | "content";

/** A file that cannot be read, with the cause and the remedy in both languages. */
export class FileError extends Error {
  readonly text: Text;

  constructor(
    readonly fault: FileFault,
    en: string,
    es: string,
  ) {
    super(en);
    this.name = "FileError";
    this.text = text(en, es);
  }
}

export function damagedFile(): FileError {
  return new FileError(
    "damaged",
    "The file is damaged or incomplete. Download it again, or open it in Excel and save a new copy.",
    "El archivo está dañado o incompleto. Descárguelo de nuevo, o ábralo en Excel y guarde una copia nueva.",
  );
}

export function unsupportedFile(): FileError {
  return new FileError(
    "unsupported",
    "The file is neither an Excel workbook nor a CSV. Save it as .xlsx or .csv.",
    "El archivo no es un libro de Excel ni un CSV. Guárdelo como .xlsx o .csv.",
  );
}

export function emptyFile(): FileError {
  return new FileError("empty", "The file holds no data.", "El archivo no contiene datos.");
}
