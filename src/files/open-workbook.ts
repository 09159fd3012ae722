import { CFB, read, type ParsingOptions, type WorkBook } from "@e965/xlsx";
import { damagedFile, FileError, unsupportedFile } from "./file-error";
import { checkLimit } from "./limits";
import { containerOf } from "./signature";
import { unzipGuarded, type Parts } from "./zip";

export interface OpenedWorkbook {
  /** The files inside an xlsx, by path; none for an xls. */
  readonly parts: Parts;
  /** Parses the workbook with SheetJS. A fault comes out as a `FileError`. */
  parse(options?: ParsingOptions): WorkBook;
}

/** Opens an xlsx or xls file, refusing one that is oversized, password-protected, damaged or something else. */
export function openWorkbook(bytes: Uint8Array): OpenedWorkbook {
  checkLimit("fileBytes", bytes.length);
  const container = containerOf(bytes);
  if (!container) throw unsupportedFile();
  const { parts, stored } = container === "zip" ? unzipGuarded(bytes) : { parts: {}, stored: bytes };
  if (container === "compound") checkCompound(bytes);
  else if (!Object.keys(parts).some((path) => /^xl[/\\]workbook\d*\.(xml|bin)$/i.test(path))) throw unsupportedFile();
  return { parts, parse: (options) => guarded(() => read(stored, { ...options, type: "array" })) };
}

/** A compound file is an old workbook, or the wrapping of an encrypted one. */
function checkCompound(bytes: Uint8Array): void {
  const container = guarded(() => CFB.read(bytes, { type: "buffer" }));
  if (CFB.find(container, "EncryptedPackage")) throw protectedFile();
  if (!CFB.find(container, "Workbook") && !CFB.find(container, "Book")) throw unsupportedFile();
}

function guarded<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw /password|encrypt/i.test(String(error)) ? protectedFile() : damagedFile();
  }
}

function protectedFile(): FileError {
  return new FileError(
    "protected",
    "The workbook is protected with a password. Open it in Excel and save a copy without the password.",
    "El libro está protegido con contraseña. Ábralo en Excel y guarde una copia sin contraseña.",
  );
}
