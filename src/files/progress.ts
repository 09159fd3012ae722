import type { Control } from "./types";

/** Reports progress and lets the event loop run. Rejects with the signal's reason once the work is cancelled. */
export async function checkpoint(control: Control, share: number): Promise<void> {
  control.onProgress?.(share);
  if (control.signal || control.onProgress) await new Promise((resolve) => setTimeout(resolve));
  control.signal?.throwIfAborted();
}
