const SIGNATURES = { zip: [0x50, 0x4b, 0x03, 0x04], compound: [0xd0, 0xcf, 0x11, 0xe0] };

/** The container that a file's first bytes announce, whatever its name: a zip (xlsx) or a compound file (xls). */
export function containerOf(bytes: Uint8Array): keyof typeof SIGNATURES | undefined {
  return (["zip", "compound"] as const).find((name) => SIGNATURES[name].every((byte, at) => bytes[at] === byte));
}
