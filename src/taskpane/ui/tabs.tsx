import type { KeyboardEvent, ReactElement } from "react";
import { text, type Text } from "../../cells/text";
import { usePane, type ScreenId } from "../context";

interface TabsProps {
  readonly tabs: readonly { readonly id: ScreenId; readonly label: Text }[];
  readonly onShow: (id: ScreenId) => void;
}

/** The WAI-ARIA tabs pattern: one stop for Tab; the arrows, Home and End move among the tabs. */
export function Tabs({ tabs, onShow }: TabsProps): ReactElement {
  const { say, screen } = usePane();
  const move = (event: KeyboardEvent<HTMLElement>): void => {
    const at = tabs.findIndex(({ id }) => id === screen);
    const targets: Record<string, number | undefined> = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const next = (target + tabs.length) % tabs.length;
    onShow(tabs[next].id);
    event.currentTarget.querySelectorAll("button")[next].focus();
  };
  return (
    <div className="res-tabs" role="tablist" aria-label={say(text("Screens", "Pantallas"))} onKeyDown={move}>
      {tabs.map(({ id, label }) => (
        <button
          key={id}
          type="button"
          role="tab"
          id={`res-tab-${id}`}
          aria-controls={`res-screen-${id}`}
          aria-selected={id === screen}
          tabIndex={id === screen ? 0 : -1}
          onClick={() => onShow(id)}
        >
          {say(label)}
        </button>
      ))}
    </div>
  );
}
