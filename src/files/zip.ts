import { Unzip, UnzipInflate, unzipSync, zipSync } from "fflate";
import { damagedFile, FileError } from "./file-error";
import { checkLimit } from "./limits";

export type Parts = Record<string, Uint8Array>;

/** Deflate expands about a thousandfold at most, so a slice of this size cannot outrun the checks by much. */
const SLICE_BYTES = 16_384;
const DIRECTORY_ENTRY = { signature: 0x02014b50, checksumAt: 16, length: 46 };

/**
 * Unzips within the limits. The sizes that the archive declares are checked first and then enforced, and each part's
 * checksum is verified. `stored` is the same archive without compression, safe for any other reader.
 */
export function unzipGuarded(bytes: Uint8Array): { parts: Parts; stored: Uint8Array } {
  try {
    const parts = inflate(bytes, declaredSizes(bytes));
    const stored = zipSync(parts, { level: 0 });
    const count = Object.keys(parts).length;
    if (checksums(bytes, count) !== checksums(stored, count)) throw damagedFile();
    return { parts, stored };
  } catch (error) {
    throw error instanceof FileError ? error : damagedFile();
  }
}

function declaredSizes(bytes: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  let [entries, total] = [0, 0];
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      checkLimit("zipEntries", ++entries);
      checkLimit("unzippedBytes", (total += originalSize));
      sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}

function inflate(bytes: Uint8Array, sizes: ReadonlyMap<string, number>): Parts {
  const parts: Parts = Object.create(null);
  let finished = 0;
  const unzip = new Unzip((file) => {
    const size = sizes.get(file.name);
    if (size === undefined || file.name in parts) throw damagedFile();
    const part = (parts[file.name] = new Uint8Array(size));
    let filled = 0;
    file.ondata = (error, chunk, last) => {
      if (error || filled + chunk.length > size) throw damagedFile();
      part.set(chunk, filled);
      filled += chunk.length;
      if (last && filled === size) finished++;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    unzip.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
  }
  if (finished !== sizes.size) throw damagedFile();
  return parts;
}

/** The CRC-32 of each entry, from the directory at the end of an archive. fflate writes them but does not check them. */
function checksums(archive: Uint8Array, count: number): string {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.byteLength);
  const found: number[] = [];
  for (let at = archive.length - DIRECTORY_ENTRY.length; at >= 0 && found.length < count; at--) {
    if (view.getUint32(at, true) === DIRECTORY_ENTRY.signature) {
      found.push(view.getUint32(at + DIRECTORY_ENTRY.checksumAt, true));
    }
  }
  return found.sort().join();
}
