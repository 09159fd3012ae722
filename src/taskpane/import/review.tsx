import { useMemo, useState, type ReactElement } from "react";
import { text } from "../../cells/text";
import { recognise, type Choices, type CleanTable, type Kind } from "../../files";
import type { Provenance } from "../../workbook/register";
import { Chart } from "../charts/chart";
import { usePane } from "../context";
import { LOOKS } from "../display";
import { CAPTIONS } from "../register/block";
import { LoadForm } from "../register/load-form";
import { Bullets, Disclosure, Notice, TextField } from "../ui/controls";
import { DataTable } from "../ui/data-table";
import { Corrections } from "./corrections";
import { cellsFor, SUGGESTED_NAMES, tableIn, type Opened } from "./opened";
import { previewChart } from "./preview-chart";

type Origin = Pick<Provenance, "source" | "file" | "dataDate">;

function Preview({ kind, table }: { kind: Kind; table: CleanTable }): ReactElement {
  const chart = useMemo(() => previewChart(kind, table), [kind, table]);
  const { cells, hasHeader, formats } = table;
  const label = text("Preview", "Vista previa");
  return (
    <>
      {chart && <Chart spec={chart} />}
      <DataTable
        captioned
        label={label}
        header={hasHeader ? cells[0] : undefined}
        rows={cells.slice(Number(hasHeader))}
        looks={formats.map((format) => LOOKS[format])}
      />
    </>
  );
}

/** The parameters that came with a curve, to be loaded under a name of their own. */
function Companion({ cells, origin }: { cells: CleanTable["cells"]; origin: Origin }): ReactElement {
  const { say } = usePane();
  const title = text("Parameters that came with the curve", "Parámetros que vienen con la curva");
  const data = useMemo(
    () => async () => ({ cells, provenance: { ...origin, kind: "parameters", hasHeader: true, formats: [] } }),
    [cells, origin],
  );
  return (
    <Disclosure title={title} open>
      <DataTable label={title} header={cells[0]} rows={cells.slice(1)} />
      <LoadForm
        data={data}
        suggestedName={say(text("CURVE_PARAMETERS", "PARAMETROS_CURVA"))}
        nameLabel={text("Name for the parameters", "Nombre para los parámetros")}
        action={text("Write the parameters", "Escribir los parámetros")}
      />
    </Disclosure>
  );
}

/** The file, with what was taken from it where it holds more than one thing. */
function sourceOf({ file, source }: Opened, sheet: string, series: string | undefined, { from, to }: Choices): string {
  const period = from || to ? `${from ?? ""} – ${to ?? ""}` : undefined;
  return [file.name, source.sheets.length > 1 && sheet, series, period].filter(Boolean).join(", ");
}

/** An opened file: how it was read, what would be written, and under which name. */
export function Review({ opened }: { opened: Opened }): ReactElement {
  const { workbook, language, say } = usePane();
  const [choices, setChoices] = useState<Choices>({});
  const [typed, setTyped] = useState<{ source?: string; dataDate?: string }>({});
  const reading = useMemo(() => recognise(opened.source, choices), [opened, choices]);
  const table = useMemo(() => tableIn(language, reading), [language, reading]);
  const { kind, problem, notes } = reading;
  const series = reading.settings.find(({ key }) => key === "series");
  const seriesName = series?.options.find(({ value }) => value === series.value)?.label;
  const found = sourceOf(opened, reading.sheet, seriesName && say(seriesName), choices);
  const source = typed.source?.trim() || found;
  const dataDate = typed.dataDate ?? table?.dataDate ?? "";
  const origin = useMemo<Origin>(
    () => ({ source, file: opened.file, dataDate: dataDate || undefined }),
    [source, opened, dataDate],
  );
  const data = useMemo(
    () =>
      table &&
      (async () => ({
        cells: await cellsFor(workbook, table),
        provenance: {
          ...origin,
          kind: kind === "curve_history" ? "curve" : kind,
          hasHeader: table.hasHeader,
          formats: table.formats,
        },
      })),
    [workbook, kind, table, origin],
  );
  const choose = (next: Choices): void => {
    setChoices(next);
    if (table?.dataDate) setTyped({ ...typed, dataDate: undefined });
  };
  return (
    <>
      <h3>{opened.file.name}</h3>
      <Corrections reading={reading} choices={choices} onChange={choose} />
      {problem && <Notice tone="error">{say(problem)}</Notice>}
      {table && <Preview kind={kind} table={table} />}
      {notes.length > 0 && <Bullets items={notes} />}
      <TextField
        label={CAPTIONS.source}
        value={typed.source ?? found}
        onChange={(value) => setTyped({ ...typed, source: value })}
      />
      <TextField
        type="date"
        label={CAPTIONS.dataDate}
        value={dataDate}
        onChange={(value) => setTyped({ ...typed, dataDate: value })}
      />
      <LoadForm suggestedName={say(SUGGESTED_NAMES[kind])} data={data} />
      {table?.parameters && <Companion cells={table.parameters} origin={origin} />}
    </>
  );
}
