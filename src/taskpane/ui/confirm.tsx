import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { text, type Text } from "../../cells/text";
import { usePane } from "../context";
import { Button, Heading } from "./controls";

interface ConfirmProps {
  readonly question: Text;
  readonly action: Text;
  readonly onConfirm: () => void;
  readonly onCancel: () => void;
  readonly children?: ReactNode;
}

/** Asks within the page, since `confirm` throws in Office. It takes the focus, gives it back, and Escape cancels. */
export function Confirm({ question, action, onConfirm, onCancel, children }: ConfirmProps): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    box.current?.focus({ preventScroll: true });
    box.current?.scrollIntoView({ block: "nearest" });
    return () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, []);
  return (
    <div
      ref={box}
      className="res-notice warning res-stack"
      role="alertdialog"
      aria-label={usePane().say(question)}
      tabIndex={-1}
      onKeyDown={({ key }) => key === "Escape" && onCancel()}
    >
      <Heading words={question} />
      {children}
      <div className="res-row">
        <Button look="primary" label={action} onClick={onConfirm} />
        <Button label={text("Cancel", "Cancelar")} onClick={onCancel} />
      </div>
    </div>
  );
}
