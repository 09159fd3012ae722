import { parseAddress, withinUse } from "../address";
import type { Area, Value } from "../workbook";
import { areaOf, rangeOf, readArea, run, valuesOf } from "./ranges";

/** Excel's answers to a reference that leads nowhere. */
const NOT_FOUND = ["ItemNotFound", "InvalidArgument", "InvalidReference"];

async function loadArea(context: Excel.RequestContext, range: Excel.Range): Promise<Area | undefined> {
  range.load("address");
  await context.sync();
  return areaOf(range);
}

export function usedAreaOf(sheet: string): Promise<Area | undefined> {
  return run((context) => loadArea(context, context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true)));
}

/** The cells, or else the values, behind a defined name or a table reference. */
function lookUp(reference: string, sheet: string): Promise<Area | Value[][] | undefined> {
  return run(async (context) => {
    const { names, tables, worksheets } = context.workbook;
    if (!reference.includes("[")) {
      const candidates = [worksheets.getItem(sheet).names, names].map((scope) =>
        scope.getItemOrNullObject(reference).load("type"),
      );
      await context.sync();
      const name = candidates.find(({ isNullObject }) => !isNullObject);
      if (name?.type === "Range") return loadArea(context, name.getRangeOrNullObject());
      if (name) {
        const constant = name.arrayValues.load("values,types");
        await context.sync();
        return valuesOf({ values: constant.values, valueTypes: constant.types });
      }
    }
    return loadArea(context, tables.getItem(reference.split("[")[0]).worksheet.getRange(reference));
  });
}

async function resolve(reference: string, sheet: string): Promise<Area | Value[][] | undefined> {
  if (!reference.endsWith("#")) return parseAddress(reference, sheet) ?? lookUp(reference, sheet);
  const anchor = await resolve(reference.slice(0, -1), sheet);
  if (!anchor || Array.isArray(anchor)) return undefined;
  return (
    (await run((context) => loadArea(context, rangeOf(context, anchor).getSpillingToRangeOrNullObject()))) ?? anchor
  );
}

export async function readReference(reference: string, sheet: string): Promise<Value[][] | undefined> {
  try {
    const found = await resolve(reference.trim(), sheet);
    return !found || Array.isArray(found) ? found : await readArea(withinUse(found, await usedAreaOf(found.sheet)));
  } catch (error) {
    if (error instanceof OfficeExtension.Error && NOT_FOUND.includes(error.code)) return undefined;
    throw error;
  }
}
