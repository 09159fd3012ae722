import { useState, type DragEvent, type ReactElement } from "react";
import { text } from "../../cells/text";
import { usePane } from "../context";
import { Boundary } from "../ui/boundary";
import { Button, FileButton, Heading, Hint, TextArea } from "../ui/controls";
import { TaskStatus, useTask } from "../ui/task";
import type { Work } from "../work";
import { openChosenFile, openPasted, type Opened } from "./opened";
import { Review } from "./review";

const INTRODUCTION = text(
  "Curves, betas, inflation, UVR and CPI, life tables, triangles, policies, claims or bonds, from CSV or Excel. Nothing is written until you confirm.",
  "Curvas, betas, inflación, UVR e IPC, tablas de mortalidad, triángulos, pólizas, siniestros o títulos, desde CSV o Excel. No se escribe nada hasta que usted confirme.",
);

export function ImportScreen(): ReactElement {
  const { language } = usePane();
  const task = useTask();
  const [opened, setOpened] = useState<Opened>();
  const [pasted, setPasted] = useState<string>();
  const open = (read: (work: Work) => Promise<Opened>): void => {
    setOpened(undefined);
    task.run(text("Reading…", "Leyendo…"), async (work) => setOpened(await read(work)));
  };
  const openFile = (file: File): void => {
    setPasted(undefined);
    open((work) => openChosenFile(file, work));
  };
  const drop = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") openFile(event.dataTransfer.files[0]);
  };
  return (
    <div className="res-stack res-drop" onDragOver={drop} onDrop={drop}>
      <Heading level={2} words={text("Import data", "Importar datos")} />
      {!opened && <Hint words={INTRODUCTION} />}
      <div className="res-row">
        <FileButton
          look={opened ? undefined : "primary"}
          label={text("Choose a file", "Elegir archivo")}
          accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls"
          onFile={openFile}
        />
        <Button label={text("Paste", "Pegar")} onClick={() => setPasted(pasted === undefined ? "" : undefined)} />
      </div>
      {pasted !== undefined && (
        <>
          <TextArea label={text("Paste the table here", "Pegue aquí la tabla")} value={pasted} onChange={setPasted} />
          <Button
            label={text("Read the text", "Leer el texto")}
            onClick={() => open(() => openPasted(pasted, language))}
          />
        </>
      )}
      <TaskStatus task={task} />
      {opened && (
        <Boundary key={opened.file.sha256}>
          <Review opened={opened} />
        </Boundary>
      )}
    </div>
  );
}
