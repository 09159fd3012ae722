import { useEffect, useMemo, useState, type ReactElement } from "react";
import type { Cell } from "../../cells/cell";
import { text, type Text } from "../../cells/text";
import { sha256, type Provenance } from "../../workbook/register";
import { usePane } from "../context";
import { download } from "../download";
import { LoadForm } from "../register/load-form";
import { Button, Disclosure, FileButton, Heading, Hint, Select, UNCHOSEN, type Choice } from "../ui/controls";
import { DataTable } from "../ui/data-table";
import { TaskStatus, useTask } from "../ui/task";
import { draftOf, parametersOf, typedForm, type DraftRow, type Parameter, type ParameterSet } from "./draft";
import { Editor } from "./editor";
import { readSetFile, serialiseSet } from "./set-file";
import { builtInSets, cellsOf, compareSets, workbookSets } from "./sets";

interface Offered extends Choice {
  readonly label: Text;
  readonly set: ParameterSet;
  readonly file?: Provenance["file"];
}

function offer(place: Text, set: ParameterSet): Offered {
  return {
    value: `${place.en}:${set.name}`,
    label: text(`${set.name} (${place.en})`, `${set.name} (${place.es})`),
    set,
  };
}

function Comparison({
  parameters,
  offered,
}: {
  parameters: readonly Parameter[];
  offered: readonly Offered[];
}): ReactElement {
  const { language, say } = usePane();
  const [chosen, setChosen] = useState("");
  const other = offered.find(({ value }) => value === chosen)?.set;
  const rows = compareSets(parameters, other?.parameters ?? []).map(({ key, one, other: theirs, differs }) => {
    const shown = (value: Cell | undefined): string => (value === undefined ? "—" : typedForm(key, value, language));
    return [key, shown(one), shown(theirs), say(differs ? text("differs", "difiere") : text("same", "igual"))];
  });
  return (
    <Disclosure title={text("Compare", "Comparar")}>
      <Select
        label={text("Compare with", "Comparar con")}
        value={chosen}
        choices={[UNCHOSEN, ...offered]}
        onChange={setChosen}
      />
      {other && (
        <DataTable
          label={text("Comparison", "Comparación")}
          header={[text("Key", "Clave"), text("This", "Este"), text("The other", "El otro"), text("State", "Estado")]}
          rows={rows}
        />
      )}
    </Disclosure>
  );
}

function SetForm({
  start,
  offered,
  onLoaded,
}: {
  start: Offered;
  offered: readonly Offered[];
  onLoaded: () => void;
}): ReactElement {
  const { language, say } = usePane();
  const [edited, setEdited] = useState<DraftRow[]>();
  const rows = useMemo(() => edited ?? draftOf(start.set, language), [edited, start, language]);
  const parameters = useMemo(() => parametersOf(rows, language), [rows, language]);
  const { name } = start.set;
  const source = say(start.label) + (edited ? say(text(", with changes", ", con cambios")) : "");
  const data = useMemo(
    () =>
      parameters &&
      (async () => ({
        cells: cellsOf(parameters, language),
        provenance: { kind: "parameters", source, file: start.file, hasHeader: true, formats: [] },
      })),
    [parameters, language, source, start],
  );
  // Changed figures do not go out under the name of a built-in set, which never changes.
  const isChangedBuiltIn = edited && builtInSets(language).some((set) => set.name === name);
  const ownName = isChangedBuiltIn ? say(text(`${name}_OWN`, `${name}_PROPIO`)) : name;
  const exportSet = (): void =>
    parameters && download(`${ownName}.json`, serialiseSet({ name: ownName, parameters }), "application/json");
  return (
    <>
      <Editor rows={rows} onChange={setEdited} />
      {parameters && <Comparison parameters={parameters} offered={offered} />}
      <LoadForm suggestedName={ownName} data={data} onLoaded={onLoaded} />
      <Button label={text("Export to a file", "Exportar a un archivo")} disabled={!parameters} onClick={exportSet} />
    </>
  );
}

export function ParametersScreen(): ReactElement {
  const { workbook, language, screen, say } = usePane();
  const [finding, opening] = [useTask(), useTask()];
  const [inWorkbook, setInWorkbook] = useState<ParameterSet[]>([]);
  const [imported, setImported] = useState<Offered[]>([]);
  const [start, setStart] = useState<Offered>();
  const find = (): void =>
    finding.run(text("Looking for sets…", "Buscando conjuntos…"), async () =>
      setInWorkbook(await workbookSets(workbook)),
    );
  useEffect(() => {
    if (screen === "parameters") find();
  }, [screen]);
  const offered = [
    ...builtInSets(language).map((set) => offer(text("built in", "incorporado"), set)),
    ...inWorkbook.map((set) => offer(text("this workbook", "este libro"), set)),
    ...imported,
    {
      value: "empty",
      label: text("An empty set", "Un conjunto vacío"),
      set: { name: say(text("PARAMETERS", "PARAMETROS")), parameters: [] },
    },
  ];
  const openFile = (file: File): void =>
    opening.run(text("Reading…", "Leyendo…"), async () => {
      const set = await readSetFile(file);
      const hash = await sha256(new Uint8Array(await file.arrayBuffer()));
      const opened = {
        ...offer(text(file.name, file.name), set),
        value: hash,
        file: { name: file.name, sha256: hash },
      };
      setImported([...imported.filter(({ value }) => value !== hash), opened]);
      setStart(opened);
    });
  return (
    <>
      <Heading level={2} words={text("Parameter sets", "Conjuntos de parámetros")} />
      {!start && (
        <Hint
          words={text(
            "Write a set to a named range, and give that name to any RES formula.",
            "Escriba un conjunto en un rango con nombre, y pase ese nombre a cualquier fórmula de RES.",
          )}
        />
      )}
      <Select
        label={text("Start from", "Partir de")}
        value={start?.value ?? ""}
        choices={start ? offered : [UNCHOSEN, ...offered]}
        onChange={(chosen) => setStart(offered.find(({ value }) => value === chosen))}
      />
      <FileButton label={text("Import a file", "Importar un archivo")} accept=".json" onFile={openFile} />
      <TaskStatus task={opening} />
      {start && <SetForm key={start.value} start={start} offered={offered} onLoaded={find} />}
      {!finding.busy && <TaskStatus task={finding} />}
    </>
  );
}
