import { useMemo, type ReactElement } from "react";
import { text, type Text } from "../../cells/text";
import { fullAddress } from "../../workbook/address";
import type { Provenance } from "../../workbook/register";
import { Chart } from "../charts/chart";
import { pointsOf, type ChartSpec } from "../charts/chart-spec";
import { TENOR } from "../charts/curve-chart";
import { usePane } from "../context";
import { LOOKS, showValue } from "../display";
import { Confirm } from "../ui/confirm";
import { Bullets } from "../ui/controls";
import { DataTable, ROWS_SHOWN } from "../ui/data-table";
import { compareRows, type Changes } from "./changes";
import type { Destination, Occupant } from "./destination";
import type { NewData } from "./load";

const [BEFORE, AFTER] = [text("Now", "Actual"), text("New", "Nuevo")];

function described({ source, dataDate }: Provenance): string {
  return dataDate ? `${source} (${dataDate})` : source;
}

function summaryOf({ changed, rowsAdded, rowsRemoved }: Changes): Text {
  return text(
    `Cells that change: ${changed.length}. Rows added: ${rowsAdded}. Rows removed: ${rowsRemoved}.`,
    `Celdas que cambian: ${changed.length}. Filas nuevas: ${rowsAdded}. Filas que salen: ${rowsRemoved}.`,
  );
}

function warningsOf({ area, edited, room }: Occupant): Text[] {
  const place = fullAddress(area);
  const reason =
    room === "crowded"
      ? text(
          `The new data does not fit at ${place} without covering other cells.`,
          `Los datos nuevos no caben en ${place} sin tapar otras celdas.`,
        )
      : text(
          `The name points at ${place}, which this pane did not write there.`,
          `El nombre apunta a ${place}, que este panel no escribió allí.`,
        );
  const moved = text(
    `${reason.en} Those cells stay as they are and the name moves to a new sheet: formulas that use the name follow it, those that use cell addresses do not.`,
    `${reason.es} Esas celdas quedan como están y el nombre pasa a una hoja nueva: las fórmulas que usan el nombre lo siguen; las que usan direcciones de celda, no.`,
  );
  const byHand = text(
    "The current cells were edited after they were loaded.",
    "Las celdas actuales se editaron después de cargarlas.",
  );
  const kept = text(
    "The current values are kept, and you can go back to them in Register.",
    "Los valores actuales se conservan, y puede volver a ellos en Registro.",
  );
  return [...(edited ? [byHand] : []), ...(room === "fits" ? [] : [moved]), kept];
}

function curvesChart(occupant: Occupant, { cells }: NewData): ChartSpec {
  return {
    title: text("The two curves", "Las dos curvas"),
    xTitle: TENOR,
    yLook: "percent",
    series: [
      { name: AFTER, mark: "line", points: pointsOf(cells, 0, 1) },
      { name: BEFORE, mark: "dashes", points: pointsOf(occupant.cells, 0, 1) },
    ],
  };
}

function Difference({ occupant, data }: { occupant: Occupant; data: NewData }): ReactElement {
  const { say, language } = usePane();
  const { provenance, cells } = data;
  const changes = useMemo(
    () => compareRows(occupant.cells.slice(Number(occupant.load.hasHeader)), cells.slice(Number(provenance.hasHeader))),
    [occupant, cells, provenance],
  );
  const columnName = (column: number): string =>
    showValue((provenance.hasHeader && cells[0][column]) || column + 1, language, "label");
  const rows = changes.changed
    .slice(0, ROWS_SHOWN)
    .map(({ row, column, before, after }) => [
      showValue(row, language, changes.byFirstCell && provenance.formats[0] === "date" ? "date" : "label"),
      columnName(column),
      ...[before, after].map((value) => showValue(value, language, LOOKS[provenance.formats[column]])),
    ]);
  const header = [changes.byFirstCell ? columnName(0) : text("Row", "Fila"), text("Column", "Columna"), BEFORE, AFTER];
  const sources = [`${say(BEFORE)}: ${described(occupant.load)}`, `${say(AFTER)}: ${described(provenance)}`];
  return (
    <>
      <Bullets items={[...sources, summaryOf(changes), ...warningsOf(occupant)]} />
      {provenance.kind.startsWith("curve") && <Chart spec={curvesChart(occupant, data)} />}
      {rows.length > 0 && <DataTable label={text("Changes", "Cambios")} header={header} rows={rows} />}
    </>
  );
}

interface ReplacementProps {
  readonly destination: Destination;
  readonly data: NewData;
  readonly onConfirm: () => void;
  readonly onCancel: () => void;
}

/** Shows what would change under a name, and asks. */
export function Replacement({ destination: { name, occupant }, data, ...answers }: ReplacementProps): ReactElement {
  const noCells = text(
    "The name exists but points at no cells: it holds a value or a formula, which will be lost, or its cells were deleted.",
    "El nombre existe pero no apunta a celdas: contiene un valor o una fórmula, que se perderá, o sus celdas se eliminaron.",
  );
  return (
    <Confirm
      question={text(`Replace ${name}?`, `¿Reemplazar ${name}?`)}
      action={text("Replace", "Reemplazar")}
      {...answers}
    >
      {occupant ? <Difference occupant={occupant} data={data} /> : <Bullets items={[noCells]} />}
    </Confirm>
  );
}
