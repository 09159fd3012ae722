/** What a long piece of work is given, to show its progress and to learn that the user cancelled it. */
export interface Work {
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  readonly progress: (share: number) => void;
}

/** Lets the page paint and take a click on Cancel, then throws if the work was cancelled. */
export async function breathe(work: Work | undefined): Promise<void> {
  if (!work) return;
  await new Promise((resume) => setTimeout(resume));
  work.signal.throwIfAborted();
}
