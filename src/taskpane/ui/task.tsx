import { useCallback, useRef, useState, type ReactElement } from "react";
import { text, type Text } from "../../cells/text";
import { usePane } from "../context";
import { messageOf } from "../problem";
import type { Work } from "../work";
import { Button, Notice } from "./controls";

type State =
  | { readonly phase: "idle" }
  | { readonly phase: "running"; readonly doing: Text; readonly share?: number }
  | { readonly phase: "ended"; readonly tone?: "success" | "error"; readonly message: Text };

export interface Task {
  readonly state: State;
  readonly busy: boolean;
  /** Runs the job in place of any that is running. The words that it returns are shown as its success. */
  readonly run: (doing: Text, job: (work: Work) => Promise<Text | void>) => void;
  readonly cancel: () => void;
  /** Cancels what is running and forgets the last outcome. */
  readonly reset: () => void;
}

const IDLE: State = { phase: "idle" };
const CANCELLED: State = {
  phase: "ended",
  message: text(
    "Cancelled. The workbook's data is as it was.",
    "Cancelado. Los datos del libro quedaron como estaban.",
  ),
};

/** One piece of work at a time, with its progress, its cancellation and its outcome. */
export function useTask(): Task {
  const [state, setState] = useState<State>(IDLE);
  const current = useRef<AbortController>();
  const cancel = useCallback(() => current.current?.abort(), []);
  const reset = useCallback(() => {
    cancel();
    current.current = undefined;
    setState(IDLE);
  }, [cancel]);
  const run = useCallback<Task["run"]>(
    (doing, job) => {
      cancel();
      const controller = (current.current = new AbortController());
      const { signal } = controller;
      const show = (next: State): void => {
        if (current.current === controller) setState(next);
      };
      show({ phase: "running", doing });
      job({ signal, progress: (share) => show({ phase: "running", doing, share }) }).then(
        (message) => show(message ? { phase: "ended", tone: "success", message } : IDLE),
        (error: unknown) =>
          show(error === signal.reason ? CANCELLED : { phase: "ended", tone: "error", message: messageOf(error) }),
      );
    },
    [cancel],
  );
  return { state, busy: state.phase === "running", run, cancel, reset };
}

export function TaskStatus({ task: { state, cancel } }: { task: Task }): ReactElement | null {
  const { say } = usePane();
  if (state.phase === "idle") return null;
  if (state.phase === "ended") return <Notice tone={state.tone}>{say(state.message)}</Notice>;
  return (
    <Notice>
      <p>{say(state.doing)}</p>
      <progress aria-label={say(state.doing)} value={state.share} />
      <Button look="link" label={text("Cancel", "Cancelar")} onClick={cancel} />
    </Notice>
  );
}
