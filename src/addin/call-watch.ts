const WATCHER = Symbol.for("res.callWatcher");

/** A call as the host made it, before anything was read from it. */
export interface RawCall {
  readonly id: string;
  readonly data: readonly unknown[];
  readonly options: unknown;
}

type Watcher = (call: RawCall) => void;

/** The functions and the pane are separate bundles on one page, so the watcher lives on the global object. */
const shared = globalThis as { [WATCHER]?: Watcher };

/** Lets the self-test see how this host passes blanks, options and dates. Returns the function that stops it. */
export function watchCalls(watcher: Watcher): () => void {
  shared[WATCHER] = watcher;
  return () => void delete shared[WATCHER];
}

export function reportCall(call: RawCall): void {
  shared[WATCHER]?.(call);
}
