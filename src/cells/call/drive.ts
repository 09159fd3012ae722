import type { Work } from "../../core/work";
import { Refusal } from "../refusal";
import { callMessages } from "../wording/calls";

/** How long work may hold the event loop before it pauses. */
const SLICE_MS = 50;

/** A caller's hold on long work. */
export interface Control {
  /** An `AbortSignal` fits. */
  readonly signal?: { readonly aborted: boolean };
  /** Told the share done, from 0 to 1, where the work knows it. */
  readonly onProgress?: (done: number) => void;
}

/** Runs work at once while it is quick. Work that outlasts a slice goes on as a promise, pausing between slices. */
export function drive<T>(work: Work<T>, control: Control = {}): T | Promise<T> {
  if (control.signal?.aborted) throw new Refusal(callMessages.cancelled);
  const pauseAt = Date.now() + SLICE_MS;
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (Date.now() < pauseAt) continue;
    if (step.value !== undefined) control.onProgress?.(step.value);
    return new Promise((resume) => setTimeout(resume, 0)).then(() => drive(work, control));
  }
}
