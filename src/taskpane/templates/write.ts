import type { Language } from "../../cells/text";
import { areaAt } from "../../workbook/address";
import type { Workbook } from "../../workbook/workbook";
import { breathe, type Work } from "../work";
import { layOut, type Layout } from "./layout";
import type { Template } from "./template";

/**
 * Writes a template on new sheets, under names that the workbook does not have yet, and shows its first sheet.
 * If a step fails or the work is cancelled, what was added is taken out again.
 */
export async function writeTemplate(
  workbook: Workbook,
  template: Template,
  language: Language,
  work?: Work,
): Promise<Layout> {
  const layout = layOut(template, language, {
    sheets: await workbook.sheetNames(),
    names: (await workbook.names()).map(({ name }) => name),
    dateSystem: await workbook.dateSystem(),
  });
  const undo: (() => Promise<void>)[] = [];
  try {
    for (const { name } of layout.sheets) {
      const added = await workbook.addSheet(name);
      undo.push(() => workbook.deleteSheet(added));
    }
    for (const { kind, name, area } of layout.targets.values()) {
      if (kind === "spill") continue;
      await workbook.defineName(name, area);
      undo.push(() => workbook.deleteName(name));
    }
    for (const [index, { name, cells, formats }] of layout.sheets.entries()) {
      work?.progress(index / layout.sheets.length);
      await breathe(work);
      await workbook.write({ sheet: name, row: 0, column: 0 }, cells);
      await workbook.format(formats);
    }
  } catch (error) {
    for (const step of undo.reverse()) await step();
    throw error;
  }
  await workbook.select(areaAt({ sheet: layout.sheets[0].name, row: 0, column: 0 }));
  return layout;
}
