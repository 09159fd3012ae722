import { toRange } from "../../cells/cell";
import { label } from "../../cells/keys";
import { type Language, text } from "../../cells/text";
import { findFunction } from "../../functions";
import { areaAt, areaOfBlock, freeSheetName } from "../../workbook/address";
import { type Content, type Format, isFormula } from "../../workbook/workbook";
import { SavedSheet } from "../saved-book";
import { writeXlsx } from "../xlsx/write";
import { type WorkingArgument, workingOf } from ".";

const INPUTS = text("Inputs", "Datos");
const OPTIONS = text("options", "opciones");
const INPUT_WIDTH = 16;

/** A workbook of two sheets: the call's working, and the inputs that it refers to. No formula has a saved value. */
export function workingFile(name: string, values: readonly unknown[], language: Language): Uint8Array {
  const inputs = new SavedSheet(freeSheetName(INPUTS[language], []));
  const keys = findFunction(name)?.args ?? [];
  const formats: Format[] = [];
  const args = values.map((value, index): WorkingArgument => {
    const range = toRange(value) as Content[][];
    const [top, column] = [{ sheet: inputs.name, row: 0, column: inputs.width }, inputs.width];
    const at = { ...top, row: 1 };
    inputs.setValue(0, column, (keys[index] ? label(keys[index]) : OPTIONS)[language]);
    fill(inputs, range, 1, column);
    const area = areaOfBlock(at, range);
    formats.push(
      { area: areaAt(top, 1, area.columns), style: "header", columnWidth: INPUT_WIDTH },
      { area, style: "input" },
    );
    inputs.width = column + area.columns + 1;
    return { value, at };
  });
  const working = workingOf(name, args, language, [inputs.name]);
  const sheet = new SavedSheet(working.name);
  fill(sheet, working.cells, 0, 0);
  const book = { sheets: [sheet, inputs], names: [], tables: [], records: new Map(), dateSystem: 1900 } as const;
  return writeXlsx(book, [...formats, ...working.formats]);
}

function fill(sheet: SavedSheet, cells: readonly (readonly Content[])[], top: number, left: number): void {
  cells.forEach((contents, down) =>
    contents.forEach((content, across) => {
      const [row, column] = [top + down, left + across];
      if (isFormula(content))
        sheet.addFormula({
          area: areaAt({ sheet: sheet.name, row, column }),
          kind: "plain",
          source: content.formula.slice(1),
        });
      else if (content !== null && content !== "") sheet.setValue(row, column, content);
    }),
  );
}
