/**
 * Long work, as a generator that pauses every few milliseconds. It may yield the share done, from 0 to 1. Whoever
 * drives it decides whether a pause frees the event loop, and cancels by not resuming.
 */
export type Work<T> = Generator<number | undefined, T, void>;

/** Runs work to its end without pausing. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export const ROWS_IN_STEP = 20_000;

/** Does quick work on each of `count` rows, a stretch at a time. */
export function* inSteps(count: number, visit: (from: number, to: number) => void): Work<void> {
  for (let from = 0; from < count; from += ROWS_IN_STEP) {
    if (from > 0) yield;
    visit(from, Math.min(count, from + ROWS_IN_STEP));
  }
}

const ITEMS_IN_STEP = 2000;

/** Maps a list of any length, pausing as it goes. */
export function* mapInSteps<T, U>(items: ArrayLike<T>, change: (item: T, at: number) => U): Work<U[]> {
  const results: U[] = [];
  for (let at = 0; at < items.length; at++) {
    results.push(change(items[at], at));
    if (results.length % ITEMS_IN_STEP === 0) yield;
  }
  return results;
}
