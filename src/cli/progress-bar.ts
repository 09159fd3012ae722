const WIDTH = 30;
const CLEAR_LINE = "\r\x1b[K";

type Terminal = Pick<NodeJS.WriteStream, "isTTY" | "write">;

/** Runs work with a progress bar on standard error, if that is a terminal. The bar is gone when the work ends. */
export async function withProgress<T>(
  work: (onProgress: (share: number) => void) => T | Promise<T>,
  terminal: Terminal = process.stderr,
): Promise<T> {
  let shown: number | undefined;
  try {
    return await work((share) => {
      const percent = Math.floor(Math.min(share, 1) * 100);
      if (!terminal.isTTY || percent === shown) return;
      shown = percent;
      terminal.write(`\r[${"#".repeat(Math.round((percent / 100) * WIDTH)).padEnd(WIDTH, ".")}] ${percent}%`);
    });
  } finally {
    if (shown !== undefined) terminal.write(CLEAR_LINE);
  }
}
