import { useSyncExternalStore, type ReactElement } from "react";
import { clearErrors, onErrorsChanged, recentErrors, type RecentError } from "../addin/recent-errors";
import { text, type Text } from "../cells/text";
import { parseAddress } from "../workbook/address";
import { usePane } from "./context";
import { Button, Heading, Hint } from "./ui/controls";
import { GoTo } from "./ui/go-to";

export function useErrors(): readonly RecentError[] {
  return useSyncExternalStore(onErrorsChanged, recentErrors);
}

function ErrorCard({ error: { id, address, text: message } }: { error: RecentError }): ReactElement {
  const { say } = usePane();
  const area = address?.includes("!") ? parseAddress(address, "") : undefined;
  return (
    <li className="res-card">
      <h3>RES.{id}</h3>
      <p>{say(message)}</p>
      {area && <GoTo area={area} />}
    </li>
  );
}

export function ErrorsScreen(): ReactElement {
  const errors = useErrors();
  const hint =
    errors.length === 0
      ? text("No RES formula has given an error.", "Ninguna fórmula de RES ha dado error.")
      : text(
          "Newest first. An error stays listed after you mend it.",
          "Primero los más recientes. Un error sigue en la lista después de corregirlo.",
        );
  return (
    <>
      <Heading level={2} words={text("Recent formula errors", "Errores recientes de fórmulas")} />
      <Hint words={hint} />
      {errors.length > 0 && <Button label={text("Clear the list", "Limpiar la lista")} onClick={clearErrors} />}
      <ul className="res-list">
        {errors.map((error, index) => (
          <ErrorCard key={index} error={error} />
        ))}
      </ul>
    </>
  );
}

/** The tab's label, which counts the errors so that a new one is noticed from any screen. */
export function errorsLabel(count: number): Text {
  const suffix = count > 0 ? ` (${count})` : "";
  return text(`Errors${suffix}`, `Errores${suffix}`);
}
