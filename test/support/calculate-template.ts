import type { Language } from "../../src/cells/text";
import { clearErrors, recentErrors } from "../../src/addin/recent-errors";
import { sheetFunctions } from "../../src/sheet/functions";
import type { Template } from "../../src/taskpane/templates/template";
import { writeTemplate } from "../../src/taskpane/templates/write";
import { areaAt, fullAddress } from "../../src/workbook/address";
import { isError, type Content, type Value } from "../../src/workbook/workbook";
import { openHeadlessSheet } from "./headless-sheet";

/**
 * Writes a template into the embedded sheet's engine, in Node, and calculates it. Blocks go by the names that the
 * template's formulas use.
 *
 *     const sheet = await calculateTemplate(example);
 *     await sheet.set("Inflation", 0.04);
 *     expect(await sheet.value("Best_estimate")).toBeCloseTo(…);
 *
 * To see one: `node scripts/build.mjs sheet && node scripts/screenshot-template.mjs ID`.
 */
export async function calculateTemplate(template: Template, language: Language = "en") {
  const { workbook, close } = openHeadlessSheet(sheetFunctions);
  clearErrors();
  const layout = await writeTemplate(workbook, template, language);
  await workbook.calculated();

  function target(name: string) {
    const found = layout.targets.get(name);
    if (!found) throw new Error(`The template has no block named ${name}.`);
    return found;
  }

  /** A figure, a table with its header, or all that a formula spills. */
  async function block(name: string): Promise<Value[][]> {
    const { kind, area } = target(name);
    return kind === "spill"
      ? (await workbook.readReference(`${fullAddress(areaAt(area))}#`, area.sheet))!
      : workbook.read(area);
  }

  /** A whole sheet from A1, with the results in place of the formulas. */
  async function cells(sheet: string): Promise<Value[][]> {
    const { row, column, rows, columns } = (await workbook.usedArea(sheet))!;
    return workbook.read({ sheet, row: 0, column: 0, rows: row + rows, columns: column + columns });
  }

  /** Changes a figure, or a table's cell (row 0 is its header), and recalculates. */
  async function set(name: string, content: Content, down = 0, across = 0) {
    const { sheet, row, column } = target(name).area;
    await workbook.write({ sheet, row: row + down, column: column + across }, [[content]]);
    await workbook.calculated();
  }

  /** Each cell with an error, with its message, and each spill that does not fit the room kept for it. */
  async function problems(): Promise<string[]> {
    const found: string[] = [];
    for (const { name: sheet, spills: kept } of layout.sheets) {
      (await cells(sheet)).forEach((values, row) =>
        values.forEach((value, column) => {
          const address = fullAddress({ sheet, row, column });
          if (isError(value))
            found.push(
              `${address} ${value.error} ${recentErrors().find((error) => error.address === address)?.text.en ?? ""}`,
            );
        }),
      );
      for (const spill of workbook.spills(sheet)) {
        const room = kept.find(({ row, column }) => row === spill.row && column === spill.column) ?? areaAt(spill);
        if (spill.rows <= room.rows && spill.columns <= room.columns) continue;
        found.push(
          `${fullAddress(spill)} is ${spill.rows}×${spill.columns}, in a room of ${room.rows}×${room.columns}`,
        );
      }
    }
    return found;
  }

  const value = async (name: string) => (await block(name))[0][0] as number;
  return { workbook, layout, block, value, cells, set, problems, close };
}
