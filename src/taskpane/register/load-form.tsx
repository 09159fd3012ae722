import { useEffect, useState, type ReactElement } from "react";
import { text, type Text } from "../../cells/text";
import { Button, TextField } from "../ui/controls";
import { nameProblem } from "./destination";
import type { NewData } from "./load";
import { useLoader } from "./use-loader";

interface LoadFormProps {
  readonly suggestedName: string;
  /** Absent while the data is not ready. Keep its identity while the data is the same. */
  readonly data?: () => Promise<NewData>;
  readonly nameLabel?: Text;
  readonly action?: Text;
  readonly onLoaded?: () => void;
}

/** A name for the data, and the button that writes it to the workbook. */
export function LoadForm({
  suggestedName,
  data,
  onLoaded,
  nameLabel = text("Name of the range", "Nombre del rango"),
  action = text("Write to the workbook", "Escribir en el libro"),
}: LoadFormProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  const name = (typed ?? suggestedName).trim();
  const problem = nameProblem(name);
  const loader = useLoader(onLoaded);
  useEffect(loader.withdraw, [data, name]);
  return (
    <>
      <TextField label={nameLabel} value={typed ?? suggestedName} onChange={setTyped} problem={problem} />
      <Button
        look="primary"
        label={action}
        disabled={!data || !!problem || loader.busy}
        onClick={() => data && loader.start(name, data)}
      />
      {loader.view}
    </>
  );
}
