import { Component, type ReactElement, type ReactNode } from "react";
import { text } from "../../cells/text";
import { usePane } from "../context";
import { messageOf } from "../problem";
import { Button, Notice } from "./controls";

function Failure({ error, onRetry }: { error: unknown; onRetry: () => void }): ReactElement {
  return (
    <>
      <Notice tone="error">{usePane().say(messageOf(error))}</Notice>
      <Button label={text("Try again", "Intentar de nuevo")} onClick={onRetry} />
    </>
  );
}

/** Shows the message of a part that fails to render, where React would blank the whole pane. */
export class Boundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    return error ? <Failure error={error} onRetry={() => this.setState({ error: undefined })} /> : this.props.children;
  }
}
