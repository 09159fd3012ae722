import type { Text } from "../cells/text";

const MOST_KEPT = 50;
const STORE = Symbol.for("res.recentErrors");

/** A formula that was refused. Excel does not always show the message, so the pane lists these. */
export interface RecentError {
  /** The function's id. */
  readonly id: string;
  /** The cell, where the host gives it. */
  readonly address?: string;
  readonly text: Text;
}

interface Store {
  errors: readonly RecentError[];
  readonly listeners: Set<() => void>;
}

/** The functions and the pane are separate bundles on one page, so the list lives on the global object. */
function store(): Store {
  const shared = globalThis as { [STORE]?: Store };
  return (shared[STORE] ??= { errors: [], listeners: new Set() });
}

/** Newest first. The array is replaced, never changed. */
export function recentErrors(): readonly RecentError[] {
  return store().errors;
}

export function recordError(error: RecentError): void {
  const isSame = ({ id, address, text }: RecentError): boolean =>
    id === error.id && address === error.address && text.en === error.text.en;
  replaceErrors([error, ...recentErrors().filter((other) => !isSame(other))].slice(0, MOST_KEPT));
}

export function clearErrors(): void {
  replaceErrors([]);
}

/** Returns the function that stops listening. */
export function onErrorsChanged(listener: () => void): () => void {
  store().listeners.add(listener);
  return () => void store().listeners.delete(listener);
}

function replaceErrors(errors: readonly RecentError[]): void {
  store().errors = errors;
  for (const listener of store().listeners) listener();
}
