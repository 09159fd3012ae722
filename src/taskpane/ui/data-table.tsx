import type { ReactElement } from "react";
import { text, type Text } from "../../cells/text";
import type { Value } from "../../workbook/workbook";
import { usePane } from "../context";
import { showNumber, showValue, type Look } from "../display";
import { Hint } from "./controls";

export const ROWS_SHOWN = 150;
const COLUMNS_SHOWN = 40;

interface DataTableProps {
  readonly label: Text;
  /** Whether the label is also shown above the table. */
  readonly captioned?: boolean;
  readonly header?: readonly (Value | Text)[];
  readonly rows: readonly (readonly Value[])[];
  readonly looks?: readonly (Look | undefined)[];
}

function isText(cell: Value | Text): cell is Text {
  return typeof cell === "object" && cell !== null && "es" in cell;
}

/** A table that scrolls within the pane's width. Of a long one it shows the start, and says so. */
export function DataTable({ label, captioned, header, rows, looks }: DataTableProps): ReactElement {
  const { say, language } = usePane();
  const shown = rows.slice(0, ROWS_SHOWN).map((row) => row.slice(0, COLUMNS_SHOWN));
  const alignment = (cell: Value | undefined): string | undefined => (typeof cell === "number" ? "number" : undefined);
  const [height, width] = [showNumber(rows.length, language), rows[0]?.length ?? 0];
  return (
    <div>
      {captioned && <Hint words={label} />}
      <div className="res-table" role="group" aria-label={say(label)} tabIndex={0}>
        <table>
          {header && (
            <thead>
              <tr>
                {header.slice(0, COLUMNS_SHOWN).map((cell, column) => (
                  <th key={column} scope="col" className={alignment(shown[0]?.[column])}>
                    {isText(cell) ? say(cell) : showValue(cell, language, "label")}
                  </th>
                ))}
              </tr>
            </thead>
          )}
          <tbody>
            {shown.map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, column) => (
                  <td key={column} className={alignment(cell)}>
                    {showValue(cell, language, looks?.[column])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {(rows.length > ROWS_SHOWN || width > COLUMNS_SHOWN) && (
        <Hint
          words={text(
            `Only the start is shown, of ${height} rows and ${width} columns.`,
            `Se muestra solo el comienzo, de ${height} filas y ${width} columnas.`,
          )}
        />
      )}
    </div>
  );
}
