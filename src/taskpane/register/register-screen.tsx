import { useEffect, useState, type ReactElement } from "react";
import { text, type Text } from "../../cells/text";
import { KIND_LABELS, type Kind } from "../../files";
import { parseRegister, REGISTER_KEY, type Load } from "../../workbook/register";
import { usePane } from "../context";
import { showTime } from "../display";
import { Button, Disclosure, Facts, Heading, Hint, Notice } from "../ui/controls";
import { GoTo } from "../ui/go-to";
import { TaskStatus, useTask } from "../ui/task";
import { CAPTIONS } from "./block";
import { earlierData } from "./load";
import { registerStatus, type EntryStatus } from "./records";
import { useLoader } from "./use-loader";

const STATES: Readonly<Record<EntryStatus["state"], Text>> = {
  intact: text("Unchanged since it was loaded.", "Sin cambios desde que se cargó."),
  edited: text("Edited since it was loaded.", "Editado después de cargarlo."),
  missing: text("The name or its cells were deleted.", "El nombre o sus celdas se eliminaron."),
};

function LoadFacts({ load: { kind, source, file, dataDate, loadedAt } }: { load: Load }): ReactElement {
  const label: Text | undefined = KIND_LABELS[kind as Kind];
  const { say } = usePane();
  return (
    <Facts
      facts={[
        [text("Kind", "Tipo"), label ? say(label) : kind],
        [CAPTIONS.source, source],
        [CAPTIONS.dataDate, dataDate],
        [CAPTIONS.loadedAt, loadedAt && showTime(loadedAt)],
        [text("File", "Archivo"), file?.name === source ? undefined : file?.name],
        [text("SHA-256", "SHA-256"), file?.sha256],
      ]}
    />
  );
}

function EntryCard({ status, onChanged }: { status: EntryStatus; onChanged: () => void }): ReactElement {
  const { workbook, say } = usePane();
  const { entry, area, state } = status;
  const loader = useLoader(onChanged);
  return (
    <li className="res-card">
      <h3>{entry.name}</h3>
      {area && <GoTo area={area} />}
      {state === "intact" ? <Hint words={STATES.intact} /> : <Notice tone="warning">{say(STATES[state])}</Notice>}
      <LoadFacts load={entry.current} />
      {entry.earlier.length > 0 && (
        <Disclosure
          title={text(`Earlier loads (${entry.earlier.length})`, `Cargas anteriores (${entry.earlier.length})`)}
        >
          {entry.earlier.map((earlier, index) => (
            <div key={index} className="res-card">
              <LoadFacts load={earlier} />
              <Button
                label={text("Go back to this one", "Volver a esta")}
                about={earlier.source}
                disabled={loader.busy}
                onClick={() => loader.start(entry.name, () => earlierData(workbook, earlier))}
              />
            </div>
          ))}
        </Disclosure>
      )}
      {loader.view}
    </li>
  );
}

export function RegisterScreen(): ReactElement {
  const { workbook, screen } = usePane();
  const task = useTask();
  const [statuses, setStatuses] = useState<EntryStatus[]>();
  const [damaged, setDamaged] = useState(false);
  const refresh = (): void =>
    task.run(text("Checking the cells…", "Revisando las celdas…"), async () => {
      setDamaged(parseRegister(await workbook.readRecord(REGISTER_KEY)) === "damaged");
      setStatuses(await registerStatus(workbook));
    });
  const startAnew = (): void => void workbook.writeRecord(REGISTER_KEY, undefined).finally(refresh);
  useEffect(() => {
    if (screen === "register") refresh();
  }, [screen]);
  return (
    <>
      <Heading level={2} words={text("Data loaded into this workbook", "Datos cargados en este libro")} />
      <Button label={text("Check for edits", "Revisar si hay cambios")} disabled={task.busy} onClick={refresh} />
      <TaskStatus task={task} />
      {damaged && <Button label={text("Start a new register", "Empezar un registro nuevo")} onClick={startAnew} />}
      {statuses?.length === 0 && (
        <Hint
          words={text(
            "Nothing yet. Start in Import or Parameters.",
            "Nada todavía. Empiece en Importar o en Parámetros.",
          )}
        />
      )}
      <ul className="res-list">
        {statuses?.map((status) => (
          <EntryCard key={status.entry.name} status={status} onChanged={refresh} />
        ))}
      </ul>
    </>
  );
}
